using System.Text;
using System.Text.Json.Nodes;
using CsCheck;

namespace RiverSeismic.Core.Tests;

public sealed class JsonReportTests : IDisposable
{
    private static readonly string Json = JsonReport.Render(WallReport.Make("壁 \"A\" <1>"));

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_check_states_its_verdict_ratio_citation_and_both_sides_in_one_unit()
    {
        var root = JsonNode.Parse(Json);
        var check = root["checks"][2];

        Assert.Equal((1, "fail"), ((int)root["formatVersion"], (string)root["verdict"]));
        Assert.Equal(["pass", "fail", "incomplete", "pass", "omitted"], root["checks"].AsArray().Select(item => (string)item["verdict"]));
        Assert.Equal(("wall.yield", 0.8), ((string)check["id"], (double)check["ratio"]));
        Assert.Equal((4, "m"), ((double)check["demand"]["value"], (string)check["demand"]["unit"]));
        Assert.Equal((5, "m"), ((double)check["capacity"]["value"], (string)check["capacity"]["unit"]));
        Assert.Equal("社内基準", (string)root["checks"][0]["citation"]["source"]["ja"]);
    }

    [Fact]
    public void A_report_reads_back_without_loss()
    {
        var original = WallReport.Make("壁 \"A\" <1>");

        var read = JsonReport.Parse(Json);

        Assert.Equal(Json, JsonReport.Render(read));
        Assert.Equal(original.ToString(), read.ToString());
        Assert.Equal(original.Values.Select(Facts), read.Values.Select(Facts));
        Assert.Equal(original.Checks.SelectMany(check => check.Notes), read.Checks.SelectMany(check => check.Notes));
        Near.Relative(580, Assert.IsType<Traced<Torque>>(read["wall.moment.flow"].Demand).Value.KilonewtonMeters, 1e-12);
    }

    // The fixture is what release 1.0 wrote. It is never regenerated: stored reports must open in every later release.
    [Fact]
    public void A_report_stored_in_format_1_opens_whole()
    {
        var path = Repository.Fixture("format-1.json");

        var report = JsonReport.Load(path);

        Assert.Equal(Verdict.Fail, report.Verdict);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(JsonReport.Render(report))));
    }

    [Fact]
    public void Numbers_that_are_not_finite_and_deep_formulas_are_stored()
    {
        var deep = Enumerable.Range(0, 1500).Aggregate((Term)Traced.Input("a", double.NaN), (sum, i) => sum + i);
        var check = Check.AtMost(Traced.Formula("s", deep, Units.None, WallReport.Clause), double.PositiveInfinity);

        var read = JsonReport.Parse(JsonReport.Render(new RuleSet<string>(Rule.For<string>("deep", _ => check)).Evaluate("")));

        Assert.Equal(Verdict.Incomplete, read.Verdict);
        Assert.Equal((double.NaN, double.PositiveInfinity), (read["deep"].Demand.SiValue, read["deep"].Capacity.SiValue));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_file_saved_again_by_an_editor_reads_the_same(string encoding)
    {
        var path = Path.Combine(folder.FullName, "report.json");
        File.WriteAllText(path, Json.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        Assert.Equal(Json, JsonReport.Render(JsonReport.Load(path)));
    }

    [Theory]
    [InlineData("\"verdict\": \"fail\"", "\"verdict\": \"pass\"", "$.checks[1] (wall.moment.across) does not follow")]
    [InlineData("\"si\": 580000", "\"si\": 480000", "a value that its formula does not")]
    [InlineData("\"value\": 580", "\"value\": 480", "$.checks[0] (wall.moment.flow) does not follow")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "reads format 1")]
    [InlineData("\"unit\": \"kN\"", "\"unit\": \"kip\"", "\"kip\"")]
    [InlineData("\"checks\"", "\"cheques\"", "$ has no \"checks\"")]
    public void An_edited_file_is_refused_with_the_cause(string from, string to, string cause)
    {
        Assert.Contains(from, Json);
        Assert.Contains(cause, Assert.Throws<FileReadException>(() => JsonReport.Parse(Json.Replace(from, to))).Message);
    }

    [Fact]
    public void A_damaged_file_gives_its_own_error_or_a_report_that_does_not_pass()
    {
        var inserts = Gen.OneOfConst("", "0", "-1", "9e999", "null", "\"", "[]", "\\ud800");
        Gen.Select(Gen.Int[0, Json.Length - 20], Gen.Int[0, 12], inserts).ForAll(1500, damage =>
        {
            var (start, length, insert) = damage;
            var damaged = Json.Remove(start, length).Insert(start, insert);
            var error = Record.Exception(() => Assert.Equal(Verdict.Fail, JsonReport.Parse(damaged).Verdict));
            Assert.True(error is null or FileReadException, error?.ToString());
        });
    }

    [Fact]
    public void A_failed_write_leaves_the_earlier_file_whole()
    {
        var path = Path.Combine(folder.FullName, "report.json");
        File.WriteAllText(path, "earlier");

        Assert.Throws<IOException>(() => WholeFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("earlier", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    private static object Facts(Traced value) =>
        (value.ToString(), value.SiValue, value.Unit, value.Origin, value.Title, value.Note, value.Citation, value.Inputs.Count);
}
