namespace RiverSeismic.Checks.Gate;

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

/// <summary>The largest magnitudes that a record adds to the forces on the slab, from those with which it began.</summary>
internal sealed class FootPeaks
{
    private FootForces? still;

    public FootForces Largest { get; private set; }

    public void Note(FootForces now)
    {
        still ??= now;
        Largest = new FootForces(
            Math.Max(Largest.Shear, Math.Abs(now.Shear - still.Value.Shear)),
            Math.Max(Largest.Moment, Math.Abs(now.Moment - still.Value.Moment)));
    }
}
