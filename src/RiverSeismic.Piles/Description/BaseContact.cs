using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>How a base meets the ground (基礎底面の条件). What is null is derived from the layer beneath it.</summary>
public sealed record BaseContact
{
    internal static readonly Text PressureTitle = new("Allowable base pressure", "許容地盤反力度");

    /// <summary>The friction tan φ_B under the base (摩擦係数). If null, tan(2φ/3), for concrete cast on soil.</summary>
    public double? Friction { get; init; }

    /// <summary>The adhesion c_B under the base (付着力). It is zero unless given.</summary>
    public Pressure Adhesion { get; init; }

    /// <summary>The ultimate bearing pressure on the effective area (極限支持力度). If null, it follows from c, φ and the load.</summary>
    public Pressure? UltimateBearing { get; init; }

    /// <summary>
    /// A limit on the peak base pressure (最大地盤反力度の上限値). If null, it is 900 kN/m² at level 1 for a spread base with rock within one
    /// width below it, and otherwise there is none.
    /// </summary>
    public Pressure? AllowablePressure { get; init; }

    /// <summary>
    /// The limit on a spread base's peak pressure under normal loads, which keeps its settlement small. If null, it is the lowest for the
    /// layers within one width below: 700 kN/m² for gravel, 400 for sand, 200 for clay and 600 for rock, or
    /// <see cref="AllowablePressure"/> if that is lower.
    /// </summary>
    public Pressure? AllowableNormalPressure { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.InRange(Friction ?? 0, 0, 2, "the friction under the base");
        faults.NotNegative(Adhesion, "the adhesion under the base");
        faults.PositiveIfGiven(UltimateBearing, "the ultimate bearing pressure");
        faults.PositiveIfGiven(AllowablePressure, "the allowable base pressure");
        faults.PositiveIfGiven(AllowableNormalPressure, "the allowable base pressure under normal loads");
    }

    /// <summary>The ultimate bearing pressure if the base bore on the given layer, or the user's value.</summary>
    internal Traced<Pressure> Bearing(
        DesignGround ground, Stratum stratum, double depth, Traced<Length> length, Traced<Length> width, Traced<double> inclination)
    {
        Traced<Pressure> Derived()
        {
            bool isWet = ground.Profile.WaterTableDepth.Meters < depth + Math.Min(length.SiValue, width.SiValue);
            Traced<SpecificWeight> weight = isWet ? stratum.SubmergedUnitWeight() : stratum.UnitWeight();
            return SpreadFormulas.UltimateBearing(
                stratum.Cohesion(), stratum.FrictionAngle(), weight, ground.Overburden(depth), length, width, inclination);
        }

        return UltimateBearing is Pressure given
            ? Traced.Given("q_u", given, new Text("Ultimate bearing pressure", "極限支持力度")).Beside(Derived)
            : Derived();
    }

    /// <summary>The peak pressure against each of its limits. The user's limit for the state replaces the usual one.</summary>
    internal IEnumerable<Check> PressureChecks(Traced<Pressure> peak, Traced<Pressure>? usual, bool isNormal)
    {
        Traced<Pressure>? Limit(Traced<Pressure>? standard, Pressure? given) =>
            standard?.OrGiven(given) ?? (given is Pressure limit ? Traced.Input("q_a", limit, PressureTitle) : null);

        Traced<Pressure>?[] limits = isNormal
            ? [Limit(usual, AllowableNormalPressure), Limit(null, AllowableNormalPressure is null ? AllowablePressure : null)]
            : [Limit(usual, AllowablePressure)];
        return limits.OfType<Traced<Pressure>>().Select(limit => Check.AtMost(peak, limit));
    }

    internal Traced<Force> ShearResistance(Stratum beneath, Traced<Force> vertical, Traced<Area> area)
    {
        var title = new Text("Friction under the base", "基礎底面の摩擦係数");
        Traced<double> Derived() =>
            Traced.Formula("tanφ_B", Term.Tan(2 * beneath.FrictionAngle() / 3), Units.None, Cite.Bridges("10.3.3"), title);

        Traced<double> friction = Friction is double given ? Traced.Given("tanφ_B", given, title).Beside(Derived) : Derived();
        Traced<Pressure> adhesion = Traced.Input("c_B", Adhesion, new Text("Adhesion under the base", "基礎底面の付着力"));
        return SpreadFormulas.SlidingResistance(vertical, friction, adhesion, area);
    }

    internal Check SlidingCheck(Stratum beneath, Traced<Force> vertical, Traced<Force> shear, Traced<Area> area, Traced<double> factor) =>
        Check.AtMost(
            Traced.Formula("H_B", Term.Abs(shear), Units.Kilonewton, Cite.Statics, new Text("Shear on the base", "基礎底面のせん断力")),
            Traced.Formula(
                "H_a",
                ShearResistance(beneath, vertical, area) / factor,
                Units.Kilonewton,
                Cite.Bridges("10.3.3"),
                new Text("Allowable shear on the base", "許容せん断抵抗力")));
}
