using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.IntakePit;
using RiverSeismic.Samples;

namespace RiverSeismic.Benchmarks;

/// <summary>
/// The sample pit from its description to its verdict, with 2,000 steps. That is four time histories: a preliminary and a final one,
/// with the vertical coefficient down and up.
/// </summary>
[MemoryDiagnoser]
public class IntakePitBenchmarks
{
    private readonly IntakePitOptions options = ExamplePit.Options(ExamplePit.StandInMotion());

    [Benchmark]
    public CheckReport WholeProcedure()
    {
        CheckReport report = IntakePitRules.Standard.Evaluate(IntakePitAnalysis.Run(ExamplePit.Block, ExamplePit.Site, options));
        return report.Checks.Any(check => check.Verdict == Verdict.Incomplete) ? throw new InvalidOperationException(report.ToString()) : report;
    }
}
