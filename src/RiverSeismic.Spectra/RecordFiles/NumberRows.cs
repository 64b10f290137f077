namespace RiverSeismic.Spectra;

/// <summary>The data of a record file: rows of numbers, each of which knows its line.</summary>
internal sealed class NumberRows
{
    // With fewer rows than this, equal numbers of decimals may be chance.
    private const int RowsThatShowAFormat = 50;

    private readonly RecordSource source;
    private readonly List<double> values = [];
    private readonly List<int> starts = [0];
    private readonly List<int> lines = [];

    public NumberRows(RecordSource source, IEnumerable<TextLine> data)
    {
        this.source = source;
        var endings = new HashSet<(int Length, bool HasExponent)>();
        foreach (TextLine line in data.Where(line => !NumberLine.IsSkipped(line.Text)))
        {
            if (source.Numbers.Split(line.Text, values) is string cause)
            {
                throw source.File.Fault(cause, line.Number);
            }

            if (values.Count > AccelerationRecord.MostSamples)
            {
                throw source.Fault($"The file holds over {AccelerationRecord.MostSamples} numbers, which is the limit.", line.Number);
            }

            if (lines.Count > 0 && endings.Count < 2)
            {
                endings.Add(Ending(LastText));
            }

            (TextBeforeLast, LastText) = (LastText, line.Text);
            starts.Add(values.Count);
            lines.Add(line.Number);
        }

        if (Count == 0)
        {
            TextLine last = source.File.Lines().Last();
            throw source.Fault(
                $"The file has no data: no line holds numbers alone. Its last is {TextFile.Quote(last.Text)}. Remove any columns of text.",
                last.Number);
        }

        RequireWholeLastNumber(endings);
    }

    public int Count => lines.Count;

    public int LastLine => lines[^1];

    public string LastText { get; } = "";

    public string TextBeforeLast { get; } = "";

    /// <summary>Whether the file stops on the last character of a number, so that it may have been cut there.</summary>
    public bool EndsAbruptly =>
        source.File.Content.EndsWith(LastText, StringComparison.Ordinal) && LastText[^1] is not (' ' or ',' or ';' or '"');

    public double this[int row, int column] => values[starts[row] + column];

    public int Width(int row) => starts[row + 1] - starts[row];

    public int Line(int row) => lines[row];

    public double[] Across() => [.. values];

    public double[] Column(int column) => [.. Enumerable.Range(0, Count).Select(row => this[row, column])];

    public void RequireWidth(int width, bool lastMayBeShort)
    {
        for (int row = 0; row < Count; row++)
        {
            bool isShortLast = row == Count - 1 && Width(row) < width;
            if (Width(row) != width && !(isShortLast && lastMayBeShort))
            {
                string verdict = isShortLast ? "The record is truncated: its last line" : "This line";
                throw source.Fault($"{verdict} holds {Width(row)} values, where {width} are expected.", lines[row]);
            }
        }
    }

    private (int Length, bool HasExponent) Ending(string line)
    {
        ReadOnlySpan<char> cell = source.Numbers.LastCell(line);
        int point = cell.LastIndexOfAny('.', ',');
        return (point < 0 ? 0 : cell.Length - point, cell.ContainsAny("eEdD"));
    }

    // What is left of "0.496963E-04" is still a number, and may be the largest in the record.
    private void RequireWholeLastNumber(HashSet<(int Length, bool HasExponent)> endings)
    {
        bool isShorter = endings.Count == 1
            && Ending(LastText).Length < endings.First().Length
            && (Count >= RowsThatShowAFormat || (endings.First().HasExponent && values[^1] != 0));
        bool IsSpike() => Count >= RowsThatShowAFormat
            && Math.Abs(values[^1]) > 3 * Enumerable.Range(0, Count - 1).Max(row => Math.Abs(this[row, Width(row) - 1]));
        if (EndsAbruptly && (isShorter || IsSpike()))
        {
            throw source.Fault(
                $"The record is truncated within its last number, {TextFile.Quote(source.Numbers.LastCell(LastText))}.", LastLine);
        }
    }
}
