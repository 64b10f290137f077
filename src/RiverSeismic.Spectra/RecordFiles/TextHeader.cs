using System.Globalization;
using System.Text.RegularExpressions;

namespace RiverSeismic.Spectra;

/// <summary>What precedes the data of plain text: comments, titles, a line of "count" or "count dt", and column headings.</summary>
internal sealed partial class TextHeader
{
    private const int MostLines = 2000;
    private const int RowsCompared = 200;

    private readonly List<TextLine> lines = [];

    public TextHeader(RecordSource source)
    {
        TextLine[] opening = [.. source.File.Lines().Take(MostLines)];
        int length = source.Options.HeaderLines is int given
            ? opening.Count(line => line.Number <= given)
            : opening.TakeWhile(line => !source.Numbers.IsNumbers(line.Text)).Count();
        if (source.Options.HeaderLines is null && length < opening.Length && ReadCountLine(source, opening[length..]))
        {
            CountLine = opening[length].Number;
            length += 1 + opening.Skip(length + 1).TakeWhile(line => !source.Numbers.IsNumbers(line.Text)).Count();
        }

        lines.AddRange(opening[..length].Select(RecordSource.AsHeader).Where(line => line.Text.Length > 0));
        End = source.Options.HeaderLines ?? (length > 0 ? opening[length - 1].Number : 0);
        if (source.Options.HeaderLines is null)
        {
            // A damaged row must not pass for a title: the data are read from it, which names its fault.
            List<double> firstRow = [];
            source.Numbers.Split(length < opening.Length ? opening[length].Text : "", firstRow);
            TextLine damaged = lines.Find(line => line.Number > (CountLine ?? 0) && IsDamagedRow(line, firstRow.Count));
            End = damaged.Text is null ? End : damaged.Number - 1;
        }
    }

    public IReadOnlyList<TextLine> Lines => lines;

    /// <summary>The number of the last line before the data.</summary>
    public int End { get; }

    public int? CountLine { get; }

    public int? Count { get; private set; }

    public double? Step { get; private set; }

    /// <summary>The number of samples that the header gives in words, or zero.</summary>
    public int CountInWords => lines
        .SelectMany(line => PointsInWords().Matches(line.Text))
        .Select(match => int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture))
        .DefaultIfEmpty()
        .Max();

    /// <summary>The header's last line, if it has a cell for each column. A row of units is joined to the row above.</summary>
    public ColumnHeadings? Headings(int width)
    {
        if (lines.Count == 0 || lines[^1].Number == CountLine || Cells(lines[^1], width) is not string[] cells)
        {
            return null;
        }

        if (lines.Count > 1 && cells.All(cell => UnitCell().IsMatch(cell)) && Cells(lines[^2], width) is string[] names)
        {
            cells = [.. names.Zip(cells, (name, unit) => $"{name} ({unit.Trim('(', ')', '[', ']')})")];
        }

        return new ColumnHeadings(cells, lines[^1].Number, NumberLine.IsSkipped(lines[^1].Text));
    }

    private bool IsDamagedRow(TextLine line, int width)
    {
        string[] cells = line.Text.Split([',', ';', '\t'], StringSplitOptions.TrimEntries);
        bool isLikeTheData = line.Number == End
            && !NumberLine.IsSkipped(line.Text)
            && cells.Length == width
            && cells.All(cell => cell.Any(char.IsAsciiDigit) || NumberLine.IsLostValue(cell))
            && cells.Any(cell => NumberText.TryParse(cell, out _));
        return isLikeTheData || NumberLine.IsLostValue(line.Text) || (DataRow().IsMatch(line.Text) && !Date().IsMatch(line.Text));
    }

    private static string[]? Cells(TextLine line, int width)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string text = line.Text.TrimStart('#', '%', '!', '*', '/', ' ');
        string[] cells = text.Split([',', ';', '\t'], Tidy);
        cells = cells.Length == 1 && width > 1 ? BlankBetweenCells().Split(text) : cells;
        return cells.Length == width && !cells.Any(cell => NumberText.TryParse(cell, out _)) ? cells : null;
    }

    // "4684 0.01" and "4684" differ from the rows after them in their width, or in a count that is out of all scale with them.
    private bool ReadCountLine(RecordSource source, TextLine[] numeric)
    {
        List<double> first = [];
        source.Numbers.Split(numeric[0].Text, first);
        List<double>[] rows =
        [
            .. numeric.Skip(1).Where(line => source.Numbers.IsNumbers(line.Text)).Take(RowsCompared).Select(line =>
            {
                List<double> row = [];
                source.Numbers.Split(line.Text, row);
                return row;
            }),
        ];
        if (rows.Length == 0 || first is not ([>= 2] or [>= 2, > 0 and <= 1]) || !WholeNumberFirst().IsMatch(numeric[0].Text))
        {
            return false;
        }

        bool isOutOfScale = first.Count == 2
            ? first[0] > rows[0][0] && rows.Any(row => !double.IsInteger(row[0]))
            : first[0] > 10 && rows.All(row => 10 * Math.Abs(row[0]) < first[0]) && rows.Any(row => !double.IsInteger(row[0]));
        bool isExact = first[0] == source.File.Lines().Count(line => line.Number > numeric[0].Number && !NumberLine.IsSkipped(line.Text));
        if (first.Count == rows[0].Count && !isOutOfScale && !(isExact && first[0] > 10))
        {
            return false;
        }

        Count = (int)first[0];
        Step = first.Count == 2 ? first[1] : null;
        return true;
    }

    [GeneratedRegex(@"^[\s"",;]*[0-9]{1,9}(?:[\s"",;]|$)")]
    private static partial Regex WholeNumberFirst();

    // Every cell starts like a number, or is a program's mark for a missing one; or the line starts with a decimal and has one more cell.
    [GeneratedRegex(
        @"^(?:(?:[-+]?\.?[0-9][^\s,;\p{Lo}]*|[-+]?(?:nan|inf|infinity)|n/?a|null)(?:[\s,;]+|$))+$|^[-+]?[0-9]*\.[0-9]+[\s,;]+[^\s,;]+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.NonBacktracking)]
    private static partial Regex DataRow();

    [GeneratedRegex(@"^[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}(?:[ T][0-9:]+)?$|^[0-9]+[A-Za-z_-]{2,}[A-Za-z0-9_-]*$")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"(?<![0-9.,])(?<count>[0-9]{1,9}) (?:points|samples)\b"
        + @"|(?:\bpoints|\bsamples|\bNPTS|データ数) *[:=][ ,;\t]*(?<count>[0-9]{1,9})(?![0-9.])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PointsInWords();

    [GeneratedRegex(@"^[(\[]?(?:m?s|sec|秒|g|gal|[cm]?m(?:/\S+)?)[)\]]?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitCell();

    [GeneratedRegex(@" +(?![ (\[])")]
    private static partial Regex BlankBetweenCells();
}

/// <summary>The headings of a file's columns, with their line and whether it is a comment.</summary>
internal sealed record ColumnHeadings(IReadOnlyList<string> Cells, int Line, bool IsComment);
