using MathNet.Numerics;
using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>A site response as the blocks of a report.</summary>
internal static class SiteResponseBlocks
{
    private static readonly Text Depth = new("Depth", "深さ");
    private static readonly Text PeakStrain = new("Peak shear strain", "最大せん断ひずみ");
    private static readonly Text PeakStress = new("Peak shear stress", "最大せん断応力");
    private static readonly Text PeakAcceleration = new("Peak acceleration", "最大加速度");
    private static readonly Text PeakDisplacement = new("Peak displacement from the base", "基盤に対する最大相対変位");

    public static Text Title { get; } = new("One-dimensional site response", "一次元地盤応答解析");

    public static IEnumerable<Block> Of(SiteResponse response)
    {
        IReadOnlyList<ResponseLayer> layers = response.Layers;
        Length bottom = layers[^1].Bottom;
        yield return Method(response);
        yield return Settings(response);
        yield return Curves(response, new Text("Modulus ratio G/G0", "せん断剛性比 G/G0"), (curves, strain) => curves.ModulusRatio(strain));
        yield return Curves(response, new Text("Damping ratio h", "減衰定数 h"), (curves, strain) => curves.Damping(strain));
        yield return Results(layers);
        yield return OverDepth(PeakAcceleration, PeakAcceleration, Units.Gal, [
            .. layers.Select(layer => (layer.Top, layer.PeakAcceleration)), (bottom, response.PeakBaseAcceleration)]);
        yield return OverDepth(PeakDisplacement, PeakDisplacement, Units.Millimeter, [
            .. layers.Select(layer => (layer.Top, layer.PeakDisplacement)), (bottom, Length.Zero)]);
        yield return OverDepth(PeakStrain, PeakStrain, Units.Percent, layers.SelectMany(layer => new[]
        {
            (layer.Top, layer.PeakStrain), (layer.Bottom, layer.PeakStrain),
        }));

        // The other end of the column from the input is the motion that was sought.
        WaveLocation sought = response.InputLocation.Meters > 0 ? WaveLocation.Surface : WaveLocation.Outcrop(bottom);
        AccelerationRecord found = response.Motion(sought);
        Chart history = found.ToChart();
        yield return new Chart(
            new Text($"Acceleration: {sought}", $"加速度波形（{sought.Title.Japanese}）"), history.X, history.Y, [.. history.Curves]);
        Chart given = ResponseSpectrum.Of(response.Input).ToChart();
        Curve result = ResponseSpectrum.Of(found).ToChart().Curves[0];
        var input = new Curve(new Text("input", "入力地震動"), given.Curves[0].X, given.Curves[0].Y, CurveStyle.Dashed);
        yield return new Chart(given.Title, given.X, given.Y, new Curve(sought.Title, result.X, result.Y), input);
    }

    public static Chart OverDepth<T>(Text title, Text name, Unit<T> unit, IEnumerable<(Length Depth, T Value)> points)
        where T : struct
    {
        (Length Depth, T Value)[] all = [.. points];
        var curve = new Curve(name, all.Select(point => unit.NumberOf(point.Value)), all.Select(point => point.Depth.Meters));
        return new Chart(title, new ChartAxis(name, unit), new ChartAxis(Depth, Units.Meter) { IsReversed = true }, curve);
    }

    private static Paragraph Method(SiteResponse response)
    {
        Text location = response.InputLocation.Title;
        string peak = Numbers.Format(Units.Gal.NumberOf(response.Input.Peak));
        Text outcome = response.IsConverged ? new Text("converged", "収束した") : new Text("did not converge", "収束しなかった");
        return new Paragraph(new Text(
            $"Equivalent-linear analysis by multiple reflection. The input, of peak {peak} cm/s², is the {location.English}"
            + $"{(response.InputLocation.Meters > 0 ? "" : " motion")}. It {outcome.English} in {response.Iterations} iterations.",
            $"重複反射理論に基づく等価線形解析による。入力は{location.Japanese}（最大 {peak} cm/s²）とし、反復 {response.Iterations} 回で{outcome.Japanese}。"));
    }

