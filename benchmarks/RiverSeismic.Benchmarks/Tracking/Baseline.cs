using System.Text.Json;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace RiverSeismic.Benchmarks;

/// <summary>Keeps each benchmark's time as a ratio to a calibration loop of the same run, and shows what got slower since.</summary>
internal static class Baseline
{
    /// <summary>Short runs scatter by a tenth or so, so only a growth beyond this counts.</summary>
    private const double Allowed = 1.25;

    // The harness itself can account for a few bytes.
    private const long AllowedBytes = 1024;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true, NewLine = "\n" };

    /// <summary>Writes the whole baseline, or with a filter renews a part of it.</summary>
    public static int Write(IConfig config, string? filter)
    {
        string path = FindFile();
        SortedDictionary<string, Cost?> measured = Measure(config, filter);
        SortedDictionary<string, Cost> kept = filter is not null && File.Exists(path) ? Read(path) : new(StringComparer.Ordinal);
        foreach ((string name, Cost? cost) in measured)
        {
            kept[name] = cost ?? throw new InvalidDataException($"{name} failed, so the baseline is left as it was.");
        }

        File.WriteAllText(path, JsonSerializer.Serialize(kept, Json) + "\n");
        Console.WriteLine($"Wrote {measured.Count} benchmarks to {path}.");
        return 0;
    }

    /// <summary>Returns 1 if a benchmark failed, got slower or allocates more, and 0 if none did.</summary>
    public static int Compare(IConfig config, string? filter)
    {
        SortedDictionary<string, Cost> before = Read(FindFile());
        SortedDictionary<string, Cost?> now = Measure(config, filter);
        int worse = 0;
        Console.WriteLine($"{"baseline",10} {"now",10} {"change",7} {"bytes",12}  {"verdict",-14} benchmark");
        foreach ((string name, Cost? cost) in now.OrderByDescending(row => row.Value?.Ratio / before.GetValueOrDefault(row.Key)?.Ratio))
        {
            Cost? old = before.GetValueOrDefault(name);
            string? fault = cost is null ? "FAILED"
                : cost.Ratio > Allowed * old?.Ratio ? "SLOWER"
                : cost.Bytes > (Allowed * old?.Bytes) + AllowedBytes ? "ALLOCATES MORE"
                : null;
            worse += fault is null ? 0 : 1;
            string verdict = fault ?? (old is null ? "new" : "ok");
            Console.WriteLine(FormattableString.Invariant(
                $"{old?.Ratio,10:G4} {cost?.Ratio,10:G4} {cost?.Ratio / old?.Ratio,7:F2} {cost?.Bytes,12}  {verdict,-14} {name}"));
        }

        foreach (string name in before.Keys.Where(name => Matches(name, filter) && !now.ContainsKey(name)))
        {
            Console.WriteLine($"No longer exists: {name}");
        }

        Console.WriteLine($"{worse} of {now.Count} benchmarks got worse.");
        return worse == 0 ? 0 : 1;
    }

    /// <summary>The cost of each benchmark, or null if it failed. The loop runs first and last, and its better time counts.</summary>
    private static SortedDictionary<string, Cost?> Measure(IConfig config, string? filter)
    {
        IConfig chosen = ManualConfig.Create(config).AddFilter(new SimpleFilter(benchmark => Matches(NameOf(benchmark), filter)));
        BenchmarkRunInfo[] benchmarks =
        [
            .. typeof(Baseline).Assembly.GetExportedTypes()
                .Where(type => type != typeof(Calibration) && !type.IsAbstract)
                .Where(type => type.GetMethods().Any(method => method.IsDefined(typeof(BenchmarkAttribute), inherit: true)))
                .Select(type => BenchmarkConverter.TypeToBenchmarks(type, chosen))
                .Where(info => info.BenchmarksCases.Length > 0),
        ];
        if (benchmarks.Length == 0)
        {
            throw new InvalidDataException($"No benchmark has \"{filter}\" in its name.");
        }

        string[] names = [.. benchmarks.SelectMany(info => info.BenchmarksCases).Select(NameOf)];
        double first = Calibrate(config);
        BenchmarkReport[] reports = [.. BenchmarkRunner.Run(benchmarks).SelectMany(summary => summary.Reports)];
        double unit = Math.Min(first, Calibrate(config));
        var costs = new SortedDictionary<string, Cost?>(names.ToDictionary(name => name, _ => (Cost?)null), StringComparer.Ordinal);
        foreach (BenchmarkReport report in reports.Where(report => report.Success && report.ResultStatistics is not null))
        {
            long bytes = report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0;
            costs[NameOf(report.BenchmarkCase)] = new Cost((float)(report.ResultStatistics!.Min / unit), bytes);
        }

        return costs;
    }

    private static double Calibrate(IConfig config) =>
        BenchmarkRunner.Run<Calibration>(config).Reports.SingleOrDefault()?.ResultStatistics?.Min
        ?? throw new InvalidDataException("The calibration loop did not run. Build with -c Release.");

    private static bool Matches(string name, string? filter) => name.Contains(filter ?? "", StringComparison.Ordinal);

    private static string NameOf(BenchmarkCase benchmark) =>
        $"{benchmark.Descriptor.Type.Name}.{benchmark.Descriptor.WorkloadMethod.Name}{benchmark.Parameters.ValueInfo}";

    private static SortedDictionary<string, Cost> Read(string path) => new(
        JsonSerializer.Deserialize<Dictionary<string, Cost>>(File.ReadAllText(path), Json) ?? [], StringComparer.Ordinal);

    private static string FindFile()
    {
        for (var folder = new DirectoryInfo(Environment.CurrentDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "RiverSeismic.sln")))
            {
                return Path.Combine(folder.FullName, "benchmarks", "baseline.json");
            }
        }

        throw new InvalidDataException("Run this command inside a checkout of RiverSeismic.");
    }

    /// <summary>The best time over that of the calibration loop, and the bytes allocated.</summary>
    private sealed record Cost(float Ratio, long Bytes);
}
