namespace RiverSeismic.Ground;

/// <summary>Static and seismic water pressure (静水圧、揚圧力、地震時動水圧). Depths are measured down from the water surface.</summary>
/// <remarks>Where a method takes a unit weight of water, null stands for <see cref="UnitWeight"/>.</remarks>
public static class WaterPressure
{
    private static readonly Citation Statics = Cite.Weir("3.2.2");
    private static readonly Citation AddedMassSource = Cite.PumpEquation("C6.3.28");

    /// <summary>The unit weight of fresh water, 9.8 kN/m³.</summary>
    public static Traced<SpecificWeight> UnitWeight { get; } = Traced.Constant(
        "γ_w", SpecificWeight.FromKilonewtonsPerCubicMeter(9.8), Statics, new Text("Unit weight of water", "水の単位体積重量"));

    /// <summary>The hydrostatic pressure at a depth (静水圧).</summary>
    public static Traced<Pressure> Hydrostatic(Traced<Length> depth, Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(depth);
        return Traced.Formula(
            "p_w", Weight(water) * depth, Units.KilonewtonPerSquareMeter, Statics, new Text("Hydrostatic pressure", "静水圧"));
    }

    /// <summary>The hydrostatic thrust on a vertical face between two depths, with its height above the lower one.</summary>
    public static Resultant Thrust(
        Traced<Length> topDepth, Traced<Length> bottomDepth, Traced<Length> width, Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(topDepth, bottomDepth, width);
        FormulaRange.AtMost(topDepth, bottomDepth);
        Term weight = Weight(water);
        return Resultant.OfTrapezoid(
            "P_w",
            weight * bottomDepth,
            weight * topDepth,
            bottomDepth - topDepth,
            width,
            Statics,
            new Text("Hydrostatic thrust", "静水圧の合力"));
    }

    /// <summary>
    /// The uplift on a level base (揚圧力), positive upward, with its distance from the upstream edge. The head falls in a straight line
    /// from the upstream edge to the downstream one.
    /// </summary>
    public static Resultant Uplift(
        Traced<Length> upstreamHead,
        Traced<Length> downstreamHead,
        Traced<Length> length,
        Traced<Length> width,
        Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(upstreamHead, downstreamHead, length, width);
        Term weight = Weight(water);
        return Resultant.OfTrapezoid(
            "U", weight * upstreamHead, weight * downstreamHead, length, width, Statics, new Text("Uplift", "揚圧力"));
    }

    /// <summary>Westergaard's pressure at a depth (地震時動水圧). It acts the same way as the inertia force.</summary>
    public static Traced<Pressure> Westergaard(
        Traced<double> seismicCoefficient, Traced<Length> waterDepth, Traced<Length> depth, Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(seismicCoefficient, waterDepth, depth);
        FormulaRange.AtMost(depth, waterDepth);
        return Traced.Formula(
            "p_d",
            (Term)7 / 8 * Weight(water) * seismicCoefficient * Term.Sqrt(waterDepth * depth),
            Units.KilonewtonPerSquareMeter,
            Cite.PumpEquation("C6.3.27"),
            new Text("Hydrodynamic pressure", "地震時動水圧"));
    }

    /// <summary>The weight of Westergaard's added mass on one face over the whole depth, with its height above the bottom.</summary>
    public static Resultant AddedWeight(Traced<Length> waterDepth, Traced<Length> width, Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(waterDepth, width);
        return Resultant.Of(
            "W_d",
            (Term)7 / 12 * Weight(water) * width * Term.Pow(waterDepth, 2),
            0.4 * waterDepth,
            AddedMassSource,
            new Text("Weight of the added mass of water", "地震時動水圧に相当する付加質量の重量"));
    }

    /// <summary>Westergaard's added mass on one face between two depths (付加質量).</summary>
    public static Traced<Mass> AddedMass(
        Traced<Length> waterDepth,
        Traced<Length> topDepth,
        Traced<Length> bottomDepth,
        Traced<Length> width,
        Traced<SpecificWeight>? water = null)
    {
        FormulaRange.NotNegative(waterDepth, topDepth, bottomDepth, width);
        FormulaRange.AtMost(topDepth, bottomDepth);
        FormulaRange.AtMost(bottomDepth, waterDepth);
        Term integral = Term.Sqrt(waterDepth * Term.Pow(bottomDepth, 3)) - Term.Sqrt(waterDepth * Term.Pow(topDepth, 3));
        return Traced.Formula(
            "m_d",
            (Term)7 / 12 * (Weight(water) / Gravity.Design) * width * integral,
            Units.Tonne,
            AddedMassSource,
            new Text("Added mass of water", "地震時動水圧に相当する付加質量"));
    }

    /// <summary>
    /// The factor, at most 1, on Westergaard's pressure for water held between two walls (池幅による補正). It is the thrust on the wall of
    /// a rigid tank over that on a wall facing open water, both from potential flow.
    /// </summary>
    /// <param name="tankWidth">The clear distance between the walls, along the shaking.</param>
    /// <param name="waterDepth">The depth of the water.</param>
    public static Traced<double> TankFactor(Traced<Length> tankWidth, Traced<Length> waterDepth)
    {
        FormulaRange.Positive(tankWidth);
        FormulaRange.Positive(waterDepth);
        double tank = 0;
        double open = 0;
        for (double odd = 1; odd < 2000; odd += 2)
        {
            double share = 1 / (odd * odd * odd);
            tank += share * Math.Tanh(odd * Math.PI * tankWidth.SiValue / (4 * waterDepth.SiValue));
            open += share;
        }

        Citation choice = Citation.OwnChoice(new Text(
            "the correction for tank width that 6.3.5 of the pump station guideline allows is taken from potential flow in a rigid tank",
            "揚排水機場編 6.3.5 の池幅による補正を、剛な水槽のポテンシャル流の解から算出"));
        return Traced.Computed("β_w", tank / open, choice, new Text("Factor for tank width", "池幅による補正係数"), tankWidth, waterDepth);
    }

    private static Traced<SpecificWeight> Weight(Traced<SpecificWeight>? water)
    {
        FormulaRange.Positive(water ?? UnitWeight);
        return water ?? UnitWeight;
    }
}
