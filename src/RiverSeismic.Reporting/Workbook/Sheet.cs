using ClosedXML.Excel;

namespace RiverSeismic.Reporting;

/// <summary>A worksheet, filled row by row. Text goes in as text, whatever it looks like.</summary>
internal sealed class Sheet(XLWorkbook workbook, Text name, Language language)
{
    // Excel's own limit.
    private const int LongestText = 32_766;

    private readonly IXLWorksheet cells = workbook.AddWorksheet(name.In(language));

    public string Name => cells.Name;

    /// <summary>The row last written, counted from 1.</summary>
    public int Row { get; private set; }

    public IXLCell this[int column] => cells.Cell(Row, column);

    /// <summary>Adds a row of strings, <see cref="Text"/>s, numbers and nulls for empty cells.</summary>
    public void Add(params IReadOnlyList<object?> values)
    {
        Row++;
        for (int column = 0; column < values.Count; column++)
        {
            if (values[column] is object value)
            {
                this[column + 1].Value = ValueOf(value);
            }
        }
    }

    public void AddTitle(Text title)
    {
        Add(title);
        this[1].Style.Font.Bold = true;
    }

    /// <summary>Adds a row of headings that stays in view.</summary>
    public void AddHeadings(params IReadOnlyList<Text> headings)
    {
        Add(headings);
        IXLStyle style = cells.Range(Row, 1, Row, headings.Count).Style;
        style.Font.Bold = true;
        style.Fill.BackgroundColor = XLColor.FromArgb(0xEE, 0xF2, 0xF6);
        style.Alignment.WrapText = true;
        cells.SheetView.FreezeRows(Row);
    }

    /// <summary>Sets the widths, in characters. ClosedXML's own fitting gives Japanese half the room that it needs.</summary>
    public void SetWidths(params IReadOnlyList<double> widths)
    {
        for (int column = 0; column < widths.Count; column++)
        {
            cells.Column(column + 1).Width = widths[column];
        }
    }

    public void Mark(int column, Verdict verdict)
    {
        if (verdict is Verdict.Fail or Verdict.Incomplete)
        {
            this[column].Style.Font.Bold = true;
            this[column].Style.Fill.BackgroundColor = XLColor.FromHtml(verdict == Verdict.Fail ? "#F5B5B2" : "#FFE9A8");
        }
    }

    // ClosedXML drops one leading apostrophe and marks the cell as quoted, so that editing it in Excel makes no formula.
    private static string AsText(string text)
    {
        string printable = Markup.Printable(text.Length > LongestText ? text[..(LongestText - 1)] + "…" : text);
        return printable is ['=' or '+' or '-' or '@' or '\'', ..] ? "'" + printable : printable;
    }

    private XLCellValue ValueOf(object value) => value switch
    {
        double number => double.IsFinite(number) ? number : XLError.NumberInvalid,
        Text text => AsText(text.In(language)),
        _ => AsText((string)value),
    };
}
