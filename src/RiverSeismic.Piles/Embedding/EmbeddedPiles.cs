using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>
/// Piles with their distributed springs (杭の分布ばねモデル) in a plane model that another package builds, such as an elastic slab or a
/// buried box. Each row is a beam on lateral springs with an axial spring at its head. All results are those of one pile.
/// </summary>
public sealed partial class EmbeddedPiles
{
    private static readonly Citation Clause = new(Sources.PumpStationGuideline2024, "5.5.2");

    private readonly PileGroup group;
    private readonly PileEmbedding embedding;
    private readonly PileAssembly assembly;

    private EmbeddedPiles(FemModel model, PileGroup group, PileEmbedding embedding)
    {
        this.group = group;
        this.embedding = embedding;
        assembly = new PileAssembly(group, embedding.Soil, embedding.Share);
        foreach (PileRow row in group.Rows(embedding.Axis))
        {
            Node head = embedding.HeadAt(Length.FromMeters(row.Position))
                ?? throw new InvalidInputException($"The piles: there is no node for the head of {row.Name}.");
            assembly.Add(model, row, head, new PileChain(model, row.Name, head, LayoutOf(row)), embedding.PermanentLoad?.Newtons ?? 0);
        }
    }

    /// <summary>What the engineer should know about the piles. Some are unmet requirements, so a report must carry them.</summary>
    public IReadOnlyList<Warning> Warnings => [.. group.Warnings(embedding.Soil)];

    /// <summary>The positions along an axis, in rising order, at which a model needs nodes for the heads.</summary>
    public static IReadOnlyList<Length> Positions(IEnumerable<PilePlacement> piles, PlanAxis axis) =>
        [.. piles.Select(pile => pile.Along(axis)).DistinctBy(at => Math.Round(at, 6) + 0).Order().Select(at => Length.FromMeters(at))];

