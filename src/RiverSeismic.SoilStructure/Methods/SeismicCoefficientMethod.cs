using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The seismic coefficient and ultimate lateral strength methods (6.3.1): inertia, hydrodynamic pressure, and seismic earth
/// pressure behind the box in place of that at rest. The ground in front keeps its pressure at rest and resists through springs.
/// </summary>
internal sealed class SeismicCoefficientMethod : StaticMethod
{
    private static readonly Warning ClayOnWalls = Warning.Assumption("box.earth-pressure.clay", new Text(
        "Clay lies against the walls. Equation C6.3.25 has no line for clay, so the line of the chosen backfill was used.",
        "側壁に粘性土が接している。式(解6.3.25)に粘性土の規定がないため、指定した背面土の式を用いた。"));

    private readonly DepthCoefficients coefficients;
    private readonly Traced<double> surfaceCoefficient;
    private readonly LiquefactionAssessment liquefaction;
    private readonly GroundSprings springs;

    public SeismicCoefficientMethod(BoxSetup setup, MotionLevel level)
        : base(setup, level)
    {
        coefficients = new DepthCoefficients(setup, level);
        surfaceCoefficient = coefficients.Motion.GroundCoefficient();
        liquefaction = setup.Liquefaction;
        springs = new GroundSprings(setup);
    }

    // Clause 6.4.1 asks for the cases with and without liquefaction.
    public override IReadOnlyList<StaticCase> Cases =>
        liquefaction.Reduces(Level) ? [.. StaticCase.BothWays, new(1, IsLiquefied: true), new(-1, IsLiquefied: true)] : StaticCase.BothWays;

    public override bool GroundMoves => false;

    public override IEnumerable<Warning> Warnings =>
        Setup.Site.Profile.Strata.Any(stratum => stratum.Layer.Kind == SoilKind.Clay && stratum.Top.Meters < Setup.Geometry.BaseDepth)
            ? [ClayOnWalls, .. liquefaction.Warnings]
            : liquefaction.Warnings;

    public override void Build(BoxModel model, StaticCase seismicCase)
    {
        int sign = seismicCase.Sign;
        SoilState liquefied = Level == MotionLevel.Level1 ? SoilState.LiquefiedLevel1 : SoilState.LiquefiedLevel2;
        model.AddFoundation(seismicCase.IsLiquefied ? liquefied : SoilState.Seismic);
        GroundSprings ground = seismicCase.IsLiquefied
            ? new GroundSprings(Setup, reduction: stratum => liquefaction.ReductionFactor(stratum, Level).Value)
            : springs;
        bool Resists(ContactPatch patch) => patch.IsBase || (patch.Normal.X == sign && Setup.Options.HasSideResistance);
        foreach (ContactPatch patch in ground.Patches.Where(Resists))
        {
            model.AddSprings(patch, ground.ShearRatio.Value, displacement: 0, shearStress: 0);
        }

        InertiaLoads inertia = coefficients.Inertia(sign);
        model.Shake(NodalLoads.Sum(Setup.Grid, Inertia(inertia, sign), inertia.Cover(), AddedEarthPressure(sign)));
    }

    public override IEnumerable<Block> Describe()
    {
        InertiaLoads inertia = coefficients.Inertia(1);
        double top = Math.Max(0, Setup.Geometry.RoofDepth);
        double[] depths =
            [.. Enumerable.Range(0, 21).Select(i => double.Lerp(top + (2 * BoxGeometry.Tolerance), Setup.Geometry.BaseDepth, i / 20.0))];
        return
        [
            .. coefficients.Describe(),
            new Calculation(new Text("Seismic earth pressure at the base", "底版下面位置の地震時土圧"), EarthPressureAt(Setup.Geometry.BaseDepth)),
            new Chart(
                new Text("Effective earth pressure", "有効土圧の分布"),
                new ChartAxis(new Text("Pressure", "土圧強度"), Units.KilonewtonPerSquareMeter),
                new ChartAxis(new Text("Depth", "深さ"), Units.Meter) { IsReversed = true },
                new Curve(new Text("Seismic, behind the box", "地震時主働土圧"), depths.Select(z => EarthPressureAt(z).SiValue / 1e3), depths),
                new Curve(new Text("At rest", "静止土圧"), depths.Select(z => AtRest(z) / 1e3), depths, CurveStyle.Dashed)),
            new Paragraph(new Text(
                "The wall in front keeps its pressure at rest. The wall behind takes the greater of the two pressures.",
                "前面の側壁には静止土圧を、背面の側壁には地震時主働土圧と静止土圧の大きい方を作用させる。")),
            new Calculation(new Text("Ground springs", "地盤ばね"), [.. springs.Values]),
            LoadTables.Seismic(
                Setup,
                Level,
                inertia,
                (new Text("Inertia of the cover", "上載土の慣性力"), inertia.Cover()),
                (new Text("Earth pressure above that at rest", "静止土圧からの土圧増分"), AddedEarthPressure(1))),
        ];
    }

    // The front keeps its pressure at rest, so a lower one behind would push the box against its inertia.
    private NodalLoads AddedEarthPressure(int sign) => Setup.Permanent.OnOuterFaces(
        member => member.IsWall && member.Outward == -sign,
        depth => Setup.Ground.Effective(depth) > 0 ? Math.Max(0, EarthPressureAt(depth).SiValue - AtRest(depth)) : 0);

    private double AtRest(double depth) => Setup.AtRestCoefficient.Value * Setup.Ground.Effective(depth);

    private Traced<Pressure> EarthPressureAt(double depth) => EarthPressure.SeismicActive(
        Setup.Options.Backfill,
        surfaceCoefficient,
        Traced.Computed(
            "σ'_v",
            Pressure.FromPascals(Setup.Ground.Effective(depth)),
            Cite.Statics,
            new Text("Effective overburden with q′", "有効上載圧（q′を含む）")),
        Traced.Computed(
            "u", Pressure.FromPascals(Setup.Ground.Pore(depth) - Setup.Ground.Pore(0)), Cite.Statics, new Text("Pore pressure", "間隙水圧")));
}
