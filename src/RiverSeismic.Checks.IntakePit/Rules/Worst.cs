namespace RiverSeismic.Checks.IntakePit;

internal static class Worst
{
    /// <summary>A failure, or else an incomplete check, or else the highest ratio. One without a ratio is the worst of its kind.</summary>
    public static Check Of(IEnumerable<Check> checks) => checks.MaxBy(check => (
        check.Verdict switch { Verdict.Fail => 3, Verdict.Incomplete => 2, Verdict.Pass => 1, _ => 0 },
        check.Ratio ?? double.PositiveInfinity))!;
}
