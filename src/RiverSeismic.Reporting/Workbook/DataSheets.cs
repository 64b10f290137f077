using ClosedXML.Excel;

namespace RiverSeismic.Reporting;

/// <summary>A sheet for each table and chart, numbered as on the page and listed on the first sheet.</summary>
internal static class DataSheets
{
    private const double NumberWidth = 16;
    private const double WidestText = 60;

    public static void Write(XLWorkbook workbook, CheckReport report, Sheet contents, Language language)
    {
        Sheet Begin(Text name, Text title)
        {
            var sheet = new Sheet(workbook, name, language);
            sheet.AddTitle(title);
            contents.Add(name, title);
            contents[1].SetHyperlink(new XLHyperlink($"'{sheet.Name}'!A1"));
            return sheet;
        }

        contents.Add();
        contents.AddTitle(new Text("Tables and curves", "表および図の数値"));
        int tables = 0;
        int figures = 0;
        foreach (Block block in report.Chapters.SelectMany(chapter => chapter.Blocks))
        {
            figures += block is Chart or Drawing ? 1 : 0;
            if (block is Table table)
            {
                WriteTable(Begin(Words.TableNumber(++tables), table.Title), table, language);
            }
            else if (block is Chart { Curves.Count: > 0 } chart)
            {
                WriteChart(Begin(Words.FigureNumber(figures), chart.Title), chart);
            }
        }
    }

    private static void WriteTable(Sheet sheet, Table table, Language language)
    {
        double Width(Column column) => column.Texts.Select(text => 2 * TextWidth.InEms(text.In(language))).Append(NumberWidth).Max();
        sheet.AddHeadings([.. table.Columns.Select(column => Words.WithUnit(column.Heading, column.Unit))]);
        sheet.SetWidths([.. table.Columns.Select(column => Math.Min(Width(column), WidestText))]);
        for (int row = 0; row < table.RowCount; row++)
        {
            sheet.Add([.. table.Columns.Select(column => column.Unit is null ? column.Texts[row] : (object?)column.Numbers[row])]);
        }
    }

    private static void WriteChart(Sheet sheet, Chart chart)
    {
        Text[] axes = [Words.WithUnit(chart.X.Title, chart.X.Unit), Words.WithUnit(chart.Y.Title, chart.Y.Unit)];
        IReadOnlyList<double>[] columns = [.. chart.Curves.SelectMany(curve => new[] { curve.X, curve.Y })];
        sheet.Add([.. chart.Curves.SelectMany(curve => new object?[] { curve.Name, null })]);
        sheet.AddHeadings([.. chart.Curves.SelectMany(_ => axes)]);
        sheet.SetWidths([.. columns.Select(_ => NumberWidth)]);
        int rows = columns.Max(column => column.Count);
        for (int row = 0; row < rows; row++)
        {
            sheet.Add([.. columns.Select(column => row < column.Count ? column[row] : (object?)null)]);
        }
    }
}
