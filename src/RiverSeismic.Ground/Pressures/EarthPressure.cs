namespace RiverSeismic.Ground;

/// <summary>
/// Earth pressure on a vertical wall under level ground (土圧). Every pressure is effective: add the pore pressure to it.
/// The effective overburden that a method takes includes any surcharge.
/// </summary>
public static class EarthPressure
{
    private static readonly Citation PassiveSource = Cite.Weir("3.2.4(3)");
    private static readonly Citation StaticSource = new(Sources.HighwayBridgesIV, "2.2.6", Basis.NotChecked);
    private static readonly Traced<double> UsualAtRest =
        Traced.Constant("K_0", 0.5, Cite.Weir("3.2.2(3)"), new Text("Coefficient of earth pressure at rest", "静止土圧係数"));

    /// <summary>The pressure at rest (静止土圧), with K_0 = 0.5 unless it is given.</summary>
    public static Traced<Pressure> AtRest(Traced<Pressure> effectiveOverburden, Traced<double>? coefficient = null)
    {
        coefficient ??= UsualAtRest;
        FormulaRange.NotNegative(effectiveOverburden, coefficient);
        return Intensity("p_0", coefficient * effectiveOverburden, Cite.Statics, new Text("Earth pressure at rest", "静止土圧"));
    }

    /// <summary>The thrust of silt under water (泥圧), with its height above the silt's bottom. K_0 is 0.5 unless it is given.</summary>
    public static Resultant Silt(
        Traced<SpecificWeight> submergedUnitWeight, Traced<Length> siltDepth, Traced<Length> width, Traced<double>? coefficient = null)
    {
        coefficient ??= UsualAtRest;
        FormulaRange.NotNegative(submergedUnitWeight, siltDepth, width, coefficient);
        Term thrust = coefficient * submergedUnitWeight * Term.Pow(siltDepth, 2) / 2 * width;
        return Resultant.Of("P_e", thrust, siltDepth / 3, Cite.Weir("3.2.2(3)"), new Text("Silt thrust", "泥圧の合力"));
    }

    /// <summary>Coulomb's coefficient of active pressure K_A (主働土圧係数), for a wall friction from zero to φ.</summary>
    public static Traced<double> ActiveCoefficient(Traced<Angle> frictionAngle, Traced<Angle> wallFriction)
    {
        RequireFrictionAngle(frictionAngle);
        FormulaRange.NotNegative(wallFriction);
        FormulaRange.AtMost(wallFriction, frictionAngle);
        Term root = Term.Sqrt(Term.Sin(frictionAngle + wallFriction) * Term.Sin(frictionAngle) / Term.Cos(wallFriction));
        return Traced.Formula(
            "K_A", Coulomb(frictionAngle, wallFriction, 1 + root), Units.None, StaticSource, new Text("Active coefficient", "主働土圧係数"));
    }

    /// <summary>The active pressure (主働土圧), never below zero.</summary>
    public static Traced<Pressure> Active(Traced<double> coefficient, Traced<Pressure> effectiveOverburden, Traced<Pressure> cohesion)
    {
        FormulaRange.NotNegative(coefficient, effectiveOverburden, cohesion);
        Term pressure = Term.Max(0, (coefficient * effectiveOverburden) - (2 * cohesion * Term.Sqrt(coefficient)));
        return Intensity("p_A", pressure, StaticSource, new Text("Active earth pressure", "主働土圧"));
    }

    /// <summary>The seismic coefficient of passive pressure K_EP (地震時受働土圧係数), with a wall friction of −φ/6.</summary>
    public static Traced<double> PassiveCoefficient(Traced<Angle> frictionAngle)
    {
        RequireFrictionAngle(frictionAngle);
        Traced<Angle> wall = Traced.Formula(
            "δ_E",
            -frictionAngle / 6,
            Units.Degree,
            Cite.WeirTable("3.2.41", Basis.ConfirmedByExample),
            new Text("Wall friction", "壁面摩擦角"));
        Term root = Term.Sqrt(Term.Sin(frictionAngle - wall) * Term.Sin(frictionAngle) / Term.Cos(wall));
        return Traced.Formula(
            "K_EP",
            Coulomb(frictionAngle, wall, 1 - root),
            Units.None,
            PassiveSource,
            new Text("Seismic passive coefficient", "地震時受働土圧係数"));
    }

