using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.Gate;

/// <summary>The forces at a section, in newtons and metres, with the signs of <see cref="MemberForces"/>.</summary>
internal readonly record struct Forces(double Axial, double Shear, double Moment)
{
    public int Sign => Moment < 0 ? -1 : 1;

    public static Forces operator +(Forces left, Forces right) =>
        new(left.Axial + right.Axial, left.Shear + right.Shear, left.Moment + right.Moment);

    public static Forces operator -(Forces left, Forces right) => left + (right * -1);

    public static Forces operator *(Forces forces, double factor) =>
        new(forces.Axial * factor, forces.Shear * factor, forces.Moment * factor);
}

/// <summary>Why a section is looked at.</summary>
internal enum Station
{
    Foot,
    Head,
    CutOff,
    Span,
}

/// <summary>A section of the model whose forces are checked (照査断面).</summary>
internal sealed record Probe(Carrier Carrier, Station Station, Text Name, Point2 Location, MemberSection Section, Beam Beam, double At)
{
    /// <summary>How far beyond the end of the beam, along it, the section lies in a rigid zone.</summary>
    public double Lever { get; init; }

    /// <summary>The loads between a pier's hinge and its foot, which the beam does not carry but the foot does.</summary>
    public IReadOnlyList<Load> Beneath { get; init; } = [];

    /// <summary>The weight of <see cref="Beneath"/>.</summary>
    public double WeightBeneath { get; init; }

    /// <summary>Whether the shear here is checked. It is not, close to a support that takes it by a direct strut.</summary>
    public bool ChecksShear { get; init; } = true;

    public GateMember Member => Carrier.Member;

    public bool IsUpright => Member is GateMember.Pier or GateMember.Column;

    public Forces Read(ModelState state, Shaking shaking)
    {
        Forces forces = ReadBeam(state);
        double beneath = 0;
        for (int i = 0; i < Beneath.Count; i++)
        {
            beneath += Beneath[i].Thrust + shaking.ForceOn(Beneath[i]);
        }

        return forces with { Shear = forces.Shear + beneath };
    }

    /// <summary>The forces without the shear of the loads beneath a hinge.</summary>
    public Forces ReadBeam(ModelState state)
    {
        SectionForces forces = state.Forces(Beam, At);
        double shear = forces.Shear.Newtons;
        double moment = forces.Moment.NewtonMeters + (shear * Lever);

        // The y axis of an upright beam points to the negative side.
        return new Forces(WeightBeneath - forces.Axial.Newtons, shear, IsUpright ? -moment : moment);
    }
}
