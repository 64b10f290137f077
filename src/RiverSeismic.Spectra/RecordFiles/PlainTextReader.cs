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

    // A title such as "Time history" over a lone column is no heading of times.
    private int? HeadedTimeColumn() =>
        headings?.Cells.ToList().FindIndex(TimeWord().IsMatch) is >= 0 and int column && (width > 1 || TimeColumn.Climbs(rows.Column(0)))
            ? column
            : null;

    private TextLayout FindLayout()
    {
        if (HeadedTimeColumn() is not null || (width > 1 && TimeColumn.Climbs(rows.Column(0))))
        {
            return TextLayout.TimeAndColumns;
        }

        if (width == 1)
        {
            return TextLayout.Across;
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
        (int[] counters, double step) = layout == TextLayout.Columns ? ([], source.TimeStep(header.Step, header.CountLine)) : ReadTimes();
        int[] columns = [.. Enumerable.Range(0, width).Except(counters)];
        if (columns.Length is 0 or > MostComponents)
        {
            throw source.Fault($"The lines hold {columns.Length} values beside the time; 1 to {MostComponents} are allowed.", rows.Line(0));
        }

        columns = Array.FindAll(columns, column => headings is null || !UnitText.NamesOtherQuantity(headings.Cells[column]));
        if (columns.Length == 0)
        {
            throw NotAcceleration(headings!.Line);
        }

        if (columns.Length > 1 && headings is null && source.Options.Layout is null)
        {
            source.Warn(Warning.Assumption("record.unnamed-columns", source.Message(
                $"The {columns.Length} columns after the times have no headings. Each is read as an acceleration.",
                $"時刻に続く {columns.Length} 列に見出しがないため、すべて加速度として読み込んだ。")));
        }

        string NameOf(int column) => columns.Length == 1 ? FileTitle : headings?.Cells[column] ?? $"column {column + 1}";
        return [.. columns.Select(column => source.Component(NameOf(column), rows.Column(column), UnitSize(column), step))];
    }

    // Returns the columns that hold times or row numbers, and the step in seconds.
    private (int[] Counters, double Step) ReadTimes()
    {
        if (rows.Count < 2)
        {
            throw source.Fault($"The file holds one sample; a record needs two or more.", rows.Line(0));
        }

        double[] first = rows.Column(0);
        bool isNumbered = width > 2 && first.Select((number, i) => number - i).All(start => start == first[0]);
        int column = HeadedTimeColumn() ?? (isNumbered && TimeColumn.Climbs(rows.Column(1)) ? 1 : 0);
        double step = TimeColumn.Step(source, rows, rows.Column(column));
        bool isInMilliseconds = headings is not null && Milliseconds().IsMatch(headings.Cells[column]);
        double? seconds = isInMilliseconds ? step / 1000 : step <= LongestStep ? step : null;
        if (seconds is double own && header.Step is double stated && Math.Abs(own - stated) > 1e-3 * own)
        {
            throw source.Fault($"This line states a step of {stated} s, but the times advance by {own} s.", header.CountLine);
        }

        if (seconds is null && header.Step is null && source.Options.TimeStep is null)
        {
            throw source.Fault(
                $"Column {column + 1} advances by {step}, so it is not a time in seconds. Give the time step.", rows.Line(1));
        }

        return (isNumbered ? [0, column] : [column], source.TimeStep(seconds ?? header.Step, rows.Line(1)));
    }

    private double UnitSize(int column)
    {
        AccelerationUnit? named = headings is null ? null : UnitText.Find(headings.Cells[column]);
        if (headings is { IsComment: true } && (named, source.Options.Unit) is ({ } own, { } given) && own != given)
        {
            source.Warn(UnitDoubt.Of(given, own, source.Message(
                $"The unit given is {UnitText.NameOf(given)}, but a comment on line {headings.Line} says {UnitText.NameOf(own)}.",
                $"指定された単位 {UnitText.NameOf(given)} で読み込んだが、{headings.Line} 行目の注記は {UnitText.NameOf(own)} である。")));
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
                $"This line seems to state {stated} samples, but {record.Count} follow. Give the number of header lines.",
                header.CountLine);
        }
    }

    private FileReadException NotAcceleration(int line) =>
        source.Fault($"The header speaks of velocity or displacement. Only acceleration can be read.", line > 0 ? line : null);
}
