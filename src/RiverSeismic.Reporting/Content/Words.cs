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
    public static readonly Text Edition = new("Edition", "適用基準");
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

    public static Text Of(Origin origin) => origin switch
    {
        Origin.Input => new Text("input", "入力値"),
        Origin.Constant => new Text("constant", "定数"),
        Origin.Given => new Text("given", "直接入力"),
        Origin.Computed => new Text("computed", "解析値"),
        _ => new Text("formula", "計算式"),
    };

    public static Text Of(Citation citation) => new(citation.ToString(Language.English), citation.ToString(Language.Japanese));

    public static Text TableNumber(int number) => new($"Table {number}", $"表{number}");

    public static Text FigureNumber(int number) => new($"Figure {number}", $"図{number}");

    /// <summary>A heading with its unit in brackets, if it has one.</summary>
    public static Text WithUnit(Text heading, Unit? unit) =>
        unit is { Symbol.Length: > 0 } ? new Text($"{heading.English} ({unit})", $"{heading.Japanese} ({unit})") : heading;
}
