using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>Plain text and CSV: samples read across, or columns of components with or without a column of times.</summary>
internal sealed partial class PlainTextReader
{
    private const int MostComponents = 100;

    // A step this long is not in seconds: the column counts samples or milliseconds.
    private const double LongestStep = 0.5;

    private readonly RecordSource source;
    private readonly TextHeader header;
    private readonly NumberRows rows;
    private readonly ColumnHeadings? headings;
    private readonly int width;

    private PlainTextReader(RecordSource source)
    {
        this.source = source;
        header = new TextHeader(source);
        rows = source.RowsAfter(header.End);
        width = rows.Width(rows.Count > 2 && rows.Width(1) == rows.Width(2) ? 1 : 0);
        headings = header.Headings(width);
    }

    private string FileTitle => Path.GetFileName(source.File.Name) ?? "";

    public static RecordFile Read(RecordSource source)
    {
        var reader = new PlainTextReader(source);
        if (UnitText.NamesOtherQuantity(string.Join(' ', reader.header.Lines.Select(line => line.Text))))
        {
            throw reader.NotAcceleration(reader.header.Lines.FirstOrDefault(line => UnitText.NamesOtherQuantity(line.Text)).Number);
        }

        reader.rows.RequireWidth(reader.width, lastMayBeShort: true);
        TextLayout layout = source.Options.Layout ?? reader.FindLayout();
        AccelerationRecord[] components = layout == TextLayout.Across ? [reader.ReadAcross()] : reader.ReadColumns(layout);
        reader.CompareCount(components[0]);
        return source.Result(RecordFormat.Text, reader.header.Lines, components);
    }

    [GeneratedRegex(@"^(?:time|t|sec|時間|時刻|経過時間)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeWord();

    [GeneratedRegex(@"(?<![a-z])ms(?:ec)?\b|ミリ秒", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Milliseconds();

    private TextLayout FindLayout()
    {
        if (width == 1)
        {
            return TextLayout.Across;
        }

        if (TimeColumn.Climbs(rows.Column(0)) || (headings is not null && TimeWord().IsMatch(headings.Cells[0])))
        {
            return TextLayout.TimeAndColumns;
        }

        // Neighbouring samples of a record are alike, which tells whether they follow one another across or down.
        double across = 0;
        double down = 0;
        for (int row = 0; row + 2 < rows.Count; row++)
        {
            for (int column = 1; column < width; column++)
            {
                across += Math.Abs(rows[row, column] - rows[row, column - 1]);
                down += Math.Abs(rows[row + 1, column] - rows[row, column]);
            }
        }

        bool runsAcross = across < 0.8 * down;
        bool runsDown = down < 0.8 * across;
        if (headings is not null && !runsAcross && (runsDown || !headings.IsComment))
        {
            return TextLayout.Columns;
        }

        return runsAcross || (!runsDown && width > 3) ? TextLayout.Across : throw source.File.Fault(
            $"The lines hold {width} values and no times, and do not show whether they are consecutive samples or components. "
            + "Give the layout, or add column headings. If the comma is the decimal mark, save the file with points.",
            rows.Line(0));
    }

    private AccelerationRecord ReadAcross()
    {
        double unitSize = width == 1 ? UnitSize(0) : source.UnitSize(null, null);
        return source.Component(FileTitle, rows.Across(), unitSize, source.TimeStep(header.Step, header.CountLine));
    }

    private AccelerationRecord[] ReadColumns(TextLayout layout)
    {
        rows.RequireWidth(width, lastMayBeShort: false);
        (int first, double step) = layout == TextLayout.Columns ? (0, source.TimeStep(header.Step, header.CountLine)) : ReadTimes();
        if (first >= width || width > MostComponents)
        {
            throw source.Fault($"The lines hold {width - first} components; a file may have 1 to {MostComponents}.", rows.Line(0));
        }

        int[] columns = [.. Enumerable.Range(first, width - first).Where(i => headings is null || !UnitText.NamesOtherQuantity(headings.Cells[i]))];
        if (columns.Length == 0)
        {
            throw NotAcceleration(headings!.Line);
        }

        if (columns.Length > 1 && headings is null && source.Options.Layout is null)
        {
            source.Warn(
                "record.unnamed-columns",
                $"The {columns.Length} columns after the times have no headings. Each is read as an acceleration.",
                $"時刻に続く {columns.Length} 列に見出しがないため、すべて加速度として読み込んだ。");
        }

        string NameOf(int column) => columns.Length == 1 ? FileTitle : headings?.Cells[column] ?? $"column {column + 1}";
        return [.. columns.Select(column => source.Component(NameOf(column), rows.Column(column), UnitSize(column), step))];
    }

    // Returns the first column after the times, and the step in seconds.
    private (int First, double Step) ReadTimes()
    {
        if (rows.Count < 2)
        {
            throw source.Fault($"The file holds one sample; a record needs two or more.", rows.Line(0));
        }

        double step = TimeColumn.Step(source, rows, rows.Column(0));
        int column = step == 1 && width > 2 && TimeColumn.Climbs(rows.Column(1)) ? 1 : 0;
        step = column == 1 ? TimeColumn.Step(source, rows, rows.Column(1)) : step;
        double? seconds = headings is not null && Milliseconds().IsMatch(headings.Cells[column]) ? step / 1000 : step <= LongestStep ? step : null;
        if (seconds is double own && header.Step is double stated && Math.Abs(own - stated) > 1e-3 * own)
        {
            throw source.Fault($"This line states a step of {stated} s, but the times advance by {own} s.", header.CountLine);
        }

        if (seconds is null && header.Step is null && source.Options.TimeStep is null)
        {
            throw source.Fault($"Column {column + 1} advances by {step}, so it is not a time in seconds. Give the time step.", rows.Line(1));
        }

        return (column + 1, source.TimeStep(seconds ?? header.Step, rows.Line(1)));
    }

    private double UnitSize(int column)
    {
        AccelerationUnit? named = headings is null ? null : UnitText.Find(headings.Cells[column]);
        if (headings is { IsComment: true } && named is AccelerationUnit own && source.Options.Unit is AccelerationUnit given && own != given)
        {
            source.Warn(
                "record.unit-differs",
                $"The values are read in {UnitText.NameOf(given)} as given, but a comment on line {headings.Line} says {UnitText.NameOf(own)}.",
                $"指定された単位 {UnitText.NameOf(given)} で読み込んだが、{headings.Line} 行目の注記は {UnitText.NameOf(own)} である。");
        }

        return source.UnitSize(headings is { IsComment: false } ? named : null, headings?.Line);
    }

    // Zeros may pad a record past its stated count, and are kept.
    private void CompareCount(AccelerationRecord record)
    {
        source.RequireCount(rows, record.Count, header.Count ?? header.CountInWords);
        if (header.Count is int stated && record.Count > stated + 1 && record.Values.SiValues[stated..].ContainsAnyExcept(0))
        {
            throw source.Fault(
                $"This line seems to state {stated} samples, but {record.Count} follow. Give the number of header lines.", header.CountLine);
        }
    }

    private FileReadException NotAcceleration(int line) =>
        source.Fault($"The header speaks of velocity or displacement. Only acceleration can be read.", line > 0 ? line : null);
}
