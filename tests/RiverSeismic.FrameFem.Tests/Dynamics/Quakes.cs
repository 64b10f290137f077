namespace RiverSeismic.FrameFem.Tests;

/// <summary>Base motions and probes for the tests, in SI units.</summary>
internal static class Quakes
{
    public static BaseMotion Motion(Direction direction, double step, int steps, Func<double, double> acceleration) => new(
        direction, Series.FromSi<Acceleration>([.. Enumerable.Range(0, steps + 1).Select(i => acceleration(i * step))]),
        Duration.FromSeconds(step));

    /// <summary>A Ricker wavelet, after which the ground is at rest where it began.</summary>
    public static Func<double, double> Wavelet(double peak, double hertz) => time =>
    {
        double square = Math.Pow(Math.PI * ((hertz * time) - 1.5), 2);
        return peak * (1 - (2 * square)) * Math.Exp(-square);
    };

    public static TimeHistoryOptions Undamped(BaseMotion motion, params Probe[] probes) =>
        new() { Motions = [motion], Damping = RayleighDamping.None, Probes = probes };

    public static Probe<Length> Sway(Node node, ProbeDetail detail = ProbeDetail.History) =>
        Probe.Of($"sway of {node}", Units.Meter, now => now.Displacement(node, Direction.X), detail);

    public static Probe<Acceleration> Shake(Node node, Direction direction) =>
        Probe.Of($"acceleration of {node}", Units.Gal, now => now.Acceleration(node, direction));

    public static double[] Of<T>(this TimeHistoryResult result, Probe<T> probe)
        where T : struct => result.Record(probe).History.SiValues.ToArray();

    /// <summary>Asserts that two histories differ nowhere by more than a fraction of the expected peak.</summary>
    public static void Match(IEnumerable<double> expected, double[] found, double fraction)
    {
        double[] values = [.. expected];
        double peak = values.Max(Math.Abs);
        Assert.True(peak > 0);
        Assert.Equal(values.Length, found.Length);
        Near.Absolute(0, values.Zip(found, (a, b) => Math.Abs(a - b)).Max() / peak, fraction, "difference over the peak");
    }
}
