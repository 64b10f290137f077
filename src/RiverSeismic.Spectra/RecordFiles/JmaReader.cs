using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>The JMA's strong-motion CSV: lines of KEY = value, a line that names the components, then a column for each.</summary>
internal static class JmaReader
{
    private static readonly string[] Marks = ["SITECODE", "SAMPLINGRATE", "INITIALTIME"];

    public static RecordFile? TryRead(RecordSource source)
    {
        TextLine[] header = [.. source.Opening.TakeWhile(line => !source.Numbers.IsNumbers(line.Text))];
        if (Find(header, "SITECODE") is null && Marks.Count(key => Find(header, key) is not null) < 2)
        {
            return null;
        }

        FileReadException Missing(string what) => source.Fault($"The JMA header ends without a line \"{what}\".", header[^1].Number);
        TextLine rateLine = Find(header, "SAMPLINGRATE") ?? throw Missing("SAMPLING RATE=");
        TextLine unitLine = Find(header, "UNIT") ?? throw Missing("UNIT=");
        TextLine namesLine = Array.Find(header, line => Names(line).Order().SequenceEqual(["EW", "NS", "UD"]));
        string[] names = namesLine.Text is null ? throw Missing("NS,EW,UD") : Names(namesLine);
        double rate = source.PositiveNumber(rateLine.Text.TrimEnd('H', 'h', 'Z', 'z'), "The sampling rate", rateLine.Number);
        AccelerationUnit unit = UnitText.Find(unitLine.Text)
            ?? throw source.Fault($"The unit is {TextFile.Quote(unitLine.Text)}, which is not one of acceleration.", unitLine.Number);
        double unitSize = source.UnitSize(unit, unitLine.Number);
        double step = source.TimeStep(1 / rate, rateLine.Number);

        NumberRows rows = source.RowsAfter(namesLine.Number);
        rows.RequireWidth(names.Length, lastMayBeShort: false);
        if (rows.Count % rate != 0)
        {
            source.Warn(Warning.Assumption("record.maybe-truncated", source.Message(
                $"The record lasts {rows.Count * step:G6} s, not a whole number of seconds. It may have been cut short.",
                $"記録の長さ {rows.Count * step:G6} s が整数秒でない。途中で切れているおそれがある。")));
        }

        return source.Result(
            RecordFormat.Jma, header, [.. names.Select((name, i) => source.Component(name, rows.Column(i), unitSize, step))]);
    }

    private static string[] Names(TextLine line) =>
        line.Text.ToUpperInvariant().Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    // The line with the key, cut down to its value.
    private static TextLine? Find(TextLine[] header, string key)
    {
        foreach (TextLine line in header)
        {
            if (line.Text.Split('=', 2) is [string name, string value] && string.Concat(Names(line with { Text = name })) == key)
            {
                return line with { Text = value.Trim(' ', '\t', ',', ';') };
            }
        }

        return null;
    }
}
