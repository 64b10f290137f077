namespace RiverSeismic.SoilStructure;

/// <summary>A slab or a wall.</summary>
public abstract record BoxPart
{
    private readonly IReadOnlyList<SectionZone> zones = [];

    private protected BoxPart()
    {
    }

    /// <summary>The name on the drawings. No two parts of a box share one.</summary>
    public required Text Name { get; init; }

    /// <summary>The section, wherever no zone gives another.</summary>
    public required BoxSection Section { get; init; }

    /// <summary>Stretches with other bars or another thickness, such as the ends of a wall.</summary>
    public IReadOnlyList<SectionZone> Zones { get => zones; init => zones = [.. value ?? []]; }

    internal BoxSection SectionAt(double position) =>
        Zones.FirstOrDefault(zone => zone.From.Meters <= position && position <= zone.To.Meters)?.Section ?? Section;
}

/// <summary>A slab. It runs from the leftmost to the rightmost wall of the storeys below and above it.</summary>
public sealed record BoxSlab : BoxPart
{
    private readonly IReadOnlyList<BoxLoad> loads = [];

    /// <summary>The machines, the house and whatever else the slab carries in an earthquake.</summary>
    public IReadOnlyList<BoxLoad> Loads { get => loads; init => loads = [.. value ?? []]; }
}

/// <summary>A wall of one storey (側壁, 隔壁).</summary>
public sealed record BoxWall : BoxPart
{
    /// <summary>The position of the wall's axis.</summary>
    public required Length Position { get; init; }
}

/// <summary>A stretch of a slab or wall with a section of its own.</summary>
public sealed record SectionZone
{
    /// <summary>Where it begins: a position on a slab; on a wall, a height above the axis of the slab below.</summary>
    public required Length From { get; init; }

    /// <summary>Where it ends, measured like <see cref="From"/>.</summary>
    public required Length To { get; init; }

    /// <summary>The section.</summary>
    public required BoxSection Section { get; init; }
}
