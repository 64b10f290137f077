namespace RiverSeismic.Checks.SabouDam;

/// <summary>The capacity check of one curve, as a report shows it.</summary>
internal static class CapacityBlocks
{
    private const int ChartPoints = 40;

    public static ChartAxis DisplacementAxis { get; } = new(new Text("Crest displacement", "天端の水平変位"), Units.Millimeter);

    public static ChartAxis ForceAxis { get; } = new(new Text("Force on a metre of width", "単位幅あたりの耐力"), Units.KilonewtonPerMeter);

    public static IEnumerable<Block> Of(CapacityAssessment assessment)
    {
        CapacityCurve curve = assessment.Curve;
        return
        [
            CurveChart(assessment),
            new Calculation(
                new Text("Values of the curve", "耐力-変位関係の諸値"),
                curve.InitialCapacity, curve.UltimateDisplacement, curve.MaximumCapacity, curve.YieldCapacity, curve.YieldDisplacement,
                curve.HardeningRatio),
            new Calculation(
                new Text("Required capacity", "必要保有耐力"),
                assessment.AllowableDuctility, assessment.AllowableDisplacement, assessment.RequiredCapacity, assessment.RequiredFactor),
            new Paragraph(new Text(
                "The paper compares F_n with F_max. Equal energy on a hardening curve gives a required yield force, so that comparison "
                + "counts the hardening twice. The comparison with F_y stands beside it.",
                "論文は F_n を F_max と比較する。硬化型のエネルギー一定則が与えるのは必要降伏耐力であり、この比較は硬化を二重に見込む。"
                + "このため F_y との比較を併記する。")),
            new Calculation(
                new Text("Largest level II elastic factor", "レベルII弾性耐力係数の最大値"),
                assessment.LargestElasticFactor, assessment.LargestElasticFactorOnYield),
            new Calculation(new Text("Range of allowable displacement", "許容変位の範囲"), [.. Range(assessment)]),
            FactorChart(assessment),
        ];
    }

    public static IEnumerable<Warning> Warnings(CapacityAssessment assessment)
    {
        if (assessment.Options.ElasticForce is null)
        {
            yield return Warning.Assumption("sabou.own-demand", new Text(
                "The level II demand is a multiple of the dam's own F_0, not a load of the site. The method is a research proposal.",
                "レベルII荷重は現地の荷重ではなく、堰堤自身の F_0 の倍数である。この照査法は研究上の提案である。"));
        }

        if ((assessment.GreatestAllowableDisplacement?.SiValue ?? double.PositiveInfinity) > assessment.Curve.UltimateDisplacement.SiValue)
        {
            yield return Warning.Note("sabou.range", new Text(
                "The range of allowable displacement reaches beyond the ultimate displacement, which the dam cannot pass.",
                "許容変位の範囲が終局変位を超えている。終局変位を超える変形は期待できない。"));
        }
    }

    public static Curve Line(Text name, CapacityCurve curve) =>
        new(name, curve.Displacements.ToArray(Units.Millimeter), curve.Forces.ToArray(Units.KilonewtonPerMeter));

    private static IEnumerable<Traced> Range(CapacityAssessment assessment)
    {
        foreach (Traced<Length> end in new[] { assessment.LeastAllowableDisplacement, assessment.GreatestAllowableDisplacement }
                     .OfType<Traced<Length>>())
        {
            yield return end;
            if (assessment.Height is { } height)
            {
                yield return Traced.Formula("δ_a/H", end / height, Units.Percent, Cite.Paper("2.3", "2.3"), new("As a drift", "許容変位率"));
            }
        }
    }

    private static Chart CurveChart(CapacityAssessment assessment)
    {
        static double Shown(Traced value) => value.SiValue * (value is Traced<Length> ? 1e3 : 1e-3);
        CapacityCurve curve = assessment.Curve;
        var points = new CurvePoints([.. curve.Displacements.SiValues], [.. curve.Forces.SiValues]);
        double[] corners = [0, Shown(curve.YieldDisplacement), Shown(curve.UltimateDisplacement)];
        double required = Shown(assessment.RequiredCapacity);
        return new Chart(
            new Text("Force and displacement", "耐力-変位関係"),
            DisplacementAxis,
            ForceAxis,
            Line(new Text("Curve", "耐力曲線"), curve),
            new Curve(
                new Text("Two lines", "バイリニア"), corners, [0, Shown(curve.YieldCapacity), Shown(curve.UltimateForce)], CurveStyle.Dashed),
            new Curve(new Text("Required capacity", "必要保有耐力"), [0, corners[2]], [required, required], CurveStyle.Dashed),
            Curve.Marker(
                new Text("First yield", "初期耐力"), 1e3 * points.DisplacementAt(curve.InitialCapacity.SiValue), Shown(curve.InitialCapacity)),
            Curve.Marker(new Text("Yield", "降伏耐力"), corners[1], Shown(curve.YieldCapacity)),
            Curve.Marker(new Text("Ultimate", "終局"), corners[2], Shown(curve.UltimateForce)));
    }

    private static Chart FactorChart(CapacityAssessment assessment)
    {
        double ultimate = assessment.UltimateDuctility.SiValue;
        double[] ductilities = [.. Enumerable.Range(0, ChartPoints + 1).Select(i => Math.Pow(ultimate, (double)i / ChartPoints))];
        double Required(double ductility) => assessment.ElasticFactor.SiValue
            * SabouDamFormulas.ReductionFactor(Traced.Input("μ_a", ductility), assessment.Curve.HardeningRatio).SiValue;
        Curve Level(Text name, Traced factor) => new(name, [1, ultimate], [factor.SiValue, factor.SiValue], CurveStyle.Dashed);
        return new Chart(
            new Text("Required capacity factor and allowable ductility", "必要保有耐力係数-許容塑性率関係"),
            new ChartAxis(new Text("Allowable ductility", "許容塑性率"), Units.None),
            new ChartAxis(new Text("Capacity factor", "耐力係数"), Units.None),
            new Curve(new Text("Required", "必要保有耐力係数"), ductilities, ductilities.Select(Required)),
            Level(new Text("Maximum", "最大保有耐力係数"), assessment.MaximumFactor),
            Level(new Text("Yield", "降伏耐力係数"), assessment.YieldFactor),
            Curve.Marker(new Text("This dam", "照査点"), assessment.AllowableDuctility.SiValue, assessment.RequiredFactor.SiValue));
    }
}
