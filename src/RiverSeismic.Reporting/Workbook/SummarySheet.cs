namespace RiverSeismic.Reporting;

/// <summary>The first sheet: the verdict, and what the signer must know.</summary>
internal static class SummarySheet
{
    public static void Write(Sheet sheet, CheckReport report)
    {
        sheet.SetWidths(34, 60, 14, 10, 70, 14);
        sheet.AddTitle(report.Title);
        sheet.Add(Words.Edition, report.Edition);
        sheet.Add(Words.OverallVerdict, Words.Of(report.Verdict));
        sheet.Mark(2, report.Verdict);
        sheet.Add(Words.Governing, report.Governing?.Id, report.Governing?.Ratio);
        sheet[3].Style.NumberFormat.Format = "0.000";
        foreach (Text proviso in Words.Provisos(report))
        {
            sheet.Add(null, proviso);
        }

        WriteListIfAny(sheet, Words.NotVerified, [.. report.NotVerified.Select(item => new object?[] { null, item })]);
        WriteListIfAny(sheet, Words.UnmetRequirements, [.. report.UnmetRequirements.Select(check => Row(check, Words.Join(check.Notes)))]);
        WriteListIfAny(sheet, Words.ClosedRequirements, [.. report.ClosedRequirements.Select(check => Row(check, check.ClosingReason))]);
        WriteList(sheet, Words.Warnings, [.. report.Warnings.Select(Row)]);
        WriteList(sheet, Words.GivenValues, [.. report.GivenValues.Select(GivenRow)]);
        WriteList(sheet, Words.Unconfirmed, [.. report.UnconfirmedValues.Select(Row)]);
        WriteList(sheet, new Text("Software", "使用プログラム"), [.. report.Packages.Select(pair => new object?[] { pair.Key, pair.Value })]);
    }

    private static object?[] Row(Traced value)
    {
        bool hasOneValue = value.Origin is Origin.Constant or Origin.Given;
        object shown = hasOneValue ? value.SiValue / value.Unit.SiFactor : Words.Of(value.Origin);
        return [value.Symbol, value.Title, shown, value.Unit.Symbol, value.Citation is null ? null : Words.Of(value.Citation)];
    }

    private static object?[] GivenRow(Traced value) => value.DerivedSiValue is double derived
        ? [.. Row(value)[..4], Words.DerivedValue, derived / value.Unit.SiFactor]
        : Row(value);

    private static object?[] Row(Check requirement, Text? text) => [requirement.Id, requirement.Title, null, null, text];

    private static object?[] Row(Warning warning) => [warning.Id, warning.Message, null, null, Words.Of(warning.Kind)];

    private static void WriteListIfAny(Sheet sheet, Text title, IReadOnlyList<object?[]> rows)
    {
        if (rows.Count > 0)
        {
            WriteList(sheet, title, rows);
        }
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
