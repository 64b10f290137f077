using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>What the structure must do after an earthquake (耐震性能).</summary>
public enum GatePerformance
{
    /// <summary>It stays sound at level 1. Level 2 is not verified.</summary>
    Performance1 = 1,

    /// <summary>As performance 1, and the gate still opens and closes after level 2.</summary>
    Performance2,

    /// <summary>As performance 1, and the damage at level 2 is quickly repaired.</summary>
    Performance3,
}

/// <summary>A gate or weir (水門・堰): one isolated pier, or several piers on one slab, with all that they carry.</summary>
/// <remarks>
/// In plan, X runs downstream and Y across the flow, from the centre of the slab. Levels are measured up from the top of the slab.
/// The sections of piers and columns are drawn in plan, with the same axes. Those of beams are drawn upright.
/// </remarks>
public sealed record GateStructure
{
    /// <summary>The name in the report.</summary>
    public Text Name { get; init; } = new("Gate", "水門・堰");

    /// <summary>The performance to verify.</summary>
    public required GatePerformance Performance { get; init; }

    /// <summary>The piers (堰柱), in the order of Y. Two or more share the slab, and make a U-shaped or box gate.</summary>
    public required IReadOnlyList<Pier> Piers { get; init; }

    /// <summary>The columns that stand on each pier (門柱).</summary>
    public required GateColumns Columns { get; init; }

    /// <summary>The deck on the columns (ゲート操作台).</summary>
    public required Deck Deck { get; init; }

    /// <summary>The gate of one span.</summary>
    public required GateLeaf Gate { get; init; }

    /// <summary>The water and silt.</summary>
    public required GateWater Water { get; init; }

    /// <summary>The slab and what supports it.</summary>
    public required Foundation Foundation { get; init; }

    /// <summary>The slab that joins the tops of the piers of a box gate (頂版).</summary>
    public TopSlab? TopSlab { get; init; }

    /// <summary>The fill behind the end piers.</summary>
    public GateBackfill? Backfill { get; init; }

    /// <summary>The hoist, the house, stairs and other weights.</summary>
    public IReadOnlyList<Attachment> Attachments { get; init; } = [];

    /// <summary>The unit weight of the piers, the columns and the top slab.</summary>
    public SpecificWeight ConcreteUnitWeight { get; init; } = SpecificWeight.FromKilonewtonsPerCubicMeter(24.5);

    internal double PierTop => Piers[0].Height.Meters;

    internal double ColumnTop => PierTop + Columns.Height.Meters;

    /// <summary>The level of the deck's axis (上部構造の慣性力作用位置).</summary>
    internal double DeckLevel => ColumnTop + (Deck.Depth.Meters / 2);

    internal double HighestWater => Math.Max(
        Math.Max(Water.Upstream.Meters, Water.Downstream.Meters),
        Math.Max(Water.WhenOpen?.Meters ?? 0, Gate.SillLevel.Meters + Water.SiltDepth.Meters));

    /// <summary>A copy that shares no list with the caller.</summary>
    internal GateStructure Frozen() => this with
    {
        Piers = [.. Piers.Select(pier => pier with { Bearings = [.. pier.Bearings], CutOffs = [.. pier.CutOffs], Weights = Copy(pier) })],
        Columns = Columns with
        {
            FlowOffsets = [.. Columns.FlowOffsets.Order()],
            TransverseOffsets = [.. Columns.TransverseOffsets.Order()],
            CutOffs = [.. Columns.CutOffs],
            Weights = Copy(Columns),
        },
        Attachments = [.. Attachments],
    };

    private static LumpedWeight[]? Copy(UprightMember member) => member.Weights?.ToArray();
}
