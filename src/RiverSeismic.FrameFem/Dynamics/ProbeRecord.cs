namespace RiverSeismic.FrameFem;

/// <summary>An extreme value of a probe (最大応答値).</summary>
public sealed class ProbePeak<T>
    where T : struct
{
    private readonly Extreme extreme;
    private readonly string name;

    internal ProbePeak(Extreme extreme, string name)
    {
        this.extreme = extreme;
        this.name = name;
        Value = Series.FromSi<T>([extreme.Value])[0];
    }

    /// <summary>The value, with its sign.</summary>
    public T Value { get; }

    /// <summary>When it was first reached.</summary>
    public Duration Time => Duration.FromSeconds(extreme.Seconds);

    /// <summary>The whole model at that time.</summary>
    /// <exception cref="InvalidInputException">The probe did not ask for <see cref="ProbeDetail.StatesAtPeaks"/>.</exception>
    public MotionState State =>
        extreme.State ?? throw new InvalidInputException($"Probe \"{name}\" kept no states; give it {nameof(ProbeDetail.StatesAtPeaks)}.");
}

/// <summary>What a probe recorded, from time zero on.</summary>
public sealed class ProbeRecord<T>
    where T : struct
{
    private const int ChartRuns = 1000;

    private readonly Probe<T> probe;
    private readonly Series<T>? history;
    private readonly double step;

    internal ProbeRecord(Probe<T> probe, Track track, double step)
    {
        this.probe = probe;
        this.step = step;
        history = track.History is null ? null : Series.FromSi<T>([.. track.History]);
        Maximum = new ProbePeak<T>(track.Largest, probe.Name);
        Minimum = new ProbePeak<T>(track.Smallest, probe.Name);
        Peak = track.Largest.Value >= -track.Smallest.Value ? Maximum : Minimum;
    }

    /// <summary>The largest value.</summary>
    public ProbePeak<T> Maximum { get; }

    /// <summary>The smallest value.</summary>
    public ProbePeak<T> Minimum { get; }

    /// <summary>Whichever of the two is further from zero. It keeps its sign.</summary>
    public ProbePeak<T> Peak { get; }

    /// <summary>The value at rest, and after each step (時刻歴).</summary>
    /// <exception cref="InvalidInputException">The probe did not ask for <see cref="ProbeDetail.History"/>.</exception>
    public Series<T> History =>
        history ?? throw new InvalidInputException($"Probe \"{probe.Name}\" kept no history; give it {nameof(ProbeDetail.History)}.");

    /// <summary>The history as a chart, with its peak marked. A long history is thinned in a way that keeps its peaks.</summary>
    public Chart ToChart(Text title, Text quantity)
    {
        double[] values = History.ToArray(probe.Unit);
        int[] shown =
        [
            .. Enumerable.Range(0, values.Length)
                .Chunk(1 + (values.Length / ChartRuns))
                .SelectMany(run => new SortedSet<int> { run.MinBy(i => values[i]), run.MaxBy(i => values[i]) }),
        ];
        return new Chart(
            title,
            new ChartAxis(new Text("Time", "時間"), Units.Second),
            new ChartAxis(quantity, probe.Unit),
            new Curve(quantity, shown.Select(i => i * step), shown.Select(i => values[i])),
            Curve.Marker(new Text("Peak", "最大値"), Peak.Time.Seconds, probe.Unit.NumberOf(Peak.Value)));
    }
}
