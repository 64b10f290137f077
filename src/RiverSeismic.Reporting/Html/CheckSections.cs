namespace RiverSeismic.Reporting;

/// <summary>
/// Each rule with a table of its cases, then each case as formula, values, result and clause. The worst case is derived
/// in full; for the others the earlier steps are folded away, and left out of the print.
/// </summary>
internal sealed class CheckSections(HtmlPage page, TraceLines traces)
{
    public void Write(CheckReport report)
    {
        page.Section(Words.Checks);
        page.Paragraph(new Text(
            "The worst case of each rule is derived in full. Earlier steps of the other cases unfold on screen, and are in the workbook.",
            "各照査項目の最も厳しいケースは計算過程をすべて示す。その他のケースの途中式は、画面上で展開するか、Excel ブックで確認できる。"));
        foreach (CheckGroup group in CheckGroup.Of(report))
        {
            page.Subsection(group.Title);
            if (group.Checks.Count > 1)
            {
                page.BeginTable("checks", Words.Case, Words.Demand, Words.Capacity, Words.Ratio, Words.Verdict);
                group.Checks.ForEach(check => CheckRow.Write(page, check, page.Escape(check.Case ?? check.Id)));
                page.Add("</table>");
            }

            Check worst = group.Worst;
            WriteCheck(worst, inFull: true);
            foreach (Check check in group.Checks.Where(check => check != worst))
            {
                WriteCheck(check, inFull: false);
            }
        }
    }

    private static string Comparison(Check check, Traced demand, Traced capacity)
    {
        // The sign states what was found, whatever the verdict.
        string sign = !double.IsFinite(demand.SiValue) || !double.IsFinite(capacity.SiValue) ? "?"
            : demand.SiValue > capacity.SiValue ? ">"
            : !check.IsStrict ? "≤"
            : demand.SiValue < capacity.SiValue ? "<"
            : "≥";
        MathPiece Side(Traced side) =>
            MathPiece.Symbol(side.Symbol) + MathPiece.Sign("=") + MathPiece.Quantity(side.SiValue, capacity.Unit);
        return $"{Side(demand).ToElement()} {(MathPiece.Sign(sign) + Side(capacity)).ToElement()}";
    }

    private void WriteCheck(Check check, bool inFull)
    {
        page.Add($"<section class=\"check {(inFull ? "full" : "brief")}\" id=\"{CheckRow.Anchor(check)}\">");
        page.Add($"<h4>{page.Prose(check.Case ?? check.Title)} <code>{Markup.Escape(check.Id)}</code></h4>");
        Traced[] sides = [.. new[] { check.Demand, check.Capacity }.OfType<Traced>()];
        if (inFull)
        {
            traces.WriteInFull([.. check.Details, .. sides]);
        }
        else
        {
            traces.WriteLastSteps(sides, check.Details);
        }

        // Where no numbers are compared, the first note is the finding.
        var notes = new Queue<Text>(check.Notes);
        string finding = sides is [Traced demand, Traced capacity] ? Comparison(check, demand, capacity)
            : notes.TryDequeue(out Text? first) ? page.Prose(first)
            : "";
        string ratio = check.Ratio is null ? "" : $"{page.Escape(Words.Ratio)} {ShownNumbers.Ratio(check.Ratio)}";
        page.Add($"<p class=\"outcome\"><span>{finding}</span><span>{ratio}\u2003{page.VerdictMark(check)}</span></p>");
        foreach (Text note in notes)
        {
            page.Paragraph(note, "note");
        }

        if (check.Citation is Citation citation)
        {
            string clause = inFull ? page.Escape(Words.Of(citation)) : page.Reference(citation);
            page.Add($"<p class=\"note\">{page.Escape(Words.Clause)}: {clause}</p>");
        }

        page.Add("</section>");
    }
}
