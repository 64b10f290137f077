namespace RiverSeismic.Checks.SabouDam;

internal static class WorstCheck
{
    /// <summary>A failure before an incomplete check before a pass, and among equals the highest ratio. No ratio ranks highest.</summary>
    public static Check Of(IEnumerable<Check> checks) => checks.MaxBy(check =>
        (check.Verdict == Verdict.Fail, check.Verdict == Verdict.Incomplete, (float)(check.Ratio ?? float.MaxValue)))!;
}
