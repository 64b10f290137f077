using System.Diagnostics;

namespace RiverSeismic.Benchmarks;

/// <summary>Runs a program to its end, with its numerical libraries held to one thread.</summary>
internal static class ChildProcess
{
    /// <summary>Runs this program again, and returns what it printed.</summary>
    public static string RunSelf(string[] arguments)
    {
        string host = Environment.ProcessPath!;
        bool isShared = Path.GetFileNameWithoutExtension(host) == "dotnet";
        return Run(host, isShared ? [typeof(ChildProcess).Assembly.Location, .. arguments] : arguments);
    }

    /// <summary>Returns what the program printed, which must contain the last words: OpenSees can fail with an exit code of zero.</summary>
    public static string Run(string program, string[] arguments, string lastWords = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["OPENBLAS_NUM_THREADS"] = "1", ["OMP_NUM_THREADS"] = "1", ["MKL_NUM_THREADS"] = "1" },
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        string all = output + errors.Result;
        return process.ExitCode == 0 && all.Contains(lastWords, StringComparison.Ordinal)
            ? output
            : throw new InvalidDataException($"{program} did not finish (exit code {process.ExitCode}): {all}");
    }
}
