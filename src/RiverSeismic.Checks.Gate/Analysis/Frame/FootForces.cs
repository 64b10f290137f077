namespace RiverSeismic.Checks.Gate;

/// <summary>What all the piers together put on the slab: the shear, and the moment about the centre of the slab's top.</summary>
internal readonly record struct FootForces(double Shear, double Moment)
{
    /// <summary>The part of one section, which is nothing unless it is the foot of a pier.</summary>
    public static FootForces Of(Probe probe, Forces forces) => probe is { Member: GateMember.Pier, Station: Station.Foot }
        ? new(forces.Shear, forces.Moment + (forces.Shear * probe.Location.Y.Meters) + (forces.Axial * probe.Location.X.Meters))
        : default;

    public static FootForces operator +(FootForces left, FootForces right) => new(left.Shear + right.Shear, left.Moment + right.Moment);

    /// <summary>
    /// Static coefficients raised until they put at least these forces on the slab, or null if they already do. A moment that is missing
    /// comes from the whip of the deck, so it goes on what stands above the piers. A shear that is still missing goes on the piers.
    /// </summary>
    public Shaking? Raise(Shaking shaking, GateLoads loads)
    {
        Load[] upper = [.. loads.All.Where(load => load.Carrier.IsAboveThePiers)];
        Load[] piers = [.. loads.All.Where(load => load.Carrier.Member is GateMember.Pier or GateMember.TopSlab)];
        Load[] all = [.. upper, .. piers];
        double missingMoment = Moment - all.Sum(load => shaking.On(load.Carrier) * load.Inertia * load.Level);
        double missingShear = Shear - all.Sum(load => shaking.On(load.Carrier) * load.Inertia);
        if (missingMoment <= 0 && missingShear <= 0)
        {
            return null;
        }

        double onUpper = Math.Max(missingMoment, 0) / upper.Sum(load => load.Inertia * load.Level);
        (double upperWeight, double pierWeight) = (upper.Sum(load => load.Inertia), piers.Sum(load => load.Inertia));
        double stillMissing = Math.Max(missingShear - (onUpper * upperWeight), 0);

        // Piers that are lighter than what they carry would need an absurd coefficient, so there all of the structure shares the shear.
        bool isShared = pierWeight < upperWeight;
        double added = stillMissing / (isShared ? pierWeight + upperWeight : pierWeight);
        return shaking with
        {
            Upper = shaking.Upper + onUpper + (isShared ? added : 0),
            Piers = shaking.Piers + added,
            EachPier = shaking.EachPier?.Select(each => each + added).ToArray(),
        };
    }
}
