namespace RiverSeismic.Checks.SabouDam;

/// <summary>The formulas of the package, each of which can be called alone. Forces are for a metre of the dam's width.</summary>
public static partial class SabouDamFormulas
{
    /// <summary>The ductility μ = δ / δ_y (塑性率) at a displacement.</summary>
    public static Traced<double> Ductility(Traced<Length> displacement, Traced<Length> yieldDisplacement)
    {
        RequirePositive(displacement, yieldDisplacement);
        string symbol = displacement.Symbol.StartsWith("δ_", StringComparison.Ordinal) ? "μ" + displacement.Symbol[1..] : "μ";
        return Traced.Formula(symbol, displacement / yieldDisplacement, Units.None, Cite.Equation(4), new("Ductility", "塑性率"));
    }

    /// <summary>The allowable ductility μ_a = 1 + (μ_u − 1) / f (許容塑性率).</summary>
    public static Traced<double> AllowableDuctility(Traced<double> ultimateDuctility, Traced<double> safetyFactor)
    {
        RequireAtLeastOne(ultimateDuctility, safetyFactor);
        Term allowable = 1 + ((ultimateDuctility - 1) / safetyFactor);
        return Traced.Formula("μ_a", allowable, Units.None, Cite.Equation(4), new("Allowable ductility", "許容塑性率"));
    }

    /// <summary>The hardening ratio r = K_2 / K_1 (硬化係数). It is negative for a curve that falls.</summary>
    public static Traced<double> HardeningRatio(Traced<Pressure> firstSlope, Traced<Pressure> secondSlope)
    {
        RequirePositive(firstSlope);
        return Traced.Formula("r", secondSlope / firstSlope, Units.None, Cite.Equation(2), new("Hardening ratio", "硬化係数"));
    }

    /// <summary>The reduction factor β (耐力低減係数), by equal energy on a bilinear curve.</summary>
    public static Traced<double> ReductionFactor(Traced<double> ductility, Traced<double> hardeningRatio)
    {
        RequireAtLeastOne(ductility);
        var faults = new InputFaults("The reduction factor");
        faults.Require(
            hardeningRatio.SiValue <= 1 && 1 + (hardeningRatio.SiValue * (ductility.SiValue - 1)) >= -1e-9,
            $"{hardeningRatio}; it must be at most 1, and leave some strength at {ductility}.");
        faults.ThrowIfAny();
        Term energy = (2 * ductility) - 1 + (hardeningRatio * Term.Pow(ductility - 1, 2));
        return Traced.Formula("β", 1 / Term.Sqrt(energy), Units.None, Cite.Equation(2), new("Reduction factor", "耐力低減係数"));
    }

    /// <summary>The required capacity F_n = β F_e (必要保有耐力).</summary>
    public static Traced<ForcePerLength> RequiredCapacity(Traced<double> reductionFactor, Traced<ForcePerLength> elasticForce)
    {
        RequirePositive(reductionFactor, elasticForce);
        return Traced.Formula(
            "F_n", reductionFactor * elasticForce, Units.KilonewtonPerMeter, Cite.Equation(3), new("Required capacity", "必要保有耐力"));
    }

    /// <summary>The allowable displacement δ_a at which the required capacity factor β α_e equals a given factor.</summary>
    /// <returns>At least the yield displacement; or null if a falling curve never absorbs that much energy.</returns>
    public static Traced<Length>? DisplacementFor(
        Traced<double> capacityFactor, Traced<double> elasticFactor, Traced<double> hardeningRatio, Traced<Length> yieldDisplacement)
    {
        RequirePositive(capacityFactor, elasticFactor, yieldDisplacement);
        Term excess = Term.Max(0, Term.Pow(elasticFactor / capacityFactor, 2) - 1);
        Traced<double> c = Traced.Formula("c", excess, Units.None, Cite.Equation(2), new("Energy beyond yield", "降伏後のエネルギー比"));
        Term root = 1 + (hardeningRatio * c);
        Term displacement = yieldDisplacement * (1 + (c / (1 + Term.Sqrt(root))));
        var title = new Text($"Allowable displacement for α_n = {capacityFactor.Symbol}", $"α_n = {capacityFactor.Symbol} となる許容変位");
        return root.SiValue >= 0 ? Traced.Formula("δ_a", displacement, Units.Millimeter, Cite.Equation(5), title) : null;
    }

    private static void RequirePositive(params ReadOnlySpan<Traced> values) => Require(values, value => value > 0, "above zero");

    private static void RequireNotNegative(params ReadOnlySpan<Traced> values) => Require(values, value => value >= 0, "zero or more");

    private static void RequireAtLeastOne(params ReadOnlySpan<Traced> values) => Require(values, value => value >= 1, "1 or more");

    private static void Require(ReadOnlySpan<Traced> values, Func<double, bool> isAllowed, string allowed)
    {
        var faults = new InputFaults("The formula's input");
        foreach (Traced value in values)
        {
            ArgumentNullException.ThrowIfNull(value);
            faults.Require(double.IsFinite(value.SiValue) && isAllowed(value.SiValue), $"{value}; it must be {allowed}.");
        }

        faults.ThrowIfAny();
    }
}
