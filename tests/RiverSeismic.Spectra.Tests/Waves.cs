namespace RiverSeismic.Spectra.Tests;

/// <summary>Made-up records for the tests.</summary>
internal static class Waves
{
    public static AccelerationRecord Of(int count, double step, Func<double, double> atTime) =>
        new(Series.FromSi<Acceleration>([.. Enumerable.Range(0, count).Select(i => atTime(i * step))]), Duration.FromSeconds(step));

    /// <summary>Noise that swells and dies away.</summary>
    public static AccelerationRecord Burst(int count, double step, int seed = 1)
    {
        var random = new Random(seed);
        double rise = count * step / 6;
        return Of(count, step, time => (random.NextDouble() - 0.5) * Math.Pow(time / rise, 2) * Math.Exp(2 - (2 * time / rise)));
    }

    public static Duration[] Seconds(params double[] periods) => [.. periods.Select(period => Duration.FromSeconds(period))];
}
