namespace RiverSeismic.FrameFem;

/// <summary>Nonlinear response to an earthquake by direct integration (時刻歴応答解析), with Newmark's method.</summary>
public static class TimeHistoryAnalysis
{
    /// <summary>
    /// Applies the static stages and then shakes the model. A step that finds no equilibrium is halved; if that does not help, the
    /// result says when and where, and keeps what was recorded until then.
    /// </summary>
    /// <exception cref="CalculationException">
    /// The model is a mechanism before any element has yielded. Mass and damping hold nothing, except dashpots to the ground.
    /// </exception>
    public static TimeHistoryResult Run(
        FemModel model, TimeHistoryOptions options, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        cancellationToken.ThrowIfCancellationRequested();
        return new TimeHistoryRun(model, options, cancellationToken).Finish(progress);
    }
}
