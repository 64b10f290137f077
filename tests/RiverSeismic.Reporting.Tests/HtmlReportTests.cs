using System.Globalization;
using System.Xml.Linq;

namespace RiverSeismic.Reporting.Tests;

public class HtmlReportTests
{
    private const string Awkward = "</title><script>alert(1)</script> & \"x^{2}\" <b onclick='y'>";

    [Theory]
    [InlineData(Language.English, "Overall verdict FAIL", "Governing check: Bending moment, Wall (Ratio 1.160)")]
    [InlineData(Language.Japanese, "総合判定 NG", "決定ケース: 曲げモーメント、Wall (照査比 1.160)")]
    public void The_verdict_and_the_governing_check_come_first(Language language, string verdict, string governing)
    {
        var lines = OfClass(Page(language: language), "overall").Single().Elements().Select(line => line.Value.Replace('\u2003', ' '));

        Assert.Equal([verdict, governing], lines.Take(2));
    }

    [Fact]
    public void Sections_run_from_the_summary_to_the_versions()
    {
        var page = Page();

        Assert.Equal(
            ["Summary", "Conditions", "Checks", "Warnings", "Values given", "Unconfirmed", "Edition"],
            page.Descendants("h2").Select(heading => heading.Value[3..].Split(" in ")[0].Split(" constants")[0].Split(',')[0]));
        Assert.Contains("Table 4 (not checked against the original)", page.Value);
        Assert.Contains("RiverSeismic.Core 1.", page.Value);
    }

    [Fact]
    public void A_check_shows_formula_values_result_and_clause()
    {
        var check = Page().Descendants("section").Single(section => (string)section.Attribute("id") == "c-wall.moment.across");
        var math = string.Concat(check.Descendants("math").Select(element => element.Value)).Replace("\u2009", " ");

        Assert.Contains("M=kh⋅W⋅h=0.29×500 kN×4000 mm=580 kN·m", math);
        Assert.EndsWith("M=580 kN·m>xlim=500 kN·m", math);
        Assert.Contains("Clause: Office standard: 3.2", check.Value);
    }

    [Fact]
    public void Every_check_is_on_the_page_and_every_link_leads_somewhere()
    {
        var page = Page();
        var ids = page.Descendants().Attributes("id").Select(id => "#" + id.Value).ToList();

        Assert.Equal(ids.Count, ids.Distinct().Count());
        Assert.All(WallReport.Make().Checks, check => Assert.Contains("#c-" + check.Id, ids));
        Assert.All(page.Descendants().Attributes("href"), link => Assert.Contains(link.Value, ids));
        Assert.Empty(page.Descendants().Attributes("src"));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var page = Page(Awkward);

        Assert.DoesNotContain(page.Descendants(), element => element.Name.LocalName == "script");
        Assert.Empty(page.Descendants().Attributes("onclick"));
        Assert.Equal(Awkward, page.Descendants("h1").Single().Value);
        var drawn = page.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value.Replace("\u2060", ""));
        Assert.Equal([Awkward + " (s)", Awkward], drawn.Where(text => text.Contains("script")));
    }

    [Fact]
    public void Control_codes_and_half_characters_do_not_break_the_page() =>
        Assert.Equal("a\uFFFDb\uFFFD", Page("a\u0001b\uD800").Descendants("h1").Single().Value);

    [Fact]
    public void The_page_is_the_same_in_any_culture_and_from_stored_json()
    {
        var expected = HtmlReport.Render(WallReport.Make(), Language.Japanese);

        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");

        Assert.Equal(expected, HtmlReport.Render(JsonReport.Parse(JsonReport.Render(WallReport.Make())), Language.Japanese));
    }

    [Fact]
    public void An_empty_report_says_that_it_is_incomplete() =>
        Assert.Contains("overall Incomplete", HtmlReport.Render(new RuleSet<string>().Evaluate(""), Language.English));

    private static XElement Page(string name = "Wall", Language language = Language.English) =>
        XElement.Parse(HtmlReport.Render(WallReport.Make(name), language).Replace("<!DOCTYPE html>", ""), LoadOptions.PreserveWhitespace);

    private static IEnumerable<XElement> OfClass(XElement page, string name) =>
        page.Descendants().Where(element => element.Attribute("class")?.Value.Split(' ').Contains(name) == true);
}
