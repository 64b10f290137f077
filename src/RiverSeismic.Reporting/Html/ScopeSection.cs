namespace RiverSeismic.Reporting;

/// <summary>What the verdict holds for, on the opening page: the standard, the scope, the requirements and the given values.</summary>
internal static class ScopeSection
{
    // The rest are at the end of the report.
    private const int MostGivenValues = 6;

    public static void Write(HtmlPage page, CheckReport report)
    {
        page.Add("<dl class=\"scope\">");
        WriteEntry(page, Words.Edition, report.Edition is null ? [] : [page.Prose(report.Edition)]);
        WriteEntry(page, Words.UnmetRequirements, report.UnmetRequirements.Select(check => Requirement(page, check, check.Notes)));
        WriteEntry(
            page, Words.ClosedRequirements, report.ClosedRequirements.Select(check => Requirement(page, check, [check.ClosingReason!])));
        WriteEntry(page, Words.NotVerified, report.NotVerified.Select(page.Prose));
        WriteEntry(page, Words.GivenValues, GivenValues(page, report));
        page.Add("</dl>");
    }

    private static void WriteEntry(HtmlPage page, Text heading, IEnumerable<string> itemMarkup)
    {
        string items = string.Concat(itemMarkup.Select(item => $"<li>{item}</li>"));
        if (items.Length > 0)
        {
            page.Add($"<div><dt>{page.Escape(heading)}</dt><dd><ul>{items}</ul></dd></div>");
        }
    }

    private static string Requirement(HtmlPage page, Check check, IEnumerable<Text> sentences)
    {
        Text name = check.Case is null ? check.Title : Text.Join(check.Title, check.Case);
        return $"<a href=\"#{CheckRow.Anchor(check)}\"><b>{page.Prose(name)}</b></a> <code>{Markup.Escape(check.Id)}</code><br/>"
            + string.Join(' ', sentences.Select(page.Prose));
    }

    /// <summary>Those that differ most from the derived ones come first.</summary>
    private static IEnumerable<string> GivenValues(HtmlPage page, CheckReport report)
    {
        IReadOnlyList<Traced> all = report.GivenValues;
        foreach (Traced value in all.OrderByDescending(Difference).Take(MostGivenValues))
        {
            string given = Markup.Escape(ShownNumbers.Quantity(value.SiValue, value.Unit));
            string derived = value.DerivedSiValue is double number
                ? $" ({page.Escape(Words.Derived)} {Markup.Escape(ShownNumbers.Quantity(number, value.Unit))})"
                : "";
            yield return $"{MathPiece.Symbol(value.Symbol).ToElement()} = {given}{derived}\u2003{page.Prose(value.Title)}";
        }

        if (all.Count - MostGivenValues is int rest and > 0)
        {
            yield return page.Escape($"{rest} more are listed at the end.", $"ほか {rest}件は巻末に示す。");
        }
    }

    private static double Difference(Traced value) => value.DerivedSiValue is double derived && derived != value.SiValue
        ? Math.Abs(value.SiValue - derived) / Math.Max(Math.Abs(value.SiValue), Math.Abs(derived))
        : 0;
}
