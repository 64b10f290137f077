namespace RiverSeismic.Piles;

/// <summary>Chooses the one check that stands for several.</summary>
internal static class Worst
{
    private static readonly Text AlsoUnmet = new("The following are also unmet.", "以下も未了である。");

    /// <summary>A failure before a doubt, that before an unmet requirement, and that before a pass; then the highest ratio.</summary>
    public static Check Of(IEnumerable<Check> checks)
    {
        Check[] all = [.. checks];
        return all.MaxBy(Severity) is Check worst
            ? StandingFor(worst, all)
            : Check.Incomplete(new Text("Nothing was found to check.", "照査の対象が見つからない。"));
    }

    /// <summary>An unmet requirement also names the others that it stands for, since closing it closes them.</summary>
    public static Check StandingFor(Check worst, IEnumerable<Check> all)
    {
        Text[] others = [.. all.Where(check => check.IsUnmetRequirement).SelectMany(check => check.Notes).Except(worst.Notes)];
        return worst.IsUnmetRequirement && others.Length > 0
            ? others.Prepend(AlsoUnmet).Except(worst.Notes).Aggregate(worst, (check, note) => check.WithNote(note))
            : worst;
    }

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
