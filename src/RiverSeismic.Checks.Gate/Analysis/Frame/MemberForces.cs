namespace RiverSeismic.Checks.Gate;

/// <summary>The forces at one section (断面力), summed over the members that stand behind one another there.</summary>
public sealed class MemberForces
{
    internal MemberForces(Probe probe, Forces forces)
    {
        Probe = probe;
        Si = forces;
    }

    /// <summary>The kind of member.</summary>
    public GateMember Member => Probe.Member;

    /// <summary>The member and the place on it.</summary>
    public Text Name => Probe.Name;

    /// <summary>The position along the direction of shaking, and the level.</summary>
    public Point2 Location => Probe.Location;

    /// <summary>The number of like members that share the forces.</summary>
    public int Count => Probe.Section.Count;

    /// <summary>The axial force, positive in compression.</summary>
    public Force Axial => Force.FromNewtons(Si.Axial);

    /// <summary>The shear. In a pier or column it is positive when the load above acts toward the positive side.</summary>
    public Force Shear => Force.FromNewtons(Si.Shear);

    /// <summary>The moment, positive when it compresses the positive side of a pier or column, or the top of a beam or slab.</summary>
    public Torque Moment => Torque.FromNewtonMeters(Si.Moment);

    internal Probe Probe { get; }

    internal Forces Si { get; }

    /// <summary>The name and the three forces.</summary>
    public override string ToString() =>
        $"{Name}: N = {Numbers.Format(Si.Axial / 1e3)} kN, S = {Numbers.Format(Si.Shear / 1e3)} kN, "
        + $"M = {Numbers.Format(Si.Moment / 1e3)} kN·m";
}
