namespace RiverSeismic.Checks.Gate;

/// <summary>
/// Piers that stand free on one slab, after one of them has yielded. That one does not shield the others from their own inertia and
/// fill, so each goes on to the elastic response (2.7), or to its own yield moment.
/// </summary>
internal sealed class FreePiers
{
    private readonly GateFrame frame;
    private readonly Shaking rest;
    private readonly double[] shares;

    /// <param name="frame">The pushover's model.</param>
    /// <param name="acting">Its forces at the response.</param>
    /// <param name="coefficient">Its coefficient there.</param>
    /// <param name="elastic">The coefficients of the elastic response.</param>
    public FreePiers(GateFrame frame, MemberForces[] acting, double coefficient, Shaking elastic)
    {
        this.frame = frame;
        rest = new Shaking(elastic.Sign, 0, Math.Max(elastic.Piers - coefficient, 0), 0, Math.Max(elastic.Earth - coefficient, 0));
        PlacedHinge[] feet = [.. frame.Hinges.Where(hinge => hinge.Probe.Member == GateMember.Pier)];
        shares = [.. feet.Select(ShareBeforeYield)];
        Coefficients = [.. shares.Select(share => coefficient + (Math.Min(share, 1) * rest.Piers))];

        double ShareBeforeYield(PlacedHinge foot)
        {
            Forces forces = Array.Find(acting, each => each.Probe == foot.Probe)!.Si;
            double reserve = foot.Law.YieldMoment(forces.Axial, rest.Sign) - (rest.Sign * forces.Moment);
            return reserve > 0 ? reserve / Math.Abs(RestAt(foot.Probe).Moment) : 0;
        }
    }

    /// <summary>The coefficient that each pier reaches.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    public bool Yields(int pier) => shares[pier] <= 1;

    /// <summary>The forces of the pushover, with the rest of a pier's own loads added as on a cantilever.</summary>
    public MemberForces Raise(MemberForces forces) => forces.Member == GateMember.Pier
        ? new MemberForces(forces.Probe, forces.Si + (RestAt(forces.Probe) * Math.Min(shares[forces.Probe.Carrier.Index], 1)))
        : forces;

    private Forces RestAt(Probe probe)
    {
        double level = probe.Location.Y.Meters;
        Load[] above =
            [.. frame.Loads.All.Where(load => load.Carrier == probe.Carrier && (load.Level >= level || probe.Station == Station.Foot))];
        return new Forces(0, above.Sum(rest.ForceOn), above.Sum(load => rest.ForceOn(load) * Math.Max(load.Level - level, 0)));
    }
}
