using System.Globalization;
using ClosedXML.Excel;

namespace RiverSeismic.Reporting.Tests;

public class XlsxReportTests
{
    [Fact]
    public void Stored_and_recalculated_formulas_give_the_reports_values()
    {
        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");
        using var workbook = Open(WallReport.Make());
        var rows = workbook.Worksheet("Calculation").RowsUsed().Skip(1).Where(row => row.Cell(3).HasFormula).ToList();

        Assert.Equal(9, rows.Count);
        Assert.All(rows, row => Near.Relative(row.Cell(6).GetDouble(), row.Cell(3).CachedValue.GetNumber(), 1e-12, row.Cell(1).GetText()));
        workbook.RecalculateAllFormulas();
        Assert.All(rows, row => Near.Relative(row.Cell(6).GetDouble(), row.Cell(3).GetDouble(), 1e-12, row.Cell(1).GetText()));
    }

    [Fact]
    public void Changing_an_input_changes_the_ratio()
    {
        using var workbook = Open(WallReport.Make());
        var ratio = workbook.Worksheet("Checks").Cell("G2");
        Near.Relative(580.0 / 800, ratio.GetDouble(), 1e-12);

        workbook.Worksheet("Calculation").RowsUsed().Single(row => row.Cell(1).GetText() == "W").Cell(3).Value = 1000;
        workbook.RecalculateAllFormulas();

        Near.Relative(1160.0 / 800, ratio.GetDouble(), 1e-12);
    }

    [Theory]
    [InlineData("=HYPERLINK(\"x\")")]
    [InlineData("'quoted")]
    [InlineData("-5")]
    [InlineData("2024/1/2")]
    [InlineData("_x0041_ 門柱")]
    public void Users_text_stays_text(string name)
    {
        using var workbook = Open(WallReport.Make(name));
        var table = workbook.Worksheet("Table 1");

        Assert.Equal([name, name, name, "=1+1", "'007"], table.Column(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.DoesNotContain(table.CellsUsed(), cell => cell.HasFormula);
    }

    [Fact]
    public void Tables_and_curves_are_numbers()
    {
        using var workbook = Open(WallReport.Make(), Language.Japanese);

        Assert.Equal(["照査結果の概要", "照査", "計算過程", "表1", "図1"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal<XLCellValue>([1.5, Blank.Value, 12.25], workbook.Worksheet("表1").Cells("B3:B5").Select(cell => cell.Value));
        Assert.Equal<XLCellValue>([2000, XLError.NumberInvalid, 75], workbook.Worksheet("図1").Cells("B7:B9").Select(cell => cell.Value));
    }

    [Fact]
    public void A_formula_past_excels_limits_is_written_as_its_value()
    {
        var largest = Term.Max([.. Enumerable.Range(1, 300).Select(i => Traced.Input($"a_{i}", (double)i))]);

        using var workbook = Open(Single(largest));

        Assert.Equal(300, workbook.Worksheet("Checks").Cell("D2").GetDouble());
        Assert.Equal("formula, too long for a cell", workbook.Worksheet("Calculation").Cell("G302").GetText());
    }

    [Fact]
    public void A_result_that_is_not_a_number_is_an_error_cell_in_an_incomplete_check()
    {
        using var workbook = Open(Single(Term.Pow(Traced.Input("a", -1.0), 0.5) + Term.Ln(0) + (1 / Traced.Input("b", 0.0))));

        Assert.True(workbook.Worksheet("Checks").Cell("D2").Value.IsError);
        Assert.Equal("INCOMPLETE", workbook.Worksheet("Checks").Cell("H2").GetText());
    }

    private static CheckReport Single(Term demand) =>
        new RuleSet<string>(Rule.For<string>("one", _ => Check.AtMost(Traced.Formula("x", demand, Units.None, WallReport.Clause), 1.0)))
            .Evaluate("");

    private static XLWorkbook Open(CheckReport report, Language language = Language.English) =>
        new(new MemoryStream(XlsxReport.Render(report, language)));
}
