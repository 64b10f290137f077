using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The coupling (軸継手) between the vertical shafts of two machines. Each shaft moves and turns with its floor.</summary>
public sealed record ShaftCoupling
{
    /// <summary>The name in reports.</summary>
    public required Text Name { get; init; }

    /// <summary>The position of the shaft in the section.</summary>
    public required Length Position { get; init; }

    /// <summary>The slab of the lower machine: 0 is the base slab, 1 the slab over the first storey.</summary>
    public required int LowerSlab { get; init; }

    /// <summary>The slab of the upper machine.</summary>
    public required int UpperSlab { get; init; }

    /// <summary>The height of the coupling above the axis of the lower slab.</summary>
    public required Length Height { get; init; }

    /// <summary>The diameter at which the run-out of its faces is measured.</summary>
    public required Length Diameter { get; init; }

    /// <summary>The maker's limit on the offset (芯ずれ). If null, the erection tolerance of 0.05 mm.</summary>
    public Length? OffsetLimit { get; init; }

    /// <summary>The maker's limit on the run-out (面振れ). If null, the erection tolerance of 0.10 mm.</summary>
    public Length? RunOutLimit { get; init; }

    internal bool StandsOn(BoxMember member) => (SpanOn(LowerSlab, [member]) ?? SpanOn(UpperSlab, [member])) is not null;

    /// <summary>The span of a slab that the shaft passes through, or null if there is none.</summary>
    internal BoxMember? SpanOn(int slab, IEnumerable<BoxMember> members) => members.FirstOrDefault(member =>
        member.Id.StartsWith(FormattableString.Invariant($"slab{slab}."), StringComparison.Ordinal)
        && member.Start.X.Meters <= Position.Meters + 1e-9
        && Position.Meters <= member.End.X.Meters + 1e-9);
}
