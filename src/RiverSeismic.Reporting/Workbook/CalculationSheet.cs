using ClosedXML.Excel;

namespace RiverSeismic.Reporting;

/// <summary>Every traced value on a row of its own. Formulas are live, and work on the column of SI values.</summary>
internal sealed class CalculationSheet(Sheet sheet, DistinctValues values)
{
    private const int ValueColumn = 3;
    private const int SiColumn = 5;
    private const int FirstRow = 2;

    private static readonly Text TooLong = new("formula, too long for a cell", "計算式（セルの上限を超えるため値のみ）");

    /// <summary>The cell that holds the value in SI units, as another sheet refers to it.</summary>
    public string Reference(Traced value) => $"'{sheet.Name}'!{SiCell(value)}";

    public void Write()
    {
        sheet.AddHeadings(
            Words.Symbol,
            Words.Meaning,
            Words.Value,
            Words.Unit,
            new Text("In SI units (m, kg, s, N, Pa, rad)", "SI 単位の値（m, kg, s, N, Pa, rad）"),
            new Text("Value in the report", "計算書の値"),
            new Text("Origin", "区分"),
            new Text("Formula", "式"),
            Words.Clause,
            Words.Notes);
        sheet.SetWidths(14, 48, 14, 9, 20, 14, 11, 50, 70, 50);
        var formulas = new CellFormula(SiCell);
        foreach (Traced value in values.All)
        {
            WriteRow(value, value.Expression is Term expression ? formulas.Of(expression) : null);
        }
    }

    private string SiCell(Traced value) => $"E{values.NumberOf(value) + FirstRow}";

    private void WriteRow(Traced value, string? formula)
    {
        double shown = value.SiValue / value.Unit.SiFactor;
        string? symbols = value.Expression is Traced other ? other.Symbol : value.Expression?.ToString();
        Text origin = value.Expression is not null && formula is null ? TooLong : Words.Of(value.Origin);
        Text? clause = value.Citation is null ? null : Words.Of(value.Citation);
        sheet.Add(value.Symbol, value.Title, shown, value.Unit.Symbol, null, shown, origin, symbols, clause, value.Note);
        if (formula is null)
        {
            // Blue marks a typed-in number, as is usual in engineers' sheets.
            sheet[ValueColumn].Style.Font.FontColor = XLColor.Blue;
            sheet[SiColumn].FormulaA1 = CellFormula.Scaled($"C{sheet.Row}", '*', value.Unit.SiFactor);
        }
        else
        {
            sheet[SiColumn].FormulaA1 = formula;
            sheet[ValueColumn].FormulaA1 = CellFormula.Scaled(SiCell(value), '/', value.Unit.SiFactor);
        }
    }
}
