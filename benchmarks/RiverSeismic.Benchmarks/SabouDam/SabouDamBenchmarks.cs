using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.SabouDam;
using RiverSeismic.Samples;

namespace RiverSeismic.Benchmarks;

/// <summary>The sample's space frame: one pushover, and the whole verification with its sweep and the loss of each member.</summary>
[MemoryDiagnoser]
public class SabouDamBenchmarks
{
    private readonly SteelSabouDam dam = AssumedSabouDam.Dam;
    private readonly DebrisFlow flow = AssumedSabouDam.Flow;
    private readonly SabouDamOptions options = AssumedSabouDam.Options;

    [Benchmark]
    public DamPushover SinglePushover() => SabouDamAnalysis.Push(dam, flow, options);

    [Benchmark]
    public CheckReport WholeVerification() => SabouDamRules.Standard.Evaluate(SabouDamAnalysis.Run(dam, flow, options));
}
