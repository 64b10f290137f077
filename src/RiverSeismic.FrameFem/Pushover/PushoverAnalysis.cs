namespace RiverSeismic.FrameFem;

/// <summary>Pushover analysis (プッシュオーバー解析): one load pattern grows on top of loads that are held.</summary>
public static class PushoverAnalysis
{
    private const long MostKeptValues = 500_000_000;

    /// <summary>Applies the held stages in turn, then follows the pattern, cutting steps as needed and stopping at each event.</summary>
    /// <exception cref="CalculationException">The model is a mechanism before any member has yielded.</exception>
    public static PushoverResult Run(
        FemModel model, IReadOnlyList<LoadCase> heldStages, LoadCase pattern, PushoverOptions options, IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(heldStages);
        ArgumentNullException.ThrowIfNull(pattern);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        var structure = new Structure(model, [.. heldStages, pattern]);
        if (options.KeepsStates && (long)options.Steps * structure.Layout.Size > MostKeptValues)
        {
            throw new InvalidInputException(
                "The states of this pushover would pass the limit of 4 GB; take fewer steps, or do not keep them.");
        }

        return new PushoverRun(structure, options, cancellationToken).Finish(progress);
    }
}
