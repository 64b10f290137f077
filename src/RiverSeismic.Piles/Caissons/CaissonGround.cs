using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>
/// The ground that holds a caisson along one axis: in front of it, and under its base. Friction on its sides is left out, which
/// errs on the safe side. A plan that is not a rectangle has a base of equal area, and 80 % of its breadth in front.
/// </summary>
internal sealed class CaissonGround
{
    private readonly CaissonFoundation caisson;

    public CaissonGround(CaissonFoundation caisson, PlanAxis axis, DesignGround ground, FoundationOptions options, bool isLimited)
    {
        this.caisson = caisson;
        Ground = ground;
        double scale = Math.Sqrt(caisson.Fullness);
        Traced<Length> Size(string symbol, double meters, Text title) =>
            Traced.Computed(symbol, Length.FromMeters(meters), Cite.Statics, title);
        BaseLength = Size("B", scale * caisson.Extent(axis), new Text("Base size along the load", "底面の載荷方向の幅"));
        BaseWidth = Size("D", scale * caisson.Extent(axis.Across()), new Text("Base size across the load", "底面の奥行き"));
        Breadth = Size("B_e", (caisson.Fullness > 0.99 ? 1 : 0.8) * caisson.Extent(axis.Across()), new Text("Effective front", "有効前面幅"));
        Front =
            SoilResistance.InFront(ground, Breadth, caisson.Slab.BaseDepth.Meters - caisson.Slab.FrontHeight, caisson.BaseDepth, isLimited);
        Vertical = ground.UnderBase(caisson.BaseDepth, BaseLength, BaseWidth);
        Shear = ShearModulus(Vertical, options);
    }

    public DesignGround Ground { get; }

    public Traced<Length> BaseLength { get; }

    public Traced<Length> BaseWidth { get; }

    public Traced<Length> Breadth { get; }

    public IReadOnlyList<SoilResistance> Front { get; }

    public Traced<SubgradeModulus> Vertical { get; }

    public Traced<SubgradeModulus> Shear { get; }

    public Stratum Bearing => Ground.Beneath(caisson.BaseDepth).Stratum;

    public static Traced<SubgradeModulus> ShearModulus(Traced<SubgradeModulus> vertical, FoundationOptions options) => Traced.Formula(
        "k_S",
        Limits.BaseShearRatio(options) * vertical,
        Units.SubgradeKilonewtonPerCubicMeter,
        Cite.Bridges("10.4, 11.5.1"),
        new Text("Shear subgrade reaction", "せん断地盤反力係数"));

    /// <summary>
    /// The ultimate pressure under the base. The soil in front takes the horizontal load, so the load is taken as upright.
    /// </summary>
    public Traced<Pressure> UltimateBearing() => UltimateBearing(Ground.Beneath(caisson.BaseDepth));

    /// <summary>The same if the base bore on the given soil.</summary>
    public Traced<Pressure> UltimateBearing(SoilSlice beneath)
    {
        Traced<double> upright = Traced.Constant("tanθ", 0.0, Cite.Bridges("11.4.1"), new Text("Inclination of the load", "荷重の傾斜"));
        Traced<Pressure> bearing = caisson.Contact.Bearing(Ground, beneath.Stratum, caisson.BaseDepth, BaseLength, BaseWidth, upright);
        return beneath.Reduction is null
            ? bearing
            : Traced.Formula(
                "q_uL", beneath.Reduced(bearing), Units.KilonewtonPerSquareMeter, Cite.WeirTable("2.8.1", Basis.Printed), bearing.Title);
    }

    public Traced<Force> OnBase(BaseLoads loads) => Traced.Formula(
        "V_B",
        loads.Traces().Vertical + Traced.Input("W", caisson.EffectiveWeight, new Text("Effective weight of the caisson", "ケーソンの有効重量")),
        Units.Kilonewton,
        Cite.Statics,
        new Text("Vertical load on the base", "底面の鉛直力"));

    public Traced<Area> Area(double share) => Traced.Formula(
        "A_e", share * BaseLength * BaseWidth, Units.SquareMeter, Cite.Statics, new Text("Area in contact", "接地面積"));
}
