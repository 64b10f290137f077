namespace RiverSeismic.Sections;

/// <summary>The correction factors of the shear capacity. Tables are interpolated, and constant beyond their ends.</summary>
public static class ShearFormulas
{
    private static readonly DesignTable Depths = new((1, 1.0), (3, 0.7), (5, 0.6), (10, 0.5));
    private static readonly DesignTable SteelRatios = new((0.002, 0.9), (0.003, 1.0), (0.005, 1.2), (0.01, 1.5));
    private static readonly DesignTable FoundationSteelRatios = new((0.001, 0.7), (0.002, 0.9), (0.003, 1.0), (0.005, 1.2), (0.01, 1.5));
    private static readonly DesignTable Spans = new((0.5, 6.4), (1, 4.0), (1.5, 2.5), (2, 1.6), (2.5, 1.0));

    private static Text DepthTitle { get; } = new("Factor for the effective depth", "有効高に関する補正係数");

    private static Text SteelTitle { get; } = new("Factor for the tension steel", "引張鉄筋比に関する補正係数");

    private static Text DeepBeamTitle { get; } = new("Deep-beam factor of the concrete", "せん断スパン比による割増し係数");

    /// <summary>c_e, from 1.0 at an effective depth of 1 m to 0.5 at 10 m.</summary>
    public static Traced<double> DepthFactor(Traced<Length> effectiveDepth) =>
        Read("c_e", Depths, effectiveDepth, SectionCitations.ShearTables, DepthTitle);

    /// <summary>c_pt, from 0.9 at a tension steel ratio of 0.002 to 1.5 at 0.01.</summary>
    public static Traced<double> SteelFactor(Traced<double> steelRatio) =>
        Read("c_pt", SteelRatios, steelRatio, SectionCitations.ShearTables, SteelTitle);

    /// <summary>c_dc, from 6.4 at a ratio a/d of 0.5 to 1 at 2.5.</summary>
    public static Traced<double> DeepBeamFactor(Traced<double> spanRatio) =>
        Read("c_dc", Spans, spanRatio, SectionCitations.DeepBeam, DeepBeamTitle);

    /// <summary>c_N = 1 + M_0 / M, from 1 to 2, where M_0 is the moment that cancels the axial stress at the tension face.</summary>
    /// <param name="section">The section.</param>
    /// <param name="axialForce">Positive in compression.</param>
    /// <param name="moment">The acting moment as a magnitude; for a pile at level 2, its ultimate moment.</param>
    /// <param name="compressed">The compressed face.</param>
    public static Traced<double> AxialFactor(
        DesignSection section, Force axialForce, Torque moment, SectionFace compressed = SectionFace.Top)
    {
        ArgumentNullException.ThrowIfNull(section);
        var faults = new InputFaults(section.Name);
        faults.Positive(moment, "The moment");
        faults.ThrowIfAny();
        Profile profile = section.Outline.From(compressed);
        Term axial = Traced.Input("N", axialForce, new Text("Axial force", "軸力"));
        Term area = Traced.Input("A_c", section.Outline.Area, new Text("Area of the concrete", "断面積"));
        Term second = Traced.Input("I_c", section.Outline.SecondMoment(compressed), new Text("Second moment of the concrete", "断面二次モーメント"));
        Term arm = Traced.Input(
            "y", Length.FromMeters(profile.Depth - profile.CentroidDepth), new Text("Centroid to tension face", "引張縁までの距離"));
        Term decompression = Traced.Formula(
            "M_0",
            axial / area * second / arm,
            Units.KilonewtonMeter,
            SectionCitations.PhcShear,
            new("Decompression moment", "引張縁応力度が零となるモーメント"));
        Term factor = Term.Min(Term.Max(1 + (decompression / Traced.Input("M", moment, new Text("Moment", "曲げモーメント"))), 1), 2);
        return Traced.Formula(
            "c_N", factor, Units.None, SectionCitations.PhcShear, new Text("Factor for axial compression", "軸方向圧縮力による補正係数"));
    }

    internal static Traced<double> FoundationSteelFactor(Traced<double> steelRatio) =>
        Read("c_pt", FoundationSteelRatios, steelRatio, new Citation(Sources.HighwayBridgesIV, "4.2, 5.2.3", Basis.NotChecked), SteelTitle);

    private static Traced<double> Read(string symbol, DesignTable table, Traced key, Citation source, Text title)
    {
        ArgumentNullException.ThrowIfNull(key);
        var faults = new InputFaults(title.English);
        faults.NotNegative(key.SiValue, key.Symbol);
        faults.ThrowIfAny();
        return Traced.Computed(symbol, table.At(key.SiValue), source, title, key);
    }
}
