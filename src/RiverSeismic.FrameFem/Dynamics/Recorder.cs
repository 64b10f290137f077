namespace RiverSeismic.FrameFem;

/// <summary>A value of a probe, when it was reached, and the model then if that was asked for.</summary>
internal readonly record struct Extreme(double Value, double Seconds, MotionState? State);

/// <summary>What one probe has recorded.</summary>
internal sealed class Track(Probe probe, int steps)
{
    public Probe Probe { get; } = probe;

    public List<double>? History { get; } = probe.Detail.HasFlag(ProbeDetail.History) ? new List<double>(steps + 1) : null;

    public bool KeepsStates { get; } = probe.Detail.HasFlag(ProbeDetail.StatesAtPeaks);

    public Extreme Largest { get; set; } = new(double.NegativeInfinity, 0, null);

    public Extreme Smallest { get; set; } = new(double.PositiveInfinity, 0, null);
}

/// <summary>Reads the probes after each step. A state is shared by all that keep it, and is used again once none does.</summary>
internal sealed class Recorder
{
    private readonly int[] snapshotSteps;
    private readonly Dictionary<MotionState, int> holders = [];
    private readonly Stack<MotionState> spare = [];

    public Recorder(TimeHistoryOptions options, ModelState atRest)
    {
        Tracks = [.. options.Probes.Distinct().Select(probe => new Track(probe, options.StepCount))];
        snapshotSteps = [.. options.SnapshotTimes.Select(time => (int)Math.Round(time.Seconds / options.StepSeconds)).Order()];
        Last = new MotionState(atRest);
    }

    public Track[] Tracks { get; }

    public List<MotionState> Snapshots { get; } = [];

    public MotionState Last { get; private set; }

    /// <summary>The state for the caller to fill before <see cref="Record"/>.</summary>
    public MotionState Next()
    {
        if (holders.ContainsKey(Last))
        {
            Last = spare.TryPop(out MotionState? unused) ? unused : Last.Blank();
        }

        return Last;
    }

    public void Record(int step)
    {
        foreach (Track track in Tracks)
        {
            double value = track.Probe.Read(Last);
            if (!double.IsFinite(value))
            {
                throw new CalculationException(
                    FormattableString.Invariant($"Probe \"{track.Probe.Name}\" gave {value} at {Last.Seconds:G6} s, not a number."));
            }

            track.History?.Add(value);
            if (value > track.Largest.Value)
            {
                track.Largest = Replace(track, track.Largest, value);
            }

            if (value < track.Smallest.Value)
            {
                track.Smallest = Replace(track, track.Smallest, value);
            }
        }

        while (Snapshots.Count < snapshotSteps.Length && snapshotSteps[Snapshots.Count] == step)
        {
            Snapshots.Add(Hold());
        }
    }

    private Extreme Replace(Track track, Extreme before, double value)
    {
        if (before.State is MotionState old && --holders[old] == 0)
        {
            holders.Remove(old);
            spare.Push(old);
        }

        return new Extreme(value, Last.Seconds, track.KeepsStates ? Hold() : null);
    }

    private MotionState Hold()
    {
        holders[Last] = holders.GetValueOrDefault(Last) + 1;
        return Last;
    }
}
