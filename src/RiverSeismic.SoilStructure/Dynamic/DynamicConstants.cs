namespace RiverSeismic.SoilStructure;

/// <summary>The constants of the dynamic method, each the user's or else the usual one.</summary>
internal sealed class DynamicConstants(BoxDynamicOptions options)
{
    public Traced<double> MemberDamping { get; } = Traced
        .Constant("h_c", 0.05, Example("table 3.2-2", "表3.2-2"), new Text("Damping ratio of the members", "部材の減衰定数"))
        .OrGiven(options.MemberDamping);

    public Traced<double> SoilDamping { get; } = Traced
        .Constant("h_0", 0.02, Example("figure 2-4", "図2-4"), new Text("Initial damping ratio of the soil", "地盤の初期減衰定数"))
        .OrGiven(options.SoilDamping);

    public Traced<double> SaturatedPoissonRatio { get; } = Traced
        .Constant("ν_sat", 0.499, Example("3.2(2)"), new Text("Poisson's ratio below the water table", "地下水位以深のポアソン比"))
        .OrGiven(options.SaturatedPoissonRatio);

    public Traced<Length> GroundBelow { get; } = Traced
        .Constant(
            "L_B",
            Length.FromMeters(15),
            Citation.OwnChoice(new Text("the viscous base is kept away from the structure", "底面粘性境界を構造物から離す")),
            new Text("Least depth of mesh under the structure", "構造物下方の地盤の最小厚さ"))
        .OrGiven(options.GroundBelow);

    public Traced<Frequency> HighestFrequency { get; } = Traced
        .Constant(
            "f_max",
            Frequency.FromHertz(10),
            Citation.OwnChoice(new Text("a row of the mesh is at most a fifth of the softened wavelength", "要素高さは剛性低下後の波長の1/5以下とする")),
            new Text("Highest frequency of the mesh", "対象とする上限振動数"))
        .OrGiven(options.HighestFrequency);

    public Traced<double> StrainLimit { get; } = Traced
        .Constant(
            "γ_lim",
            0.03,
            Citation.OwnChoice(new Text("the Ramberg-Osgood soil has no strength, so its strain is limited", "R-Oモデルは強度を持たないため、ひずみを制限する")),
            new Text("Largest strain of the free field", "自由地盤のせん断ひずみの上限"))
        .OrGiven(options.StrainLimit);

    public static Citation Example(string clause, string? japanese = null) => new(Sources.IntakePitExample, new Text(clause, japanese));

    public static Traced<Frequency> FirstFrequency(Frequency found) =>
        Traced.Computed("f_1", found, Cite.Analysis, new Text("First frequency, with the initial stiffness", "1次固有振動数（初期剛性）"));

    /// <summary>The vertical coefficient under an input of this peak.</summary>
    public Traced<double> VerticalCoefficient(Acceleration peak) => Traced.Formula(
        "K_v",
        Traced.Input("r_v", options.VerticalRatio ?? 0, new Text("Vertical over horizontal peak", "鉛直動と水平動の最大加速度の比"))
            * Traced.Input("a_max", peak, new Text("Peak of the input", "入力地震動の最大加速度")).ShownIn(Units.Gal)
            / Term.Of(BoxSetup.Gravity, Units.MeterPerSecondSquared),
        Units.None,
        Example("3.1(4)"),
        new Text("Vertical seismic coefficient", "鉛直震度"));
}
