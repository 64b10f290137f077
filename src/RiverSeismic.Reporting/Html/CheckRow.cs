namespace RiverSeismic.Reporting;

/// <summary>One check as a row of a table, linked to its calculation.</summary>
internal static class CheckRow
{
    public static string Anchor(Check check) => "c-" + Uri.EscapeDataString(Markup.Printable(check.Id)).Replace('%', '~');

    public static void Write(HtmlPage page, Check check, string nameMarkup)
    {
        string numbers = check is { Demand: Traced demand, Capacity: Traced capacity }
            ? Cell(ShownNumbers.Quantity(demand.SiValue, capacity.Unit))
                + Cell(ShownNumbers.Quantity(capacity.SiValue, capacity.Unit))
                + Cell(ShownNumbers.Ratio(check.Ratio))
            : $"<td colspan=\"3\" class=\"finding\">{page.Prose(check.Notes.Count > 0 ? check.Notes[0] : null)}</td>";
        page.Add($"<tr><td><a href=\"#{Anchor(check)}\">{nameMarkup}</a></td>{numbers}<td>{page.VerdictMark(check)}</td></tr>");
    }

    private static string Cell(string number) => $"<td class=\"number\">{Markup.Escape(number)}</td>";
}