    /// <summary>Adds the piles to a plane model.</summary>
    /// <exception cref="InvalidInputException">With every fault of the piles and of the embedding.</exception>
    public static EmbeddedPiles Add(
        FemModel model, IEnumerable<PilePlacement> piles, Site site, FoundationOptions options, PileEmbedding embedding)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(piles);
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(embedding);
        PilePlacement[] placements = [.. piles];
        var faults = new InputFaults("The piles");
        faults.Require(model.IsPlane, $"the model is in space; it must be a plane one.");
        faults.Include(options.Validate);
        embedding.Validate(faults, site.Profile);
        PilePlacement.Validate(faults, placements, site.Profile, embedding.HeadDepth, slab: null);
        faults.ThrowIfAny();
        double depth = embedding.HeadDepth.Meters;
        return new EmbeddedPiles(model, new PileGroup(placements, depth, depth - embedding.Embedment.Meters, site, options), embedding);
    }

    /// <summary>Moves the ground ends of all the springs, and the tips, along x (応答変位法).</summary>
    /// <param name="loadCase">The case to add the movement to.</param>
    /// <param name="displacementAt">The ground's displacement at a depth below the top of the profile.</param>
    public void DisplaceGround(LoadCase loadCase, Func<Length, Length> displacementAt)
    {
        ArgumentNullException.ThrowIfNull(loadCase);
        ArgumentNullException.ThrowIfNull(displacementAt);
        foreach (PileAssembly.Member member in assembly.Members)
        {
            (double sin, double cos) = Math.SinCos(member.Row.Batter);
            foreach ((Spring spring, double depth) in member.Chain.Springs)
            {
                loadCase.DisplaceGround(spring, displacementAt(Length.FromMeters(depth)) * cos);
            }

            loadCase.DisplaceGround(member.Axial, displacementAt(Length.FromMeters(member.Chain.Layout.Pile.TipDepth)) * sin);
        }
    }

    /// <summary>The forces in one pile of each row, by position.</summary>
    public IReadOnlyList<PileForces> Read(ModelState state) => assembly.Read(state);

    /// <summary>A ratio that reaches 1 when the group yields: all its piles yield, or a row reaches its limit of push (基礎の降伏).</summary>
    /// <exception cref="InvalidOperationException">The piles are elastic.</exception>
    public double YieldRatio(ModelState state)
    {
        RequireNonlinear();
        return Math.Max(assembly.BodyRatio(state), assembly.PushRatio(state));
    }

    /// <summary>
    /// The level 1 checks, each for the worst pile and state. Their ids are <c>bearing</c>, <c>pull-out</c>, <c>shear-stress</c>, and
    /// <c>stress.</c> with the kind of stress. The states must include the permanent loads.
    /// </summary>
    public IReadOnlyList<Check> CheckLevel1(params ModelState[] states)
    {
        PileForces[] rows = [.. states.SelectMany(Read)];
        StressCondition condition = embedding.Soil == SoilState.Normal ? StressCondition.NormalInWater : StressCondition.Seismic;
        var stress = new Text("stress", "応力度");
        return
        [
            PileChecks.Bearing(rows, Capacity).At("bearing", new Text("bearing", "押込み支持力")),
            PileChecks.PullOut(rows, Capacity).At("pull-out", new Text("pull-out", "引抜き力")),
            .. PileChecks.Stresses(rows, condition).GroupBy(check => check.Id).Select(same => Worst.Of(same).At("stress", stress)),
            PileChecks.ShearStress(rows, condition).At("shear-stress", new Text("shear stress", "せん断応力度")),
        ];
    }

    /// <summary>
    /// The level 2 checks, each for the worst pile, segment and state. Their ids are <c>curvature</c> (曲率塑性率), <c>shear</c>,
    /// <c>push</c> and <c>tension</c>. The limit of the curvature ductility is the allowable ductility of the options.
    /// </summary>
    /// <exception cref="InvalidOperationException">The piles are elastic.</exception>
    public IReadOnlyList<Check> CheckLevel2(params ModelState[] states)
    {
        RequireNonlinear();
        ModelState[] all = [.. states];
        if (all.Length == 0)
        {
            return [Worst.Of([])];
        }

        (PileAssembly.Member Member, PileForces[] Forces)[] rows = [.. assembly.Members.Select(member => (member, Forces(member, all)))];
        return
        [
            Worst.Of(rows.SelectMany(row => CurvatureChecks(row.Member, row.Forces[0], all)))
                .At("curvature", new Text("curvature", "曲率塑性率")),
            Worst.Of(rows.SelectMany(row => ShearChecks(row.Forces))).At("shear", new Text("shear", "せん断耐力")),
            Worst.Of(rows.Select(row => PushCheck(row.Member, row.Forces[0], all))).At("push", new Text("push", "押込み支持力")),
            assembly.Tension(all).At("tension", new Text("tension", "杭体の引張耐力")),
        ];
    }

    /// <summary>The piles' sections, capacities and soil, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks() =>
    [
        .. PileBlocks.Conditions(group, [embedding.Soil]),
        PileBlocks.Soil(new Text("Soil along the first row of piles", "第1列の杭の水平地盤抵抗"), assembly.Members[0].Chain.Layout.Behind),
        .. PileBlocks.Skeletons(
            assembly.Chains.SelectMany(chain => chain.Bendings.Select((each, i) => (chain.Layout.Pile.Bodies[i].Name, each)))),
    ];

    /// <summary>The reactions, moments and shears in one state, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks(Text title, ModelState state)
    {
        IReadOnlyList<PileForces> rows = Read(state);
        return [PileBlocks.Reactions(title, rows), PileBlocks.Moments(title, rows), PileBlocks.Shears(title, rows)];
    }

    private static PileForces[] Forces(PileAssembly.Member member, ModelState[] states) =>
        [.. states.Select(state => member.Read(state, member.Chain.Read(state)))];

    private static IEnumerable<Check> ShearChecks(PileForces[] forces) => forces[0].Sunk.Bodies.Select((body, segment) =>
    {
        double shear = forces.Aggregate(0.0, (peak, each) => Math.Max(peak, each.PeakShear(segment)));
        Traced<Force> demand = Traced.Computed("S", Force.FromNewtons(shear), Clause, new Text("Shear in a pile", "杭体のせん断力"));
        return Check.AtMost(demand, body.ShearCapacity(forces[0].Permanent)).WithNote(PileChecks.Place(forces[0], segment));
    });

    private PileCapacity Capacity(SunkPile pile) => group.Capacity(pile, embedding.Soil);

    private Check PushCheck(PileAssembly.Member member, PileForces row, ModelState[] states)
    {
        double ratio = states.Aggregate(0.0, (most, state) => Math.Max(most, member.PushRatio(state)));
        Traced<Force> push = Traced.Computed(
            "P_N",
            Force.FromNewtons(ratio * member.PushLimit),
            Cite.Weir("2.8"),
            new Text("Settlement times the axial spring", "杭頭沈下量×軸方向ばね定数"));
        PileCapacity capacity = Capacity(row.Sunk);
        return PileChecks.OnSoundTip(Check.Below(push, capacity.PushLimit).WithNote(PileChecks.Place(row)), capacity);
    }

    private IEnumerable<Check> CurvatureChecks(PileAssembly.Member member, PileForces row, ModelState[] states)
    {
        double[] peaks = states.Select(member.Chain.PeakCurvatures).Aggregate((first, second) => [.. first.Zip(second, Math.Max)]);
        for (int segment = 0; segment < peaks.Length; segment++)
        {
            Bending bending = member.Chain.Bendings[segment];
            Term peak = Traced.Computed("φ", Curvature.FromPerMeter(peaks[segment]), Clause, new Text("Largest curvature", "最大曲率"));
            Traced<double> ductility =
                Traced.Formula("μ_φ", peak / bending.YieldCurvature, Units.None, Clause, new("Curvature ductility", "曲率塑性率"));
            Check check = Check.AtMost(ductility, Limits.CurvatureDuctility(group.Options)).WithNote(PileChecks.Place(row, segment));
            if (bending.IsPastUltimate(peaks[segment]))
            {
                var past = new Text("The curvature is past the ultimate one of the section.", "曲率が断面の終局曲率を超えている。");
                check = bending.Relation.FirstYield is null ? check.InDoubt(past) : check.WithNote(past);
            }

            yield return check;
        }
    }

    private void RequireNonlinear()
    {
        if (!embedding.IsNonlinear)
        {
            throw new InvalidOperationException("The piles were added as elastic ones. Set IsNonlinear in the embedding.");
        }
    }

    private ChainLayout LayoutOf(PileRow row)
    {
        SunkPile pile = group.TypeOf(row);
        var mesh = new PileMesh(
            row.Pile,
            group.Options.ElementLength.Meters,
            embedding.NodeDepths.Select(depth => (depth.Meters - pile.HeadDepth) / row.Verticality));

        // An outer row meets unshielded soil when it moves outward, whether the load or the ground is what moves.
        SoilResistance[] Soil(int sign) => embedding.IsNonlinear
            ? group.Soil(row, embedding.Axis.Toward(sign), embedding.Soil)
            : SoilResistance.Elastic(pile, group.Ground(embedding.Soil));
        double? axial = embedding.IsNonlinear ? embedding.PermanentLoad!.Value.Newtons : null;
        return new ChainLayout(pile, mesh, row.Batter, row.Count * embedding.Share, Soil(1), Soil(-1))
        {
            AxialForce = axial is double force && embedding.Push is { } push ? group.BendingAxialForce(row, push, force) : axial,
            HasMass = embedding.HasMass,
            GroundAt = embedding.GroundAt,
        };
    }
}
