using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>Rows of piles in a plane model: for each an axial spring, and a chain that it may share with like rows.</summary>
/// <param name="group">The piles.</param>
/// <param name="soil">The state of the ground.</param>
/// <param name="share">The part of each row that the model holds.</param>
internal sealed class PileAssembly(PileGroup group, SoilState soil, double share)
{
    private readonly List<Member> members = [];

    public IReadOnlyList<Member> Members => members;

    public IEnumerable<PileChain> Chains => members.Select(member => member.Chain).Distinct();

    /// <summary>Adds a row, with its permanent axial force per pile.</summary>
    public void Add(FemModel model, PileRow row, Node head, PileChain chain, double permanent)
    {
        SunkPile pile = group.TypeOf(row);
        PileCapacity? capacity = chain.Bendings.Count > 0 ? group.Capacity(pile, soil) : null;
        double scale = row.Count * share * row.InPlane;
        (double push, double pull) =
            (capacity?.PushLimit.SiValue ?? double.PositiveInfinity, capacity?.PullLimit.SiValue ?? double.PositiveInfinity);
        Spring axial = chain.AddAxialSpring(
            model,
            row.Name + ", axial spring",
            head,
            Laws.Spring(pile.AxialSpring.SiValue * row.InPlane * scale, push * scale, pull * scale, chain.Layout.Retraces));
        members.Add(new Member(row, chain, axial, scale, push, pull, permanent));
    }

    public PileForces[] Read(ModelState state)
    {
        Dictionary<PileChain, PileDiagram> diagrams = Chains.ToDictionary(chain => chain, chain => chain.Read(state));
        return [.. members.OrderBy(member => member.Row.Position).Select(member => member.Read(state, diagrams[member.Chain]))];
    }

    /// <summary>M / M_y of the pile that is furthest from yield. At 1, all piles have yielded.</summary>
    public double BodyRatio(ModelState state) =>
        Chains.Aggregate(double.PositiveInfinity, (least, chain) => Math.Min(least, chain.YieldRatio(state)));

    /// <summary>The push that the settlement of a row asks for, over its limit P_NU, in the row where that is largest.</summary>
    public double PushRatio(ModelState state) =>
        members.Aggregate(double.NegativeInfinity, (most, member) => Math.Max(most, member.PushRatio(state)));

    /// <summary>The tension of the worst pile in any of the states.</summary>
    public Check Tension(params ModelState[] states) => Worst.Of(
        from member in members
        let row = member.Read(states[0], member.Chain.Read(states[0]))
        select PileChecks.Tension(row, states.Max(member.Pull), @group.Capacity(row.Sunk, soil)));

    /// <summary>The segments in which a curvature is past the ultimate one.</summary>
    public IEnumerable<PileBody> PastUltimate(ModelState state) => Chains
        .SelectMany(chain => chain.Layout.Pile.Bodies.Zip(chain.Bendings, chain.PeakCurvatures(state)))
        .Where(each => each.Second.IsPastUltimate(each.Third))
        .Select(each => each.First)
        .Distinct();

    /// <summary>Whether a segment whose steel never yields is past its ultimate curvature, so that it has crushed.</summary>
    public bool Crushes(ModelState state) => Chains.Any(chain => chain.Bendings
        .Zip(chain.PeakCurvatures(state))
        .Any(each => each.First.Relation.FirstYield is null && each.First.IsPastUltimate(each.Second)));

    /// <summary>A row in the model. Its spring's force is <c>Scale</c> times the axial force of one pile.</summary>
    internal sealed record Member(
        PileRow Row, PileChain Chain, Spring Axial, double Scale, double PushLimit, double PullLimit, double Permanent)
    {
        public PileForces Read(ModelState state, PileDiagram diagram) =>
            new(Row, Chain.Layout.Pile, state.Force(Axial).Newtons / Scale, diagram) { Permanent = Permanent };

        // The force stops at its limit, and the settlement goes on, so it is the settlement that shows by how much.
        public double PushRatio(ModelState state) => ElasticPush(state) / PushLimit;

        /// <summary>The pull on one pile (N). Once it is at its limit, it is the pull that the rise of the head asks for.</summary>
        public double Pull(ModelState state)
        {
            double pull = -state.Force(Axial).Newtons / Scale;
            return pull < PullLimit * (1 - 1e-6) ? pull : Math.Max(PullLimit, -ElasticPush(state));
        }

        private double ElasticPush(ModelState state) =>
            state.Deformation(Axial).Meters * Chain.Layout.Pile.AxialSpring.SiValue * Row.InPlane;
    }
}
