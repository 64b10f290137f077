using MathNet.Numerics.LinearAlgebra;
using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The analysis of a caisson.</summary>
internal sealed class CaissonSupport(CaissonFoundation caisson, Site site, FoundationOptions options) : Support(caisson, site, options)
{
    private static readonly Citation Method = Cite.Choice(
        "a caisson is held by the soil in front and under its base; friction on its sides is left out",
        "ケーソンは前面と底面の地盤で抵抗するものとし、周面摩擦は考慮しない");

    private static readonly Citation Ultimate = Cite.Choice(
        "a caisson's ultimate displacement is where its body reaches the ultimate curvature, or its top the allowable rotation",
        "ケーソンの終局変位は、本体が終局曲率に達するか、天端が許容回転角に達する時の変位とする");

    public override FoundationSprings Springs(PlanAxis axis, SoilState state)
    {
        CaissonModel model = Build(axis, state, CaissonStage.Elastic, null);
        double[] MovementUnder(BaseLoads unit)
        {
            ModelState found = StaticAnalysis.Run(model.Model, [model.Load("unit load", unit, 1, isPermanent: false)]).Final;
            Node top = model.Center;
            return
            [
                found.Displacement(top, Direction.X).Meters, -found.Displacement(top, Direction.Y).Meters, -found.Rotation(top).Radians,
            ];
        }

        Matrix<double> flexibility = Matrix<double>.Build.DenseOfColumnArrays(
            MovementUnder(BaseLoads.FromSi(0, 1, 0)), MovementUnder(BaseLoads.FromSi(1, 0, 0)), MovementUnder(BaseLoads.FromSi(0, 0, 1)));
        CaissonGround soil = model.Soil;
        return new FoundationSprings(
            flexibility.Inverse(), Method, [soil.Vertical, soil.Shear, .. soil.Front.Select(layer => layer.Modulus)])
        {
            BaseModulus = soil.Vertical,
            BaseShearModulus = soil.Shear,
        };
    }

    public override Traced<SubgradeModulus>? SlabSubgrade() => null;

    public override Level1Response Level1(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        PlanAxis axis = loadCase.Direction.Axis();
        CaissonModel model = Build(axis, state, CaissonStage.Level1, loadCase);
        BaseLoads loads = Shaken(loadCase, state).Level1Loads();
        Traced<Force> onBase = model.Soil.OnBase(loads);
        ModelState solved =
            StaticAnalysis.Run(model.Model, [model.Load("level 1", loads, 4, isPermanent: true)], null, null, cancellation).Final;
        FoundationState found = model.Read(solved, loads, loadCase.Level1Coefficient);
        CaissonForces forces = found.Caisson!;

        findings.Add(Topic.Displacement, SystemChecks.Displacement(found, Options));
        findings.Add(Topic.BaseBearing, Bearing(model.Soil, forces));
        findings.Add(Topic.BaseSliding, caisson.Contact.SlidingCheck(
            model.Soil.Bearing,
            onBase,
            Traced.Computed("H", Force.FromNewtons(forces.BaseShear), Method, new Text("Horizontal force on the base", "底面の水平力")),
            model.Soil.Area(forces.ContactShare),
            Limits.SlidingFactor(Options, isNormal: false)));
        findings.Add(
            Topic.CaissonStress,
            from moment in new[] { forces.Moments.Min(), forces.Moments.Max() }
            from axial in new[] { loads.Vertical, onBase.Value }
            from check in caisson.Section.CheckStresses(Torque.FromNewtonMeters(moment), axial, StressCondition.Seismic, model.Face)
            select check);
        findings.Add(
            Topic.CaissonShearStress,
            Webs(model, axis).Select(web => web.CheckStress(Force.FromNewtons(forces.PeakShear), StressCondition.Seismic)));
        return new Level1Response(loadCase, state, found) { Slab = CheckSlab(() => Wall(axis, loads), loadCase, isLevel1: true) };
    }

