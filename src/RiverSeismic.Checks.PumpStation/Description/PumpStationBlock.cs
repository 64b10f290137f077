using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>One analysis block (構造解析ブロック) of a pump station (揚排水機場), seen in one direction.</summary>
public sealed record PumpStationBlock
{
    private readonly IReadOnlyList<string> machineMembers = [];
    private readonly IReadOnlyList<ShaftCoupling> couplings = [];

    /// <summary>The name in reports.</summary>
    public required Text Name { get; init; }

    /// <summary>The body (機場本体), its loads and its foundation.</summary>
    public required BuriedBox Box { get; init; }

    /// <summary>The direction in which the section is cut and shaken.</summary>
    public required PumpStationDirection Direction { get; init; }

    /// <summary>The performance that the station must keep at level 2.</summary>
    public required PumpStationPerformance Performance { get; init; }

    /// <summary>What, if anything, makes the station's behaviour too complex for a static method (5.6(3)).</summary>
    public required ComplexBehavior ComplexBehavior { get; init; }

    /// <summary>How the main machines stand on the floors.</summary>
    public required PumpLayout Layout { get; init; }

    /// <summary>
    /// The members that carry the main machines (主要機械設備が設置されている部材). Each entry is the name of a slab or wall, in either
    /// language, or the id of one member, such as <c>slab1.span2</c>.
    /// </summary>
    public required IReadOnlyList<string> MachineMembers { get => machineMembers; init => machineMembers = [.. value ?? []]; }

    /// <summary>The couplings between machines on different floors.</summary>
    public IReadOnlyList<ShaftCoupling> Couplings { get => couplings; init => couplings = [.. value ?? []]; }

    /// <summary>
    /// Whether the pumps and their mounting have a record of service (実績のあるポンプ設備), which waives the couplings at performance 3.
    /// </summary>
    public bool HasProvenPumps { get; init; }

    /// <summary>
    /// Why the other direction does not govern, or where it is verified (5.6(1)). Without it a requirement is unmet.
    /// </summary>
    public Text? OtherDirection { get; init; }

    /// <summary>The friction Q_B on the walls that resists floating, without the layers that liquefy. It is zero unless given.</summary>
    public Force SideFriction { get; init; }

    /// <summary>The shear resistance Q_S of the cover against floating, without the layers that liquefy. It is zero unless given.</summary>
    public Force CoverShear { get; init; }

    /// <summary>Whether a member carries a main machine: it is listed, or the shaft of a coupling stands on it.</summary>
    public bool CarriesMachines(BoxMember member)
    {
        ArgumentNullException.ThrowIfNull(member);
        return MachineMembers.Any(entry => Names(entry, member)) || Couplings.Any(coupling => coupling?.StandsOn(member) == true);
    }

    internal static bool Names(string entry, BoxMember member) =>
        entry == member.Id || entry == member.Part.Name.English || entry == member.Part.Name.Japanese;
}
