using BenchmarkDotNet.Attributes;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Benchmarks;

/// <summary>A time step, and how it scales: the two meshes of the same ground have 5,050 and 50,086 equations.</summary>
public class TimeStepBenchmarks
{
    private const int Cycle = 100;

    private TimeHistoryRun run = null!;

    [Params(SoilLaw.Elastic, SoilLaw.J2, SoilLaw.RambergOsgood)]
    public SoilLaw Soil { get; set; }

    [Params(25, 79)]
    public int Rows { get; set; }

    [GlobalSetup(Target = nameof(TimeStep))]
    public void Start() => run = new TimeHistoryRun(LevelGround.Mesh(Rows, Soil), LevelGround.Sine(1000), CancellationToken.None);

    /// <summary>The mean step of one cycle of shaking, with its iterations.</summary>
    [Benchmark(OperationsPerInvoke = Cycle)]
    public void TimeStep()
    {
        for (int step = 0; step < Cycle; step++)
        {
            if (!run.Step())
            {
                throw new InvalidOperationException("A step did not converge.");
            }
        }
    }

    /// <summary>From nothing to the end of the first step. Later steps allocate nothing, so this bounds the memory of a run.</summary>
    [Benchmark]
    public bool Prepare() => new TimeHistoryRun(LevelGround.Mesh(Rows, Soil), LevelGround.Sine(1), CancellationToken.None).Step();
}
