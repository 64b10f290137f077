namespace RiverSeismic.Peer;

/// <summary>
/// One of the problems that are raced against OpenSees, modelled through the public API alone. Units are kN, m, s and t.
/// The verification project compiles this folder too.
/// </summary>
/// <param name="label">The short name, such as P4.</param>
/// <param name="fileName">The name of the problem's .json and .tcl files, without the extension.</param>
internal abstract class PeerProblem(string label, string fileName)
{
    public string Label => label;

    public string FileName => fileName;

    public static IEnumerable<PeerProblem> All() => typeof(PeerProblem).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(PeerProblem)) && !type.IsAbstract)
        .Select(type => (PeerProblem)Activator.CreateInstance(type)!)
        .OrderBy(problem => problem.Label, StringComparer.Ordinal);

    /// <summary>Builds the model and analyses it. All of this is timed.</summary>
    public abstract PeerOutputs Run(string caseName, PeerParameters parameters);

    /// <summary>The name=value arguments that select a case in the OpenSees model.</summary>
    public virtual IEnumerable<string> OpenSeesArguments(string caseName) => [];
}
