namespace RiverSeismic.Reporting;

/// <summary>What the signer must know: warnings, given and unconfirmed values, the edition, sources and package versions.</summary>
internal static class ClosingSections
{
    public static void Write(HtmlPage page, CheckReport report)
    {
        page.Section(Words.Warnings);
        WriteWarnings(page, report.Warnings);

        page.Section(Words.GivenValues);
        WriteValues(page, report.GivenValues, Words.DerivedValue, value => Derived(page, value));

        page.Section(Words.Unconfirmed);
        WriteValues(page, report.UnconfirmedValues, Words.Clause, value => page.Reference(value.Citation));
        WriteUnconfirmedRules(page, report);

        page.Section(new Text("Edition, sources and software", "適用基準・出典・使用プログラム"));
        if (report.Edition is Text edition)
        {
            page.Add($"<p>{page.Escape(Words.Edition)}: {page.Escape(edition)}</p>");
        }

        for (int number = 1; number <= page.Sources.Count; number++)
        {
            page.Add($"<p id=\"r{number}\">[{number}] {page.Escape(page.Sources[number - 1])}</p>");
        }

        WriteList(page, [.. report.Packages.Select(package => Markup.Escape($"{package.Key} {package.Value}"))]);
    }

    private static void WriteWarnings(HtmlPage page, IReadOnlyList<Warning> warnings)
    {
        if (warnings.Count == 0)
        {
            page.Paragraph(Words.None);
        }

        foreach (IGrouping<WarningKind, Warning> kind in warnings.GroupBy(warning => warning.Kind).OrderByDescending(group => group.Key))
        {
            page.Add($"<h4>{page.Escape(Words.Of(kind.Key))}</h4>");
            WriteList(page, [.. kind.Select(warning => $"{page.Prose(warning.Message)} <code>{Markup.Escape(warning.Id)}</code>")]);
        }
    }

    private static string Derived(HtmlPage page, Traced value)
    {
        string number = value.DerivedSiValue is double derived ? Markup.Escape(ShownNumbers.Quantity(derived, value.Unit)) : "–";
        return value.Note is null ? number : $"{number}<small>{page.Escape(value.Note)}</small>";
    }

    private static void WriteUnconfirmedRules(HtmlPage page, CheckReport report)
    {
        string[] rules =
        [
            .. report.Checks
                .Where(check => check.Citation is { IsConfirmed: false })
                .Select(check => $"{page.Escape(check.Title)}: {page.Reference(check.Citation)}")
                .Distinct(),
        ];
        if (rules.Length > 0)
        {
            page.Add($"<h4>{page.Escape("Rules on an unconfirmed basis", "根拠を原典で確認していない照査項目")}</h4>");
            WriteList(page, rules);
        }
    }

    private static void WriteList(HtmlPage page, string[] items) =>
        page.Add(items.Length == 0 ? $"<p>{page.Escape(Words.None)}</p>" : $"<ul><li>{string.Join("</li>\n<li>", items)}</li></ul>");

    private static void WriteValues(HtmlPage page, IReadOnlyList<Traced> values, Text lastHeading, Func<Traced, string> lastCell)
    {
        if (values.Count == 0)
        {
            page.Paragraph(Words.None);
            return;
        }

        page.BeginTable("values", Words.Symbol, Words.Meaning, Words.Value, lastHeading);
        foreach (Traced value in values)
        {
            // A formula or a method stands here once for all its uses, so no one value belongs to it.
            bool hasOneValue = value.Origin is Origin.Constant or Origin.Given;
            Text shown = hasOneValue ? ShownNumbers.Quantity(value.SiValue, value.Unit) : Words.Of(value.Origin);
            page.Add($"<tr><td>{MathPiece.Symbol(value.Symbol).ToElement()}</td><td>{page.Prose(value.Title)}</td>");
            page.Add($"<td class=\"number\">{page.Escape(shown)}</td><td>{lastCell(value)}</td></tr>");
        }

        page.Add("</table>");
    }
}
