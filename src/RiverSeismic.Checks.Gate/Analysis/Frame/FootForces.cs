namespace RiverSeismic.Checks.Gate;

/// <summary>What all the piers together put on the slab: the shear, and the moment about the centre of the slab's top.</summary>
internal readonly record struct FootForces(double Shear, double Moment)
{
    /// <summary>The part of one section, which is nothing unless it is the foot of a pier.</summary>
    public static FootForces Of(Probe probe, Forces forces) => probe is { Member: GateMember.Pier, Station: Station.Foot }
        ? new(forces.Shear, forces.Moment + (forces.Shear * probe.Location.Y.Meters) + (forces.Axial * probe.Location.X.Meters))
        : default;

    /// <summary>The magnitudes under the inertia of everything above the slab.</summary>
    public static FootForces OfInertia(GateLoads loads, Shaking shaking)
    {
        Load[] above = [.. loads.All.Where(load => load.Carrier.Member != GateMember.Slab)];
        return new(
            above.Sum(load => shaking.On(load.Carrier) * load.Inertia),
            above.Sum(load => shaking.On(load.Carrier) * load.Inertia * load.Level));
    }

    public static FootForces operator +(FootForces left, FootForces right) => new(left.Shear + right.Shear, left.Moment + right.Moment);

    /// <summary>The factor by which other forces must be raised to reach these, in both shear and moment.</summary>
    public double Over(FootForces other) => Math.Max(Shear / other.Shear, Moment / other.Moment);
}
