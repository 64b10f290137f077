namespace RiverSeismic.SoilStructure;

/// <summary>
/// A wall of one storey, or a span of a slab between two walls (部材). It runs from axis to axis, to the right or upward.
/// </summary>
public sealed class BoxMember
{
    internal BoxMember(string id, Text name, BoxPart part, (double X, double Y) start, double length)
    {
        Id = id;
        Name = name;
        Part = part;
        (X, Y) = start;
        Span = length;
    }

    /// <summary>
    /// A stable id: <c>storey1.wall2</c> or <c>slab0.span3</c>. Storeys, walls and spans count from 1, upward and to the right;
    /// slab 0 is the base slab.
    /// </summary>
    public string Id { get; }

    /// <summary>The name of the slab or wall, with the number of the span.</summary>
    public Text Name { get; }

    /// <summary>The slab or wall that the member belongs to.</summary>
    public BoxPart Part { get; }

    /// <summary>The left or lower end of the axis. Y is the height above the ground surface.</summary>
    public Point2 Start => PointAt(0);

    /// <summary>The right or upper end of the axis.</summary>
    public Point2 End => PointAt(Span);

    /// <summary>The length of the axis.</summary>
    public Length Length => Length.FromMeters(Span);

    /// <summary>The distance from <see cref="Start"/> to the face of the member that this one meets there.</summary>
    public Length StartFace => Length.FromMeters(ClearFrom);

    /// <summary>The distance from <see cref="Start"/> to the face of the member at the far end.</summary>
    public Length EndFace => Length.FromMeters(ClearTo);

    /// <summary>Whether the member is part of the outline of the box (外周部).</summary>
    public bool IsOuter => Outward != 0;

    internal bool IsWall => Part is BoxWall;

    internal double X { get; }

    internal double Y { get; }

    internal double Span { get; }

    /// <summary>+1 if the outside is above a slab or to the right of a wall, −1 if opposite, 0 for an inner member.</summary>
    internal int Outward { get; init; }

    internal double ClearFrom { get; init; }

    internal double ClearTo { get; init; }

    /// <summary>The stretch between the rigid zones.</summary>
    internal (double From, double To) Flexible { get; init; }

    /// <summary>The stretch of the outer face: longer than the axis at a convex corner, shorter at a re-entrant one.</summary>
    internal (double From, double To) OuterFace { get; init; }

    /// <summary>The stretch whose concrete is counted with this member, so that each joint is weighed once.</summary>
    internal (double From, double To) Solid { get; init; }

    /// <summary>The section at a distance from <see cref="Start"/>.</summary>
    public BoxSection SectionAt(Length distance) => SectionAt(distance.Meters);

    /// <summary>The id and the name.</summary>
    public override string ToString() => $"{Id} ({Name})";

    internal BoxSection SectionAt(double distance)
    {
        double inside = Math.Clamp(distance, BoxGeometry.Tolerance, Span - BoxGeometry.Tolerance);
        return Part.SectionAt(IsWall ? inside : X + inside);
    }

    internal double ThicknessAt(double distance) => SectionAt(distance).Thickness.Meters;

    internal (double X, double Y) At(double distance) => IsWall ? (X, Y + distance) : (X + distance, Y);

    /// <summary>The depth of the outer face below the ground surface.</summary>
    internal double FaceDepthAt(double distance) => IsWall ? -(Y + distance) : -(Y + (Outward * ThicknessAt(distance) / 2));

    internal Point2 PointAt(double distance) => Point2.FromMeters(At(distance).X, At(distance).Y);

    /// <summary>The distances at which the section may change.</summary>
    internal IEnumerable<double> ZoneEnds() => Part.Zones
        .SelectMany(zone => new[] { zone.From.Meters, zone.To.Meters })
        .Select(position => IsWall ? position : position - X)
        .Where(distance => distance > BoxGeometry.Tolerance && distance < Span - BoxGeometry.Tolerance);
}
