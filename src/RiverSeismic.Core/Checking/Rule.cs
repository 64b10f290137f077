namespace RiverSeismic;

/// <summary>Creates rules. Built-in and custom rules are made the same way.</summary>
public static class Rule
{
    /// <summary>A rule that makes one check.</summary>
    public static Rule<TResponse> For<TResponse>(string id, Func<TResponse, Check> check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return ForEach<TResponse>(id, response => [check(response)]);
    }

    /// <summary>A rule that makes a check for each case, named with <see cref="Check.At"/>. Making none is incomplete.</summary>
    public static Rule<TResponse> ForEach<TResponse>(string id, Func<TResponse, IEnumerable<Check>> checks)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(checks);
        return new Rule<TResponse>(id, id, null, checks, []);
    }
}

/// <summary>A design rule: it turns a response into checks. It is immutable.</summary>
public sealed class Rule<TResponse>
{
    private readonly Func<TResponse, IEnumerable<Check>> makeChecks;
    private readonly Condition[] conditions;

    internal Rule(string id, Text title, Citation? citation, Func<TResponse, IEnumerable<Check>> makeChecks, Condition[] conditions)
    {
        Id = id;
        Title = title;
        Citation = citation;
        this.makeChecks = makeChecks;
        this.conditions = conditions;
    }

    /// <summary>The stable id, with which the ids of its checks begin.</summary>
    public string Id { get; }

    /// <summary>What the rule verifies.</summary>
    public Text Title { get; }

    /// <summary>The clause for those of its checks that cite none of their own.</summary>
    public Citation? Citation { get; }

    /// <summary>The same rule with a title.</summary>
    public Rule<TResponse> Titled(string english, string? japanese = null) =>
        new(Id, new Text(english, japanese), Citation, makeChecks, conditions);

    /// <summary>The same rule with a clause.</summary>
    public Rule<TResponse> Citing(Citation citation) => new(Id, Title, citation, makeChecks, conditions);

    /// <summary>The same rule for some structures only. For others it makes no check, and the report lists it as not verified.</summary>
    public Rule<TResponse> When(Func<TResponse, bool> condition) => With(new Condition(condition, null));

    /// <summary>The same rule for some structures only, such as those on piles. For others it makes one omitted check.</summary>
    /// <param name="condition">Whether the rule applies.</param>
    /// <param name="otherwise">Why the check is omitted where it does not, such as "The foundation has no piles."</param>
    public Rule<TResponse> When(Func<TResponse, bool> condition, Text otherwise) =>
        With(new Condition(condition, otherwise ?? throw new ArgumentNullException(nameof(otherwise))));

    /// <summary>
    /// Makes the rule's checks. A <see cref="RiverSeismicException"/> on the way becomes an incomplete check, after the
    /// checks already made. Any other exception is a bug in the rule, and is not caught.
    /// </summary>
    public IReadOnlyList<Check> Evaluate(TResponse response)
    {
        var checks = new List<Check>();
        try
        {
            if (Array.Find(conditions, condition => !condition.Holds(response)) is Condition unmet)
            {
                return unmet.Otherwise is Text reason ? [Stamp(new Check(new CheckFacts(Verdict.Omitted)).WithNote(reason))] : [];
            }

            foreach (Check check in makeChecks(response))
            {
                checks.Add(check ?? throw new InvalidOperationException($"The rule {Id} returned null in place of a check."));
            }
        }
        catch (RiverSeismicException error)
        {
            Check stopped = Check.Incomplete(error.Message);
            checks.Add(checks.Count == 0 ? stopped : stopped.At("rest", new Text("remaining cases", "残りのケース")));
        }

        if (checks.Count == 0)
        {
            checks.Add(Check.Incomplete(new Text("The rule found nothing to check.", "照査の対象が見つからない。")));
        }

        return checks.ConvertAll(Stamp);
    }

    private Rule<TResponse> With(Condition condition) => new(Id, Title, Citation, makeChecks, [.. conditions, condition]);

    private Check Stamp(Check check) =>
        new(check.Facts with { Id = CheckFacts.JoinIds(Id, check.Id), Title = Title, Citation = check.Citation ?? Citation });

    internal sealed record Condition(Func<TResponse, bool> Holds, Text? Otherwise);
}
