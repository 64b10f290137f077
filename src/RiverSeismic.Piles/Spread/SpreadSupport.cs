using MathNet.Numerics.LinearAlgebra;
using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The analysis of a slab on the ground. At level 2 only the slab is checked, with the base free to lift (2.8).</summary>
internal sealed class SpreadSupport(SpreadFoundation foundation, Site site, FoundationOptions options) : Support(foundation, site, options)
{
    private readonly Dictionary<FoundationLoadCase, Check> leastStable = [];

    public override bool HasLiquefiedCases => false;

    public override FoundationSprings Springs(PlanAxis axis, SoilState state)
    {
        Traced<SubgradeModulus> vertical = Subgrade(state);
        Traced<SubgradeModulus> shear = CaissonGround.ShearModulus(vertical, Options);
        double area = Slab.Length.Meters * Slab.Width.Meters;
        double[] diagonal = [shear.SiValue * area, vertical.SiValue * area, vertical.SiValue * area * Math.Pow(Slab.Extent(axis), 2) / 12];
        return new FoundationSprings(Matrix<double>.Build.DenseOfDiagonalArray(diagonal), Cite.Statics, vertical, shear)
        {
            BaseModulus = vertical,
            BaseShearModulus = shear,
        };
    }

    public override Traced<SubgradeModulus> SlabSubgrade() => Subgrade(SoilState.Seismic);

    public override Level1Response Level1(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        PlanAxis axis = loadCase.Direction.Axis();
        FoundationState found = StateUnder(loadCase, loadCase.Level1Loads(), loadCase.Level1Coefficient);
        var footing = new SpreadBase
        {
            Length = Slab.Size(axis),
            Width = Slab.Size(axis.Across()),
            Depth = Slab.BaseDepth,
            Embedment = Slab.Embedment,
            Contact = foundation.Contact,
        };
        SpreadStability stability = footing.Check(found.Loads, Site, Options);
        findings.Add(Topic.BaseBearing, stability.Bearing);
        findings.Add(Topic.BaseOverturning, stability.Overturning);
        findings.Add(Topic.BaseSliding, stability.Sliding);

        SpreadStability normal = footing.Check(loadCase.PermanentLoads, Site, Options, SoilState.Normal);
        findings.Add(Topic.NormalBearing, normal.Bearing);
        findings.Add(Topic.NormalOverturning, normal.Overturning);
        findings.Add(Topic.NormalSliding, normal.Sliding);
        leastStable[loadCase] = Worst.Of(
            [stability.Bearing, stability.Overturning, stability.Sliding, normal.Bearing, normal.Overturning, normal.Sliding]);
        return new Level1Response(loadCase, state, found) { Stability = stability, Slab = SlabUnder(loadCase, found, isLevel1: true) };
    }

    public override Level2Response Level2(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        var zone = new BearingZone(GroundIn(state), Slab.BaseDepth.Meters, Math.Min(Slab.Length.Meters, Slab.Width.Meters));
        findings.Add(Topic.BaseLevel2, Level2Waiver.Of(leastStable.GetValueOrDefault(loadCase), zone));
        FoundationState found = StateUnder(loadCase, loadCase.Level2Loads(1), loadCase.BodyCoefficient(1));
        return new Level2Response(loadCase, state) { AtResponse = found, Slab = SlabUnder(loadCase, found, isLevel1: false) };
    }

    public override IEnumerable<Text> NotVerified() =>
    [
        new Text("the slab's stresses under normal loads", "常時の床版の応力度"),
        new Text("the base's stability in floods, and its safety factor against floating", "洪水時の直接基礎の安定、浮上がりに対する安全率"),
    ];

    public override IEnumerable<Block> Describe(IReadOnlyList<SoilState> states) =>
    [
        new Paragraph(new Text(
            "The base takes no tension. Where the level 2 moment would overturn it, the slab is checked with the load on its edge.",
            "底面は引張を負担しない。レベル2地震時に合力が底面を外れる場合は、鉛直力が底面の端部に集中するものとして床版を照査する。")),
    ];

    public override IEnumerable<Shape> Elevation(PlanAxis axis) => [];

    public override IEnumerable<Shape> Plan() => [];

    private Traced<SubgradeModulus> Subgrade(SoilState state) =>
        GroundIn(state).UnderBase(Slab.BaseDepth.Meters, Slab.Size(PlanAxis.X), Slab.Size(PlanAxis.Y));

    private FoundationState StateUnder(FoundationLoadCase loadCase, BaseLoads loads, double coefficient)
    {
        FoundationSprings springs = Springs(loadCase.Direction.Axis(), SoilState.Seismic);
        return springs.Vertical.SiValue > 0
            ? new FoundationState(
                loads,
                coefficient,
                loads.Horizontal.Newtons / springs.Horizontal.SiValue,
                loads.Moment.NewtonMeters / springs.Rotational.SiValue,
                loadCase.DisplacementHeight.Meters)
            : throw new CalculationException("The soil under the base has no stiffness.");
    }

    private SlabResponse? SlabUnder(FoundationLoadCase loadCase, FoundationState state, bool isLevel1)
    {
        (PlanAxis axis, double vertical) = (loadCase.Direction.Axis(), state.Loads.Vertical.Newtons);
        SlabSupport Ground() => new GroundSupport(
            BasePressure.Under(Slab.Extent(axis), vertical, state.Loads.Moment.NewtonMeters), Slab.Extent(axis.Across()));
        return vertical > 0 ? CheckSlab(Ground, loadCase, isLevel1) : null;
    }
}
