namespace RiverSeismic;

/// <summary>The checks of one structure, its verdict, and all that a calculation report (計算書) shows. It is immutable.</summary>
public sealed class CheckReport
{
    private readonly Lazy<IReadOnlyList<Traced>> values;

    internal CheckReport(ReportContent content, IReadOnlyList<Check> checks, IReadOnlyDictionary<string, string> packages)
    {
        Title = content.Title;
        Edition = content.Edition;
        Warnings = [.. content.Warnings];
        Chapters = [.. content.Chapters];
        Checks = checks;
        Packages = packages;
        values = new Lazy<IReadOnlyList<Traced>>(CollectValues);
    }

    /// <summary>What was verified.</summary>
    public Text Title { get; }

    /// <summary>The edition of the guideline that was applied, if the response names one.</summary>
    public Text? Edition { get; }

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

    /// <summary>What the engineer should know before signing. Warnings do not change the verdict.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The conditions, loads and analysis results.</summary>
    public IReadOnlyList<Chapter> Chapters { get; }

    /// <summary>Every traced value in the chapters and the checks, inputs before the values that use them.</summary>
    public IReadOnlyList<Traced> Values => values.Value;

    /// <summary>The values that the user gave in place of derived ones.</summary>
    public IReadOnlyList<Traced> GivenValues =>
        [.. Values.Where(value => value.Origin == Origin.Given).DistinctBy(value => (value.Symbol, value.Title, value.SiValue))];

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

    /// <summary>Throws <see cref="ChecksNotPassedException"/>, readable in any test framework, unless the verdict is pass.</summary>
    public void ThrowUnlessPassed()
    {
        if (Verdict != Verdict.Pass)
        {
            throw new ChecksNotPassedException(this);
        }
    }

    /// <summary>A plain-text table of the checks, with the verdict, the governing check, warnings and given values.</summary>
    public override string ToString() => ReportText.Table(this);

    private bool Has(Verdict verdict) => Checks.Any(check => check.Verdict == verdict);

    private IReadOnlyList<Traced> CollectValues()
    {
        IEnumerable<Traced> shown = Chapters.SelectMany(chapter => chapter.Blocks).OfType<Calculation>().SelectMany(block => block.Values);
        return Traced.WithInputs([.. shown.Concat(Checks.SelectMany(check => check.Values))]);
    }
}
