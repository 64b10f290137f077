namespace RiverSeismic.Checks.SabouDam;

/// <summary>The capacity that a curve must have by equal energy (保有耐力照査), and how much it has to spare.</summary>
public sealed class CapacityAssessment : IReportable
{
    private const double AssumedElasticFactor = 4;

    private static readonly Citation Assumed = Cite.Paper("2.3, assumed by the authors", "2.3 著者の仮定");

    /// <summary>The reference F_0 is the curve's own, or that of the head-on flow when directions are compared.</summary>
    internal CapacityAssessment(CapacityCurve curve, CapacityOptions options, Traced<ForcePerLength> reference, Length? height)
    {
        Curve = curve;
        Options = options;
        Term Rounded(Term term) => options.RoundsAsPrinted ? Term.Round(term, 2) : term;
        Traced<double> Factor(string symbol, Term term, int equation, Text title) =>
            Traced.Formula(symbol, term, Units.None, Cite.Equation(equation), title);

        var factorTitle = new Text("Level II elastic factor", "レベルII弾性耐力係数");
        var forceTitle = new Text("Level II elastic force", "レベルII弾性耐力");
        if (options.ElasticForce is ForcePerLength force)
        {
            ElasticForce = Traced.Given("F_e", force, forceTitle).InPlaceOf(reference.Value * AssumedElasticFactor);
            ElasticFactor = Factor("α_e", ElasticForce / reference, 5, factorTitle);
        }
        else
        {
            ElasticFactor = Chosen("α_e", options.ElasticFactor, AssumedElasticFactor, factorTitle);
            ElasticForce = Traced.Formula("F_e", ElasticFactor * reference, Units.KilonewtonPerMeter, Cite.Equation(5), forceTitle);
        }

        Traced<double> safety = Chosen("f", options.SafetyFactor, 3, new("Safety factor on plastic deformation", "塑性変形に対する安全率"));
        UltimateDuctility = SabouDamFormulas.Ductility(curve.UltimateDisplacement, curve.YieldDisplacement);
        AllowableDuctility = SabouDamFormulas.AllowableDuctility(UltimateDuctility, safety);
        AllowableDisplacement = Traced.Formula(
            "δ_a", AllowableDuctility * curve.YieldDisplacement, Units.Millimeter, Cite.Equation(4), new("Allowable displacement", "許容変位"));
        Traced<double> exact = SabouDamFormulas.ReductionFactor(AllowableDuctility, curve.HardeningRatio);
        ReductionFactor = options.RoundsAsPrinted ? Factor("β", Rounded(exact), 2, new("Reduction factor, rounded", "耐力低減係数（丸め）")) : exact;
        RequiredCapacity = SabouDamFormulas.RequiredCapacity(ReductionFactor, ElasticForce);

        RequiredFactor = Factor("α_n", ReductionFactor * ElasticFactor, 5, new("Required capacity factor", "必要保有耐力係数"));
        YieldFactor = Factor("α_y", Rounded(curve.YieldCapacity / reference), 1, new("Yield capacity factor", "降伏耐力係数"));
        MaximumFactor = Factor("α_max", Rounded(curve.MaximumCapacity / reference), 1, new("Maximum capacity factor", "最大保有耐力係数"));
        LargestElasticFactor = Factor("α_e,max", MaximumFactor / ReductionFactor, 6, new("Largest α_e, on F_max", "α_e の最大値（F_max）"));
        LargestElasticFactorOnYield = Factor("α_e,y", YieldFactor / ReductionFactor, 2, new("Largest α_e, on F_y", "α_e の最大値（F_y）"));

        Traced<double> initial = Traced.Constant("α_0", 1.0, Cite.Paper("table 1", "表-1"), new("Initial capacity factor", "初期耐力係数"));
        LeastAllowableDisplacement =
            SabouDamFormulas.DisplacementFor(MaximumFactor, ElasticFactor, curve.HardeningRatio, curve.YieldDisplacement);
        GreatestAllowableDisplacement =
            SabouDamFormulas.DisplacementFor(initial, ElasticFactor, curve.HardeningRatio, curve.YieldDisplacement);
        Height = height is Length known ? Traced.Input("H", known, new Text("Height of the frame", "鋼製高")) : null;
    }

    /// <summary>The curve.</summary>
    public CapacityCurve Curve { get; }

    /// <summary>α_e (レベルII弾性耐力係数).</summary>
    public Traced<double> ElasticFactor { get; }

    /// <summary>F_e (レベルII弾性耐力).</summary>
    public Traced<ForcePerLength> ElasticForce { get; }

    /// <summary>μ_u (終局塑性率).</summary>
    public Traced<double> UltimateDuctility { get; }

    /// <summary>μ_a (許容塑性率).</summary>
    public Traced<double> AllowableDuctility { get; }

    /// <summary>δ_a (許容変位).</summary>
    public Traced<Length> AllowableDisplacement { get; }

    /// <summary>β (耐力低減係数).</summary>
    public Traced<double> ReductionFactor { get; }

    /// <summary>F_n (必要保有耐力).</summary>
    public Traced<ForcePerLength> RequiredCapacity { get; }

    /// <summary>α_n = F_n / F_0 (必要保有耐力係数).</summary>
    public Traced<double> RequiredFactor { get; }

    /// <summary>α_y = F_y / F_0.</summary>
    public Traced<double> YieldFactor { get; }

    /// <summary>α_max = F_max / F_0 (最大保有耐力係数).</summary>
    public Traced<double> MaximumFactor { get; }

    /// <summary>The largest α_e that passes the paper's comparison with F_max.</summary>
    public Traced<double> LargestElasticFactor { get; }

    /// <summary>The largest α_e that passes the comparison with F_y, which does not count the hardening twice.</summary>
    public Traced<double> LargestElasticFactorOnYield { get; }

    /// <summary>The low end of the range of allowable displacement, at which F_n is F_max. It is null if there is none.</summary>
    public Traced<Length>? LeastAllowableDisplacement { get; }

    /// <summary>The high end of that range, at which F_n is F_0, or null. Either end may lie beyond δ_u, out of the dam's reach.</summary>
    public Traced<Length>? GreatestAllowableDisplacement { get; }

    internal CapacityOptions Options { get; }

    internal Traced<Length>? Height { get; }

    /// <summary>Assesses a curve. <see cref="SabouDamRules.Capacity"/> turns the result into a report.</summary>
    /// <param name="curve">The curve, from any program.</param>
    /// <param name="options">The demand and the safety factor.</param>
    /// <param name="height">The height of the frame, with which the report also gives displacements as drifts.</param>
    public static CapacityAssessment Of(CapacityCurve curve, CapacityOptions? options = null, Length? height = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        options ??= new CapacityOptions();
        var faults = new InputFaults("The capacity check");
        options.Validate(faults);
        faults.Positive(height?.Meters ?? 1, "The height, in m,");
        faults.ThrowIfAny();
        return new CapacityAssessment(curve, options, curve.InitialCapacity, height);
    }

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text("Capacity check of a steel open-type sabo dam", "鋼製透過型砂防堰堤の保有耐力照査"),
        Edition = DamScope.CapacityEdition,
        NotVerified = DamScope.BeyondCapacity,
        Chapters = [new Chapter(new Text("Secondary design", "2次設計"), [.. CapacityBlocks.Of(this)])],
        Warnings = [.. CapacityBlocks.Warnings(this)],
    };

    private static Traced<double> Chosen(string symbol, double? given, double assumed, Text title) =>
        given is double value ? Traced.Given(symbol, value, title).InPlaceOf(assumed) : Traced.Constant(symbol, assumed, Assumed, title);
}
