namespace RiverSeismic;

/// <summary>Turns unmet requirements into checks, and closes them on the engineer's written reason.</summary>
internal static class Requirements
{
    /// <summary>One incomplete check for each id among the unmet requirements.</summary>
    public static IEnumerable<Check> AsChecks(IEnumerable<Warning> warnings, IReadOnlyCollection<Check> made) =>
        warnings.Where(warning => warning.Kind == WarningKind.UnmetRequirement).GroupBy(warning => warning.Id).Select(group =>
            new Check(new CheckFacts(Verdict.Incomplete)
            {
                Id = made.Any(check => check.Id == group.Key) ? BesideRule(group.Key) : group.Key,
                Title = group.First().Title,
                Citation = group.First().Citation,
                Notes = [.. group.Select(warning => warning.Message).Concat(group.Select(warning => warning.Remedy!)).Distinct()],
                IsUnmetRequirement = true,
            }));

    /// <summary>Whether the checks hold this requirement, open or closed.</summary>
    public static bool IsAmong(Warning requirement, IEnumerable<Check> checks) => checks.Any(check =>
        (check.Id == requirement.Id || check.Id == BesideRule(requirement.Id))
        && (check.IsUnmetRequirement || check.ClosingReason is not null));

    public static Check Close(IReadOnlyList<Check> checks, string id, Text reason)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(reason);
        Check? check = checks.FirstOrDefault(candidate => candidate.Id == id);
        if (check is not { IsUnmetRequirement: true })
        {
            string[] open = [.. checks.Where(other => other.IsUnmetRequirement).Select(other => other.Id)];
            string choice = open.Length == 0 ? "No requirement is open." : $"The open requirements are: {string.Join(", ", open)}.";
            throw new InvalidInputException($"{id} cannot be closed: {WhyNot(check)}. {choice}");
        }

        if (!IsWritten(reason))
        {
            throw new InvalidInputException($"{id} cannot be closed without a written reason.");
        }

        // A closed check compares nothing, so its numbers stay only as details.
        var closing = new Text($"Closed by the engineer: {reason.English}", $"技術者の判断により完了：{reason.Japanese}");
        return new Check(check.Facts with
        {
            Verdict = Verdict.Omitted,
            IsUnmetRequirement = false,
            ClosingReason = reason,
            Demand = null,
            Capacity = null,
            Notes = [closing, .. check.Notes],
            Details = [.. check.Values],
        });
    }

    public static bool IsWritten(Text reason) => reason.English.Any(char.IsLetter) && reason.Japanese.Any(char.IsLetter);

    /// <summary>A user's rule may have taken the warning's id. It keeps it.</summary>
    private static string BesideRule(string id) => CheckFacts.JoinIds(id, "requirement");

    private static string WhyNot(Check? check) => check switch
    {
        null => "no check has this id",
        { ClosingReason: not null } => "it is closed already",
        { Verdict: Verdict.Fail } => "it was verified, and failed",
        { Verdict: Verdict.Incomplete } => "its calculation gave no reliable answer, which no reason can stand in for",
        _ => "it is not an unmet requirement",
    };
}
