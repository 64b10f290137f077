using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>One file being read: what every format does alike to settle the unit and the step, and to build the result.</summary>
internal sealed class RecordSource(TextFile file, RecordFileOptions options)
{
    private const int OpeningLines = 40;
    private const int LongestHeaderLine = 500;

    // No earthquake has been recorded at much over 4 g.
    private const double LargestCrediblePeak = 50;

    private readonly List<Warning> warnings = [];

    public TextFile File => file;

    public RecordFileOptions Options => options;

    public NumberLine Numbers { get; } = new(file);

    /// <summary>The first lines, by which the format is recognised.</summary>
    public IReadOnlyList<TextLine> Opening { get; } = [.. file.Lines().Take(OpeningLines).Select(AsHeader)];

    /// <summary>A line without the quotation marks and empty cells that a spreadsheet adds, and of bounded length.</summary>
    public static TextLine AsHeader(TextLine line) => line with
    {
        Text = line.Text[..Math.Min(line.Text.Length, LongestHeaderLine)]
            .Replace("\"", "", StringComparison.Ordinal)
            .Trim(' ', '\t', ',', ';'),
    };

    public FileReadException Fault(FormattableString cause, int? line = null) => file.Fault(FormattableString.Invariant(cause), line);

    public void Warn(Warning warning) => warnings.Add(warning);

    /// <summary>The text of a warning. It names the file, since a report may rest on several.</summary>
    public Text Message(FormattableString english, FormattableString japanese)
    {
        string prefix = Path.GetFileName(file.Name) is { Length: > 0 } name ? $"{name}: " : "";
        return new Text(prefix + FormattableString.Invariant(english), prefix + FormattableString.Invariant(japanese));
    }

    public NumberRows RowsAfter(int line) => new(this, file.Lines().SkipWhile(next => next.Number <= line));

    public double PositiveNumber(string text, string item, int line) =>
        NumberText.TryParse(text, out double value, decimalComma: true) && value is > 1e-12 and < 1e12
            ? value
            : throw Fault($"{item} is {TextFile.Quote(text)}; it must be a number above zero.", line);

    /// <summary>The size in m/s² of the unit that the file states or the caller gives.</summary>
    public double UnitSize(AccelerationUnit? stated, int? line)
    {
        if (stated is AccelerationUnit own && options.Unit is AccelerationUnit given && own != given)
        {
            throw Fault($"The file states its unit as {UnitText.NameOf(own)}, but {UnitText.NameOf(given)} was given.", line);
        }

        AccelerationUnit unit = stated ?? options.Unit ?? throw Fault(
            $"The file does not state its unit in a column heading, and comments are not relied on. Give the unit: g, gal or m/s2.");
        return new Acceleration(1, unit).MetersPerSecondSquared;
    }

    /// <summary>The time step in seconds that the file states or the caller gives.</summary>
    public double TimeStep(double? stated, int? line)
    {
        if (stated is double own && options.TimeStep?.Seconds is double given && Math.Abs(own - given) > 1e-3 * own)
        {
            throw Fault($"The file's time step is {own:G6} s, but {given:G6} s was given.", line);
        }

        return stated ?? options.TimeStep?.Seconds ?? throw Fault($"The file does not state its time step. Give the time step.");
    }

    public void RequireCount(NumberRows rows, int found, double stated)
    {
        if (found < stated)
        {
            throw Fault($"The record is truncated: its header states {stated} samples, and it ends after {found}.", rows.LastLine);
        }
    }

    public AccelerationRecord Component(string name, double[] values, double unitSize, double step) => values.Length >= 2
        ? new(Series.FromSi<Acceleration>(Array.ConvertAll(values, value => value * unitSize)), Duration.FromSeconds(step), name)
        : throw Fault($"The file holds {values.Length} sample; a record needs two or more.");

    public RecordFile Result(RecordFormat format, IEnumerable<TextLine> header, params AccelerationRecord[] components)
    {
        if (format != RecordFormat.Text && (options.Layout is not null || options.HeaderLines is not null))
        {
            throw Fault($"A layout and a number of header lines apply to plain text only; this file's format is {format}.");
        }

        double peak = components.Max(component => component.Peak.MetersPerSecondSquared);
        if (peak > LargestCrediblePeak)
        {
            Warn(Warning.Note("record.peak-too-large", Message(
                $"The peak is {peak:G4} m/s², over 5 g. Check the unit.",
                $"最大加速度 {peak:G4} m/s² は過大である。単位を確認すること。")));
        }

        IEnumerable<AccelerationRecord> records = components.Select(component => component.Carrying(warnings));
        return new RecordFile(format, [.. records], [.. header.Select(line => line.Text)], [.. warnings]);
    }
}
