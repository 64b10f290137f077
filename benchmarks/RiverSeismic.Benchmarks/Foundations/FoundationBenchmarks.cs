using BenchmarkDotNet.Attributes;
using RiverSeismic.Piles;
using RiverSeismic.Samples;

namespace RiverSeismic.Benchmarks;

/// <summary>The 54 piles of the Note's weir: their springs, and all checks in four directions with and without liquefaction.</summary>
[MemoryDiagnoser]
public class FoundationBenchmarks
{
    private readonly PileFoundation foundation = NoteFoundation.Foundation;

    [Benchmark]
    public FoundationSprings Springs() =>
        FoundationAnalysis.Springs(foundation, NoteFoundation.Site, NoteFoundation.Options, PlanAxis.X, SoilState.Dynamic);

    [Benchmark]
    public CheckReport WholeFoundation() => FoundationRules.Standard.Evaluate(
        FoundationAnalysis.Run(foundation, NoteFoundation.Site, NoteFoundation.LoadCases, NoteFoundation.Options));
}