    public override Level2Response Level2(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation)
    {
        PlanAxis axis = loadCase.Direction.Axis();
        CaissonModel model = Build(axis, state, CaissonStage.Level2, loadCase);
        var response = new Level2Response(loadCase, state)
        {
            FrontSoil = model.Soil.Front,
            Bendings = [(new Text($"caisson along {axis}", $"ケーソン {axis}方向"), model.Bendings[loadCase.Direction.Sign() > 0 ? 0 : 1])],
        };
        var pushover = new FoundationPushover(model, Shaken(loadCase, state), Options, cancellation);
        pushover.Run(response, atYield => AllowableDuctility(model, pushover, loadCase, atYield));
        SystemChecks.Level2(response, Options, findings);
        if (response.AtResponse is FoundationState found)
        {
            Traced<Force> shear =
                Traced.Computed("S", Force.FromNewtons(found.Caisson!.PeakShear), Method, new Text("Shear in the body", "本体のせん断力"));
            findings.Add(
                Topic.Shear, Webs(model, axis).Select(web => web.Capacity(new ShearOptions { IsFoundation = true }).Verify(shear)));
            response.Slab = CheckSlab(() => Wall(axis, found.Loads), loadCase, isLevel1: false);
        }

        return response;
    }

    public override IEnumerable<Warning> Warnings() =>
    [
        Warning.Unmet(
            "foundation.caisson.not-checked",
            new Text("The caisson's bottom slab and walls", "ケーソンの底版及び側壁の照査"),
            new Text(
                "The caisson's bottom slab and the horizontal bending of its walls are not checked.",
                "ケーソンの底版及び側壁の水平方向の曲げは照査していない。"),
            new Text("Verify them separately, and close this requirement with the reference.", "別途照査し、その根拠を示してこの要求事項を完了とすること。"),
            Cite.Weir("2.2, 2.8")),
        .. Detailing.Warnings([caisson.Confinement]),
    ];

    public override IEnumerable<Text> NotVerified() =>
    [
        new Text("the foundation under normal and flood loads", "常時及び洪水時の基礎"),
        new Text("the caisson's bottom slab, and the horizontal bending of its walls", "ケーソンの底版及び側壁の水平方向の曲げ"),
    ];

    public override IEnumerable<Block> Describe(IReadOnlyList<SoilState> states) =>
        [new Paragraph(Method.Clause), caisson.Section.ToDrawing(new Text("Section of the caisson", "ケーソン本体の断面"))];

    public override IEnumerable<Shape> Elevation(PlanAxis axis) =>
    [
        Shape.Rectangle(
            ShapeRole.Concrete,
            Point2.FromMeters(-caisson.Extent(axis) / 2, 0),
            Point2.FromMeters(caisson.Extent(axis) / 2, -caisson.Length.Meters)),
    ];

    public override IEnumerable<Shape> Plan() => [Shape.Line(ShapeRole.Member, [.. Boundary().Append(Boundary()[0])])];

    // The effective weight is spread evenly over the length, and the water that the body displaces is put back.
    protected override double WeightWithin(double drop)
    {
        double plan = caisson.Fullness * caisson.Extent(PlanAxis.X) * caisson.Extent(PlanAxis.Y);
        double perLength = (caisson.EffectiveWeight.Newtons / caisson.Length.Meters)
            + (plan * Site.Profile.WaterUnitWeight.NewtonsPerCubicMeter);
        return perLength * Math.Min(drop, caisson.Length.Meters);
    }

    private CaissonModel Build(PlanAxis axis, SoilState state, CaissonStage stage, FoundationLoadCase? loadCase) =>
        new(
            caisson,
            new CaissonGround(caisson, axis, GroundIn(state), Options, stage != CaissonStage.Elastic),
            axis,
            stage,
            loadCase,
            Options);

    private IEnumerable<ShearSection> Webs(CaissonModel model, PlanAxis axis)
    {
        Stirrups[] hoops = (axis == PlanAxis.X ? caisson.HoopsX : caisson.HoopsY) is Stirrups given ? [given] : [];
        return [caisson.Section.Web(model.Face, hoops), caisson.Section.Web(model.Opposite, hoops)];
    }

