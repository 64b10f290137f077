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

    public static Traced<double> PileBearingFactor(FoundationOptions options, bool isNormal, bool isFrictionPile) => Factor(
        isFrictionPile ? 3 : 2,
        options.BearingSafetyFactor,
        seismic => isNormal ? seismic + 1 : seismic,
        isFrictionPile ? Cite.Bridges("12.4.1", Basis.Secondary) : Cite.WeirTable("3.2.10", Basis.Printed),
        new Text("Safety factor on bearing", "支持力の安全率"));

    public static Traced<double> PullOutFactor(FoundationOptions options, bool isNormal) => Factor(
        3,
        options.PullOutSafetyFactor,
        seismic => isNormal ? 2 * seismic : seismic,
        isNormal ? Cite.Bridges("12.4.2", Basis.Secondary) : Cite.WeirTable("3.2.10", Basis.Printed),
        new Text("Safety factor on pull-out", "引抜きの安全率"));

    public static Traced<double> BaseBearingFactor(FoundationOptions options, bool isNormal) => Factor(
        2, options.BearingSafetyFactor, seismic => isNormal ? seismic + 1 : seismic, Stability, new("Safety factor on bearing", "支持力の安全率"));

    public static Traced<double> SlidingFactor(FoundationOptions options, bool isNormal) => Factor(
        1.2,
        options.SlidingSafetyFactor,
        seismic => isNormal ? seismic * 1.25 : seismic,
        Stability,
        new("Safety factor on sliding", "滑動の安全率"));

    private static Traced<double> Factor(double usual, double? given, Func<double, double> forState, Citation source, Text title) =>
        given is double value ? Traced.Given("n", forState(value), title) : Traced.Constant("n", forState(usual), source, title);
}
