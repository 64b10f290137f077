namespace RiverSeismic.Ground;

/// <summary>The table of a profile's layers (土質定数).</summary>
internal static class SoilTable
{
    public static Text DepthTitle { get; } = new("Depth", "深度");

    public static ChartAxis DepthAxis { get; } = new(DepthTitle, Units.Meter) { IsReversed = true };

    public static IReadOnlyList<Block> BlocksOf(SoilProfile profile)
    {
        IReadOnlyList<Stratum> strata = profile.Strata;
        IReadOnlyList<SoilLayer> layers = profile.Layers;
        Unit<Pressure> stress = Units.KilonewtonPerSquareMeter;
        var table = new Table(
            new Text("Soil layers", "土質定数"),
            LayerColumn(strata),
            Column.Of(new Text("Soil", "土質"), layers.Select(layer => NameOf(layer.Kind))),
            Column.Of(new Text("Bottom", "下端深度"), Units.Meter, strata.Select(stratum => stratum.Bottom)),
            Column.Of("N", Units.None, layers.Select(layer => layer.NValue)),
            Column.Of("γt", Units.KilonewtonPerCubicMeter, layers.Select(layer => layer.UnitWeight)),
            Column.Of("γ'", Units.KilonewtonPerCubicMeter, strata.Select(SubmergedWeight)),
            Column.Of("c", stress, layers.Select(layer => layer.Cohesion)),
            Column.Of("φ", Units.Degree, layers.Select(layer => layer.FrictionAngle)),
            Column.Of("αE0", stress, strata.Select(Modulus)),
            Column.Of("Vs", Units.MeterPerSecond, strata.Select(Velocity)),
            Column.Of(new Text("Estimated", "推定値"), strata.Select(stratum => SymbolsOf(stratum.Estimated))));
        string water = Numbers.Format(profile.WaterTableDepth.Meters);
        return [table, new Paragraph(new Text($"The water table is {water} m below the surface.", $"地下水位は地表面から {water} m の深さにある。"))];
    }

    public static Column LayerColumn(IEnumerable<Stratum> strata) =>
        Column.Of(new Text("Layer", "土層"), strata.Select(stratum => $"{stratum.Number} {stratum.Layer.Name}".TrimEnd()));

    public static Text NameOf(SoilKind kind) => kind switch
    {
        SoilKind.Sand => new Text("Sand", "砂質土"),
        SoilKind.Clay => new Text("Clay", "粘性土"),
        SoilKind.Gravel => new Text("Gravel", "礫質土"),
        _ => new Text("Rock", "岩"),
    };

    private static SpecificWeight? SubmergedWeight(Stratum stratum) =>
        stratum.SubmergedThickness > 0 ? stratum.SubmergedUnitWeight().Value : null;

    private static Pressure? Modulus(Stratum stratum) =>
        stratum.Layer is { DeformationModulus: null, NValue: null } ? null : stratum.DeformationModulus().Value;

    private static Speed? Velocity(Stratum stratum) =>
        stratum.Layer is { ShearWaveVelocity: null, NValue: null } ? null : stratum.ShearWaveVelocity().Value;

    private static string SymbolsOf(SoilProperties estimated)
    {
        (SoilProperties Property, string Symbol)[] symbols =
        [
            (SoilProperties.NValue, "N"),
            (SoilProperties.UnitWeight, "γt"),
            (SoilProperties.Cohesion, "c"),
            (SoilProperties.FrictionAngle, "φ"),
            (SoilProperties.DeformationModulus, "αE0"),
            (SoilProperties.ShearWaveVelocity, "Vs"),
        ];
        return string.Join(", ", symbols.Where(pair => estimated.HasFlag(pair.Property)).Select(pair => pair.Symbol));
    }
}
