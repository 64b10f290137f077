namespace RiverSeismic.Reporting;

/// <summary>The response's own chapters: conditions, loads and analysis.</summary>
internal sealed class ChapterSections(HtmlPage page, TraceLines traces)
{
    private const int MostColumnsAtFullSize = 8;
    private const int MostRowsKeptTogether = 20;

    private int tables;
    private int figures;

    public void Write(IEnumerable<Chapter> chapters)
    {
        foreach (Chapter chapter in chapters)
        {
            page.Section(chapter.Title);
            bool amongFigures = false;
            foreach (Block block in chapter.Blocks)
            {
                if ((block is Chart or Drawing) != amongFigures)
                {
                    amongFigures = !amongFigures;
                    page.Add(amongFigures ? "<div class=\"figures\">" : "</div>");
                }

                Write(block);
            }

            page.Add(amongFigures ? "</div>" : "");
        }
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                page.Paragraph(paragraph.Text);
                break;
            case Calculation calculation:
                page.Add($"<h4>{page.Prose(calculation.Title)}</h4>");
                traces.WriteInFull(calculation.Values);
                break;
            case Table table:
                WriteTable(table);
                break;
            case Chart chart:
                WriteFigure(chart.Title, ChartFigure.Render(chart, page.Language, $"f{figures + 1}-"));
                break;
            case Drawing drawing:
                WriteFigure(drawing.Title, DrawingFigure.Render(drawing, page.Language));
                break;
        }
    }

    private string Caption(Text number, Text title) => $"{page.Escape(number)}\u2003{page.Prose(title)}";

    private void WriteFigure(Text title, string figure) =>
        page.Add($"<figure>{figure}<figcaption>{Caption(Words.FigureNumber(++figures), title)}</figcaption></figure>");

    private void WriteTable(Table table)
    {
        string width = table.Columns.Count > MostColumnsAtFullSize ? " wide" : "";
        string length = table.RowCount > MostRowsKeptTogether ? "" : " short";
        page.Add($"<table class=\"data{width}{length}\"><caption>{Caption(Words.TableNumber(++tables), table.Title)}</caption>");
        page.Add($"<thead><tr>{string.Concat(table.Columns.Select(Heading))}</tr></thead>");
        string[][] cells = [.. table.Columns.Select(Cells)];
        for (int row = 0; row < table.RowCount; row++)
        {
            page.Add($"<tr>{string.Concat(cells.Select(column => column[row]))}</tr>");
        }

        page.Add("</table>");
    }

    private string Heading(Column column)
    {
        string words = page.Prose(column.Heading);
        return column.Unit is { Symbol.Length: > 0 } unit ? $"<th>{words}<small>({unit})</small></th>" : $"<th>{words}</th>";
    }

    private string[] Cells(Column column) => column.Unit is null
        ? [.. column.Texts.Select(text => $"<td>{page.Escape(text)}</td>")]
        : [.. ShownNumbers.Column(column.Numbers).Select(number => $"<td class=\"number\">{number}</td>")];
}
