namespace RiverSeismic;

/// <summary>Two reports side by side, check by check: before and after a retrofit, or under two editions.</summary>
public sealed class ReportComparison
{
    /// <summary>Pairs the checks of two reports by id.</summary>
    public ReportComparison(CheckReport before, CheckReport after)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        Dictionary<string, Check> earlier = before.Checks.ToDictionary(check => check.Id);
        Dictionary<string, Check> later = after.Checks.ToDictionary(check => check.Id);
        IEnumerable<string> ids = before.Checks.Concat(after.Checks).Select(check => check.Id).Distinct();
        Pairs = [.. ids.Select(id => new CheckPair(id, earlier.GetValueOrDefault(id), later.GetValueOrDefault(id)))];
    }

    /// <summary>Every check of either report.</summary>
    public IReadOnlyList<CheckPair> Pairs { get; }

    /// <summary>The checks whose verdict differs, those in only one report among them.</summary>
    public IReadOnlyList<CheckPair> Changed => [.. Pairs.Where(pair => pair.Before?.Verdict != pair.After?.Verdict)];

    /// <summary>A plain-text table of the checks whose verdict differs.</summary>
    public override string ToString()
    {
        static string Side(Check? check) =>
            check is null ? "not made" : $"{ReportText.Ratio(check)} {ReportText.Word(check)}".Trim();
        IEnumerable<string[]> rows = Changed.Select(pair => new[] { pair.Id, Side(pair.Before), Side(pair.After) });
        return Changed.Count == 0 ? "No verdict changes.\n" : ReportText.Align([["Check", "Before", "After"], .. rows]);
    }
}

/// <summary>The same check in two reports.</summary>
public sealed class CheckPair
{
    internal CheckPair(string id, Check? before, Check? after)
    {
        Id = id;
        Before = before;
        After = after;
    }

    /// <summary>The check's id.</summary>
    public string Id { get; }

    /// <summary>The check in the first report, or null if it was not made there.</summary>
    public Check? Before { get; }

    /// <summary>The check in the second report, or null if it was not made there.</summary>
    public Check? After { get; }
}
