namespace RiverSeismic.Checks.IntakePit;

internal static class Worst
{
    /// <summary>A failure, or else an incomplete check, or else the highest ratio. One without a ratio is the worst of its kind.</summary>
    public static Check Of(IEnumerable<Check> checks)
    {
        Check[] all = [.. checks];
        return OpenRequirements.Gather(all.MaxBy(check => (CheckSeverity.Of(check), check.Ratio ?? double.PositiveInfinity))!, all);
    }
}
