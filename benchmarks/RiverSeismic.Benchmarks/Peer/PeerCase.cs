using System.Text.Json;

namespace RiverSeismic.Peer;

/// <summary>One case of a problem, with its parameters and expected answers.</summary>
internal sealed record PeerCase(PeerProblem Problem, string Name, PeerParameters Parameters, JsonElement Expected)
{
    /// <summary>The largest error that is accepted.</summary>
    public const double Acceptance = 0.005;

    public string Id => $"{Problem.FileName}/{Name}";

    /// <summary>The cases of every problem that has a file in the folder.</summary>
    public static IEnumerable<PeerCase> ReadAll(string folder) => PeerProblem.All()
        .Where(problem => File.Exists(Path.Combine(folder, problem.FileName + ".json")))
        .SelectMany(problem => Read(folder, problem));

    public PeerOutputs Run() => Problem.Run(Name, Parameters);

    private static IEnumerable<PeerCase> Read(string folder, PeerProblem problem)
    {
        JsonElement file = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Path.Combine(folder, problem.FileName + ".json")));
        var parameters = new PeerParameters(file.GetProperty("parameters"));
        return file.GetProperty("cases").EnumerateObject().Select(entry => new PeerCase(problem, entry.Name, parameters, entry.Value));
    }
}
