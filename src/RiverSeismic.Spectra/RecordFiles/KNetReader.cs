using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>K-NET and KiK-net ASCII: labelled header lines, then the counts of one component, whose offset must be taken off.</summary>
internal static partial class KNetReader
{
    private const int ColumnWidth = 9;

    private static readonly string[] Marks = ["Origin Time", "Station Code", "Sampling Freq(Hz)", "Duration Time(s)", "Scale Factor"];

    // KiK-net numbers its channels: the borehole's three, then the surface's.
    private static readonly string[] Channels = ["NS1", "EW1", "UD1", "NS2", "EW2", "UD2"];

    public static RecordFile? TryRead(RecordSource source)
    {
        TextLine[] header = [.. source.Opening.TakeWhile(line => !source.Numbers.IsNumbers(line.Text))];
        if (Marks.Count(label => Find(header, label) is not null) < 2)
        {
            return null;
        }

        TextLine Field(string label) =>
            Find(header, label) ?? throw source.Fault($"The K-NET header ends without a line \"{label}\".", header[^1].Number);
        TextLine rateLine = Field("Sampling Freq(Hz)");
        TextLine durationLine = Field("Duration Time(s)");
        TextLine scaleLine = Field("Scale Factor");
        double rate = source.PositiveNumber(rateLine.Text.TrimEnd('H', 'h', 'Z', 'z'), "The sampling frequency", rateLine.Number);
        double expected = Math.Round(rate * source.PositiveNumber(durationLine.Text, "The duration", durationLine.Number));
        double unitSize = GalPerCount(source, scaleLine) * source.UnitSize(AccelerationUnit.CentimeterPerSecondSquared, scaleLine.Number);

        // Everything after the memo is data, so that a damaged first row is not mistaken for more header.
        int headerEnd = (Find(header, "Memo") ?? header[^1]).Number;
        double[] counts = Counts(source, source.RowsAfter(headerEnd), expected);
        double mean = counts.Average();
        string direction = Find(header, "Dir.")?.Text ?? "";
        direction = direction is [>= '1' and <= '6' and char channel]
            ? Channels[channel - '1']
            : direction.Replace("-", "", StringComparison.Ordinal);
        AccelerationRecord record = source.Component(
            $"{Find(header, "Station Code")?.Text} {direction}".Trim(),
            Array.ConvertAll(counts, count => count - mean),
            unitSize,
            source.TimeStep(1 / rate, rateLine.Number));
        ComparePeak(source, record, Find(header, "Max. Acc. (gal)"));
        return source.Result(RecordFormat.KNet, header, record);
    }

    // The line with the label, cut down to its value. Blanks in the label may have become any separator.
    private static TextLine? Find(TextLine[] header, string label)
    {
        foreach (TextLine line in header)
        {
            string text = Gap().Replace(line.Text, " ");
            if (text.StartsWith(label, StringComparison.OrdinalIgnoreCase))
            {
                return line with { Text = text[label.Length..].Trim() };
            }
        }

        return null;
    }

    private static double GalPerCount(RecordSource source, TextLine line)
    {
        Match scale = ScaleFactor().Match(line.Text);
        return scale.Success
            ? source.PositiveNumber(scale.Groups[1].Value, "The scale's range", line.Number)
                / source.PositiveNumber(scale.Groups[2].Value, "The scale's count", line.Number)
            : throw source.Fault($"The scale factor is {TextFile.Quote(line.Text)}; it must read like 2000(gal)/8388608.", line.Number);
    }

    private static double[] Counts(RecordSource source, NumberRows rows, double expected)
    {
        double[] counts = rows.Across();
        rows.RequireWidth(rows.Width(0), lastMayBeShort: true);
        source.RequireCount(rows, counts.Length, expected);
        if (counts.Length > expected)
        {
            throw source.Fault(
                $"The header's frequency and duration make {expected} samples, but the file holds {counts.Length}.", rows.LastLine);
        }

        bool isInColumns = rows.TextBeforeLast.TrimEnd().Length == (ColumnWidth * rows.Width(0)) - 1;
        if (isInColumns && rows.EndsAbruptly && rows.LastText.Length < (ColumnWidth * rows.Width(rows.Count - 1)) - 1)
        {
            throw source.Fault($"The record is truncated within its last number.", rows.LastLine);
        }

        int fraction = Array.FindIndex(counts, count => !double.IsInteger(count));
        return fraction < 0
            ? counts
            : throw source.Fault(
                $"{counts[fraction]} is not a whole count. Values already in gal would be scaled twice.",
                rows.Line(fraction / rows.Width(0)));
    }

    private static void ComparePeak(RecordSource source, AccelerationRecord record, TextLine? line)
    {
        double found = Units.Gal.NumberOf(record.Peak);
        if (NumberText.TryParse(line?.Text, out double stated) && Math.Abs(found - stated) > 0.001 + (0.005 * stated))
        {
            source.Warn(Warning.Assumption("record.peak-differs", source.Message(
                $"The peak is {found:F3} gal, but the header states {stated:F3} gal. The file may have been edited or damaged.",
                $"最大加速度 {found:F3} gal がヘッダーの値 {stated:F3} gal と一致しない。ファイルの編集または破損のおそれがある。")));
        }
    }

    // A comma between digits is a decimal mark, and stays.
    [GeneratedRegex(@"(?:[ \t;]|(?<![0-9]),|,(?![0-9]))+")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^([^( ]+) *\( *gal *\) */ *(\S+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScaleFactor();
}
