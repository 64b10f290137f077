using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The analysis of a slab on piles.</summary>
internal sealed class PileSupport(PileFoundation foundation, Site site, FoundationOptions options) : Support(foundation, site, options)
{
    private readonly PileGroup group = new(foundation.Piles, foundation.Slab.BaseDepth.Meters, foundation.Slab.SurfaceDepth, site, options);

    public override FoundationSprings Springs(PlanAxis axis, SoilState state) => new GroupMatrix(group, axis, state).Springs();

    public override Traced<SubgradeModulus> SlabSubgrade()
    {
        Term sum = Term.Sum(
            [.. from row in @group.Rows(PlanAxis.X)
            group row.Count by @group.TypeOf(row) into type
            select Traced.Input("n", (double)type.Sum(), new Text("Number of piles", "杭本数")) * type.Key.AxialSpring]);
        return SlabFormulas.PileModulus(
            Traced.Formula("ΣK_V", sum, Units.SpringKilonewtonPerMeter, Cite.Statics, new Text("Sum of the axial springs", "軸方向ばね定数の和")),
            Slab.Size(PlanAxis.X),
            Slab.Size(PlanAxis.Y));
    }

    public override Level1Response Level1(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        PlanAxis axis = loadCase.Direction.Axis();
        FoundationState found = new GroupMatrix(group, axis, state)
            .Solve(Shaken(loadCase, state).Level1Loads(), loadCase.Level1Coefficient, loadCase.DisplacementHeight.Meters);
        findings.Add(Topic.PileBearing, PileChecks.Bearing(found.Piles, pile => group.Capacity(pile, state)));
        findings.Add(Topic.PilePullOut, PileChecks.PullOut(found.Piles, pile => group.Capacity(pile, state)));
        findings.Add(Topic.Displacement, SystemChecks.Displacement(found, Options));
        findings.Add(Topic.PileStress, PileChecks.Stresses(found.Piles, StressCondition.Seismic));
        findings.Add(Topic.PileShearStress, PileChecks.ShearStress(found.Piles, StressCondition.Seismic));
        findings.Add(Topic.PilePunchingStress, PilePunching.Of(Slab, found.Piles));
        findings.Add(Topic.PileJoint, PileJoint.Of(Slab, axis, found.Piles, Options));
        return new Level1Response(loadCase, state, found)
        {
            Slab = CheckSlab(() => PointSupports.Of(found.Piles, axis), loadCase, isLevel1: true),
        };
    }

    public override Level2Response Level2(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        var model = new GroupModel(group, Slab, loadCase, state);
        PileAssembly.Member[] frontFirst =
            [.. model.Piles.Members.OrderByDescending(member => loadCase.Direction.Sign() * member.Row.Position)];
        var response = new Level2Response(loadCase, state)
        {
            FrontSoil = frontFirst[0].Chain.Layout.Ahead,
            RearSoil = frontFirst[^1].Chain.Layout.Ahead,
            SlabSoil = model.SlabSoil,
            Bendings =
                [.. model.Piles.Chains.SelectMany(chain => chain.Bendings.Select((each, i) => (chain.Layout.Pile.Bodies[i].Name, each)))],
        };
        var pushover = new FoundationPushover(model, Shaken(loadCase, state), Options, cancellation);
        pushover.Run(response, _ => Limits.PileDuctility(Options));
        SystemChecks.Level2(response, Options, findings);
        if (response.AtResponse is FoundationState found)
        {
            findings.Add(Topic.Shear, PileChecks.GroupShear(found.Piles));
            findings.Add(Topic.PileTension, model.Piles.Tension(pushover.Response!));
            findings.Add(Topic.PilePunching, PilePunching.Of(Slab, found.Piles));
            response.Slab = CheckSlab(() => PointSupports.Of(found.Piles, loadCase.Direction.Axis()), loadCase, isLevel1: false);
            response.Warnings = [.. model.Piles.PastUltimate(pushover.Response!).Select(PastUltimate)];
            if (model.Piles.Crushes(pushover.Response!))
            {
                findings.Doubt(Topic.Ductility, new Text(
                    "A pile crushes before its steel yields, so the ductility of the group cannot be relied on.",
                    "鋼材の降伏前に杭体が圧壊するため、基礎の塑性変形能は期待できない。"));
            }
        }

        return response;
    }

    public override IEnumerable<Warning> Warnings() => [.. group.Warnings(SoilState.Seismic), .. PileJoint.Warnings(foundation.Piles)];

    public override IEnumerable<Text> NotVerified() =>
    [
        new Text("the foundation under normal and flood loads", "常時及び洪水時の基礎"),
        new Text("the joint of pile and slab at level 2, except punching", "レベル2地震動に対する杭頭結合部（押抜きせん断を除く）"),
        new Text("anchorage, welds and splices of the piles; negative skin friction", "杭の定着・溶接部・継手、負の周面摩擦力"),
    ];

    public override IEnumerable<Block> Describe(IReadOnlyList<SoilState> states) => PileBlocks.Conditions(group, states);

    public override IEnumerable<Shape> Elevation(PlanAxis axis) => group.Rows(axis).SelectMany(PileBlocks.Elevation);

    public override IEnumerable<Shape> Plan() =>
        foundation.Piles.Select(pile => Shape.Circle(ShapeRole.Steel, pile.Position, pile.Pile.Diameter));

    protected override double WeightWithin(double drop) =>
        group.Rows(PlanAxis.X).Sum(row => row.Count * group.TypeOf(row).WeightWithin(drop));

    private static Warning PastUltimate(PileBody body) => Warning.Assumption("foundation.pile.past-ultimate", new Text(
        $"At the response displacement, {body.Name.English} is past its ultimate curvature. Its last M-φ slope was extended.",
        $"応答変位時に {body.Name.Japanese} の曲率が終局曲率を超えている。M-φ関係の最終勾配を延長して計算した。"));
}
