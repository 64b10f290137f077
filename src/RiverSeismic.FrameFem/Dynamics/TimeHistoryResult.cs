namespace RiverSeismic.FrameFem;

/// <summary>The outcome of a <see cref="TimeHistoryAnalysis"/>. Every state in it is in equilibrium.</summary>
public sealed class TimeHistoryResult
{
    private readonly Dictionary<Probe, Track> tracks;

    internal TimeHistoryResult(ModelState atRest, Recorder recorder, EnergyBalance energy, Text? failure)
    {
        AtRest = atRest;
        tracks = recorder.Tracks.ToDictionary(track => track.Probe);
        Snapshots = recorder.Snapshots.AsReadOnly();
        LastConverged = recorder.Last;
        Energy = energy;
        Failure = failure;
    }

    /// <summary>Whether the analysis carried every static stage and reached the end of the shaking.</summary>
    public bool Converged => Failure is null;

    /// <summary>When, where and why the analysis ended early, or null.</summary>
    public Text? Failure { get; }

    /// <summary>The state from which the shaking began. If a static stage failed, it carries only a part of the load.</summary>
    public ModelState AtRest { get; }

    /// <summary>The state after the last whole step.</summary>
    public MotionState LastConverged { get; }

    /// <summary>The state at the end of the shaking.</summary>
    /// <exception cref="CalculationException">The analysis did not get there.</exception>
    public MotionState Final => Failure is null ? LastConverged : throw new CalculationException(Failure.English);

    /// <summary>The states at the <see cref="TimeHistoryOptions.SnapshotTimes"/> that were reached, earliest first.</summary>
    public IReadOnlyList<MotionState> Snapshots { get; }

    /// <summary>The energy balance at the end, or at the failure.</summary>
    public EnergyBalance Energy { get; }

    /// <summary>The time between the values of a history.</summary>
    public Duration TimeStep { get; internal init; }

    /// <summary>The number of equilibrium corrections in the shaking.</summary>
    public int Iterations { get; internal init; }

    /// <summary>How many times a step had to be halved.</summary>
    public int Cuts { get; internal init; }

    /// <summary>What a probe recorded over the whole earthquake.</summary>
    /// <exception cref="CalculationException">The analysis ended early, so that the peaks are not those of the earthquake.</exception>
    public ProbeRecord<T> Record<T>(Probe<T> probe)
        where T : struct => Failure is null ? PartialRecord(probe) : throw new CalculationException(Failure.English);

    /// <summary>What a probe recorded up to <see cref="LastConverged"/>, whether or not that is the end.</summary>
    public ProbeRecord<T> PartialRecord<T>(Probe<T> probe)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(probe);
        return tracks.TryGetValue(probe, out Track? track)
            ? new ProbeRecord<T>(probe, track, TimeStep.Seconds)
            : throw new InvalidInputException($"Probe \"{probe.Name}\" was not among the probes of this analysis.");
    }
}
