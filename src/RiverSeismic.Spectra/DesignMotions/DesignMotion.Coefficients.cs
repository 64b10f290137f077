namespace RiverSeismic.Spectra;

public sealed partial class DesignMotion
{
    private static readonly Text CoefficientTitle = new("Seismic coefficient", "水平震度");
    private static readonly Text ElasticTitle = new("Seismic coefficient of the elastic response", "弾性応答に相当する水平震度");
    private static readonly Text GroundTitle = new("Seismic coefficient at the ground surface", "地盤面における水平震度");

    /// <summary>The standard seismic coefficient k_h0 (水平震度の標準値) of a structure, not rounded.</summary>
    public Traced<double> StandardCoefficient(Duration period) => StandardCoefficient(AsInput(period));

    /// <inheritdoc cref="StandardCoefficient(Duration)"/>
    public Traced<double> StandardCoefficient(Traced<Duration> period)
    {
        RequirePositive(period);
        string symbol = $"k_h{Digit}0";
        var title = new Text("Standard seismic coefficient", "水平震度の標準値");
        StandardCurve curve = CoefficientCurve();
        Traced<double> standard = options.CoefficientCurves.ContainsKey(Level)
            ? Traced.Given(symbol, curve.At(period).SiValue, title)
                .InPlaceOf(StandardTables.Coefficient(Edition, Level, GroundType).At(period).SiValue)
            : Traced.Formula(symbol, curve.At(period), Units.None, citations.StandardCoefficient(curve, period.SiValue), title);
        return standard.WithNote(GroundType.ToText(), period);
    }

    /// <summary>
    /// The seismic coefficient c_Z·k_h0 of a structure that stays elastic, with its lower limit, to two decimals.
    /// At level 1 this is the design coefficient k_h.
    /// </summary>
    public Traced<double> ElasticCoefficient(Duration period) => ElasticCoefficient(AsInput(period));

    /// <inheritdoc cref="ElasticCoefficient(Duration)"/>
    public Traced<double> ElasticCoefficient(Traced<Duration> period)
    {
        Term rounded = Term.Round(ElasticResponse(period), 2);
        return Level == MotionLevel.Level1
            ? Traced.Formula("k_h", rounded, Units.None, MotionCitations.Level1Coefficient, CoefficientTitle)
            : Traced.Formula($"k_he{Digit}", rounded, Units.None, MotionCitations.Level2Elastic, ElasticTitle);
    }

    /// <summary>The design coefficient k_h (水平震度) with no reduction for ductility, which at level 2 means c_S = 1.</summary>
    public Traced<double> Coefficient(Duration period) => Coefficient(AsInput(period));

    /// <inheritdoc cref="Coefficient(Duration)"/>
    public Traced<double> Coefficient(Traced<Duration> period) =>
        Level == MotionLevel.Level1 ? ElasticCoefficient(period) : Coefficient(period, AsStructureFactor(1));

    /// <summary>The level 2 design coefficient k_h = c_S·c_Z·k_h0 (水平震度), at least 0.4·c_Z, to two decimals.</summary>
    /// <param name="period">The structure's natural period.</param>
    /// <param name="structureFactor">c_S (構造物特性補正係数), above 0 and at most 1.</param>
    public Traced<double> Coefficient(Duration period, double structureFactor) =>
        Coefficient(AsInput(period), AsStructureFactor(structureFactor));

    /// <inheritdoc cref="Coefficient(Duration, double)"/>
    public Traced<double> Coefficient(Traced<Duration> period, Traced<double> structureFactor)
    {
        ArgumentNullException.ThrowIfNull(structureFactor);
        var faults = new InputFaults(Subject);
        faults.Require(Level != MotionLevel.Level1, $"Level 1 allows no reduction by c_S.");
        faults.Require(structureFactor.SiValue is > 0 and <= 1, $"c_S is {structureFactor.SiValue}; it must be above 0 and at most 1.");
        faults.ThrowIfAny();
        Term limited = Term.Max(structureFactor * ElasticResponse(period), 0.4 * (Term)ZoneFactor);
        return Traced.Formula($"k_h{Digit}", Term.Round(limited, 2), Units.None, MotionCitations.Level2Coefficient, CoefficientTitle);
    }

    /// <summary>The coefficient at the ground surface, k_hg = c_Z·k_hg0 (地盤面における水平震度), to two decimals.</summary>
    public Traced<double> GroundCoefficient() => RoundedGroundCoefficient(ZoneFactor, GroundTitle);

