namespace RiverSeismic.Reporting;

/// <summary>The opening page: the verdict, its scope, and the governing check of each rule.</summary>
internal static class SummarySection
{
    public static void Write(HtmlPage page, CheckReport report)
    {
        page.Add($"<header><div><p class=\"kind\">{page.Escape("Calculation report", "計算書")}</p><h1>{page.Escape(report.Title)}</h1>");
        page.Add("</div>");
        page.BeginTable("signatures", new Text("Prepared", "作成"), new Text("Checked", "照査"), new Text("Approved", "承認"));
        page.Add("<tr><td></td><td></td><td></td></tr></table></header>");
        page.Section(Words.Summary);
        WriteVerdict(page, report);
        ScopeSection.Write(page, report);
        WriteRules(page, report);
        page.PlaceContents();
    }

    private static void WriteVerdict(HtmlPage page, CheckReport report)
    {
        int Count(Verdict verdict) => report.Checks.Count(check => check.Verdict == verdict);
        (int passed, int failed) = (Count(Verdict.Pass), Count(Verdict.Fail));
        (int incomplete, int omitted) = (Count(Verdict.Incomplete), Count(Verdict.Omitted) - report.ClosedRequirements.Count);
        int assumptions = report.Warnings.Count(warning => warning.Kind == WarningKind.Assumption);
        (int warnings, int given, int unconfirmed) = (report.Warnings.Count, report.GivenValues.Count, report.UnconfirmedValues.Count);

        page.Add($"<div class=\"overall {report.Verdict}\">");
        page.Add($"<p class=\"headline\">{page.Escape(Words.OverallVerdict)}\u2003{page.VerdictMark(report.Verdict)}</p>");
        if (report.Governing is Check governing)
        {
            Text name = governing.Case is null ? governing.Title : Text.Join(governing.Title, governing.Case);
            string ratio = governing.Ratio is null ? "" : $" ({page.Escape(Words.Ratio)} {ShownNumbers.Ratio(governing.Ratio)})";
            page.Add($"<p>{page.Escape(Words.Governing)}: <b>{page.Prose(name)}</b>{ratio}</p>");
        }

        foreach (Text proviso in Words.Provisos(report))
        {
            page.Add($"<p><b>{page.Escape(proviso)}</b></p>");
        }

        page.Paragraph(new Text(
            $"Checks passed: {passed}. Failed: {failed}. Incomplete: {incomplete}. Omitted: {omitted}.",
            $"OK {passed}件、NG {failed}件、未了 {incomplete}件、省略 {omitted}件。"));
        page.Paragraph(new Text(
            $"Listed at the end: warnings ({warnings}, of which {assumptions} may err on the unsafe side), given values ({given}), "
                + $"unconfirmed constants and formulas ({unconfirmed}).",
            $"注意事項 {warnings}件（うち危険側となり得る仮定 {assumptions}件）、直接入力した値 {given}件、原典未確認の定数・式および仮定 {unconfirmed}件を巻末に示す。"));
        page.Add("</div>");
    }

    private static void WriteRules(HtmlPage page, CheckReport report)
    {
        page.Paragraph(new Text(
            "The worst case of each rule, worst first. The ratio is demand over capacity.",
            "各照査項目で最も厳しいケースを、厳しい順に示す。照査比は応答値／制限値である。"));
        page.BeginTable("checks", Words.Check, Words.Demand, Words.Capacity, Words.Ratio, Words.Verdict);
        foreach (Check check in CheckGroup.WorstFirst(CheckGroup.Of(report).Select(group => group.Worst)))
        {
            CheckRow.Write(page, check, $"{page.Prose(check.Title)}<small>{page.Escape(check.Case)}</small>");
        }

        page.Add("</table>");
    }
}
