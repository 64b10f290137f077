namespace RiverSeismic;

/// <summary>The checks of one structure, its verdict, and all that a calculation report (計算書) shows. It is immutable.</summary>
public sealed class CheckReport
{
    private readonly Lazy<IReadOnlyList<Traced>> values;

    internal CheckReport(ReportContent content, IReadOnlyList<Check> checks, IReadOnlyDictionary<string, string> packages)
    {
        Title = content.Title;
        Edition = content.Edition;
        NotVerified = [.. content.NotVerified];
        Warnings = [.. content.Warnings];
        Chapters = [.. content.Chapters];
        Checks = checks;
        Packages = packages;
        values = new Lazy<IReadOnlyList<Traced>>(CollectValues);
    }

    /// <summary>What was verified.</summary>
    public Text Title { get; }

    /// <summary>The standard that was really applied, with its edition, if the response names one.</summary>
    public Text? Edition { get; }

    /// <summary>The parts and conditions that the verdict says nothing of.</summary>
    public IReadOnlyList<Text> NotVerified { get; }

    /// <summary>
    /// Fail if any check fails; otherwise incomplete if any check is incomplete or none was made; otherwise pass.
    /// </summary>
    public Verdict Verdict =>
        Has(Verdict.Fail) ? Verdict.Fail
        : Has(Verdict.Incomplete) || !Has(Verdict.Pass) ? Verdict.Incomplete
        : Verdict.Pass;

    /// <summary>Every check, in the order of the rules.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The check that decides the verdict: the one with the highest ratio among those of the worst outcome.</summary>
    public Check? Governing => Checks.Where(check => check.Verdict == Verdict).MaxBy(check => check.Ratio ?? double.MinValue);

    /// <summary>The required checks that were not made. Each says what to give.</summary>
    public IReadOnlyList<Check> UnmetRequirements => [.. Checks.Where(check => check.IsUnmetRequirement)];

    /// <summary>The requirements that the engineer has closed, each with its <see cref="Check.ClosingReason"/>.</summary>
    public IReadOnlyList<Check> ClosedRequirements => [.. Checks.Where(check => check.ClosingReason is not null)];

    /// <summary>What the engineer should know before signing. Each unmet requirement among them is also a check.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The conditions, loads and analysis results.</summary>
    public IReadOnlyList<Chapter> Chapters { get; }

    /// <summary>Every traced value in the chapters and the checks, inputs before the values that use them.</summary>
    public IReadOnlyList<Traced> Values => values.Value;

    /// <summary>The values that the user gave in place of derived ones.</summary>
    public IReadOnlyList<Traced> GivenValues =>
    [
        .. Values
            .Where(value => value.Origin == Origin.Given)
            .GroupBy(value => (value.Symbol, value.Title, value.SiValue))
            .Select(uses => uses.FirstOrDefault(value => value.DerivedSiValue is not null) ?? uses.First()),
    ];

    /// <summary>The constants and formulas used whose source is secondary, not checked, or a modelling choice.</summary>
    public IReadOnlyList<Traced> UnconfirmedValues =>
    [
        .. Values
            .Where(value => value.Citation is { IsConfirmed: false })
            .DistinctBy(value => (value.Symbol, value.Citation, value.Origin == Origin.Constant ? value.SiValue : 0)),
    ];

    /// <summary>The version of each package behind the result.</summary>
    public IReadOnlyDictionary<string, string> Packages { get; }

    /// <summary>The check with this id. An unknown id is an error.</summary>
    public Check this[string id] =>
        Checks.FirstOrDefault(check => check.Id == id)
        ?? throw new KeyNotFoundException($"No check has the id {id}. The ids are: {string.Join(", ", Checks.Select(check => check.Id))}.");

    /// <summary>
    /// The same report with one unmet requirement closed by the engineer, who has verified it elsewhere or judges that it does not
    /// apply. The check becomes omitted, and the first page shows the reason.
    /// </summary>
    /// <exception cref="InvalidInputException">The id is not that of an unmet requirement, or the reason is blank.</exception>
    public CheckReport Close(string id, Text reason)
    {
        Check closed = Requirements.Close(Checks, id, reason);
        var content = new ReportContent
        {
            Title = Title,
            Edition = Edition,
            NotVerified = NotVerified,
            Warnings = Warnings,
            Chapters = Chapters,
        };
        return new CheckReport(content, [.. Checks.Select(check => check.Id == id ? closed : check)], Packages);
    }

    /// <summary>Throws <see cref="ChecksNotPassedException"/>, readable in any test framework, unless the verdict is pass.</summary>
    public void ThrowUnlessPassed()
    {
        if (Verdict != Verdict.Pass)
        {
            throw new ChecksNotPassedException(this);
        }
    }

    /// <summary>A plain-text table of the checks, with the scope, requirements, warnings, given values and the verdict.</summary>
    public override string ToString() => ReportText.Table(this);

    private bool Has(Verdict verdict) => Checks.Any(check => check.Verdict == verdict);

    private IReadOnlyList<Traced> CollectValues()
    {
        IEnumerable<Traced> shown = Chapters.SelectMany(chapter => chapter.Blocks).OfType<Calculation>().SelectMany(block => block.Values);
        return Traced.WithInputs([.. shown.Concat(Checks.SelectMany(check => check.Values))]);
    }
}
