using MathNet.Numerics;

namespace RiverSeismic.Spectra;

/// <summary>Charts over the natural period.</summary>
internal static class PeriodChart
{
    public static ChartAxis PeriodAxis { get; } = new(new Text("Period", "固有周期"), Units.Second) { IsLogarithmic = true };

    public static ChartAxis AccelerationAxis { get; } =
        new(new Text("Acceleration response", "加速度応答"), Units.Gal) { IsLogarithmic = true };

    public static double[] LogSpaced(double first, double last, int count) =>
        Generate.LogSpaced(count, Math.Log10(first), Math.Log10(last));

    public static Chart OfFunction(
        Text title, ChartAxis axis, Text name, Func<Duration, double> valueAt, StandardCurve shape, IEnumerable<Duration> markedPeriods)
    {
        Curve[] marks =
            [.. markedPeriods.Select(period => Curve.Marker($"T = {Numbers.Format(period.Seconds)} s", period.Seconds, valueAt(period)))];
        double[] corners = [shape.PlateauStart.Seconds, shape.PlateauEnd.Seconds, .. marks.Select(mark => mark.X[0])];
        double[] periods = [.. LogSpaced(0.05, 5, 41).Union(corners.Where(corner => corner > 0)).Order()];
        var line = new Curve(name, periods, periods.Select(seconds => valueAt(Duration.FromSeconds(seconds))));
        return new Chart(title, PeriodAxis, axis, [line, .. marks]);
    }
}
