namespace RiverSeismic.Reporting;

/// <summary>The checks that one rule made.</summary>
internal sealed record CheckGroup(Text Title, List<Check> Checks)
{
    public Check Worst => WorstFirst(Checks).First();

    public static List<CheckGroup> Of(CheckReport report)
    {
        var groups = new List<CheckGroup>();
        foreach (Check check in report.Checks)
        {
            if (groups.Count == 0 || groups[^1].Title != check.Title)
            {
                groups.Add(new CheckGroup(check.Title, []));
            }

            groups[^1].Checks.Add(check);
        }

        return groups;
    }

    public static IEnumerable<Check> WorstFirst(IEnumerable<Check> checks) =>
        checks.OrderByDescending(CheckSeverity.Of).ThenByDescending(check => check.Ratio ?? double.MinValue);
}
