namespace RiverSeismic.Sections;

/// <content>Required and minimum steel.</content>
public sealed partial class RcSection
{
    private const double LeastSteelFactor = 1e-6;

    /// <summary>
    /// The total area of bars, in the same arrangement, at which their tension just reaches the allowable stress (必要鉄筋量).
    /// </summary>
    public Traced<Area> RequiredSteel(Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        Traced<Pressure> allowable = LeastAllowable(condition);
        double ratio = Concrete.ModularRatio.SiValue;
        PlaneSection section = CrackedElastic.Of(Outline.From(compressed), LayersFrom(compressed), ratio);
        double factor = LeastFactor(trial =>
        {
            StrainPlane plane = CrackedElastic.Solve(section.WithSteelTimes(trial), axialForce.Newtons, moment.NewtonMeters, Name);
            return 1 - section.Steel.Max(layer => -ratio * plane.At(layer.Depth) / allowable.SiValue);
        });
        var title = new Text("Required steel", "必要鉄筋量");
        return Traced.Computed(
            "A_s,req", SteelArea * factor, SectionCitations.MinimumSteel, title, TraceMoment(moment), TraceAxial(axialForce), allowable);
    }

    /// <summary>
    /// Checks the minimum steel (最小鉄筋量) in three cases: <c>bending</c>, that M_u reaches the lesser of M_c and 1.7 M;
    /// <c>surface</c>, 500 mm² for each metre of width on the tension side; and <c>axial</c>, 0.8 % of the area that the force needs.
    /// </summary>
    public IReadOnlyList<Check> CheckMinimumSteel(
        Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        (SectionFace face, Traced<Torque> acting) = Oriented(moment, compressed);
        var options = new BendingOptions { Compressed = face };
        Profile profile = Outline.From(face);
        (double least, double most) = CreateBending(options).AxialRange;
        Check bending = Check.That(false, new Text("The section cannot carry the axial force.", "軸力が断面の軸方向耐力を超えている。"));
        if (axialForce.Newtons > least && axialForce.Newtons < most)
        {
            MomentCurvature relation = MomentCurvatureAt(axialForce, options);
            Term needed = relation.Cracking is { } cracking ? Term.Min(cracking.Moment, 1.7 * acting) : 1.7 * acting;
            var title = new Text("Moment to be exceeded", "最小鉄筋量照査の曲げモーメント");
            bending = Check.AtMost(
                Traced.Formula("M_min", needed, Units.KilonewtonMeter, SectionCitations.MinimumSteel, title), relation.Ultimate.Moment);
        }

        double tensionSide = LayersFrom(face).Where(layer => layer.Depth > profile.CentroidDepth - 1e-6).Sum(layer => layer.Area);
        Traced<Area> tension = Traced.Input(
            "A_st", Area.FromSquareMillimeters(tensionSide * 1e6), new Text("Steel on the tension side", "引張側鉄筋量"));
        Check[] checks =
        [
            bending.At("bending", new Text("bending", "曲げ")),
            Check.AtLeast(tension, SurfaceSteel(profile)).At("surface", new Text("tension face", "引張側")),
            Check.AtLeast(Traced.Input("A_s", SteelArea, new Text("Steel", "鉄筋量")), AxialSteel(axialForce, condition))
                .At("axial", new Text("axial", "軸方向")),
        ];
        return [.. checks.Select(check => check.Citing(SectionCitations.MinimumSteel))];
    }

    /// <summary>
    /// The minimum total area of bars in the same arrangement, as the worked example tabulates it, with M_c of the plain concrete.
    /// The verdict is that of <see cref="CheckMinimumSteel"/>.
    /// </summary>
    public Traced<Area> MinimumSteel(Torque moment, Force axialForce, StressCondition condition, SectionFace compressed = SectionFace.Top)
    {
        (SectionFace face, Traced<Torque> acting) = Oriented(moment, compressed);
        var options = new BendingOptions { Compressed = face, CrackingCountsSteel = false };
        Profile profile = Outline.From(face);
        Traced<Torque> cracking = UncrackedSection.For(profile, [], Concrete, options).CrackingMoment(TraceAxial(axialForce));
        double target = cracking.SiValue > 0 ? cracking.SiValue : 1.7 * acting.SiValue;
        double factor = 1.7 * acting.SiValue <= cracking.SiValue
            ? 0
            : LeastFactor(
                trial => ((CreateBending(options, trial).UltimateMoment(axialForce.Newtons) ?? -1) - target) / Math.Max(target, 1));
        Traced<Area> bending = Traced.Computed(
            "A_s,b",
            SteelArea * factor,
            SectionCitations.MinimumSteel,
            new("Steel at which M_u = M_c", "M_u = M_c となる鉄筋量"),
            cracking,
            acting);
        return SteelFormula(
            "A_s,min", Term.Max(bending, SurfaceSteel(profile), AxialSteel(axialForce, condition)), new("Minimum steel", "最小鉄筋量"));
    }

    private static (SectionFace Face, Traced<Torque> Magnitude) Oriented(Torque moment, SectionFace compressed) =>
        moment.NewtonMeters < 0 ? (compressed.Opposite(), TraceMoment(-moment)) : (compressed, TraceMoment(moment));

    private static Traced<Area> SteelFormula(string symbol, Term area, Text title) =>
        Traced.Formula(symbol, area, Units.SquareMillimeter, SectionCitations.MinimumSteel, title);

    private static Traced<Area> SurfaceSteel(Profile profile)
    {
        Traced<Length> width = Traced.Input("b", Length.FromMeters(profile.Breadth), new Text("Width", "部材幅"));
        return SteelFormula(
            "A_s,w", Term.Of(500, Units.SquareMillimeter) * width.In(Units.Meter), new("Least steel for the width", "幅あたりの最小鉄筋量"));
    }

    private Traced<Area> AxialSteel(Force axialForce, StressCondition condition)
    {
        Traced<Pressure> allowable = LeastAllowable(condition);
        Term area = 0.008 * Term.Max(0, TraceAxial(axialForce)) / ((0.008 * allowable) + Concrete.AllowableAxial);
        return SteelFormula("A_s,n", area, new Text("Least steel for the axial force", "軸力に対する最小鉄筋量"));
    }

    private Traced<Pressure> LeastAllowable(StressCondition condition) =>
        grades.Select(grade => grade.AllowableTensionUnder(condition)).MinBy(stress => stress.SiValue)!;

    /// <summary>The least multiple of the bars' areas at which a margin is no longer negative.</summary>
    private double LeastFactor(Func<double, double> margin) => margin(LeastSteelFactor) >= 0
        ? 0
        : Roots.Rising(margin, LeastSteelFactor, Area / SteelArea, Name)
            ?? throw new CalculationException($"{Name}: no amount of steel in this arrangement is enough; add bars on the tension side.");
}
