namespace RiverSeismic.Checks.SabouDam;

internal static class WorstCheck
{
    /// <summary>A failure before an incomplete check before a pass, and among equals the highest ratio. No ratio ranks highest.</summary>
    public static Check Of(IEnumerable<Check> checks) => checks.MaxBy(check =>
        (CheckSeverity.Of(check), (float)(check.Ratio ?? float.MaxValue)))!;
}
