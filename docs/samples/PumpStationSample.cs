using System.Globalization;
using RiverSeismic.Checks.PumpStation;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Samples;

/// <summary>Verifies one station by each static method, and finds the shear bars that an older station of its shape would need.</summary>
internal sealed class PumpStationSample : ISample
{
    private static readonly (string Label, string IdPrefix)[] Ratios =
    [
        ("L1 bending stress", "pump.stress.bending"),
        ("L1 shear stress", "pump.stress.shear"),
        ("L1 piles", "pump.piles.level1"),
        ("L2 coupling offset", "pump.coupling.offset"),
        ("L2 coupling run-out", "pump.coupling.run-out"),
        ("L2 machine floors", "pump.machine"),
        ("L2 drift", "pump.drift"),
        ("L2 shear", "pump.shear"),
        ("L2 piles", "pump.piles.level2"),
    ];

    public string Name => "pump-station";

    public string Usage => "[--out DIR]";

    public string Summary => "Verifies a two-floor pump station on piles, and compares the static methods.";

    public void Run(Arguments arguments)
    {
        var standard = new PumpStationOptions { Level1Method = BoxMethod.ResponseDisplacement };
        (string Label, PumpStationOptions Options)[] methods =
        [
            ("Response displ.", standard),
            ("Response coeff.", new PumpStationOptions
            {
                Level1Method = BoxMethod.ResponseSeismicCoefficient,
                Method = BoxMethod.ResponseSeismicCoefficient,
                Model = TwoFloorStation.WithWaves(),
            }),
            ("Coeff./strength", new PumpStationOptions { Method = BoxMethod.UltimateLateralStrength }),
        ];
        PumpStationResponse[] responses =
            [.. methods.Select(method => PumpStationAnalysis.Run(TwoFloorStation.Block(), TwoFloorStation.Site, method.Options))];
        CheckReport[] reports = [.. responses.Select(PumpStationRules.Standard.Evaluate)];

        SampleReport.Publish(reports[0], Name, arguments);
        Console.WriteLine();
        Row("By method", methods.Select(method => method.Label));
        Row("Drift, level 1", responses.Select(response => Drift(response.Level1)));
        Row("Drift, level 2-1", responses.Select(response => Drift(response.Level21)));
        Row("Drift, level 2-2", responses.Select(response => Drift(response.Level22)));
        foreach ((string label, string prefix) in Ratios)
        {
            Row(label, reports.Select(report => GoverningRatio(report, prefix)));
        }

        Row("Verdict", reports.Select(report => report.Verdict.ToString()));
        Console.WriteLine("Only the first column can pass here. The second uses artificial waves in a mesh that cannot represent the");
        Console.WriteLine("sand's liquefaction (6.4.1). The third is the seismic coefficient method at level 1 and the ultimate lateral");
        Console.WriteLine("strength method at level 2, which the guideline does not accept on piles (6.2).");
        PrintRetrofit(PumpStationAnalysis.Run(TwoFloorStation.Block(hasShearBars: false), TwoFloorStation.Site, standard));
    }

    private static void PrintRetrofit(PumpStationResponse response)
    {
        Console.WriteLine();
        Console.WriteLine("Built without shear bars, the station would need these, in sets 250 mm apart (mm² in each metre of block):");
        foreach (AddedShearBars bars in response.AddedShearBars)
        {
            Row("  " + bars.Member.Name, [bars.Area?.Value.SquareMillimeters.ToString("F0", CultureInfo.InvariantCulture) ?? "thicken"]);
        }
    }

    private static string Drift(BoxResponse response) => response.Cases.Count == 0
        ? "-"
        : FormattableString.Invariant($"1/{1 / response.Cases.Max(state => state.Storeys.Max(storey => storey.Angle.Value)):F0}");

    private static string GoverningRatio(CheckReport report, string idPrefix) =>
        report.Checks.Where(check => check.Id.StartsWith(idPrefix, StringComparison.Ordinal)).Max(check => check.Ratio)
            ?.ToString("F2", CultureInfo.InvariantCulture) ?? "-";

    private static void Row(string label, IEnumerable<string> cells) =>
        Console.WriteLine(label.PadRight(24) + string.Concat(cells.Select(cell => cell.PadLeft(18))));
}
