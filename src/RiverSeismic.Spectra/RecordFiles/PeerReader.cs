using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>PEER's AT2: three lines of text, a line with the count and the step, then values in g read across.</summary>
internal static partial class PeerReader
{
    private const int CountLineNumber = 4;

    public static RecordFile? TryRead(RecordSource source)
    {
        TextLine[] header = [.. source.Opening.TakeWhile(line => !source.Numbers.IsNumbers(line.Text))];
        int index = Array.FindIndex(header, line => !NumberLine.IsSkipped(line.Text) && CountWords().IsMatch(line.Text));
        TextLine unitLine = header.Take(index).LastOrDefault(line => line.Text.Contains("UNITS OF", StringComparison.OrdinalIgnoreCase));
        if (index < 0 || (unitLine.Text is null && header[index].Number != CountLineNumber))
        {
            return null;
        }

        TextLine countLine = header[index];
        Match stated = CountAndStep().Match(countLine.Text);
        if (!stated.Success)
        {
            throw source.Fault($"{TextFile.Quote(countLine.Text)} must read like \"NPTS= 4000, DT= .0100 SEC\".", countLine.Number);
        }

        double count = source.PositiveNumber(stated.Groups["count"].Value, "NPTS", countLine.Number);
        double step = source.TimeStep(source.PositiveNumber(stated.Groups["step"].Value, "DT", countLine.Number), countLine.Number);
        bool isLabelled = unitLine.Text is not null;
        double unitSize = UnitSize(source, isLabelled ? unitLine : header[Math.Max(0, index - 1)], isLabelled);
        NumberRows rows = source.RowsAfter(countLine.Number);
        double[] values = rows.Across();
        source.RequireCount(rows, values.Length, count);
        if (values.AsSpan((int)count).ContainsAnyExcept(0))
        {
            throw source.Fault($"The header states {count} samples, but the file holds {values.Length}.", rows.LastLine);
        }

        string name = index >= 2 ? header[index - 2].Text : "";
        return source.Result(RecordFormat.Peer, header[..(index + 1)], source.Component(name, values[..(int)count], unitSize, step));
    }

    private static double UnitSize(RecordSource source, TextLine line, bool isLabelled)
    {
        AccelerationUnit? unit = UnitText.Find(line.Text);
        if (UnitText.NamesOtherQuantity(line.Text) || (isLabelled && unit is null && source.Options.Unit is null))
        {
            throw source.Fault($"{TextFile.Quote(line.Text)} is not an acceleration in g, gal or m/s2. Use the .AT2 file.", line.Number);
        }

        // The format itself prescribes g.
        return source.UnitSize(unit ?? source.Options.Unit ?? AccelerationUnit.StandardGravity, line.Number);
    }

    [GeneratedRegex(@"\bNPTS\b.*\bDT\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CountWords();

    [GeneratedRegex(
        @"NPTS\s*=[\s,;]*(?<count>[0-9]+)[\s,;]+DT\s*=[\s;]*(?<step>[-+0-9.,E]*[0-9])(?![.0-9]|\s*MS)"
        + @"|^(?<count>[0-9]+)[\s,;]+(?<step>[-+0-9.,E]*[0-9])[\s,;]+NPTS",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CountAndStep();
}
