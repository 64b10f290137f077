using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.IntakePit;
using RiverSeismic.Samples;

namespace RiverSeismic.Benchmarks;

/// <summary>
/// The sample pit from its description to its verdict, with about 5,000 equations and 2,000 steps. That is four time histories:
/// a preliminary and a final one, with the vertical coefficient down and up.
/// </summary>
[WarmupCount(0)]
[IterationCount(1)]
[InvocationCount(1)]
public class IntakePitBenchmarks
{
    private readonly IntakePitOptions options;

    public IntakePitBenchmarks()
    {
        // The sample's 100 m of side ground give about 4,400 equations.
        IntakePitOptions usual = ExamplePit.Options(ExamplePit.StandInMotion());
        options = usual with { Model = usual.Model with { SideGround = Length.FromMeters(125) } };
    }

    [Benchmark]
    public CheckReport WholeProcedure()
    {
        IntakePitResponse response = IntakePitAnalysis.Run(ExamplePit.Block, ExamplePit.Site, options);
        CheckReport report = IntakePitRules.Standard.Evaluate(response);
        return response.TimeHistory.IsComplete ? report : throw new InvalidOperationException(report.ToString());
    }
}
