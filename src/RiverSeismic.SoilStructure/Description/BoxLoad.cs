namespace RiverSeismic.SoilStructure;

/// <summary>A weight on a slab. It also has inertia.</summary>
public abstract record BoxLoad
{
    private protected BoxLoad()
    {
    }

    /// <summary>What the load is.</summary>
    public required Text Name { get; init; }

    /// <summary>
    /// The natural period of its sway on a fixed slab (固有周期), from 0 to 10 s: zero for a rigid machine. The analysis takes every
    /// load as rigid. A pump station uses this to test whether it may (6.3.2).
    /// </summary>
    public Duration? NaturalPeriod { get; init; }
}

/// <summary>A weight spread over a slab, along the whole block.</summary>
public sealed record SurfaceLoad : BoxLoad
{
    /// <summary>The weight per unit area.</summary>
    public required Pressure Intensity { get; init; }

    /// <summary>The position where it begins: the slab's left end unless given.</summary>
    public Length? From { get; init; }

    /// <summary>The position where it ends: the slab's right end unless given.</summary>
    public Length? To { get; init; }

    internal (double From, double To) Stretch => (From?.Meters ?? double.NegativeInfinity, To?.Meters ?? double.PositiveInfinity);
}

/// <summary>A weight that stands on one or more points of a slab: a pump, an engine, or the house (機場上屋) on its columns.</summary>
public sealed record PointLoad : BoxLoad
{
    private readonly IReadOnlyList<Length> positions = [];

    /// <summary>The whole weight on the block. The points share it equally.</summary>
    public required Force Weight { get; init; }

    /// <summary>The positions of its feet.</summary>
    public required IReadOnlyList<Length> Positions { get => positions; init => positions = [.. value ?? []]; }

    /// <summary>
    /// The height of its centre of gravity above the slab's axis. One foot takes the overturning as a moment, several as a couple.
    /// </summary>
    public required Length CenterHeight { get; init; }

    /// <summary>
    /// The horizontal force at level 1 from the load's own analysis, in place of its weight times the seismic coefficient.
    /// </summary>
    public Force? Level1Force { get; init; }

    /// <summary>The same at level 2, such as the base shear of the house at its lateral strength (保有水平耐力).</summary>
    public Force? Level2Force { get; init; }
}