    /// <summary>The seismic passive pressure p_U = K_EP σ'_v + 2c √K_EP (地震時受働土圧強度).</summary>
    public static Traced<Pressure> Passive(Traced<double> coefficient, Traced<Pressure> effectiveOverburden, Traced<Pressure> cohesion)
    {
        FormulaRange.NotNegative(coefficient, effectiveOverburden, cohesion);
        Term pressure = (coefficient * effectiveOverburden) + (2 * cohesion * Term.Sqrt(coefficient));
        return Intensity("p_U", pressure, PassiveSource, new Text("Seismic passive pressure", "地震時受働土圧強度"));
    }

    /// <summary>The seismic active coefficient K_EA, by the lines fitted to the modified Mononobe-Okabe method (地震時主働土圧係数).</summary>
    public static Traced<double> SeismicActiveCoefficient(Backfill backfill, Traced<double> seismicCoefficient)
    {
        FormulaRange.NotNegative(seismicCoefficient);
        (double intercept, double slope) = backfill switch
        {
            Backfill.GravelOnConcrete => (0.21, 0.90),
            Backfill.SandyOnConcrete => (0.24, 1.08),
            Backfill.GravelOnSoil => (0.22, 0.81),
            Backfill.SandyOnSoil => (0.26, 0.97),
            _ => throw new InvalidInputException(
                $"The backfill is {backfill}; it must be one of {string.Join(", ", Enum.GetNames<Backfill>())}."),
        };
        return Traced.Formula(
            "K_EA",
            intercept + (slope * seismicCoefficient),
            Units.None,
            Cite.PumpEquation("C6.3.25"),
            new Text("Seismic active coefficient", "地震時主働土圧係数"));
    }

    /// <summary>The apparent seismic coefficient k'_hg of soil under water (水中の見かけの水平震度). It is not rounded.</summary>
    public static Traced<double> ApparentSeismicCoefficient(
        Traced<double> seismicCoefficient, Traced<Pressure> effectiveOverburden, Traced<Pressure> porePressure)
    {
        FormulaRange.NotNegative(seismicCoefficient, effectiveOverburden, porePressure);
        if (porePressure.SiValue == 0)
        {
            return seismicCoefficient;
        }

        FormulaRange.Positive(effectiveOverburden);
        return Traced.Formula(
            "k'_hg",
            (effectiveOverburden + porePressure) / effectiveOverburden * seismicCoefficient,
            Units.None,
            Cite.PumpEquation("C6.3.26"),
            new Text("Apparent seismic coefficient under water", "水中の見かけの水平震度"));
    }

    /// <summary>The seismic active pressure at a point above or below the water table (地震時主働土圧強度).</summary>
    /// <param name="backfill">The soil, and what it slides on.</param>
    /// <param name="seismicCoefficient">k_hg at the ground surface, with no reduction for depth.</param>
    /// <param name="effectiveOverburden">σ'_v at the point, with the surcharge that is sure to act in an earthquake.</param>
    /// <param name="porePressure">The hydrostatic pore pressure at the point, which raises the apparent seismic coefficient.</param>
    public static Traced<Pressure> SeismicActive(
        Backfill backfill, Traced<double> seismicCoefficient, Traced<Pressure> effectiveOverburden, Traced<Pressure> porePressure)
    {
        Traced<double> apparent = ApparentSeismicCoefficient(seismicCoefficient, effectiveOverburden, porePressure);
        Term pressure = SeismicActiveCoefficient(backfill, apparent) * effectiveOverburden;
        return Intensity("p_EA", pressure, Cite.PumpEquation("C6.3.24"), new Text("Seismic active earth pressure", "地震時主働土圧強度"));
    }

    private static Term Coulomb(Term friction, Term wallFriction, Term wedge) =>
        Term.Pow(Term.Cos(friction), 2) / (Term.Cos(wallFriction) * Term.Pow(wedge, 2));

    private static Traced<Pressure> Intensity(string symbol, Term pressure, Citation citation, Text title) =>
        Traced.Formula(symbol, pressure, Units.KilonewtonPerSquareMeter, citation, title);

    private static void RequireFrictionAngle(Traced<Angle> angle) =>
        FormulaRange.Require(angle, angle?.SiValue is >= 0 and <= (Math.PI / 3) + 1e-12, "from 0° to 60°");
}
