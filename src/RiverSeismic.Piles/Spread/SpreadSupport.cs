using MathNet.Numerics.LinearAlgebra;
using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The analysis of a slab on the ground. At level 2 only the slab is checked, with the base free to lift (2.8).</summary>
internal sealed class SpreadSupport(SpreadFoundation foundation, Site site, FoundationOptions options) : Support(foundation, site, options)
{
    private readonly Dictionary<FoundationLoadCase, bool> isStable = [];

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
        isStable[loadCase] = Worst.Of([stability.Bearing, stability.Overturning, stability.Sliding]).Verdict == Verdict.Pass;
        return new Level1Response(loadCase, state, found) { Stability = stability, Slab = SlabUnder(loadCase, found, isLevel1: true) };
    }

    public override Level2Response Level2(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        SoilSlice beneath = GroundIn(state).Beneath(Slab.BaseDepth.Meters);
        bool isFirm = beneath.Stratum.Layer is { Kind: SoilKind.Rock } or { NValue: not null } && !beneath.IsWeak;
        Check stability = Check.Omitted(
            new Text(
                "A spread base that is stable at level 1 needs no stability check at level 2.", "レベル1地震動に対する照査を満足する直接基礎は、レベル2の安定照査を省略できる。"),
            Cite.Weir("2.8"));
        if (!isStable.GetValueOrDefault(loadCase))
        {
            stability = Check.Incomplete(new Text(
                "Level 2 may be left out only for a base that passes at level 1.", "レベル2の照査の省略は、レベル1の照査を満足することを前提とする。"));
        }
        else if (!isFirm && foundation.Contact.UltimateBearing is null)
        {
            stability = Check.Incomplete(new Text(
                $"Level 2 may be left out only on a good bearing layer, and {beneath.Stratum.Label.English} does not show N ≥ 30 "
                + "(20 in clay). If the ground is known to be good, give its ultimate bearing pressure.",
                $"レベル2の照査の省略は良質な支持層を前提とするが、{beneath.Stratum.Label.Japanese}でN値30（粘性土は20）以上を確認できない。"));
        }

        findings.Add(Topic.BaseLevel2, stability);
        FoundationState found = StateUnder(loadCase, loadCase.Level2Loads(1), loadCase.BodyCoefficient(1));
        return new Level2Response(loadCase, state) { AtResponse = found, Slab = SlabUnder(loadCase, found, isLevel1: false) };
    }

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
