using System.Text;

namespace RiverSeismic;

/// <summary>A row that has something in it: the line on which it starts, its trimmed cells, and the file's separator.</summary>
internal sealed record TextRow(int Line, IReadOnlyList<string> Cells, char Separator)
{
    /// <summary>The cell, or an empty string past the end of the row.</summary>
    public string this[int column] => column < Cells.Count ? Cells[column] : "";

    /// <summary>Reads a number. Where semicolons separate the cells, a comma is the decimal mark.</summary>
    public bool TryNumber(int column, out double value) => NumberText.TryParse(this[column], out value, decimalComma: Separator == ';');
}

/// <summary>Splits a file as spreadsheets save it: commas, semicolons or tabs, and quoted cells that may hold any of them.</summary>
internal static class DelimitedText
{
    private const int LinesSampled = 200;

    public static IEnumerable<TextRow> Rows(this TextFile file)
    {
        char separator = FindSeparator(file);
        var cursor = new Cursor(file, separator);
        while (!cursor.AtEnd)
        {
            int line = cursor.Line;
            List<string> cells = cursor.ReadRow();
            if (cells.Exists(cell => cell.Length > 0))
            {
                yield return new TextRow(line, cells, separator);
            }
        }
    }

    // The separator is on the most lines. Commas lose a tie, because they also occur as decimal marks.
    private static char FindSeparator(TextFile file)
    {
        string[] lines = [.. file.Lines().Take(LinesSampled).Select(line => line.Text)];
        int LinesWith(char separator) => lines.Count(line => line.Contains(separator, StringComparison.Ordinal));
        char best = "\t;,".MaxBy(LinesWith);
        return LinesWith(best) > 0 ? best : ',';
    }

    private sealed class Cursor(TextFile file, char separator)
    {
        private readonly string text = file.Content;
        private readonly StringBuilder cell = new();
        private int position;

        public int Line { get; private set; } = 1;

        public bool AtEnd => position >= text.Length;

        public List<string> ReadRow()
        {
            var cells = new List<string>();
            do
            {
                cells.Add(ReadCell());
            }
            while (!AtEnd && text[position++] == separator);

            Line++;
            return cells;
        }

        private string ReadCell()
        {
            cell.Clear();
            while (!AtEnd && text[position] == ' ')
            {
                position++;
            }

            if (!AtEnd && text[position] == '"')
            {
                ReadQuoted();
            }

            while (!AtEnd && text[position] != separator && text[position] != '\n')
            {
                cell.Append(text[position++]);
            }

            return cell.ToString().Trim();
        }

        private void ReadQuoted()
        {
            int opened = Line;
            for (position++; !AtEnd; position++)
            {
                // A doubled quotation mark stands for one; a single one closes the cell.
                if (text[position] == '"' && (++position == text.Length || text[position] != '"'))
                {
                    return;
                }

                Line += text[position] == '\n' ? 1 : 0;
                cell.Append(text[position]);
            }

            throw file.Fault("A quotation mark opens a cell and is never closed.", opened);
        }
    }
}
