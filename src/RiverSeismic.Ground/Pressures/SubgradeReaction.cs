namespace RiverSeismic.Ground;

/// <summary>Coefficients of subgrade reaction (地盤反力係数).</summary>
public static class SubgradeReaction
{
    private static readonly Citation Source = Cite.Weir("3.2.3");
    private static readonly Term Plate = Term.Of(0.3, Units.Meter);

    /// <summary>The coefficient k_0 = αE_0 / 0.3 m of a rigid plate 0.3 m across.</summary>
    /// <param name="deformationModulus">αE_0, normal or seismic.</param>
    public static Traced<SubgradeModulus> Reference(Traced<Pressure> deformationModulus) => Traced.Formula(
        "k_0",
        deformationModulus / Plate,
        Units.SubgradeKilonewtonPerCubicMeter,
        Source,
        new Text("Subgrade reaction of a 0.3 m plate", "直径0.3mの剛体円板に相当する地盤反力係数"));

    /// <summary>The horizontal coefficient k_H = k_0 (B_H / 0.3 m)^(-3/4) (水平方向地盤反力係数).</summary>
    /// <param name="deformationModulus">αE_0, normal or seismic.</param>
    /// <param name="loadedWidth">The equivalent loaded width B_H (換算載荷幅).</param>
    public static Traced<SubgradeModulus> Horizontal(Traced<Pressure> deformationModulus, Traced<Length> loadedWidth) =>
        Scaled("k_H", deformationModulus, loadedWidth, Source, new Text("Horizontal subgrade reaction", "水平方向地盤反力係数"));

    /// <summary>The vertical coefficient k_V = k_0 (B_V / 0.3 m)^(-3/4) (鉛直方向地盤反力係数).</summary>
    /// <param name="deformationModulus">αE_0, normal or seismic.</param>
    /// <param name="loadedWidth">The equivalent loaded width B_V, the root of the loaded area.</param>
    public static Traced<SubgradeModulus> Vertical(Traced<Pressure> deformationModulus, Traced<Length> loadedWidth) => Scaled(
        "k_V",
        deformationModulus,
        loadedWidth,
        new Citation(Sources.HighwayBridgesIV, "9.5.2", Basis.NotChecked),
        new Text("Vertical subgrade reaction", "鉛直方向地盤反力係数"));

    private static Traced<SubgradeModulus> Scaled(
        string symbol, Traced<Pressure> modulus, Traced<Length> width, Citation source, Text title)
    {
        FormulaRange.Positive(width);
        FormulaRange.NotNegative(modulus);
        Term scaled = Reference(modulus) * Term.Pow(width / Plate, -0.75);
        return Traced.Formula(symbol, scaled, Units.SubgradeKilonewtonPerCubicMeter, source, title);
    }
}
