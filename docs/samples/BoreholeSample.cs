using System.Text.Json;
using RiverSeismic.Ground;
using UnitsNet;

namespace RiverSeismic.Samples;

/// <summary>Reads a borehole log, and finds its ground type.</summary>
internal sealed class BoreholeSample : ISample
{
    public string Name => "borehole";

    public string Usage => "FILE [--json]";

    public string Summary => "Describes an MLIT borehole XML log and its ground type.";

    public void Run(Arguments arguments)
    {
        BoreholeLog log = BoreholeLog.Read(arguments.File);
        if (arguments.Has("--json"))
        {
            PrintJson(log);
            return;
        }

        // The ground type does not depend on the water table, so a log that found no water still has one.
        SoilProfile profile = log.ToProfile(new LogProfileOptions
        {
            UnclassedKind = SoilKind.Sand,
            WaterTableDepth = log.WaterDepths.Count == 0 ? log.Layers[^1].Bottom : null,
        });
        PrintLog(log);
        PrintLayers(profile);
        foreach (Warning warning in PrintGroundType(profile))
        {
            Console.WriteLine(
                warning.Kind == WarningKind.UnmetRequirement
                    ? $"Unmet requirement: {warning.Message} {warning.Remedy}"
                    : $"Warning: {warning.Message}");
        }
    }

    private static void PrintJson(BoreholeLog log) => Console.WriteLine(JsonSerializer.Serialize(new
    {
        layers = log.Layers.Count,
        spt_tests = log.Tests.Count,
        n_values = log.Tests.Select(test => test.NValue is double blows ? Numbers.RoundHalfUp(blows, 2) : (double?)null),
        water_depth_m = log.WaterDepths.Select(depth => (double?)depth.Meters).FirstOrDefault(),
        elevation_m = log.Elevation?.Meters,
    }));

    private static void PrintLog(BoreholeLog log)
    {
        static string Meters(Length length) => $"{length.Meters:0.00} m";
        Console.WriteLine($"Borehole   {log.Name} (format {log.FormatVersion})");
        Console.WriteLine($"Elevation  {(log.Elevation is Length elevation ? Meters(elevation) : "not recorded")}");
        Console.WriteLine($"Water      {(log.WaterDepths.Count > 0 ? string.Join(", ", log.WaterDepths.Select(Meters)) : "not recorded")}");
        IEnumerable<string> blows = log.Tests.Select(test => test.NValue is double known ? $"{known:0.#}" : "-");
        Console.WriteLine($"Tests      {log.Tests.Count}, N = {string.Join(" ", blows)}");
    }

    private static void PrintLayers(SoilProfile profile)
    {
        Console.WriteLine();
        Console.WriteLine("Layer  Bottom m  Class   Mean N   Vs m/s   Name");
        foreach (Stratum stratum in profile.Strata)
        {
            SoilLayer layer = stratum.Layer;
            char Mark(SoilProperties property) => stratum.Estimated.HasFlag(property) ? '*' : ' ';
            double? velocity = layer is { NValue: null, ShearWaveVelocity: null } ? null : stratum.ShearWaveVelocity().SiValue;
            Console.WriteLine(
                $"{stratum.Number,5}  {stratum.Bottom.Meters,8:0.00}  {layer.Kind,-6}  {layer.NValue,6:0.0}{Mark(SoilProperties.NValue)}"
                + $"  {velocity,6:0}{Mark(SoilProperties.ShearWaveVelocity)}  {layer.Name}");
        }

        Console.WriteLine("* estimated, not measured");
        Console.WriteLine();
    }

    private static IReadOnlyList<Warning> PrintGroundType(SoilProfile profile)
    {
        try
        {
            GroundClassification ground = GroundClassification.Of(profile);
            Console.WriteLine(
                $"Ground type {ground.Type}: T_G = {ground.Period.SiValue:0.000} s above a base at {ground.BaseDepth.SiValue:0.00} m");
            return ground.Warnings;
        }
        catch (InvalidInputException error)
        {
            Console.WriteLine($"The ground type cannot be found. {error.Message}");
            return profile.Warnings;
        }
    }
}
