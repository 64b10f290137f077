using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.PumpStation;
using RiverSeismic.Samples;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Benchmarks;

/// <summary>
/// The sample station from its description to its verdict: three motions, both directions, every rule and the report's content.
/// </summary>
[MemoryDiagnoser]
public class PumpStationBenchmarks
{
    private readonly PumpStationBlock block = TwoFloorStation.Block();
    private readonly PumpStationOptions onSprings = new() { Level1Method = BoxMethod.ResponseDisplacement };
    private readonly PumpStationOptions inMesh = new()
    {
        Level1Method = BoxMethod.ResponseSeismicCoefficient,
        Method = BoxMethod.ResponseSeismicCoefficient,
        Model = TwoFloorStation.WithWaves(),
    };

    [Benchmark]
    public CheckReport ResponseDisplacement() => Verify(onSprings);

    /// <summary>It includes the three equivalent-linear ground responses.</summary>
    [Benchmark]
    public CheckReport PlaneStrain() => Verify(inMesh);

    private CheckReport Verify(PumpStationOptions options)
    {
        CheckReport report = PumpStationRules.Standard.Evaluate(PumpStationAnalysis.Run(block, TwoFloorStation.Site, options));
        return report.Checks.Any(check => check is { Verdict: Verdict.Incomplete, IsUnmetRequirement: false })
            ? throw new InvalidOperationException(report.ToString())
            : report;
    }
}
