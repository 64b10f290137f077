using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The report of a first-mode ground response.</summary>
internal static class FirstModeBlocks
{
    private const int Intervals = 60;

    public static IEnumerable<Block> Of(FirstModeResponse response)
    {
        Text level = response.Motion.Level.ToText();
        IReadOnlyList<ShakenLayer> layers = response.Layers;
        yield return new Table(
            Text.Join(new Text("The ground in its first mode", "表層地盤の1次モード"), level),
            SoilTable.LayerColumn(layers.Select(layer => layer.Stratum)),
            Column.Of("H", Units.Meter, layers.Select(layer => layer.Thickness.Value)),
            Column.Of("ρ", Units.TonnePerCubicMeter, layers.Select(layer => layer.Density.Value)),
            Column.Of("cV", Units.None, layers.Select(layer => layer.Ratio.Value)),
            Column.Of("VSD", Units.MeterPerSecond, layers.Select(layer => layer.Velocity.Value)),
            Column.Of("he", Units.None, layers.Select(layer => layer.Damping.Value)),
            Column.Of(
                new Text("u at the top", "上面の u"), Units.Meter, layers.Select(layer => response.DisplacementAt(layer.Stratum.Top).Value)),
            Column.Of(
                new Text("τ at the bottom", "下面の τ"),
                Units.KilonewtonPerSquareMeter,
                layers.Select(layer => response.ShearStressAt(layer.Stratum.Bottom).Value)));

        var displacement = new Text("Ground displacement", "地震時地盤変位");
        yield return new Calculation(Text.Join(displacement, level), response.SurfaceDisplacement);

        double[] depths =
        [
            .. Enumerable.Range(0, Intervals + 1)
                .Select(step => response.BaseDepth.SiValue * step / Intervals)
                .Union(layers.Select(layer => layer.Stratum.TopMeters))
                .Order(),
        ];
        Chart Against(Text title, Unit unit, Func<Length, Traced> valueAt) => new(
            Text.Join(title, level),
            new ChartAxis(title, unit),
            SoilTable.DepthAxis,
            new Curve(level, depths.Select(depth => valueAt(Length.FromMeters(depth)).SiValue / unit.SiFactor), depths));

        yield return Against(displacement, Units.Millimeter, response.DisplacementAt);
        yield return Against(new Text("Shear stress in the ground", "地震時周面せん断力"), Units.KilonewtonPerSquareMeter, response.ShearStressAt);
    }
}
