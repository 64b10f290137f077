using System.Text;

namespace RiverSeismic.Reporting;

/// <summary>The page being written. Text goes in through <see cref="Escape(Text)"/>, so that it is never read as markup.</summary>
internal sealed class HtmlPage(Language language)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'";

    private readonly StringBuilder html = new();
    private readonly List<string> headings = [];
    private readonly List<Text> sources = [];
    private int contentsPosition;
    private int subsection;

    public Language Language => language;

    /// <summary>The documents cited so far. The first has the number 1.</summary>
    public IReadOnlyList<Text> Sources => sources;

    public string Escape(Text? text) => text is null ? "" : Markup.Escape(text.In(language));

    public string Escape(string english, string japanese) => Escape(new Text(english, japanese));

    public string Prose(Text? text) => text is null ? "" : Markup.Prose(text.In(language));

    public void Add(string markup) => html.Append(markup).Append('\n');

    public void Paragraph(Text text, string style = "text") => Add($"<p class=\"{style}\">{Prose(text)}</p>");

    public void Begin(Text title)
    {
        using var styles = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        Add($"<!DOCTYPE html>\n<html lang=\"{Escape("en", "ja")}\">\n<head>\n<meta charset=\"utf-8\"/>");
        Add($"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\"/>");
        Add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>");
        Add($"<title>{Escape(title)}</title>\n<style>\n{styles.ReadToEnd()}</style>\n</head>\n<body>");
    }

    public void Section(Text title)
    {
        headings.Add(Escape(title));
        subsection = 0;
        Add($"<h2 id=\"s{headings.Count}\">{headings.Count}.\u2003{headings[^1]}</h2>");
    }

    public void Subsection(Text title) => Add($"<h3>{headings.Count}.{++subsection}\u2003{Prose(title)}</h3>");

    /// <summary>Marks where the table of contents will stand.</summary>
    public void PlaceContents() => contentsPosition = html.Length;

    public void BeginTable(string style, params IEnumerable<Text> columns) =>
        Add($"<table class=\"{style}\"><thead><tr>{string.Concat(columns.Select(column => $"<th>{Escape(column)}</th>"))}</tr></thead>");

    public string VerdictMark(Verdict verdict) => $"<span class=\"verdict {verdict}\">{Escape(Words.Of(verdict))}</span>";

    public string VerdictMark(Check check) =>
        $"<span class=\"verdict {(check.ClosingReason is null ? check.Verdict : "Closed")}\">{Escape(Words.Of(check))}</span>";

    /// <summary>A short citation: the document's number in the list at the end, and the clause.</summary>
    public string Reference(Citation? citation)
    {
        if (citation is null || citation.Basis == Basis.OwnChoice)
        {
            return citation is null ? "" : Prose(Words.Of(citation));
        }

        if (!sources.Contains(citation.Source))
        {
            sources.Add(citation.Source);
        }

        int number = sources.IndexOf(citation.Source) + 1;
        string clause = citation.ToString(language)[citation.Source.In(language).Length..].TrimStart(':', ' ');
        return $"<a href=\"#r{number}\">[{number}]</a>\u00A0{Markup.Escape(clause)}";
    }

    public string End()
    {
        string entries = string.Concat(headings.Select((heading, index) => $"<li><a href=\"#s{index + 1}\">{heading}</a></li>"));
        html.Insert(contentsPosition, $"<nav><h3>{Escape("Contents", "目次")}</h3><ol>{entries}</ol></nav>\n");
        return html.Append("</body>\n</html>\n").ToString();
    }
}
