namespace RiverSeismic.Reporting;

/// <summary>The fixed words that the page and the workbook share.</summary>
internal static class Words
{
    public static readonly Text Summary = new("Summary", "照査結果の概要");
    public static readonly Text Checks = new("Checks", "照査");
    public static readonly Text Calculation = new("Calculation", "計算過程");
    public static readonly Text Check = new("Check", "照査項目");
    public static readonly Text Case = new("Case", "ケース");
    public static readonly Text Demand = new("Demand", "応答値");
    public static readonly Text Capacity = new("Capacity", "制限値");
    public static readonly Text Ratio = new("Ratio", "照査比");
    public static readonly Text Verdict = new("Verdict", "判定");
    public static readonly Text OverallVerdict = new("Overall verdict", "総合判定");
    public static readonly Text Governing = new("Governing check", "決定ケース");
    public static readonly Text Symbol = new("Symbol", "記号");
    public static readonly Text Meaning = new("Meaning", "名称");
    public static readonly Text Value = new("Value", "値");
    public static readonly Text Unit = new("Unit", "単位");
    public static readonly Text Clause = new("Clause", "根拠");
    public static readonly Text Notes = new("Notes", "備考");
    public static readonly Text Edition = new("Standard applied", "適用基準");
    public static readonly Text NotVerified = new("Not verified", "照査の対象外");
    public static readonly Text UnmetRequirements = new("Unmet requirements", "未対応の要求事項");
    public static readonly Text ClosedRequirements = new("Closed by the engineer", "技術者の判断で完了とした要求事項");
    public static readonly Text Derived = new("derived", "算定値");
    public static readonly Text DerivedValue = new("Derived", "算定値");
    public static readonly Text Warnings = new("Warnings", "注意事項");
    public static readonly Text GivenValues = new("Values given in place of derived ones", "直接入力した値");
    public static readonly Text Unconfirmed = new("Unconfirmed constants and formulas", "原典未確認の定数・式および仮定");
    public static readonly Text None = new("None.", "なし。");

    public static Text Of(Verdict verdict) => verdict switch
    {
        RiverSeismic.Verdict.Pass => new Text("Pass", "OK"),
        RiverSeismic.Verdict.Fail => new Text("FAIL", "NG"),
        RiverSeismic.Verdict.Omitted => new Text("Omitted", "省略"),
        _ => new Text("INCOMPLETE", "未了"),
    };

    /// <summary>The verdict of a check. A closed requirement is told from one that a clause omits.</summary>
    public static Text Of(Check check) => check.ClosingReason is null ? Of(check.Verdict) : new Text("Closed", "技術者判断");

    public static Text Of(WarningKind kind) => kind switch
    {
        WarningKind.UnmetRequirement => new Text("Requirement", "要求事項"),
        WarningKind.Assumption => new Text("Assumption that may err on the unsafe side", "危険側となり得る仮定"),
        WarningKind.Note => new Text("Note", "参考"),
        _ => new Text("Warning", "注意"),
    };

    /// <summary>What must be read with the overall verdict.</summary>
    public static IEnumerable<Text> Provisos(CheckReport report)
    {
        if (report.ClosedRequirements.Count is int closed and > 0)
        {
            yield return new Text(
                $"Requirements closed by the engineer, and not verified here: {closed}.", $"技術者の判断で完了とし、本計算書では照査していない要求事項：{closed}件。");
        }

        if (report.Packages.GetValueOrDefault("RiverSeismic.Core")?.StartsWith("1.0.", StringComparison.Ordinal) == true)
        {
            yield return new Text(
                "Release 1.0 made this report. Its verdict does not count required checks that were not made: read the warnings, or run "
                    + "the structure again.",
                "本計算書はリリース1.0で作成された。行っていない必須の照査が判定に反映されていないため、注意事項を確認するか再計算すること。");
        }
    }

    public static Text Of(Origin origin) => origin switch
    {
        Origin.Input => new Text("input", "入力値"),
        Origin.Constant => new Text("constant", "定数"),
        Origin.Given => new Text("given", "直接入力"),
        Origin.Computed => new Text("computed", "解析値"),
        _ => new Text("formula", "計算式"),
    };

    public static Text Of(Citation citation) => new(citation.ToString(Language.English), citation.ToString(Language.Japanese));

    public static Text Join(IReadOnlyList<Text> notes) =>
        new(string.Join(" / ", notes.Select(note => note.English)), string.Join(" / ", notes.Select(note => note.Japanese)));

    public static Text TableNumber(int number) => new($"Table {number}", $"表{number}");

    public static Text FigureNumber(int number) => new($"Figure {number}", $"図{number}");

    /// <summary>A heading with its unit in brackets, if it has one.</summary>
    public static Text WithUnit(Text heading, Unit? unit) =>
        unit is { Symbol.Length: > 0 } ? new Text($"{heading.English} ({unit})", $"{heading.Japanese} ({unit})") : heading;
}
