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

    /// <summary>The records' mean spectrum over the design spectrum, at the natural period.</summary>
    internal double SpectrumRatio { get; init; }

    /// <summary>The mean residual displacements at the deck, with their limits, for the columns and for the piers.</summary>
    internal IReadOnlyList<(GateMember Member, Traced<Length> Residual, Traced<Length> Allowable)> Residuals { get; init; } = [];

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

    internal IReadOnlyDictionary<Carrier, (double Peak, double Residual)> Drifts { get; init; } = null!;
}

/// <summary>The extremes of one section during a record.</summary>
internal sealed class SectionPeaks(Probe probe)
{
    public Probe Probe => probe;

    public Forces AtShear { get; private set; }

    public double LargestMoment { get; private set; }

    public double SmallestMoment { get; private set; }

    public double LeastAxial { get; private set; } = double.PositiveInfinity;

    public double GreatestAxial { get; private set; } = double.NegativeInfinity;

    public void Note(Forces forces)
    {
        AtShear = Math.Abs(forces.Shear) >= Math.Abs(AtShear.Shear) ? forces : AtShear;
        LargestMoment = Math.Max(LargestMoment, forces.Moment);
        SmallestMoment = Math.Min(SmallestMoment, forces.Moment);
        LeastAxial = Math.Min(LeastAxial, forces.Axial);
        GreatestAxial = Math.Max(GreatestAxial, forces.Axial);
    }
}

/// <summary>The rotation of one hinge at the time when it is nearest its limit, which moves with the axial force.</summary>
internal sealed class HingePeak(PlacedHinge hinge, double safetyFactor)
{
    private double ratio = -1;

    public Probe Probe => hinge.Probe;

    public double Rotation { get; private set; }

    public double YieldRotation { get; private set; }

    public double PlasticCapacity { get; private set; }

    public bool HasYielded { get; private set; }

    public void Note(FrameFem.ModelState state)
    {
        double rotation = state.Rotation(hinge.Element).Radians;
        (double axial, int sign) = (hinge.Law.Within(hinge.Probe.ReadBeam(state).Axial), rotation < 0 ? 1 : -1);
        (double yield, double plastic) = (hinge.Law.YieldMoment(axial, sign) / hinge.Law.Stiffness, hinge.Law.PlasticRotation(axial, sign));
        double usage = Math.Abs(rotation) / (yield + (plastic / safetyFactor));
        HasYielded |= Math.Abs(rotation) > yield;
        if (usage > ratio)
        {
            (ratio, Rotation, YieldRotation, PlasticCapacity) = (usage, Math.Abs(rotation), yield, plastic);
        }
    }
}
