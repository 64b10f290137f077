using System.Text.Json.Nodes;
using ClosedXML.Excel;
using RiverSeismic.Samples;

namespace RiverSeismic.Sdk.Tests;

[Collection(nameof(Terminal))]
public class SampleTests
{
    [Theory]
    [InlineData("weir", "gate.capacity.flow.l2-2")]
    [InlineData("custom-check", "office.hoist-tilt.flow")]
    public void A_sample_writes_reports_that_agree(string name, string checkId)
    {
        using var terminal = new Terminal();

        Assert.Equal(0, Run(name, "--out", "out"));

        var stem = Path.Combine("out", name);
        var report = JsonReport.Load(stem + ".json");
        Assert.Equal(Verdict.Pass, report[checkId].Verdict);
        Assert.Contains($"{report.Governing.Id}: ", terminal.Output);
        Assert.Equal(File.ReadAllText(stem + ".json"), JsonReport.Render(report));
        Assert.Contains(report[checkId].Title.Japanese, File.ReadAllText(stem + ".ja.html"));
        Assert.Contains(report[checkId].Title.English, File.ReadAllText(stem + ".en.html"));

        using var workbook = new XLWorkbook(stem + ".xlsx");
        workbook.RecalculateAllFormulas();
        var formulas = workbook.Worksheet("計算過程").RowsUsed().Where(row => row.Cell(3).HasFormula).ToList();
        Assert.NotEmpty(formulas);
        Assert.All(formulas, row => Near.Absolute(
            row.Cell(6).GetDouble(), row.Cell(3).GetDouble(), 1e-9 * (1 + Math.Abs(row.Cell(6).GetDouble())), row.Cell(1).GetText()));
    }

    [Fact]
    public void The_weir_closes_what_the_note_leaves_out_and_shows_the_verdict_with_each_pier_hinge()
    {
        using var terminal = new Terminal();

        Assert.Equal(0, Run("weir", "--out", "out"));

        var report = JsonReport.Load(Path.Combine("out", "weir.json"));
        Assert.Equal(
            ["foundation.pile.shear-stress.flow", "foundation.pile.shear-stress.flow.liquefied", "foundation.pile.head-bars"],
            report.ClosedRequirements.Select(check => check.Id));
        Assert.DoesNotContain(report.GivenValues, value => value.Symbol.StartsWith("τ_a2", StringComparison.Ordinal));
        Assert.Matches(@"printed hinge: Pass.*\s+With the derived hinge: Fail.*ratio 1\.218", terminal.Output);
    }

    [Fact]
    public void The_parameter_study_finds_columns_that_pass_and_columns_that_fail()
    {
        using var terminal = new Terminal();

        Assert.Equal(0, Run("parameter-study"));

        Assert.Matches(@"0\.8 m, D22 +Fail", terminal.Output);
        Assert.Matches(@"1\.2 m, D29 +Pass", terminal.Output);
    }

    [Fact]
    public void The_motion_sample_prints_only_json_and_never_guesses_a_unit()
    {
        using var terminal = new Terminal();
        File.WriteAllLines("record.txt", ["0", "50", "-120", "30", "0", "10", "-5", "0"]);

        Assert.Equal(0, Run("motion", "record.txt", "--unit", "gal", "--dt", "0.01", "--periods", "0.2,1", "--json"));

        var described = JsonNode.Parse(terminal.Output);
        Assert.Equal((8, 2), ((int)described["samples"], described["spectrum_m_s2"].AsArray().Count));
        Near.Relative(1.2, (double)described["peak_m_s2"], 1e-12);
        Assert.Equal(1, Run("motion", "record.txt", "--dt", "0.01"));
    }

    [Theory]
    [InlineData(2, "Name one of these samples", "dam")]
    [InlineData(2, "--out needs a value", "weir", "--out")]
    [InlineData(1, "absent.xml", "borehole", "absent.xml")]
    public void A_wrong_command_line_gets_a_message(int exitCode, string message, params string[] words)
    {
        using var terminal = new Terminal();

        Assert.Equal(exitCode, Run(words));
        Assert.Contains(message, terminal.Output);
    }

    private static int Run(params string[] words) => (int)typeof(SmallGate).Assembly.EntryPoint.Invoke(null, [words]);
}