    private Check Bearing(CaissonGround soil, CaissonForces forces)
    {
        Traced<Pressure> peak =
            Traced.Computed("q_max", Pressure.FromPascals(forces.PeakPressure), Method, new Text("Peak base pressure", "最大地盤反力度"));
        Term overburden = soil.Ground.Overburden(caisson.BaseDepth);
        Check On(SoilSlice slice) => Check.AtMost(peak, Traced.Formula(
            "q_a",
            ((soil.UltimateBearing(slice) - overburden) / Limits.BaseBearingFactor(Options, isNormal: false)) + overburden,
            Units.KilonewtonPerSquareMeter,
            Cite.Bridges("11.4.1"),
            new Text("Allowable base pressure", "許容鉛直支持力度")));

        Check check = On(soil.Ground.Beneath(caisson.BaseDepth));
        if (caisson.Contact.UltimateBearing is null)
        {
            double width = Math.Min(soil.BaseLength.SiValue, soil.BaseWidth.SiValue);
            check = new BearingZone(soil.Ground, caisson.BaseDepth, width).Confirm(check, On);
        }

        return Worst.Of([check, .. caisson.Contact.PressureChecks(peak, null, isNormal: false)]);
    }

    private Traced<double> AllowableDuctility(
        CaissonModel model, FoundationPushover pushover, FoundationLoadCase loadCase, Traced<Length> atYield)
    {
        Traced<double> Derived() => DerivedDuctility(model, pushover, loadCase, atYield);
        return Options.AllowableDuctility is double given
            ? Traced.Given("μ_FL", given, new Text("Allowable ductility", "許容塑性率")).Beside(Derived)
            : Derived();
    }

    private Traced<double> DerivedDuctility(
        CaissonModel model, FoundationPushover pushover, FoundationLoadCase loadCase, Traced<Length> atYield)
    {
        // A caisson that turns about its base moves the point by the rotation times the whole height. The rest leaves room for sliding.
        double rotation = Limits.Rotation(Options).SiValue;
        double travel = 3 * rotation * (loadCase.DisplacementHeight.Meters + caisson.Length.Meters);
        double ultimate = pushover.DisplacementWhere(
            state => Math.Max(model.UltimateRatio(state), Math.Abs(state.Rotation(model.Center).Radians) / rotation), travel);
        return FoundationDuctility.CaissonLimit(
            Traced.Computed("δ_u", Length.FromMeters(ultimate), Ultimate, new Text("Ultimate displacement", "終局変位")),
            atYield,
            Limits.CaissonDuctilityFactor(Options));
    }

    private Point2[] Boundary()
    {
        Point2 center = caisson.Section.Outline.Centroid;
        return [.. caisson.Section.Outline.Corners.Select(corner => new Point2(corner.X - center.X, corner.Y - center.Y))];
    }

    /// <summary>
    /// The reaction of the wall on the top slab: linear across the plan, and at the wall's outer face, which is the safe side.
    /// </summary>
    private PointSupports Wall(PlanAxis axis, BaseLoads loads)
    {
        const double Longest = 0.1;
        (double Along, double Across)[] corners =
            [.. Boundary().Select(at => axis == PlanAxis.X ? (at.X.Meters, at.Y.Meters) : (at.Y.Meters, at.X.Meters))];
        (double Along, double Across, double Length)[] pieces =
        [
            .. from edge in corners.Zip(corners.Skip(1).Append(corners[0]))
               let run = (Along: edge.Second.Along - edge.First.Along, Across: edge.Second.Across - edge.First.Across)
               let parts = (int)Math.Ceiling(double.Hypot(run.Along, run.Across) / Longest)
               from part in Enumerable.Range(0, parts)
               let at = (part + 0.5) / parts
               select (
                   edge.First.Along + (at * run.Along), edge.First.Across + (at * run.Across), double.Hypot(run.Along, run.Across) / parts),
        ];
        double uniform = loads.Vertical.Newtons / pieces.Sum(piece => piece.Length);
        double slope = loads.Moment.NewtonMeters / pieces.Sum(piece => piece.Length * piece.Along * piece.Along);
        return new PointSupports(
            [
                .. pieces.Select(
                    piece => new PointReaction(piece.Along, piece.Across, (uniform + (slope * piece.Along)) * piece.Length, 0, 0)),
            ],
            arePiles: false);
    }
}
