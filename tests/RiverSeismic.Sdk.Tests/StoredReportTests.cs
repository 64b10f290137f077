using System.IO.Compression;
using System.Text.Json.Nodes;
using RiverSeismic.Reporting;

namespace RiverSeismic.Sdk.Tests;

// The fixtures are what the samples of release 1.0 wrote. They are never regenerated.
public class StoredReportTests
{
    [Theory]
    [InlineData("weir", Verdict.Pass, 129)]
    [InlineData("custom-check", Verdict.Pass, 65)]
    [InlineData("pump-station", Verdict.Pass, 121)]
    [InlineData("intake-pit", Verdict.Pass, 45)]
    [InlineData("sabou-dam", Verdict.Fail, 29)]
    public void A_report_stored_by_release_1_0_opens_whole_with_its_own_verdict(string name, Verdict verdict, int checks)
    {
        var stored = Stored(name);

        var report = JsonReport.Parse(stored);

        Assert.Equal((verdict, checks), (report.Verdict, report.Checks.Count));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(stored), JsonNode.Parse(JsonReport.Render(report))));
        Assert.All(report.Warnings, warning => Assert.Equal(WarningKind.Unstated, warning.Kind));
        Assert.Contains("Release 1.0 made this report", HtmlReport.Render(report, Language.English));
    }

    private static string Stored(string name)
    {
        using var file = File.OpenRead(Repository.Fixture($"release-1.0/{name}.json.gz"));
        using var text = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        return text.ReadToEnd();
    }
}
