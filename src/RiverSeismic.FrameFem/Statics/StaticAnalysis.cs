namespace RiverSeismic.FrameFem;

/// <summary>Linear or nonlinear static analysis (静的解析) under loads that are applied in stages.</summary>
public static class StaticAnalysis
{
    /// <summary>Applies each load case in turn, on top of those before it.</summary>
    /// <exception cref="CalculationException">The model is a mechanism before any member has yielded.</exception>
    public static StaticResult Run(
        FemModel model, IReadOnlyList<LoadCase> stages, SolverOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(stages);
        if (stages.Count == 0)
        {
            throw new InvalidInputException("A static analysis needs at least one load case.");
        }

        var path = new EquilibriumPath(new Structure(model, stages), options, cancellationToken);
        var states = new List<ModelState>();
        while (states.Count < stages.Count)
        {
            if (path.ApplyStage() is Text failure)
            {
                return new StaticResult(states.AsReadOnly(), path.Capture(), failure);
            }

            states.Add(path.Capture());
            progress?.Report((double)states.Count / stages.Count);
        }

        return new StaticResult(states.AsReadOnly(), states[^1], null);
    }
}
