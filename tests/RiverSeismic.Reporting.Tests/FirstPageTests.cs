using System.Xml.Linq;

namespace RiverSeismic.Reporting.Tests;

/// <summary>What the verdict holds for stands before anything else.</summary>
public class FirstPageTests
{
    private const string Reason = "=1+1 <b>See volume 2</b>";

    private static readonly CheckReport Closed = CulvertReport.Make().Close("culvert.joints", Reason);

    [Theory]
    [InlineData(Language.English, "Standard applied", "Office standard, 2024")]
    [InlineData(Language.English, "Not verified", "floods")]
    [InlineData(Language.Japanese, "照査の対象外", "洪水時")]
    [InlineData(Language.English, "Closed by the engineer", "Joints culvert.joints" + Reason)]
    [InlineData(Language.English, "Values given in place of derived ones", "h = 3\u00A0m (derived 4\u00A0m)\u2003Cover")]
    public void The_page_opens_with_its_scope(Language language, string heading, string text) =>
        Assert.Equal(text, Scope(Closed, language)[heading]);

    [Fact]
    public void An_open_requirement_says_what_to_give()
    {
        var scope = Scope(CulvertReport.Make(), Language.English);

        Assert.EndsWith("Give Joints.", scope["Unmet requirements"]);
        Assert.DoesNotContain("Closed by the engineer", scope.Keys);
    }

    [Fact]
    public void The_verdict_counts_the_closed_requirements_and_the_warnings_have_their_kinds()
    {
        var page = Page(Closed, Language.English);

        Assert.Contains("closed by the engineer, and not verified here: 1.", page.Descendants("div").First(IsVerdict).Value);
        Assert.Contains("Assumption that may err on the unsafe side", page.Descendants("h4").Select(heading => heading.Value));
        Assert.DoesNotContain("Release 1.0", page.Value);

        static bool IsVerdict(XElement element) => (string)element.Attribute("class") == "overall Pass";
    }

    [Fact]
    public void The_workbooks_first_sheet_has_the_same()
    {
        using var workbook = new ClosedXML.Excel.XLWorkbook(new MemoryStream(XlsxReport.Render(Closed, Language.English)));

        var rows = workbook.Worksheet(1).RowsUsed().Select(row => string.Join('|', row.CellsUsed().Select(cell => cell.Value))).ToList();

        Assert.Contains("floods", rows);
        Assert.Contains("culvert.joints|Joints|" + Reason, rows);
        Assert.Contains("h|Cover|3|m|Derived|4", rows);
    }

    private static XElement Page(CheckReport report, Language language) =>
        XElement.Parse(HtmlReport.Render(report, language).Replace("<!DOCTYPE html>", ""), LoadOptions.PreserveWhitespace);

    private static Dictionary<string, string> Scope(CheckReport report, Language language)
    {
        var scope = Assert.Single(Page(report, language).Descendants("dl"));
        Assert.Single(scope.ElementsBeforeSelf("h2"));
        return scope.Elements().ToDictionary(entry => entry.Element("dt").Value, entry => entry.Element("dd").Value);
    }
}
