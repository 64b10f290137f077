namespace RiverSeismic.Sections;

/// <summary>A longitudinal bar (軸方向鉄筋), or the area of several lumped at one point.</summary>
public sealed class Bar
{
    /// <summary>Creates a bar of a catalogue size.</summary>
    public Bar(Point2 center, BarSize size, BarGrade grade)
        : this(center, (size ?? throw new ArgumentNullException(nameof(size))).Area, grade, size)
    {
    }

    /// <summary>Creates steel of any area.</summary>
    public Bar(Point2 center, Area area, BarGrade grade)
        : this(center, area, grade, null)
    {
    }

    internal Bar(Point2 center, Area area, BarGrade grade, BarSize? size)
    {
        ArgumentNullException.ThrowIfNull(grade);
        Center = center;
        Area = area;
        Grade = grade;
        Size = size;
        Position = Vertex.Of(center);
        SquareMeters = area.SquareMeters;
    }

    /// <summary>The centre, in the axes of the outline.</summary>
    public Point2 Center { get; }

    /// <summary>The area.</summary>
    public Area Area { get; }

    /// <summary>The grade.</summary>
    public BarGrade Grade { get; }

    /// <summary>The size, or null for a lumped area.</summary>
    public BarSize? Size { get; }

    internal Vertex Position { get; }

    internal double SquareMeters { get; }

    /// <summary>Equally spaced bars from one point to another, both included. A single bar lies midway.</summary>
    public static IReadOnlyList<Bar> Line(Point2 from, Point2 to, int count, BarSize size, BarGrade grade)
    {
        var faults = new InputFaults("Line of bars");
        faults.Positive(count, "The count");
        faults.ThrowIfAny();
        return [.. Enumerable.Range(0, count)
            .Select(i => new Bar(Vertex.Of(from).Toward(Vertex.Of(to), count == 1 ? 0.5 : i / (count - 1.0)).ToPoint(), size, grade))];
    }

    /// <summary>Equally spaced bars on a circle about the origin, the first at the bottom.</summary>
    public static IReadOnlyList<Bar> Circle(Length radius, int count, BarSize size, BarGrade grade)
    {
        var faults = new InputFaults("Circle of bars");
        faults.Positive(radius, "The radius");
        faults.Positive(count, "The count");
        faults.ThrowIfAny();
        return [.. Enumerable.Range(0, count)
            .Select(i => double.SinCosPi(2.0 * i / count))
            .Select(turn => new Bar(new Point2(radius * turn.SinPi, -radius * turn.CosPi), size, grade))];
    }

    /// <summary>Bars all around an outline, one in each sharp corner and equally spaced between them.</summary>
    /// <param name="outline">The outline. Its holes get no bars.</param>
    /// <param name="cover">The distance from the surface to the centres of the bars.</param>
    /// <param name="spacing">The spacing to come nearest to.</param>
    /// <param name="size">The size.</param>
    /// <param name="grade">The grade.</param>
    public static IReadOnlyList<Bar> Around(Outline outline, Length cover, Length spacing, BarSize size, BarGrade grade)
    {
        ArgumentNullException.ThrowIfNull(outline);
        ArgumentNullException.ThrowIfNull(size);
        var faults = new InputFaults("Bars around an outline");
        faults.Positive(cover, "The cover");
        faults.Require(spacing >= size.Diameter, $"The spacing is {spacing}; it must be at least the bars' diameter, {size.Diameter}.");
        faults.ThrowIfAny();
        return [.. BarPath.Place(outline.Boundary.Inset(cover.Meters), spacing.Meters).Select(at => new Bar(at.ToPoint(), size, grade))];
    }
}
