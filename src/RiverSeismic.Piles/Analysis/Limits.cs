using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>The limits and safety factors, each with its source, or as the user gave it.</summary>
internal static class Limits
{
    private static readonly Citation Stability = Cite.Bridges("10.1, 10.3", Basis.Secondary);

    public static Traced<Length> Displacement(FoundationOptions options) => Traced
        .Constant("δ_a", Length.FromMillimeters(10), Cite.Weir("3.2.3(2)"), new Text("Allowable displacement", "許容水平変位"))
        .OrGiven(options.AllowableDisplacement);

    public static Traced<Angle> Rotation(FoundationOptions options) => Traced
        .Constant("α_Fa", Angle.FromRadians(0.02), Cite.Weir("2.8"), new Text("Allowable rotation", "許容回転角"))
        .OrGiven(options.AllowableRotation);

    public static Traced<double> PileDuctility(FoundationOptions options) => Traced
        .Constant("μ_FL", 4.0, Cite.Weir("2.8"), new Text("Allowable ductility", "塑性率の制限値"))
        .OrGiven(options.AllowableDuctility);

    public static Traced<double> CurvatureDuctility(FoundationOptions options) => Traced
        .Constant(
            "μ_φa", 4.0, new Citation(Sources.PumpStationGuideline2024, "5.5.2"), new Text("Allowable curvature ductility", "曲率塑性率の制限値"))
        .OrGiven(options.AllowableDuctility);

    public static Traced<double> CaissonDuctilityFactor(FoundationOptions options) => Traced
        .Constant("α", 1.8, new Citation(Sources.HighwayBridgesV, "12.5", Basis.NotChecked), new Text("Safety factor", "安全係数"))
        .OrGiven(options.CaissonDuctilityFactor);

    public static Traced<double> CaissonPassiveFactor(FoundationOptions options) => Traced
        .Constant("n_p", 1.1, Cite.Bridges("11.5.2"), new Text("Safety factor on passive pressure", "水平地盤反力度の上限値の補正係数"))
        .OrGiven(options.CaissonPassiveSafetyFactor);

    public static Traced<double> HeadBearingRatio(FoundationOptions options) => Traced
        .Constant("r_b", 0.3, Cite.Bridges("4.2"), new Text("Allowable bearing stress over σ_ck", "許容支圧応力度と設計基準強度の比"))
        .OrGiven(options.HeadBearingRatio);

    public static Traced<double> Damping(FoundationOptions options) => Traced
        .Constant("c_D", 2.0 / 3, Cite.Weir("2.8"), new Text("Damping factor", "減衰定数別補正係数"))
        .OrGiven(options.DampingFactor);

    public static Traced<double> StiffnessRatio(FoundationOptions options) => Traced
        .Constant("r", 0.0, Cite.Weir("2.8"), new Text("Post-yield stiffness ratio", "降伏剛性に対する二次剛性の比"))
        .OrGiven(options.PostYieldStiffnessRatio);

    public static Traced<double> BaseShearRatio(FoundationOptions options) => Traced
        .Constant("λ", 0.3, Cite.Bridges("10.4, 11.5.1"), new Text("Ratio of shear to vertical subgrade reaction", "せん断地盤反力係数の比"))
        .OrGiven(options.BaseShearRatio);

    public static Traced<double> SandLimitCap(FoundationOptions options) => Traced
        .Constant("α_p", 3.0, Cite.Bridges("12.10.4", Basis.Secondary), new Text("Factor on passive pressure in sand", "砂質地盤の補正係数"))
        .OrGiven(options.SandPassiveFactor);

    public static Traced<double> SoftClayFactor(FoundationOptions options) => Traced
        .Constant("α_p", 1.0, Cite.Bridges("12.10.4", Basis.Secondary), new Text("Factor on passive pressure in soft clay", "軟弱粘性土の補正係数"))
        .OrGiven(options.SoftClayPassiveFactor);

    public static Traced<double> NormalEccentricity(FoundationOptions options) => Traced
        .Constant("r_e", 1.0 / 6, Cite.Bridges("10.1", Basis.Secondary), new Text("Allowable eccentricity over the width", "許容偏心量と基礎幅の比"))
        .OrGiven(options.NormalEccentricityRatio);

    /// <summary>The limit on the peak pressure under a spread base, or null where it has none. Rock is taken to be soft rock.</summary>
    public static Traced<Pressure>? BasePressure(SoilKind soil, bool isNormal)
    {
        double? kilopascals = (soil, isNormal) switch
        {
            (SoilKind.Rock, _) => isNormal ? 600 : 900,
            (_, false) => null,
            (SoilKind.Gravel, _) => 700,
            (SoilKind.Sand, _) => 400,
            _ => 200,
        };
        return kilopascals is not double limit ? null : Traced
            .Constant("q_a", Pressure.FromKilopascals(limit), Cite.Bridges("10.3.1"), BaseContact.PressureTitle)
            .ShownIn(Units.KilonewtonPerSquareMeter);
    }

    /// <summary>The lowest limit that any of these soils sets, or null where none has one.</summary>
    public static Traced<Pressure>? BasePressure(IEnumerable<SoilKind> soils, bool isNormal) =>
        soils.Select(soil => BasePressure(soil, isNormal)).OfType<Traced<Pressure>>().MinBy(limit => limit.SiValue);

    public static Traced<double> PileBearingFactor(FoundationOptions options, bool isNormal, bool isFrictionPile) => isFrictionPile
        ? BearingFactor(options, isNormal, 3, Cite.Bridges("12.4.1", Basis.Secondary))
        : BearingFactor(options, isNormal, 2, Cite.WeirTable("3.2.10", Basis.Printed));

    public static Traced<double> BaseBearingFactor(FoundationOptions options, bool isNormal) =>
        BearingFactor(options, isNormal, 2, Stability);

    public static Traced<double> PullOutFactor(FoundationOptions options, bool isNormal)
    {
        var title = new Text("Safety factor on pull-out", "引抜きの安全率");
        return isNormal
            ? Traced.Constant("n", 6.0, Cite.Bridges("12.4.2", Basis.Secondary), title).OrGiven(2 * options.PullOutSafetyFactor)
            : Traced.Constant("n", 3.0, Cite.WeirTable("3.2.10", Basis.Printed), title).OrGiven(options.PullOutSafetyFactor);
    }

    public static Traced<double> SlidingFactor(FoundationOptions options, bool isNormal) => Traced
        .Constant("n", isNormal ? 1.5 : 1.2, Stability, new Text("Safety factor on sliding", "滑動の安全率"))
        .OrGiven(isNormal ? options.NormalSlidingSafetyFactor ?? (1.25 * options.SlidingSafetyFactor) : options.SlidingSafetyFactor);

    private static Traced<double> BearingFactor(FoundationOptions options, bool isNormal, double seismic, Citation source) => Traced
        .Constant("n", isNormal ? seismic + 1 : seismic, source, new Text("Safety factor on bearing", "支持力の安全率"))
        .OrGiven(isNormal ? options.NormalBearingSafetyFactor ?? (options.BearingSafetyFactor + 1) : options.BearingSafetyFactor);
}
