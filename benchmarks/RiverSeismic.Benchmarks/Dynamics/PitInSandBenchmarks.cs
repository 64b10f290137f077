using BenchmarkDotNet.Attributes;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>The whole time history of <see cref="PitInSand"/>: 5,061 equations and 2,000 steps.</summary>
[WarmupCount(0)]
[IterationCount(1)]
[InvocationCount(1)]
public class PitInSandBenchmarks
{
    private readonly PitInSand pit = new();

    [Benchmark]
    public Length TimeHistory() => TimeHistoryAnalysis.Run(pit.Model, pit.Options()).Record(pit.Drift).Peak.Value;
}