    /// <summary>The coefficient reduced with depth, k_hg = c_Z·c_U·k_hg0, rounded once to two decimals. 2024 edition only.</summary>
    /// <param name="depth">The depth below the design ground surface (耐震性能照査上の地盤面). Above it, c_U is 1.</param>
    public Traced<double> GroundCoefficient(Length depth)
    {
        RequireRevised("The reduction with depth");
        Term z = Traced.Input("z", depth, new Text("Depth below the design ground surface", "耐震性能照査上の地盤面からの深さ"));
        var title = new Text("Reduction with depth", "水平震度の深さ方向の低減係数");
        Term expression = Term.Min(1 - (0.015 * z.In(Units.Meter)), 1);
        Traced<double> reduction = Traced.Formula("c_U", expression, Units.None, MotionCitations.DepthFactor, title);
        var faults = new InputFaults(Subject);
        faults.Require(reduction.SiValue > 0, $"The depth is {depth.Meters} m; c_U = 1 - 0.015 z is positive only above 66.6 m.");
        faults.ThrowIfAny();
        return RoundedGroundCoefficient((Term)ZoneFactor * reduction, new Text("Seismic coefficient in the ground", "地中の水平震度"));
    }

    /// <summary>
    /// The coefficient for assessing liquefaction (液状化の判定に用いる水平震度): k_hgL, not rounded, in the 2024 edition;
    /// k_hg in the 2007 edition.
    /// </summary>
    public Traced<double> LiquefactionCoefficient()
    {
        if (Edition == Edition.Draft2007)
        {
            return GroundCoefficient();
        }

        Citation citation = MotionCitations.Liquefaction;
        var standardTitle = new Text("Standard coefficient for liquefaction", "液状化の判定に用いる地盤面の水平震度の標準値");
        Term standard = Traced.Constant("k_hgL0", StandardTables.LiquefactionCoefficient(Level, GroundType), citation, standardTitle);
        var title = new Text("Seismic coefficient for liquefaction", "液状化の判定に用いる地盤面の水平震度");
        return Traced.Formula("k_hgL", ZoneFactor * standard, Units.None, citation, title);
    }

    /// <summary>The standard coefficient k_h0 as a chart, with the given periods marked.</summary>
    public Chart ToCoefficientChart(params Duration[] markedPeriods) => PeriodChart.OfFunction(
        new Text($"Standard seismic coefficient: {Title.English}", $"水平震度の標準値（{Title.Japanese}）"),
        new ChartAxis(new Text("Standard seismic coefficient", "水平震度の標準値"), Units.None),
        Level.ToText(),
        period => StandardCoefficient(period),
        CoefficientCurve(),
        markedPeriods);

    private static Traced<double> AsStructureFactor(double value) => Traced.Input("c_S", value, new Text("Structure factor", "構造物特性補正係数"));

    private StandardCurve CoefficientCurve() =>
        options.CoefficientCurves.GetValueOrDefault(Level) ?? StandardTables.Coefficient(Edition, Level, GroundType);

    private Term ElasticResponse(Traced<Duration> period)
    {
        Term product = (Term)ZoneFactor * StandardCoefficient(period);
        var title = new Text("Lower limit of the elastic coefficient", "弾性応答に相当する水平震度の下限値");
        double standard = StandardTables.LeastElasticCoefficient(Edition, Level);
        Traced<double> least = options.LeastElasticCoefficients.TryGetValue(Level, out double given)
            ? Traced.Given("k_min", given, title).InPlaceOf(standard)
            : Traced.Constant("k_min", standard, citations.LeastElasticCoefficient, title);

        // The limit is unconfirmed, so it enters the trace only where it governs, or would have but for the given one.
        return product.SiValue < Math.Max(least.SiValue, standard) ? Term.Max(product, least) : product;
    }

    private Traced<double> RoundedGroundCoefficient(Term factors, Text title)
    {
        Traced<double> standard = Traced.Constant(
            $"k_h{Digit}g0",
            StandardTables.GroundCoefficient(Edition, Level, GroundType),
            citations.StandardGroundCoefficient,
            new Text("Standard coefficient at the ground surface", "地盤面における水平震度の標準値"));
        return Traced.Formula($"k_h{Digit}g", Term.Round(factors * standard, 2), Units.None, citations.GroundCoefficient, title);
    }
}
