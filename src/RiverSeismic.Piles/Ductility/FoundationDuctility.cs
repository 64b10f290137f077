namespace RiverSeismic.Piles;

/// <summary>The response of a foundation that yields, by the equal-energy rule (基礎の応答塑性率・応答変位).</summary>
public static class FoundationDuctility
{
    /// <summary>The seismic coefficient k_hF = c_D c_Z k_h0 for a foundation that yields.</summary>
    public static Traced<double> SeismicCoefficient(Traced<double> dampingFactor, Traced<double> elasticCoefficient) => Traced.Formula(
        "k_hF",
        dampingFactor * elasticCoefficient,
        Units.None,
        Cite.WeirEquation("2.8.7"),
        new Text("Seismic coefficient for a yielding foundation", "基礎の塑性化を考慮する場合の水平震度"));

    /// <summary>
    /// The ductility μ'_Fr, measured from the state under permanent loads. The first term of the printed equation for r ≠ 0
    /// has the wrong sign, which is corrected here. A foundation that yields above k_hF is taken to reach its yield point.
    /// </summary>
    public static Traced<double> SeismicDuctility(
        Traced<double> coefficient, Traced<double> yieldCoefficient, Traced<double> stiffnessRatio)
    {
        var faults = new InputFaults("The response ductility");
        faults.Positive(coefficient.SiValue, "k_hF");
        faults.Positive(yieldCoefficient.SiValue, "k_hyF");
        faults.InRange(stiffnessRatio.SiValue, 0, 1, "r");
        faults.ThrowIfAny();
        Term r = stiffnessRatio;
        Term squared = Term.Pow(coefficient / yieldCoefficient, 2);
        Term ductility = r.SiValue == 0 ? (1 + squared) / 2 : (-(1 - r) + Term.Sqrt(1 - r + (r * squared))) / r;
        return Traced.Formula(
            "μ'_Fr",
            ductility.SiValue < 1 ? Term.Max(1, ductility) : ductility,
            Units.None,
            Cite.WeirEquation("2.8.11"),
            new Text("Ductility from the permanent state", "初期変位を原点とする応答塑性率"));
    }

    /// <summary>The response displacement δ_Fr = μ'_Fr (δ_Fy − δ_0) + δ_0.</summary>
    public static Traced<Length> Displacement(Traced<double> seismicDuctility, Traced<Length> atYield, Traced<Length> initial) =>
        Traced.Formula(
            "δ_Fr",
            (seismicDuctility * (atYield - initial)) + initial,
            Units.Meter,
            Cite.WeirEquation("2.8.9"),
            new Text("Response displacement", "基礎の応答変位"));

    /// <summary>The response ductility μ_Fr = δ_Fr / δ_Fy.</summary>
    public static Traced<double> Ductility(Traced<Length> displacement, Traced<Length> atYield)
    {
        RequireForward(atYield);
        return Traced.Formula(
            "μ_Fr", displacement / atYield, Units.None, Cite.WeirEquation("2.8.8"), new Text("Response ductility", "基礎の応答塑性率"));
    }

    /// <summary>The allowable ductility of a caisson, μ_FL = 1 + (δ_u − δ_y) / (α δ_y).</summary>
    public static Traced<double> CaissonLimit(Traced<Length> atUltimate, Traced<Length> atYield, Traced<double> safetyFactor)
    {
        RequireForward(atYield);
        return Traced.Formula(
            "μ_FL",
            1 + ((atUltimate - atYield) / (safetyFactor * atYield)),
            Units.None,
            Cite.WeirEquation("2.7.4"),
            new Text("Allowable ductility", "許容塑性率"));
    }

    private static void RequireForward(Traced<Length> atYield)
    {
        if (atYield.SiValue is not > 0)
        {
            throw new InvalidInputException($"A ductility needs a yield displacement above zero, and {atYield}.");
        }
    }
}
