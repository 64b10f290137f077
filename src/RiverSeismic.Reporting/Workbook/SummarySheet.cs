namespace RiverSeismic.Reporting;

/// <summary>The first sheet: the verdict, and what the signer must know.</summary>
internal static class SummarySheet
{
    public static void Write(Sheet sheet, CheckReport report)
    {
        sheet.SetWidths(34, 60, 14, 10, 70);
        sheet.AddTitle(report.Title);
        sheet.Add(Words.Edition, report.Edition);
        sheet.Add(Words.OverallVerdict, Words.Of(report.Verdict));
        sheet.Mark(2, report.Verdict);
        sheet.Add(Words.Governing, report.Governing?.Id, report.Governing?.Ratio);
        sheet[3].Style.NumberFormat.Format = "0.000";
        WriteList(sheet, Words.Warnings, [.. report.Warnings.Select(warning => new object?[] { warning.Id, warning.Message })]);
        WriteList(sheet, Words.GivenValues, [.. report.GivenValues.Select(Row)]);
        WriteList(sheet, Words.Unconfirmed, [.. report.UnconfirmedValues.Select(Row)]);
        WriteList(sheet, new Text("Software", "使用プログラム"), [.. report.Packages.Select(pair => new object?[] { pair.Key, pair.Value })]);
    }

    private static object?[] Row(Traced value)
    {
        bool hasOneValue = value.Origin is Origin.Constant or Origin.Given;
        object shown = hasOneValue ? value.SiValue / value.Unit.SiFactor : Words.Of(value.Origin);
        return [value.Symbol, value.Title, shown, value.Unit.Symbol, value.Citation is null ? null : Words.Of(value.Citation)];
    }

    private static void WriteList(Sheet sheet, Text title, IReadOnlyList<object?[]> rows)
    {
        sheet.Add();
        sheet.AddTitle(title);
        foreach (object?[] row in rows.DefaultIfEmpty([Words.None]))
        {
            sheet.Add(row);
        }
    }
}
