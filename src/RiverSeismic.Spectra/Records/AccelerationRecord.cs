namespace RiverSeismic.Spectra;

/// <summary>One component of ground acceleration at an even time step (加速度時刻歴). The first sample is at time zero. Immutable.</summary>
public sealed partial class AccelerationRecord
{
    internal const int MostSamples = 1 << 24;

    private readonly IReadOnlyList<Warning> warnings = [];

    /// <summary>Creates a record of two or more samples.</summary>
    /// <example><c>new AccelerationRecord(Series.From(numbers, Units.Gal), Duration.FromSeconds(0.01), "NS")</c></example>
    public AccelerationRecord(Series<Acceleration> values, Duration timeStep, Text? name = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        name ??= "";
        var faults = new InputFaults(SubjectOf(name));
        faults.InRange(values.Count, 2, MostSamples, "The number of samples");
        faults.Positive(timeStep.Seconds, "The time step in seconds");
        faults.ThrowIfAny();
        Values = values;
        TimeStep = Duration.FromSeconds(timeStep.Seconds);
        Name = name;
    }

    /// <summary>A name for reports. It may be empty.</summary>
    public Text Name { get; }

    /// <summary>The accelerations.</summary>
    public Series<Acceleration> Values { get; }

    /// <summary>The time between samples.</summary>
    public Duration TimeStep { get; }

    /// <summary>What was doubtful in the file that the record came from. Every record made from this one carries them on.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get => warnings;
        init => warnings = [.. value];
    }

    /// <summary>The number of samples.</summary>
    public int Count => Values.Count;

    /// <summary>The number of samples times the time step.</summary>
    public Duration Duration => TimeStep * Count;

    /// <summary>The largest absolute acceleration (最大加速度).</summary>
    public Acceleration Peak => Values.Peak;

    /// <summary>The time at which the peak is first reached.</summary>
    public Duration PeakTime
    {
        get
        {
            double peak = Peak.MetersPerSecondSquared;
            return TimeStep * Values.SiValues.IndexOfAny(peak, -peak);
        }
    }

    /// <summary>The record as a chart. A long record is thinned in a way that keeps its peaks.</summary>
    public Chart ToChart()
    {
        double[] gals = Values.ToArray(Units.Gal);
        int[] shown = [.. Enumerable.Range(0, Count).Chunk(1 + (Count / 1000)).SelectMany(Extremes)];
        var label = new Text("Acceleration", "加速度");
        return new Chart(
            Name.English.Length > 0
                ? new Text($"Ground motion: {Name}", $"加速度波形（{Name.Japanese}）")
                : new Text("Ground motion", "加速度波形"),
            new ChartAxis(new Text("Time", "時間"), Units.Second),
            new ChartAxis(label, Units.Gal),
            new Curve(label, shown.Select(i => i * TimeStep.Seconds), shown.Select(i => gals[i])));

        IEnumerable<int> Extremes(int[] run) => new[] { run.MinBy(i => gals[i]), run.MaxBy(i => gals[i]) }.Distinct().Order();
    }

    internal static string SubjectOf(Text name) => name.English.Length > 0 ? $"The record \"{name}\"" : "The record";

    internal AccelerationRecord With(ReadOnlySpan<double> siValues) =>
        new(Series.FromSi<Acceleration>(siValues), TimeStep, Name) { Warnings = Warnings };

    internal AccelerationRecord Carrying(IEnumerable<Warning> carried) => new(Values, TimeStep, Name) { Warnings = [.. carried] };
}
