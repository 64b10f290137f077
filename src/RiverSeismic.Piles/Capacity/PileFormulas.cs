using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The formulas for the axial resistance of one pile (杭の支持力・軸方向ばね定数).</summary>
public static class PileFormulas
{
    private static readonly Citation Example = Cite.Weir("3.2.3(2)");
    private static readonly Citation Quoted = Cite.Bridges("12.4.1", Basis.Secondary);

    /// <summary>The greatest skin friction f in sand or gravel (砂質土の最大周面摩擦力度).</summary>
    public static Traced<Pressure> SandFriction(PileMethod method, Traced<double> nValue)
    {
        (double perBlow, double cap) = Known(method) == PileMethod.CastInPlace ? (5, 200) : (2, 100);
        return Friction(
            Term.Min(perBlow * NotNegative(nValue), cap), method == PileMethod.InnerExcavation ? Cite.WeirTable("3.2.9") : Quoted);
    }

    /// <summary>The greatest skin friction f in clay, from its cohesion (粘性土の最大周面摩擦力度).</summary>
    public static Traced<Pressure> ClayFriction(PileMethod method, Traced<Pressure> cohesion)
    {
        Term strength = NotNegative(cohesion).In(Units.KilonewtonPerSquareMeter);
        return Known(method) == PileMethod.InnerExcavation
            ? Friction(Term.Min(0.8 * strength, 100), Cite.WeirTable("3.2.9"))
            : Friction(Term.Min(strength, 150), Quoted);
    }

    /// <summary>The greatest skin friction f in clay, from its N value. Soft clay with N ≤ 2 gives none.</summary>
    public static Traced<Pressure> ClayFriction(PileMethod method, Traced<double> nValue)
    {
        (double perBlow, double cap) = Known(method) == PileMethod.InnerExcavation ? (8, 100) : (10, 150);
        return NotNegative(nValue).SiValue <= 2 ? Friction(0, Cite.Bridges("12.4.1")) : Friction(Term.Min(perBlow * nValue, cap), Quoted);
    }

    /// <summary>The factor a of the axial spring, from the slenderness L/D, which must be at least 10 (軸方向ばね定数の補正係数).</summary>
    /// <exception cref="InvalidInputException">The pile is shorter than the load tests behind the formula.</exception>
    public static Traced<double> AxialSpringFactor(PileMethod method, Traced<Length> length, Traced<Length> diameter)
    {
        Term slenderness = length / diameter;
        if (slenderness.SiValue is not (>= 10 - DesignGround.Slack and < double.PositiveInfinity))
        {
            throw new InvalidInputException(
                $"The axial spring's formula needs L/D ≥ 10, and L/D is {Numbers.Format(slenderness.SiValue)}. Give the spring.");
        }

        Term factor = Known(method) switch
        {
            PileMethod.Driven => (0.014 * slenderness) + 0.72,
            PileMethod.CastInPlace => (0.031 * slenderness) - 0.15,
            _ => (0.010 * slenderness) + 0.36,
        };
        Citation source = method == PileMethod.InnerExcavation ? Example : Cite.Bridges("12.6.1", Basis.Secondary);
        return Traced.Formula("a", factor, Units.None, source, new Text("Factor of the axial spring", "軸方向ばね定数の補正係数"));
    }

    /// <summary>The axial spring K_V = a A_p E_p / L (杭の軸方向ばね定数).</summary>
    public static Traced<SpringStiffness> AxialSpring(Traced<double> factor, Traced<Force> axialRigidity, Traced<Length> length) =>
        Traced.Formula(
            "K_V", factor * axialRigidity / length, Units.SpringKilonewtonPerMeter, Example, new Text("Axial spring", "軸方向ばね定数"));

    /// <summary>The ultimate bearing load R_u = q_d A + U Σ L_i f_i (地盤から決まる極限支持力).</summary>
    public static Traced<Force> UltimateBearing(Traced<Pressure> tipResistance, Traced<Length> diameter, Traced<ForcePerLength> friction) =>
        Traced.Formula(
            "R_u",
            (tipResistance * Math.PI * Term.Pow(diameter, 2) / 4) + (Math.PI * diameter * friction),
            Units.Kilonewton,
            Example,
            new Text("Ultimate bearing load", "極限支持力"));

    /// <summary>The allowable bearing load R_a = (R_u − W_s) / n + W_s − W (軸方向許容押込み支持力).</summary>
    public static Traced<Force> AllowableBearing(
        Traced<Force> ultimate, Traced<Force> soilWeight, Traced<Force> pileWeight, Traced<double> safetyFactor) => Traced.Formula(
        "R_a",
        ((ultimate - soilWeight) / safetyFactor) + soilWeight - pileWeight,
        Units.Kilonewton,
        Example,
        new Text("Allowable bearing load", "許容押込み支持力"));

    /// <summary>The allowable pull-out load P_a = P_u / n + W (軸方向許容引抜き力).</summary>
    public static Traced<Force> AllowablePullOut(Traced<Force> ultimate, Traced<Force> pileWeight, Traced<double> safetyFactor) =>
        Traced.Formula("P_a", (ultimate / safetyFactor) + pileWeight, Units.Kilonewton, Example, new Text("Allowable pull-out", "許容引抜き力"));

    /// <summary>The tip resistance q_d, or null where the rules give none for this soil.</summary>
    internal static Traced<Pressure>? TipResistance(
        Pile pile, Stratum bearing, Traced<Length> penetration, Traced<Length> diameter, Traced<double> blowsAbove)
    {
        SoilKind kind = bearing.Layer.Kind;
        if (kind == SoilKind.Rock || bearing.Layer.NValue is not double n || n < (kind == SoilKind.Clay ? 20 : 30))
        {
            return null;
        }

        Term blows = bearing.NValue();
        Term embedment = Term.Min(penetration / diameter, 5);
        Term driven = Term.Min((blows + blowsAbove) / 2, blows, 40);
        (Term? resistance, Citation source) = (pile.Method, kind) switch
        {
            (PileMethod.Driven, _) =>
                ((pile.HasClosedTip ? 100 + (40 * embedment) : 60 * embedment) * driven, Cite.Bridges("12.4.1")),
            (PileMethod.CastInPlace, SoilKind.Clay) => (3 * 2 * bearing.Cohesion().In(Units.KilonewtonPerSquareMeter), Quoted),
            (PileMethod.CastInPlace, _) => ((Term)(kind == SoilKind.Gravel && n >= 50 ? 5000 : 3000), Quoted),
            (_, SoilKind.Gravel) => (Term.Min(200 * blows, 10000), Cite.WeirTable("3.2.10")),
            (_, SoilKind.Sand) => (Term.Min(150 * blows, 7500), Quoted),
            _ => (null, Quoted),
        };
        return resistance is null ? null : Traced.Formula(
            "q_d", resistance.WithUnit(Units.KilonewtonPerSquareMeter), Units.KilonewtonPerSquareMeter, source, PileCapacity.TipTitle);
    }

    private static Traced<Pressure> Friction(Term kilopascals, Citation source) => Traced.Formula(
        "f", kilopascals.WithUnit(Units.KilonewtonPerSquareMeter), Units.KilonewtonPerSquareMeter, source, PileCapacity.FrictionTitle);

    private static PileMethod Known(PileMethod method)
    {
        var faults = new InputFaults("The pile");
        faults.Defined(method, "the method");
        faults.ThrowIfAny();
        return method;
    }

    private static Traced NotNegative(Traced value) =>
        value.SiValue >= 0 ? value : throw new InvalidInputException($"Skin friction needs a value of zero or more, and {value}.");
}