    private static Table Settings(SiteResponse response)
    {
        SiteResponseOptions options = response.Options;
        Sublayer rock = response.Base;
        (Text Name, string Value)[] rows =
        [
            (new("Effective strain over peak strain", "有効ひずみ換算係数"), Numbers.Format(options.EffectiveStrainRatio)),
            (new("Complex modulus", "複素せん断剛性"),
                options.ComplexModulus == ComplexModulus.Shake91 ? "G((1 − 2h²) + 2ih√(1 − h²))" : "G(1 + 2ih)"),
            (new("Highest frequency (Hz)", "上限振動数（Hz）"),
                Numbers.Format(Math.Min(options.CutoffFrequency?.Hertz ?? double.MaxValue, 0.5 / response.Input.TimeStep.Seconds))),
            (new("Tolerance on G and h (%)", "G と h の収束判定値（%）"), Numbers.Format(100 * options.Tolerance)),
            (new("Remaining change in G and h (%)", "G と h の残差（%）"), Numbers.Format(100 * response.RemainingError)),
            (new("Strain limit of the method (%)", "適用限界ひずみ（%）"), Numbers.Format(100 * options.StrainLimit)),
            (new("Half-space: depth (m)", "半無限基盤の深さ（m）"), Numbers.Format(rock.Top)),
            (new("Half-space: V_s (m/s)", "半無限基盤の V_s（m/s）"), Numbers.Format(Math.Sqrt(rock.InitialModulus / rock.Density))),
            (new("Half-space: density (t/m³)", "半無限基盤の密度（t/m³）"), Numbers.Format(rock.Density / 1000)),
            (new("Half-space: damping ratio", "半無限基盤の減衰定数"), Numbers.Format(rock.Damping)),
        ];
        return new Table(
            new Text("Settings of the site response", "地盤応答解析の条件"),
            Column.Of(new Text("Item", "項目"), rows.Select(row => row.Name)),
            Column.Of(new Text("Value", "値"), rows.Select(row => row.Value)));
    }

    private static Table Results(IReadOnlyList<ResponseLayer> layers) => new(
        new Text("Strain-compatible properties and peaks", "収束物性値と最大応答値"),
        Column.Of(new Text("Layer", "土層"), layers.Select(layer => layer.Stratum.Label)),
        Column.Of(new Text("Top", "上端深さ"), Units.Meter, layers.Select(layer => layer.Top)),
        Column.Of("G0", Units.KilonewtonPerSquareMeter, layers.Select(layer => layer.InitialModulus)),
        Column.Of("G/G0", Units.None, layers.Select(layer => layer.ModulusRatio)),
        Column.Of("h", Units.None, layers.Select(layer => layer.Damping)),
        Column.Of(PeakStrain, Units.Percent, layers.Select(layer => layer.PeakStrain)),
        Column.Of(PeakStress, Units.KilonewtonPerSquareMeter, layers.Select(layer => layer.PeakStress)),
        Column.Of(PeakAcceleration, Units.Gal, layers.Select(layer => layer.PeakAcceleration)));

    private static Chart Curves(SiteResponse response, Text name, Func<SoilCurves, double, double> valueAt)
    {
        double[] strains = Generate.LogSpaced(41, -6, -1);
        Curve Line(IGrouping<SoilCurves, ResponseLayer> users)
        {
            double[] covered = [.. strains.Where(strain => strain <= users.Key.LargestStrain)];
            Text label = Text.Join([.. users.Select(layer => layer.Stratum.Label).Distinct()]);
            return new Curve(label, covered.Select(Units.Percent.NumberOf), covered.Select(strain => valueAt(users.Key, strain)));
        }

        var axis = new ChartAxis(new Text("Shear strain", "せん断ひずみ"), Units.Percent) { IsLogarithmic = true };
        return new Chart(name, axis, new ChartAxis(name, Units.None), [.. response.Layers.GroupBy(layer => layer.Curves).Select(Line)]);
    }
}
