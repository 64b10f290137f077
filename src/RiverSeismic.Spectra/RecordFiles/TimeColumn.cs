using System.Globalization;

namespace RiverSeismic.Spectra;

/// <summary>Recognises a column of times, and finds its step although the times are printed with few digits.</summary>
internal static class TimeColumn
{
    // How far, in steps, rounding may move a printed time. A lost or doubled row moves some time by half a step or more.
    private const double Slack = 0.25;

    /// <summary>Whether a column climbs as times do. A few faults among them do not hide it.</summary>
    public static bool Climbs(double[] column)
    {
        int rises = column.Zip(column.Skip(1)).Count(pair => pair.Second > pair.First);
        int falls = column.Zip(column.Skip(1)).Count(pair => pair.Second < pair.First);
        return column.Length >= 3 && rises >= 0.45 * column.Length && falls <= 0.05 * column.Length;
    }

    /// <summary>The step, in the column's own unit.</summary>
    public static double Step(RecordSource source, NumberRows rows, double[] times)
    {
        double step = (times[^1] - times[0]) / (times.Length - 1);
        if (!(step > 1e-12) || times.Where((time, i) => Math.Abs(time - times[0] - (i * step)) > Slack * step).Any())
        {
            int worst = Enumerable.Range(1, times.Length - 1).MaxBy(i => Math.Abs(times[i] - times[i - 1] - step));
            throw source.Fault(
                $"The time goes from {times[worst - 1]} to {times[worst]}, but the mean step is {step:G4}. The step must be even.",
                rows.Line(worst));
        }

        // The step with the fewest digits that still reaches the last time.
        return Enumerable.Range(1, 17)
            .Select(digits => double.Parse(step.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
            .First(rounded => Math.Abs(rounded - step) * times.Length <= 0.01 * step);
    }
}
