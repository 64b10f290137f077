using System.Globalization;
using System.Text.Json;
using RiverSeismic.Spectra;
using UnitsNet.Units;

namespace RiverSeismic.Samples;

/// <summary>Reads a strong-motion file of any supported format, and prints its peaks and its response spectrum.</summary>
internal sealed class MotionSample : ISample
{
    private static readonly double[] UsualPeriods = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5];

    public string Name => "motion";

    public string Usage => "FILE [--unit g|gal|m/s2] [--dt S] [--periods T1,T2,...] [--json]";

    public string Summary => "Describes a K-NET, KiK-net, JMA, PEER or plain text record, with its response spectrum.";

    public void Run(Arguments arguments)
    {
        var options = new RecordFileOptions
        {
            Unit = arguments.Value("--unit") is string unit ? ParseUnit(unit) : null,
            TimeStep = arguments.Value("--dt") is string step ? ParseSeconds(step, "--dt") : null,
        };
        IEnumerable<Duration> periods = arguments.Value("--periods") is string list
            ? [.. list.Split(',').Select(period => ParseSeconds(period, "--periods"))]
            : UsualPeriods.Select(period => Duration.FromSeconds(period));

        RecordFile file = RecordFile.Read(arguments.File, options);
        ResponseSpectrum spectrum = ResponseSpectrum.Of(file.Record, periods, damping: 0.05);

        foreach (Warning warning in file.Warnings)
        {
            Console.Error.WriteLine($"Warning: {warning.Message} {warning.Remedy}".TrimEnd());
        }

        if (arguments.Has("--json"))
        {
            PrintJson(file.Record, spectrum);
        }
        else
        {
            PrintText(file, spectrum);
        }
    }

    private static void PrintJson(AccelerationRecord record, ResponseSpectrum spectrum) => Console.WriteLine(JsonSerializer.Serialize(new
    {
        samples = record.Count,
        dt_s = record.TimeStep.Seconds,
        peak_m_s2 = record.Peak.MetersPerSecondSquared,
        spectrum_m_s2 = spectrum.AbsoluteAcceleration.ToArray(Units.MeterPerSecondSquared),
    }));

    private static void PrintText(RecordFile file, ResponseSpectrum spectrum)
    {
        AccelerationRecord record = file.Record;
        Console.WriteLine(
            $"{file.Format} format: {record.Count} samples at {record.TimeStep.Seconds:G6} s ({record.Duration.Seconds:G6} s)");
        foreach (AccelerationRecord component in file.Components)
        {
            double peak = component.Peak.MetersPerSecondSquared;
            Console.WriteLine($"{component.Name}: peak {peak:G5} m/s² ({100 * peak:G5} gal) at {component.PeakTime.Seconds:G6} s");
        }

        Console.WriteLine();
        Console.WriteLine($"Response of {record.Name} at 5 % damping");
        Console.WriteLine($"{"Period (s)",10} {"Absolute (m/s²)",16} {"Pseudo (m/s²)",14} {"Velocity (m/s)",15} {"Displacement (m)",17}");
        for (int i = 0; i < spectrum.Periods.Count; i++)
        {
            Console.WriteLine(
                $"{spectrum.Periods[i].Seconds,10:G4} {spectrum.AbsoluteAcceleration[i].MetersPerSecondSquared,16:F4} "
                + $"{spectrum.PseudoAcceleration[i].MetersPerSecondSquared,14:F4} {spectrum.RelativeVelocity[i].MetersPerSecond,15:F4} "
                + $"{spectrum.RelativeDisplacement[i].Meters,17:F5}");
        }
    }

    private static AccelerationUnit ParseUnit(string text) => text.ToUpperInvariant() switch
    {
        "G" => AccelerationUnit.StandardGravity,
        "GAL" or "CM/S2" => AccelerationUnit.CentimeterPerSecondSquared,
        "M/S2" => AccelerationUnit.MeterPerSecondSquared,
        _ => throw new UsageException($"--unit is {text}; it must be g, gal or m/s2."),
    };

    private static Duration ParseSeconds(string text, string option) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && double.IsFinite(seconds)
            ? Duration.FromSeconds(seconds)
            : throw new UsageException($"{option} holds \"{text}\", which is not a number of seconds.");
}
