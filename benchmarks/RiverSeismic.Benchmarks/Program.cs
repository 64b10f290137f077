using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace RiverSeismic.Benchmarks;

internal static class Program
{
    private const string Usage = """
        race DIR [TEXT]   run the peer cases in DIR, and OpenSees too if the variable OPENSEES names it
        baseline [TEXT]   run the benchmarks and write benchmarks/baseline.json
        compare [TEXT]    run the benchmarks and show what got slower than the baseline
        --filter GLOB     run benchmarks by BenchmarkDotNet's own options (--list flat names them)
        TEXT keeps only the cases or benchmarks whose names contain it.
        """;

    // In process, because the default toolchain rebuilds every package for each run.
    private static IConfig Config => DefaultConfig.Instance
        .AddJob(Job.ShortRun.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: true)))
        .AddDiagnoser(MemoryDiagnoser.Default)
        .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));

    private static int Main(string[] args)
    {
        try
        {
            return args switch
            {
                ["race", string folder, .. { Length: <= 1 } text] => Race.Run(folder, text.FirstOrDefault()),
                [Race.ColdCommand, string folder, string id] => Race.RunCold(folder, id),
                ["baseline", .. { Length: <= 1 } text] => Baseline.Write(Config, text.FirstOrDefault()),
                ["compare", .. { Length: <= 1 } text] => Baseline.Compare(Config, text.FirstOrDefault()),
                [['-', ..], ..] => RunBenchmarks(args),
                _ => Refuse(Usage),
            };
        }
        catch (Exception error) when (error is InvalidDataException or IOException or JsonException)
        {
            return Refuse(error.Message);
        }
    }

    private static int RunBenchmarks(string[] args) => BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, Config)
        .Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;

    private static int Refuse(string message)
    {
        Console.Error.WriteLine(message);
        return 2;
    }
}
