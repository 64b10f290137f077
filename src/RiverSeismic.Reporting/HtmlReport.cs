using System.Text;

namespace RiverSeismic.Reporting;

/// <summary>The calculation report (計算書) as one self-contained HTML page that prints on A4. It holds no script.</summary>
public static class HtmlReport
{
    /// <summary>Writes the page in UTF-8. If the write fails, an earlier file at the path stays whole.</summary>
    public static void Save(CheckReport report, string path, Language language)
    {
        byte[] page = Encoding.UTF8.GetBytes(Render(report, language));
        WholeFile.Write(path, stream => stream.Write(page));
    }

    /// <summary>The page as text.</summary>
    public static string Render(CheckReport report, Language language)
    {
        ArgumentNullException.ThrowIfNull(report);
        var page = new HtmlPage(language);
        var traces = new TraceLines(page, new DistinctValues(report.Values));
        page.Begin(report.Title);
        SummarySection.Write(page, report);
        new ChapterSections(page, traces).Write(report.Chapters);
        new CheckSections(page, traces).Write(report);
        ClosingSections.Write(page, report);
        return page.End();
    }
}
