namespace RiverSeismic.Reporting;

/// <summary>The checks, with demand, capacity and ratio live. The verdict is the report's own, and does not recalculate.</summary>
internal static class CheckSheet
{
    private const int DemandColumn = 4;
    private const int CapacityColumn = 5;
    private const int RatioColumn = 7;
    private const int VerdictColumn = 8;

    public static void Write(Sheet sheet, CheckReport report, CalculationSheet calculation)
    {
        var verdict = new Text("Verdict in the report", "計算書の判定");
        sheet.AddHeadings(
            "ID", Words.Check, Words.Case, Words.Demand, Words.Capacity, Words.Unit, Words.Ratio, verdict, Words.Clause, Words.Notes);
        sheet.SetWidths(46, 44, 44, 13, 13, 9, 9, 14, 70, 70);
        foreach (Check check in report.Checks)
        {
            Text? clause = check.Citation is null ? null : Words.Of(check.Citation);
            Text notes = Words.Join(check.Notes);
            string? unit = check.Capacity?.Unit.Symbol;
            sheet.Add(check.Id, check.Title, check.Case, null, null, unit, null, Words.Of(check), clause, notes);
            sheet.Mark(VerdictColumn, check.Verdict);
            if (check is { Demand: Traced demand, Capacity: Traced capacity })
            {
                sheet[DemandColumn].FormulaA1 = CellFormula.Scaled(calculation.Reference(demand), '/', capacity.Unit.SiFactor);
                sheet[CapacityColumn].FormulaA1 = CellFormula.Scaled(calculation.Reference(capacity), '/', capacity.Unit.SiFactor);
            }

            if (check.Ratio is not null)
            {
                sheet[RatioColumn].FormulaA1 = $"D{sheet.Row}/E{sheet.Row}";
                sheet[RatioColumn].Style.NumberFormat.Format = "0.000";
            }
        }
    }
}
