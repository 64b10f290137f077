namespace RiverSeismic.Checks.IntakePit;

/// <summary>A wall, as the formula of the limit drift sees it.</summary>
public sealed record PitWall
{
    /// <summary>The thickness t (部材厚).</summary>
    public required Length Thickness { get; init; }

    /// <summary>The clear height h (内空高さ).</summary>
    public required Length ClearHeight { get; init; }

    /// <summary>The height H between the axes of the slabs (構造物高さ).</summary>
    public required Length Height { get; init; }

    /// <summary>The tension bars over b d (引張鉄筋比). The formula takes it in per cent.</summary>
    public required Ratio SteelRatio { get; init; }

    /// <summary>The strength f′c of the concrete.</summary>
    public required Pressure ConcreteStrength { get; init; }

    /// <summary>The yield strength f_y of the bars.</summary>
    public required Pressure YieldStrength { get; init; }

    /// <summary>The axial stress σ_0 under dead load (軸応力), positive in compression. Tension counts as none.</summary>
    public required Pressure AxialStress { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.Positive(Thickness, "the thickness");
        faults.Positive(ClearHeight, "the clear height");
        faults.Require(Height >= ClearHeight, $"the height is {Height.Meters} m; it must be at least the clear height.");
        faults.InRange(SteelRatio.Percent, 0.01, 10, "the steel ratio (%)");
        faults.Positive(ConcreteStrength, "the strength of the concrete");
        faults.Positive(YieldStrength, "the yield strength");
    }
}

/// <summary>The drift at which the concrete of a wall's hinge reaches a strain of 1 % (限界層間変形角), by equations 5-2 to 5-5.</summary>
public sealed class PitLimitDrift
{
    private const double LargestAxialRatio = 0.1;

    private readonly FactorValues factors;

    internal PitLimitDrift(PitWall wall, FactorValues factors)
    {
        this.factors = factors;
        Unit<Pressure> stress = Units.NewtonPerSquareMillimeter;
        Traced<Length> t = Traced.Input("t", wall.Thickness, new Text("Thickness", "部材厚"));
        Traced<Length> clear = Traced.Input("h", wall.ClearHeight, new Text("Clear height", "内空高さ"));
        Height = Traced.Input("H", wall.Height, new Text("Height between the axes", "層間高さ"));
        Traced<double> steel =
            Traced.Input("ρ_t", wall.SteelRatio.DecimalFractions, new Text("Tension steel", "引張鉄筋比")).ShownIn(Units.Percent);
        Traced<Pressure> concrete = Traced.Input("f'_c", wall.ConcreteStrength, new Text("Concrete strength", "圧縮強度")).ShownIn(stress);
        Traced<Pressure> yield = Traced.Input("f_y", wall.YieldStrength, new Text("Yield strength", "鉄筋降伏強度")).ShownIn(stress);
        Traced<Pressure> axial = Traced.Input("σ_0", wall.AxialStress, new Text("Axial stress under dead load", "軸応力")).ShownIn(stress);

        SizeFactor = Formula(
            "K",
            0.84 * Term.Pow(t.In(Units.Meter), -0.22) * (0.2 + (0.1 * clear / t)) * clear / Height,
            "5-5",
            "Size factor",
            "寸法に関する補正係数");
        Unloaded = Formula(
            "γ_lim,air",
            SizeFactor * ((0.00005 / (steel.In(Units.Percent) * yield / concrete)) + 0.026 + (0.003 * yield.In(stress) / 200)),
            "5-3",
            "Limit drift with no axial force",
            "軸力比0の限界層間変形角");
        Loaded = Formula(
            "γ_lim,gr",
            SizeFactor * (0.010 + (0.002 * yield.In(stress) / 200)),
            "5-4",
            "Limit drift at an axial ratio of 0.1",
            "軸力比0.1の限界層間変形角");
        Term ratio = axial.SiValue < 0 ? Term.Max(0, axial / concrete) : axial / concrete;
        IsInRange = ratio.SiValue <= LargestAxialRatio;
        Limit = Formula(
            "R",
            (Loaded + ((LargestAxialRatio - ratio) / LargestAxialRatio * (Unloaded - Loaded))) / factors.LimitDrift,
            "5-2",
            "Limit drift",
            "限界層間変形角");
    }

    /// <summary>K (寸法に関する補正係数).</summary>
    public Traced<double> SizeFactor { get; }

    /// <summary>γ_lim,air: the limit with no axial force.</summary>
    public Traced<double> Unloaded { get; }

    /// <summary>γ_lim,gr: the limit at σ_0 / f′c = 0.1.</summary>
    public Traced<double> Loaded { get; }

    /// <summary>R, over its member factor.</summary>
    public Traced<double> Limit { get; }

    /// <summary>Whether σ_0 / f′c is at most 0.1, the end of the formula's range.</summary>
    public bool IsInRange { get; }

    private Traced<Length> Height { get; }

    /// <summary>Checks γ_i γ_a U / H against the limit, by equation 5-1. Out of the formula's range it does not pass.</summary>
    /// <param name="sway">The peak displacement U of the top of the wall against its bottom, of either sign.</param>
    public Check Verify(Length sway)
    {
        Traced<Length> peak = Traced.Computed("U", sway.Abs(), Cite.Analysis, new Text("Peak sway", "最大層間変位")).ShownIn(Units.Millimeter);
        Traced<double> drift = Formula("θ", peak / Height, "5-1", "Peak drift", "最大層間変形角");
        Traced<double> design = Formula("θ_d", factors.DriftAnalysis * drift, "5-1", "Design drift", "照査用の層間変形角");
        Check check = Check.AtMost(Formula("θ_i", factors.Structure * design, "5-1", "Design drift times γ_i", "構造物係数を乗じた層間変形角"), Limit);
        return IsInRange ? check : check.InDoubt(new Text("σ_0 / f′c is above 0.1, where equation 5-2 ends.", "軸力比が式(5-2)の範囲0.1を超えている。"));
    }

    private static Traced<double> Formula(string symbol, Term term, string equation, string english, string japanese) =>
        Traced.Formula(symbol, term, Units.None, Cite.Equation(equation), new Text(english, japanese));
}
