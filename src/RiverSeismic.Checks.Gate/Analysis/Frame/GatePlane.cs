using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The columns that stand behind one another in a plane, and act as one.</summary>
internal sealed record Leg(int Pier, double At, int Count);

/// <summary>The legs that one line of deck beams joins, in order, with the share of the deck that they carry.</summary>
internal sealed record Portal(int[] Legs, double DeckShare);

/// <summary>The structure as seen in the vertical plane of one direction. Positions are in metres along that direction.</summary>
internal sealed class GatePlane
{
    public GatePlane(GateStructure structure, GateDirection direction)
    {
        Structure = structure;
        Direction = direction;
        GateColumns columns = structure.Columns;
        int[] piers = [.. Enumerable.Range(0, structure.Piers.Count)];
        if (IsFlow)
        {
            int rows = columns.FlowOffsets.Count;
            Legs = [.. piers.SelectMany(i => columns.FlowOffsets.Select(x => new Leg(i, x.Meters, columns.TransverseOffsets.Count)))];
            Portals = [.. piers.Select(i => new Portal([.. Enumerable.Range(i * rows, rows)], TributaryShare(i)))];
        }
        else
        {
            Legs =
            [
                .. piers.SelectMany(
                    i => columns.TransverseOffsets.Select(y => new Leg(i, PierAt(i) + y.Meters, columns.FlowOffsets.Count))),
            ];
            Portals = [new Portal([.. Enumerable.Range(0, Legs.Count)], 1)];
        }
    }

    public GateStructure Structure { get; }

    public GateDirection Direction { get; }

    public IReadOnlyList<Leg> Legs { get; }

    /// <summary>Along the flow each pier carries a portal of its own; across it there is one.</summary>
    public IReadOnlyList<Portal> Portals { get; }

    public bool IsFlow => Direction == GateDirection.Flow;

    public int PierCount => Structure.Piers.Count;

    public Slab Slab => Structure.Foundation.Slab;

    public double SlabLength => (IsFlow ? Slab.Length : Slab.Width).Meters;

    public double SlabBreadth => (IsFlow ? Slab.Width : Slab.Length).Meters;

    /// <summary>Whether the columns are held at their heads by beams in this plane.</summary>
    public bool ColumnsAreFramed => Portals[0].Legs.Length > 1;

    /// <summary>Whether the piers are held at their heads by a top slab in this plane.</summary>
    public bool PiersAreFramed => !IsFlow && Structure.TopSlab is not null;

    public double TopSlabThickness => Structure.TopSlab is TopSlab top ? Footprint.Of(top.Section).Size(GateDirection.Transverse) : 0;

    public double PierAt(int pier) => Structure.Piers[pier].Position.Along(Direction);

    /// <summary>The two faces of a pier along a direction.</summary>
    public (double From, double To) PierFaces(int pier, GateDirection direction) =>
        Footprint.Of(Structure.Piers[pier].Section).Faces(direction, Structure.Piers[pier].Position.Along(direction));

    public (double From, double To) LegFaces(int leg) => Footprint.Of(Structure.Columns.Section).Faces(Direction, Legs[leg].At);

    /// <summary>Whether soil lies against the given side of a pier.</summary>
    public bool Retains(int pier, int side) => IsOuter(pier, side) && Structure.Backfill?.IsOn(side) == true;

    /// <summary>The gates that a pier carries, a half from each side that has one.</summary>
    public double GateShare(int pier) => ((HasGate(pier, -1) ? 1 : 0) + (HasGate(pier, 1) ? 1 : 0)) / 2.0;

    /// <summary>An isolated pier has a gate on each side without fill; piers that share a slab have gates between them.</summary>
    public bool HasGate(int pier, int side) => PierCount == 1 ? !Retains(pier, side) : !IsOuter(pier, side);

    public int NearestPier(double y) => Enumerable.Range(0, PierCount).MinBy(i => Math.Abs(Y(i) - y));

    /// <summary>The share of a weight on the deck that reaches a pier, by the lever rule.</summary>
    public double LeverShare(int pier, double y)
    {
        int neighbour = y > Y(pier) ? pier + 1 : pier - 1;
        return neighbour < 0 || neighbour == PierCount ? 1 : Math.Max(0, 1 - ((y - Y(pier)) / (Y(neighbour) - Y(pier))));
    }

    private bool IsOuter(int pier, int side) => pier == (side < 0 ? 0 : PierCount - 1);

    private double Y(int pier) => Structure.Piers[pier].Position.Y.Meters;

    private double TributaryShare(int pier) => PierCount == 1
        ? 1
        : (Y(Math.Min(pier + 1, PierCount - 1)) - Y(Math.Max(pier - 1, 0))) / (2 * (Y(PierCount - 1) - Y(0)));
}
