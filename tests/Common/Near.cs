namespace RiverSeismic.Testing;

/// <summary>Assertions with a tolerance. NaN is near nothing.</summary>
internal static class Near
{
    public static void Relative(double expected, double actual, double fraction, string what = "value") =>
        Absolute(expected, actual, Math.Abs(expected) * fraction, what);

    public static void Absolute(double expected, double actual, double tolerance, string what = "value") =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance,
            FormattableString.Invariant($"{what}: expected {expected:G8} ± {tolerance:G3}, found {actual:G8}"));
}
