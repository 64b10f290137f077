using RiverSeismic.Checks.IntakePit;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>Verifies the pit of the JSCE example by nonlinear time histories.</summary>
internal sealed class IntakePitSample : ISample
{
    public string Name => "intake-pit";

    public string Usage => "[--out DIR] [--motion FILE]";

    public string Summary => "Verifies the intake pit of the JSCE example by time histories of the pit in its ground.";

    public void Run(Arguments arguments)
    {
        AccelerationRecord motion = Motion(arguments.Value("--motion"));
        IntakePitResponse response =
            IntakePitAnalysis.Run(ExamplePit.Block, ExamplePit.Site, ExamplePit.Options(motion), new ProgressBar());
        Console.WriteLine();
        SampleReport.Publish(ExamplePit.CloseWhatItLeavesOut(IntakePitRules.Standard.Evaluate(response)), Name, arguments);
        if (response.TimeHistory.Warnings.Any(warning => warning.Id == "box.dynamic.tension"))
        {
            Console.WriteLine();
            Console.WriteLine("The report is incomplete: this motion pulls members beyond their bars, where the model no longer holds.");
            Console.WriteLine("No reason can close that. It says nothing of the example's pit under the example's own motion.");
        }

        Console.WriteLine();
        BoxTimeHistory history = response.TimeHistory;
        Say($"First frequency {history.FirstFrequency?.Value.Hertz:F2} Hz; vertical coefficient {history.VerticalCoefficient.Value:F2}.");
        foreach (BoxShaking shaking in history.Shakings)
        {
            double[] sways = [.. shaking.Sways.Select(sway => sway.History.Peak.Centimeters)];
            Say($"With the {shaking.Title}:");
            Say($"  sway {sways[0]:F2} cm in the lower storey and {sways[1]:F2} cm in the upper");
            Say($"  shear strain {100 * shaking.PeakSoilStrain:F2} % in the soil next to the pit");
            Say($"  energy out of balance by {100 * shaking.Energy.Imbalance:F3} % of the input");
        }
    }

    private static AccelerationRecord Motion(string? path)
    {
        if (path is null)
        {
            Console.WriteLine("The example's motion is not published. An artificial wave stands in for it, fitted to the");
            Console.WriteLine("level 2-2 spectrum of firm ground, so the response cannot be compared with the printed one.");
            return ExamplePit.StandInMotion();
        }

        RecordFile file = RecordFile.Read(path);
        foreach (Warning warning in file.Warnings)
        {
            Console.WriteLine($"Warning: {warning.Message}");
        }

        Say($"On the outcrop of the rock: {file.Record.Name}, peak {file.Record.Peak.CentimetersPerSecondSquared:F0} cm/s².");
        return file.Record;
    }

    private static void Say(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

    /// <summary>It only appends, so that it reads well in a log too.</summary>
    private sealed class ProgressBar : IProgress<double>
    {
        private const int Width = 50;

        private int drawn;

        public ProgressBar() => Console.WriteLine("0 %".PadRight(Width - 5) + "100 %");

        public void Report(double value)
        {
            for (; drawn < (int)(value * Width); drawn++)
            {
                Console.Write('#');
            }
        }
    }
}
