namespace RiverSeismic.Sections;

/// <summary>
/// The shape of a cross-section (断面形状): any polygon, with or without holes. The ready-made shapes are centred on the origin.
/// </summary>
public sealed class Outline
{
    // Keeps the area of a circle within about 0.01 %.
    private const int CircleSides = 240;

    private readonly Profile?[] profiles = new Profile?[4];

    private Outline(Ring boundary, Ring[] holes, bool isRound = false)
    {
        Boundary = boundary;
        HoleRings = holes;
        IsRound = isRound;
    }

    /// <summary>The corners of the outer boundary, anticlockwise.</summary>
    public IReadOnlyList<Point2> Corners => [.. Boundary.Vertices.Select(vertex => vertex.ToPoint())];

    /// <summary>The holes.</summary>
    public IReadOnlyList<Outline> Holes => [.. HoleRings.Select(hole => new Outline(hole, []))];

    /// <summary>The area without the holes.</summary>
    public Area Area => Area.FromSquareMeters(From(SectionFace.Top).Area);

    /// <summary>The centroid (図心), about which moments are taken.</summary>
    public Point2 Centroid => From(SectionFace.Top).Centroid.ToPoint();

    internal Ring Boundary { get; }

    internal Ring[] HoleRings { get; }

    internal bool IsRound { get; }

    /// <summary>A polygon through its corners, in either order.</summary>
    public static Outline Polygon(params Point2[] corners)
    {
        var ring = new Ring((corners ?? []).Select(Vertex.Of));
        var faults = new InputFaults("Outline");
        _ = faults.Require(ring.Vertices.Length >= 3, $"There are {ring.Vertices.Length} distinct corners; at least 3 are needed.")
            && faults.Require(!ring.Meets(ring), $"Two edges cross or touch; give the corners in order around the section.")
            && faults.Require(ring.Area > 1e-12, $"The corners enclose no area.");
        faults.ThrowIfAny();
        return new Outline(ring, []);
    }

    /// <summary>A rectangle, <paramref name="width"/> along x and <paramref name="depth"/> along y.</summary>
    public static Outline Rectangle(Length width, Length depth)
    {
        (double x, double y) = HalfSizes(width, depth);
        return new Outline(new Ring([new(-x, -y), new(x, -y), new(x, y), new(-x, y)]), []);
    }

    /// <summary>A circle, as a polygon of 240 sides.</summary>
    public static Outline Circle(Length diameter)
    {
        var faults = new InputFaults("Outline");
        faults.Positive(diameter, "The diameter");
        faults.ThrowIfAny();
        return new Outline(RoundedRing(0, 0, diameter.Meters / 2), [], isRound: true);
    }

    /// <summary>A rectangle whose two short sides are half circles (小判形), by its overall sizes along x and y.</summary>
    public static Outline Oval(Length width, Length depth)
    {
        (double x, double y) = HalfSizes(width, depth);
        double radius = Math.Min(x, y);
        return new Outline(RoundedRing(x - radius, y - radius, radius), [], isRound: x == y);
    }

    /// <summary>This shape with a hole, which must lie wholly inside it.</summary>
    public Outline WithHole(Outline hole)
    {
        ArgumentNullException.ThrowIfNull(hole);
        Ring ring = hole.Boundary;
        int number = HoleRings.Length + 1;
        var faults = new InputFaults("Outline");
        faults.Require(hole.HoleRings.Length == 0, $"Hole {number} has a hole of its own.");
        faults.Require(
            Boundary.Contains(ring.Vertices[0]) && !Boundary.Meets(ring), $"Hole {number} does not lie wholly inside the outline.");
        faults.Require(
            !HoleRings.Any(other => other.Meets(ring) || other.Contains(ring.Vertices[0]) || ring.Contains(other.Vertices[0])),
            $"Hole {number} overlaps another hole.");
        faults.ThrowIfAny();
        return new Outline(Boundary, [.. HoleRings, ring]);
    }

    /// <summary>This shape moved along x and y.</summary>
    public Outline Moved(Length x, Length y)
    {
        return new Outline(Move(Boundary), [.. HoleRings.Select(Move)], IsRound);

        Ring Move(Ring ring) => new(ring.Vertices.Select(vertex => new Vertex(vertex.X + x.Meters, vertex.Y + y.Meters)));
    }

    /// <summary>The overall depth (部材高) from a face to the opposite one.</summary>
    public Length Depth(SectionFace from) => Length.FromMeters(From(from).Depth);

    /// <summary>The second moment of area (断面二次モーメント) about the centroid, for bending that compresses a face.</summary>
    public AreaMomentOfInertia SecondMoment(SectionFace compressed) =>
        AreaMomentOfInertia.FromMetersToTheFourth(From(compressed).SecondMoment);

    // Two threads may both build a profile; they build the same one.
    internal Profile From(SectionFace face) =>
        (uint)face < profiles.Length ? profiles[(int)face] ??= new Profile(this, face) : throw SectionFaces.Undefined(face);

    internal bool Holds(Vertex center, double radius) =>
        Boundary.Contains(center) && Boundary.DistanceTo(center) > radius
        && HoleRings.All(hole => !hole.Contains(center) && hole.DistanceTo(center) > radius);

    internal Outline WithBoundaryOf(Outline outer) => new(outer.Boundary, HoleRings, outer.IsRound && HoleRings.Length == 0);

    internal static Outline Annulus(double outerDiameter, double innerDiameter) =>
        new(RoundedRing(0, 0, outerDiameter / 2), [RoundedRing(0, 0, innerDiameter / 2)]);

    internal IEnumerable<Shape> Shapes(ShapeRole role) =>
        Holes.Select(hole => Shape.Polygon(ShapeRole.Void, [.. hole.Corners])).Prepend(Shape.Polygon(role, [.. Corners]));

    private static (double X, double Y) HalfSizes(Length width, Length depth)
    {
        var faults = new InputFaults("Outline");
        faults.Positive(width, "The width");
        faults.Positive(depth, "The depth");
        faults.ThrowIfAny();
        return (width.Meters / 2, depth.Meters / 2);
    }

    private static Ring RoundedRing(double x, double y, double radius)
    {
        const int Steps = CircleSides / 4;
        var vertices = new List<Vertex>();
        for (int quarter = 0; quarter < 4; quarter++)
        {
            var center = new Vertex(quarter is 0 or 3 ? x : -x, quarter < 2 ? y : -y);
            for (int step = 0; step <= Steps; step++)
            {
                (double sin, double cos) = double.SinCosPi(2.0 * ((quarter * Steps) + step) / CircleSides);
                vertices.Add(new Vertex(center.X + (radius * cos), center.Y + (radius * sin)));
            }
        }

        return new Ring(vertices);
    }
}
