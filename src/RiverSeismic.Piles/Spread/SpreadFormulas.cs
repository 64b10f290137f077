namespace RiverSeismic.Piles;

/// <summary>The formulas for a rectangular base on the ground (直接基礎). B is its size along the load and D its size across.</summary>
public static class SpreadFormulas
{
    private static readonly Citation Bearing = Cite.Bridges("10.3.1");

    private static readonly Citation Factors = Cite.Choice(
        "closed-form bearing factors (Sokolovski, Hansen, Meyerhof) in place of the specifications' charts",
        "支持力係数は示方書の図表に代えて解析式（Sokolovski、Hansen、Meyerhof）で求める");

    /// <summary>The distance e = |M| / V of the resultant from the centre (偏心量).</summary>
    /// <exception cref="InvalidInputException">The vertical load does not press the base down.</exception>
    public static Traced<Length> Eccentricity(Traced<Torque> moment, Traced<Force> vertical)
    {
        RequirePositive(vertical);
        return Traced.Formula("e", Term.Abs(moment) / vertical, Units.Meter, Cite.Statics, new Text("Eccentricity", "偏心量"));
    }

    /// <summary>The width B_e = B − 2e that is centred on the resultant (有効載荷幅). It is zero if the resultant leaves the base.</summary>
    public static Traced<Length> EffectiveLength(Traced<Length> length, Traced<Length> eccentricity)
    {
        RequirePositive(length);
        Term remaining = Term.Max(Term.Of(0, Units.Meter), length - (2 * Term.Abs(eccentricity)));
        return Traced.Formula("B_e", remaining, Units.Meter, Bearing, new Text("Effective loaded width", "有効載荷幅"));
    }

    /// <summary>The peak pressure under a base that takes no tension (最大地盤反力度): a trapezoid, or past e = B/6 a triangle.</summary>
    /// <exception cref="InvalidInputException">The resultant is not within the base.</exception>
    public static Traced<Pressure> PeakPressure(
        Traced<Force> vertical, Traced<Length> eccentricity, Traced<Length> length, Traced<Length> width)
    {
        RequirePositive(vertical, width, EffectiveLength(length, eccentricity));
        Term e = Term.Abs(eccentricity);
        Term pressure = e.SiValue <= length.SiValue / 6
            ? vertical / (width * length) * (1 + (6 * e / length))
            : 2 * vertical / (3 * width * ((length / 2) - e));
        return Traced.Formula("q_max", pressure, Units.KilonewtonPerSquareMeter, Cite.Statics, new Text("Peak base pressure", "最大地盤反力度"));
    }

    /// <summary>The shear resistance H_u = c_B A_e + V tan φ_B of the base (せん断抵抗力).</summary>
    public static Traced<Force> SlidingResistance(
        Traced<Force> vertical, Traced<double> friction, Traced<Pressure> adhesion, Traced<Area> effectiveArea)
    {
        RequirePositive(vertical);
        return Traced.Formula(
            "H_u",
            (adhesion * effectiveArea) + (vertical * friction),
            Units.Kilonewton,
            Cite.Bridges("10.3.3"),
            new Text("Shear resistance of the base", "基礎底面のせん断抵抗力"));
    }

    /// <summary>The ultimate pressure on the effective area, with the effects of shape, size and inclination (極限支持力度).</summary>
    /// <param name="cohesion">c of the bearing layer.</param>
    /// <param name="frictionAngle">φ of the bearing layer.</param>
    /// <param name="unitWeight">The effective unit weight γ_1 of the bearing layer.</param>
    /// <param name="surcharge">The effective overburden q beside the base.</param>
    /// <param name="effectiveLength">B_e, along the load.</param>
    /// <param name="width">D, across the load.</param>
    /// <param name="inclination">tan θ = |H| / V.</param>
    public static Traced<Pressure> UltimateBearing(
        Traced<Pressure> cohesion,
        Traced<Angle> frictionAngle,
        Traced<SpecificWeight> unitWeight,
        Traced<Pressure> surcharge,
        Traced<Length> effectiveLength,
        Traced<Length> width,
        Traced<double> inclination)
    {
        RequirePositive(effectiveLength, width, unitWeight);
        var faults = new InputFaults("The bearing capacity");
        faults.InRange(frictionAngle.Value.Degrees, 0, 50, "the friction angle (°)");
        faults.NotNegative(inclination.SiValue, "tan θ");
        faults.NotNegative(cohesion.Value, "the cohesion");
        faults.NotNegative(surcharge.Value, "the surcharge");
        faults.ThrowIfAny();

        BearingFactors factors = BearingFactors.For(frictionAngle.SiValue, inclination.SiValue);
        Traced<double> Factor(string symbol, double value) =>
            Traced.Computed(symbol, value, Factors, new Text("Bearing capacity factor", "支持力係数"), frictionAngle, inclination);

        (Term shorter, Term longer) = effectiveLength.SiValue <= width.SiValue ? (effectiveLength, width) : (width, effectiveLength);
        var shape = new Text("Shape factor", "形状係数");
        Traced<double> alpha = Traced.Formula("α", 1 + (0.3 * shorter / longer), Units.None, Bearing, shape);
        Traced<double> beta = Traced.Formula("β", 1 - (0.4 * shorter / longer), Units.None, Bearing, shape);
        Term fromCohesion = alpha * cohesion * Factor("N_c", factors.Cohesion) * SizeFactor("S_c", Relative(cohesion));
        Term fromSurcharge = surcharge * Factor("N_q", factors.Surcharge) * SizeFactor("S_q", Relative(surcharge));
        Traced<double> weightSize = SizeFactor("S_γ", Term.Max(1, shorter.In(Units.Meter)));
        Term fromWeight = unitWeight * beta * shorter * Factor("N_γ", factors.Weight) * weightSize / 2;
        return Traced.Formula(
            "q_u",
            fromCohesion + fromSurcharge + fromWeight,
            Units.KilonewtonPerSquareMeter,
            Bearing,
            new Text("Ultimate bearing pressure", "極限支持力度"));
    }

    private static Term Relative(Term stress) => Term.Min(10, Term.Max(1, stress / Term.Of(10, Units.KilonewtonPerSquareMeter)));

    private static Traced<double> SizeFactor(string symbol, Term relative) =>
        Traced.Formula(symbol, Term.Pow(relative, -1.0 / 3), Units.None, Bearing, new Text("Size factor", "寸法効果の補正係数"));

    private static void RequirePositive(params ReadOnlySpan<Traced> values)
    {
        var faults = new InputFaults("The base");
        foreach (Traced value in values)
        {
            if (value.SiValue is not > 0)
            {
                faults.Add($"{value}; it must be above zero.");
            }
        }

        faults.ThrowIfAny();
    }
}
