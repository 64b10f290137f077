namespace RiverSeismic.Piles;

/// <summary>Chooses the one check that stands for several.</summary>
internal static class Worst
{
    /// <summary>A failure before an incomplete check, and that before a pass; among equals, the highest ratio.</summary>
    public static Check Of(IEnumerable<Check> checks) =>
        checks.MaxBy(Severity) ?? Check.Incomplete(new Text("Nothing was found to check.", "照査の対象が見つからない。"));

    public static (int Rank, double Ratio) Severity(Check check) =>
        (CheckSeverity.Of(check), check.Ratio ?? (check.Verdict == Verdict.Pass ? double.NegativeInfinity : double.PositiveInfinity));

    /// <summary>The check, or an incomplete one with the reason why it could not be made.</summary>
    public static Check Guarded(Func<Check> make)
    {
        try
        {
            return make();
        }
        catch (RiverSeismicException error)
        {
            return Check.Incomplete(error.Message);
        }
    }
}
