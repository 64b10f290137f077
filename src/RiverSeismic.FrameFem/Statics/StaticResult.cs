namespace RiverSeismic.FrameFem;

/// <summary>The outcome of a <see cref="StaticAnalysis"/>. Every state in it is in equilibrium.</summary>
public sealed class StaticResult
{
    internal StaticResult(IReadOnlyList<ModelState> stages, ModelState lastConverged, Text? failure)
    {
        Stages = stages;
        LastConverged = lastConverged;
        Failure = failure;
    }

    /// <summary>Whether every stage was carried in full.</summary>
    public bool Converged => Failure is null;

    /// <summary>Where and why the analysis ended early, or null.</summary>
    public Text? Failure { get; }

    /// <summary>The state at the end of each stage that was carried in full.</summary>
    public IReadOnlyList<ModelState> Stages { get; }

    /// <summary>The last state reached. After a failure it carries only a part of the load.</summary>
    public ModelState LastConverged { get; }

    /// <summary>The state under all the loads.</summary>
    /// <exception cref="CalculationException">The analysis did not get there.</exception>
    public ModelState Final => Failure is null ? LastConverged : throw new CalculationException(Failure.English);
}
