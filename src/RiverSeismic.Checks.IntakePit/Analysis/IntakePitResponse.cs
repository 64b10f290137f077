using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The response of an intake pit to its design motion. Rules turn it into checks.</summary>
public sealed class IntakePitResponse : IReportable
{
    private readonly Lazy<ShearFinding[]> shears;

    internal IntakePitResponse(IntakePitBlock block, IntakePitOptions options, BoxTimeHistory timeHistory)
    {
        Block = block;
        Options = options;
        TimeHistory = timeHistory;
        Factors = options.Factors.Resolve();
        shears = new(() => [.. timeHistory.Members.Select((_, member) => new MemberShear(this, member).Governing())]);
    }

    /// <summary>The description.</summary>
    public IntakePitBlock Block { get; }

    /// <summary>The options.</summary>
    public IntakePitOptions Options { get; }

    /// <summary>The shakings, with their histories, yield maps, energy balances and the instants that govern.</summary>
    public BoxTimeHistory TimeHistory { get; }

    internal FactorValues Factors { get; }

    /// <summary>The worst section of each member. The time history must have a case.</summary>
    internal IReadOnlyList<ShearFinding> Shears => shears.Value;

    /// <inheritdoc/>
    public ReportContent Describe() => PitReport.Of(this);

    internal IEnumerable<SectionYield> YieldOf(BoxMember member) =>
        TimeHistory.Shakings.SelectMany(shaking => shaking.YieldMap).Where(section => section.Member == member);
}
