namespace RiverSeismic.FrameFem;

/// <summary>Pushover analysis (プッシュオーバー解析): one load pattern grows on top of loads that are held.</summary>
public static class PushoverAnalysis
{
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
        return new PushoverRun(new Structure(model, [.. heldStages, pattern]), options, cancellationToken).Finish(progress);
    }
}
