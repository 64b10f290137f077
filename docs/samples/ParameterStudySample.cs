using Microsoft.Extensions.Logging;
using RiverSeismic.Checks.Gate;
using RiverSeismic.Sections;

namespace RiverSeismic.Samples;

/// <summary>The SDK called from another tool: many cases in parallel, with progress, logging and cancellation.</summary>
internal sealed partial class ParameterStudySample : ISample
{
    public string Name => "parameter-study";

    public string Usage => "";

    public string Summary => "Tries six columns for a small gate in parallel, with progress and logging.";

    public void Run(Arguments arguments)
    {
        using ILoggerFactory logging = LoggerFactory.Create(builder => builder.AddSimpleConsole(console => console.SingleLine = true));
        using var timeLimit = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        Trial[] trials =
        [
            .. from side in (double[])[0.8, 1.0, 1.2]
               from bars in (BarSize[])[BarSize.D22, BarSize.D29]
               select new Trial(Length.FromMeters(side), bars),
        ];

        CheckReport[] reports = VerifyAllAsync(trials, logging.CreateLogger("Study"), timeLimit.Token).GetAwaiter().GetResult();

        Console.WriteLine($"\n{"Column",-14}{"Verdict",-12}{"Ratio",-8}Governing check");
        foreach ((Trial trial, CheckReport report) in trials.Zip(reports))
        {
            Console.WriteLine($"{trial,-14}{report.Verdict,-12}{report.Governing?.Ratio,-8:0.000}{report.Governing?.Id}");
        }
    }

    private static async Task<CheckReport[]> VerifyAllAsync(Trial[] trials, ILogger logger, CancellationToken cancellationToken)
    {
        var reports = new CheckReport[trials.Length];
        var progress = new StudyProgress(trials.Length, logger);
        GateOptions options = SmallGate.Options with { Logger = logger };

        // Descriptions, options and rule sets are immutable, so the cases share them with no lock.
        await Parallel.ForEachAsync(Enumerable.Range(0, trials.Length), cancellationToken, (index, token) =>
        {
            GateStructure gate = SmallGate.WithColumn(trials[index].Side, trials[index].Bars);
            GateResponse response = GateAnalysis.Run(gate, SmallGate.Site, options, progress.OfCase(index), token);
            reports[index] = GateRules.Standard.Evaluate(response);
            return ValueTask.CompletedTask;
        });
        return reports;
    }

    [LoggerMessage(Level = LogLevel.Information, Message = "{Percent} % done")]
    private static partial void LogProgress(ILogger logger, int percent);

    private sealed record Trial(Length Side, BarSize Bars)
    {
        public override string ToString() => $"{Side.Meters:0.0} m, {Bars}";
    }

    /// <summary>Adds up the progress of all cases, and logs each further quarter.</summary>
    private sealed class StudyProgress(int cases, ILogger logger)
    {
        private readonly double[] fractions = new double[cases];
        private int loggedPercent;

        public Progress<double> OfCase(int index) => new(fraction => Advance(index, fraction));

        private void Advance(int index, double fraction)
        {
            lock (fractions)
            {
                // Progress<T> may deliver its reports out of order.
                fractions[index] = Math.Max(fractions[index], fraction);
                int percent = 25 * (int)(4 * fractions.Average());
                if (percent > loggedPercent)
                {
                    loggedPercent = percent;
                    LogProgress(logger, percent);
                }
            }
        }
    }
}
