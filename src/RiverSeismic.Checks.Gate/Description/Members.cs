using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>What piers and columns have in common.</summary>
public abstract record UprightMember
{
    private protected UprightMember()
    {
    }

    /// <summary>The height: of a pier from the slab to its top, of a column from the pier to the underside of the deck.</summary>
    public required Length Height { get; init; }

    /// <summary>The section at the foot, drawn in plan with x downstream.</summary>
    public required RcSection Section { get; init; }

    /// <summary>The hoops that work when it is shaken along the flow. By default there are none.</summary>
    public Hoops FlowHoops { get; init; } = new();

    /// <summary>The hoops that work when it is shaken across the flow. By default there are none.</summary>
    public Hoops TransverseHoops { get; init; } = new();

    /// <summary>The levels above which the member has fewer bars (段落し).</summary>
    public IReadOnlyList<BarCutOff> CutOffs { get; init; } = [];

    /// <summary>The weights of one member, in place of those derived from its section.</summary>
    public IReadOnlyList<LumpedWeight>? Weights { get; init; }

    /// <summary>Constants for shaking along the flow, in place of derived ones.</summary>
    public MemberConstants? GivenFlow { get; init; }

    /// <summary>Constants for shaking across the flow, in place of derived ones.</summary>
    public MemberConstants? GivenTransverse { get; init; }

    internal MemberConstants? Given(GateDirection direction) => direction == GateDirection.Flow ? GivenFlow : GivenTransverse;

    internal RcSection SectionAt(double level) => CutOffAt(level)?.Section ?? Section;

    internal Hoops HoopsAt(double level, GateDirection direction) => CutOffs.Where(cutOff => cutOff.Level.Meters <= level + 1e-9)
        .OrderBy(cutOff => cutOff.Level.Meters)
        .Select(cutOff => direction == GateDirection.Flow ? cutOff.FlowHoops : cutOff.TransverseHoops)
        .LastOrDefault(hoops => hoops is not null) ?? (direction == GateDirection.Flow ? FlowHoops : TransverseHoops);

    private BarCutOff? CutOffAt(double level) =>
        CutOffs.Where(cutOff => cutOff.Level.Meters <= level + 1e-9).MaxBy(cutOff => cutOff.Level.Meters);
}

/// <summary>A pier (堰柱), or the side wall of a U-shaped or box gate.</summary>
public sealed record Pier : UprightMember
{
    /// <summary>The centroid of the section, in plan. By default it is the centre of the slab.</summary>
    public Point2 Position { get; init; }

    /// <summary>The bearings of the service bridge on this pier.</summary>
    public IReadOnlyList<BridgeBearing> Bearings { get; init; } = [];
}

/// <summary>The columns on each pier (門柱): one, or a grid that makes a portal with the deck's beams.</summary>
public sealed record GateColumns : UprightMember
{
    /// <summary>How far downstream of the slab's centre each row stands. By default one row stands at the centre.</summary>
    public IReadOnlyList<Length> FlowOffsets { get; init; } = [Length.Zero];

    /// <summary>How far across the flow each line stands from the axis of its pier. By default one line stands on the axis.</summary>
    public IReadOnlyList<Length> TransverseOffsets { get; init; } = [Length.Zero];
}

/// <summary>A level above which a pier or column has another section (段落し).</summary>
public sealed record BarCutOff
{
    /// <summary>Creates the cut-off.</summary>
    /// <param name="level">The level up to which the stopped bars are effective: their end, less the anchorage length.</param>
    /// <param name="section">The section above that level.</param>
    public BarCutOff(Length level, RcSection section)
    {
        Level = level;
        Section = section;
    }

    /// <summary>The level above the top of the slab.</summary>
    public Length Level { get; }

    /// <summary>The section above the level.</summary>
    public RcSection Section { get; }

    /// <summary>The hoops above the level for shaking along the flow. By default they are those just below it.</summary>
    public Hoops? FlowHoops { get; init; }

    /// <summary>The hoops above the level for shaking across the flow. By default they are those just below it.</summary>
    public Hoops? TransverseHoops { get; init; }
}

/// <summary>The deck (ゲート操作台). Where it joins two or more columns, its beams make a portal with them.</summary>
public sealed record Deck
{
    /// <summary>The depth of its beams. Displacements are taken at half of it.</summary>
    public required Length Depth { get; init; }

    /// <summary>The whole weight, beams included, which is spread over the columns and the beams between them.</summary>
    public required Force Weight { get; init; }

    /// <summary>The beams along the flow, over each pier. They are needed where there are two or more rows of columns.</summary>
    public DeckBeam? FlowBeam { get; init; }

    /// <summary>The beams across the flow. They are needed where there are two or more lines of columns, or of piers.</summary>
    public DeckBeam? TransverseBeam { get; init; }
}

/// <summary>The like beams of the deck in one direction (梁).</summary>
public sealed record DeckBeam
{
    /// <summary>The section of one beam, drawn upright.</summary>
    public required RcSection Section { get; init; }

    /// <summary>Its stirrups. By default there are none.</summary>
    public Hoops Hoops { get; init; } = new();

    /// <summary>The number of beams side by side. By default there is one on each line of columns.</summary>
    public int? Count { get; init; }
}

/// <summary>The top slab of a box gate (頂版). Its upper face is level with the tops of the piers.</summary>
public sealed record TopSlab
{
    /// <summary>The section, drawn upright, over the slab's whole length along the flow.</summary>
    public required RcSection Section { get; init; }

    /// <summary>Its stirrups, over the same length. By default there are none.</summary>
    public Hoops Hoops { get; init; } = new();

    /// <summary>The weight of the fill and paving on it, over all spans.</summary>
    public Force CoverWeight { get; init; }
}
