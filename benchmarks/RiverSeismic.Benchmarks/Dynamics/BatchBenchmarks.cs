using BenchmarkDotNet.Attributes;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>Eight earthquakes on one model, on one thread and on two. The results must be the same to the last bit.</summary>
public class BatchBenchmarks
{
    private const int Cases = 8;

    private readonly FemModel model = LevelGround.Mesh(16, SoilLaw.J2);
    private double[] expected = [];

    [GlobalSetup]
    public void RunOnce() => expected = Run(1);

    [Benchmark(Baseline = true)]
    public void OneThread() => Verify(Run(1));

    [Benchmark]
    public void TwoThreads() => Verify(Run(2));

    private double[] Run(int threads)
    {
        double[] sways = new double[Cases];
        Parallel.For(0, Cases, new ParallelOptions { MaxDegreeOfParallelism = threads }, i =>
        {
            TimeHistoryResult result = TimeHistoryAnalysis.Run(model, LevelGround.Sine(3, 1 + (0.01 * i)));
            sways[i] = result.Final.Displacement(model.Nodes[^1], Direction.X).Meters;
        });
        return sways;
    }

    private void Verify(double[] sways)
    {
        if (!sways.SequenceEqual(expected))
        {
            throw new InvalidOperationException("The results differ from those of the first run.");
        }
    }
}
