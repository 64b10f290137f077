namespace RiverSeismic;

/// <summary>An immutable, ordered set of rules with distinct ids.</summary>
public sealed class RuleSet<TResponse>
{
    private static readonly Text AnalysisTitle = new("The analysis is complete", "解析の完了");

    /// <summary>Creates the set.</summary>
    public RuleSet(params Rule<TResponse>[] rules)
    {
        Rules = [.. rules];
        RequireDistinct(Rules.Select(rule => rule.Id), "Two rules have the id {0}; use Replace to change a rule.");
    }

    /// <summary>The rules, in the order of the report.</summary>
    public IReadOnlyList<Rule<TResponse>> Rules { get; }

    /// <summary>The set with further rules at its end.</summary>
    public RuleSet<TResponse> Add(params Rule<TResponse>[] rules) => new([.. Rules.Concat(rules)]);

    /// <summary>The set without a rule. An unknown id is an error.</summary>
    public RuleSet<TResponse> Remove(string id)
    {
        Rule<TResponse> old = Find(id);
        return new RuleSet<TResponse>([.. Rules.Where(rule => rule != old)]);
    }

    /// <summary>The set with the rule of the same id replaced. An unknown id is an error.</summary>
    public RuleSet<TResponse> Replace(Rule<TResponse> replacement)
    {
        Rule<TResponse> old = Find(replacement.Id);
        return new RuleSet<TResponse>([.. Rules.Select(rule => rule == old ? replacement : rule)]);
    }

    /// <summary>Applies every rule. A response that is <see cref="IReportable"/> also supplies the report's content.</summary>
    public CheckReport Evaluate(TResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        ReportContent content = (response as IReportable)?.Describe() ?? new ReportContent { Title = new Text("Verification", "照査") };
        List<Check> checks = [];
        List<Text> notVerified = [.. content.NotVerified];
        foreach (Rule<TResponse> rule in Rules)
        {
            IReadOnlyList<Check> made = rule.Evaluate(response);
            checks.AddRange(made);
            if (made.Count == 0)
            {
                notVerified.Add(new Text($"{rule.Title.English} (the rule does not apply)", $"{rule.Title.Japanese}（適用対象外）"));
            }
        }

        // No choice of rules may turn an unmet requirement or an unfinished analysis into a pass.
        checks.AddRange([.. Requirements.AsChecks(content.Warnings, checks)]);
        if (content.Gaps.Count > 0)
        {
            var facts = new CheckFacts(Verdict.Incomplete) { Id = "analysis.complete", Title = AnalysisTitle, Notes = [.. content.Gaps] };
            checks.Add(new Check(facts));
        }

        RequireDistinct(checks.Select(check => check.Id), "Two checks have the id {0}; name each case with Check.At.");
        return new CheckReport(content with { NotVerified = notVerified }, checks, PackageVersions.Behind(response.GetType()));
    }

    private static void RequireDistinct(IEnumerable<string> ids, string message)
    {
        var seen = new HashSet<string>();
        if (ids.FirstOrDefault(id => !seen.Add(id)) is string repeated)
        {
            throw new InvalidInputException(string.Format(System.Globalization.CultureInfo.InvariantCulture, message, repeated));
        }
    }

    private Rule<TResponse> Find(string id) =>
        Rules.FirstOrDefault(rule => rule.Id == id)
        ?? throw new InvalidInputException($"No rule has the id {id}. The ids are: {string.Join(", ", Rules.Select(rule => rule.Id))}.");
}
