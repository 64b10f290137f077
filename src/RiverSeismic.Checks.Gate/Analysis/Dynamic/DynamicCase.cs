using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The time histories (時刻歴応答解析) of one motion, one direction, one position of the gate and one sign of the records.</summary>
public sealed class DynamicCase
{
    internal DynamicCase(Level2Case source, IReadOnlyList<RecordResponse> records, Traced<double> damping)
    {
        (Static, Records, Damping) = (source, records, damping);
    }

    /// <summary>The motion.</summary>
    public MotionLevel Motion => Static.Motion;

    /// <summary>The same case by the ductility method, which names the position and the sign.</summary>
    public Level2Case Static { get; }

    /// <summary>The response to each record.</summary>
    public IReadOnlyList<RecordResponse> Records { get; }

    internal Traced<double> Damping { get; }

    internal RecordFit Fit { get; init; } = null!;

    /// <summary>Whether the records are the SDK's own waves.</summary>
    internal bool HasFittedWaves { get; init; }

    /// <summary>The mean of the peaks that the shaking puts on the slab.</summary>
    internal FootForces FootForces =>
        new(Records.Average(record => record.FootForces.Shear), Records.Average(record => record.FootForces.Moment));

    /// <summary>The mean residual displacements at the deck, with their limits, for the columns and for the piers.</summary>
    internal IReadOnlyList<(GateMember Member, Traced<Length> Residual, Traced<Length> Allowable)> Residuals { get; init; } = [];

    /// <summary>For each section, its peaks in each record.</summary>
    internal IEnumerable<SectionPeaks[]> Sections =>
        Enumerable.Range(0, Records[0].Sections.Count).Select(i => Records.Select(record => record.Sections[i]).ToArray());

    internal bool Yields(GateMember member) =>
        Records.Any(record => record.Hinges.Any(peak => peak.HasYielded && peak.Probe.Member == member));
}

/// <summary>The response to one record.</summary>
public sealed class RecordResponse
{
    internal RecordResponse()
    {
    }

    /// <summary>The record.</summary>
    public AccelerationRecord Record { get; internal init; } = null!;

    /// <summary>The time between the values of the history.</summary>
    public Duration TimeStep { get; internal init; }

    /// <summary>The displacement of the deck relative to the ground, from where it stood when the shaking began.</summary>
    public Series<Length> DeckDisplacement { get; internal init; } = null!;

    /// <summary>For each section, the forces at the time of its largest shear.</summary>
    public IReadOnlyList<MemberForces> ForcesAtPeakShear => [.. Sections.Select(peak => new MemberForces(peak.Probe, peak.AtShear))];

    internal IReadOnlyList<SectionPeaks> Sections { get; init; } = [];

    internal IReadOnlyList<HingePeak> Hinges { get; init; } = [];

    internal FootForces FootForces { get; init; }

    internal IReadOnlyDictionary<Carrier, (double Peak, double Residual)> Drifts { get; init; } = null!;
}
