using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using RiverSeismic.Peer;

namespace RiverSeismic.Benchmarks;

/// <summary>Runs every case in a folder of peer problems, and prints one JSON object a line.</summary>
internal static class Race
{
    /// <summary>The command by which the race runs one case in a new process.</summary>
    public const string ColdCommand = "race-cold";

    private const int Runs = 3;

    // The runtime compiles hot methods again after a while, so a short case is repeated for at least this long.
    private const double LeastWarmSeconds = 3;

    /// <summary>Returns 0 if every answer is accepted, and 1 if not.</summary>
    public static int Run(string folder, string? filter)
    {
        PeerCase[] cases = [.. PeerCase.ReadAll(folder).Where(found => found.Id.Contains(filter ?? "", StringComparison.Ordinal))];
        if (cases.Length == 0)
        {
            throw new InvalidDataException($"The folder {folder} has no case to race.");
        }

        string? openSees = Environment.GetEnvironmentVariable("OPENSEES");
        bool allAccepted = true;
        foreach (PeerCase peerCase in cases)
        {
            var line = new JsonObject
            {
                ["case"] = peerCase.Id,
                ["seconds"] = null,
                ["cold_seconds"] = null,
                ["error"] = null,
                ["peer_seconds"] = null,
            };
            allAccepted &= Try(peerCase, () => MeasureOurs(peerCase, folder, line));
            if (!string.IsNullOrEmpty(openSees))
            {
                allAccepted &= Try(peerCase, () => line["peer_seconds"] = Rounded(PeerSeconds(openSees, peerCase, folder)));
            }

            Console.WriteLine(line.ToJsonString());
        }

        return allAccepted ? 0 : 1;
    }

    /// <summary>Prints the time of a case's first run in this process.</summary>
    public static int RunCold(string folder, string id)
    {
        PeerCase peerCase = PeerCase.ReadAll(folder).Single(found => found.Id == id);
        Console.WriteLine(Time(() => peerCase.Run()).ToString(CultureInfo.InvariantCulture));
        return 0;
    }

    private static void MeasureOurs(PeerCase peerCase, string folder, JsonObject line)
    {
        (double error, string output) = peerCase.Run().Compare(peerCase.Expected);
        line["error"] = double.IsFinite(error) ? Rounded(error) : null;
        List<double> times = [];
        while (times.Count < Runs || times.Sum() < LeastWarmSeconds)
        {
            times.Add(Time(() => peerCase.Run()));
        }

        line["seconds"] = Rounded(times.Min());
        string cold = ChildProcess.RunSelf([ColdCommand, folder, peerCase.Id]);
        line["cold_seconds"] = Rounded(double.Parse(cold, CultureInfo.InvariantCulture));
        if (error > PeerCase.Acceptance)
        {
            throw new InvalidDataException(FormattableString.Invariant($"{output} is wrong by {error:P2}."));
        }
    }

    /// <summary>The best time of the whole OpenSees process, given the folder's parameters. A long case runs once.</summary>
    private static double PeerSeconds(string openSees, PeerCase peerCase, string folder)
    {
        const double EnoughSeconds = 10;
        string model = Path.GetFullPath(Path.Combine(folder, peerCase.Problem.FileName + ".tcl"));
        string[] arguments = [model, .. peerCase.Parameters.AsArguments(), .. peerCase.Problem.OpenSeesArguments(peerCase.Name)];
        List<double> times = [];
        while (times.Count < Runs && times.Sum() < EnoughSeconds)
        {
            times.Add(Time(() => ChildProcess.Run(openSees, arguments, lastWords: "DONE iterations")));
        }

        return times.Min();
    }

    private static bool Try(PeerCase peerCase, Action measure)
    {
        try
        {
            measure();
            return true;
        }
        catch (Exception error) when (error is RiverSeismicException or InvalidDataException or System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine($"{peerCase.Id}: {error.Message}");
            return false;
        }
    }

    private static double Time(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static double Rounded(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
