namespace RiverSeismic.Spectra;

/// <summary>Fits a recorded motion to a spectrum (振幅調整波), keeping the course of its shaking in time.</summary>
public static class SpectrumMatching
{
    // The gentle way comes first. The other is for a record that is far from its target.
    private static readonly Way[] Ways =
    [
        new(40, 1, 0.02, new Text("A record whose amplitudes are adjusted to the target.", "観測波形を目標スペクトルに適合するよう振幅調整した。")),
        new(0, 2, 0.05, new Text(
            "A record whose amplitudes are adjusted to the target. It was far from it, and its shaking has spread in time.",
            "観測波形を目標スペクトルに適合するよう振幅調整した。調整量が大きいため、震動は元の波形より時間的に広がっている。")),
    ];

    /// <summary>Adjusts the record until it fits the target, and its velocity and displacement end at zero.</summary>
    /// <exception cref="CalculationException">The fit does not come within the tolerance.</exception>
    public static MatchedRecord Fit(
        AccelerationRecord record,
        TargetSpectrum target,
        MatchingOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(record);
        ArgumentNullException.ThrowIfNull(target);
        options ??= new MatchingOptions();
        var faults = new InputFaults(AccelerationRecord.SubjectOf(record.Name));
        options.Validate(faults, target, record.TimeStep.Seconds, record.Duration.Seconds);
        faults.InRange(record.Count, 2, Matcher.MostSamples, "The number of samples to fit");
        faults.Require(record.Values.SiValues.ContainsAnyExcept(record.Values.SiValues[0]), $"It holds no shaking to fit.");
        faults.ThrowIfAny();

        AccelerationRecord start = record.RemoveMean().ScaleToPeak(Acceleration.FromMetersPerSecondSquared(1));
        MatchedRecord Try(Way way, IProgress<double>? listener)
        {
            var matcher =
                new Matcher(start, Envelope(start, way, options.LongestPeriod.Seconds), target, options) { Smoothing = way.Smoothing };
            return new MatchedRecord(matcher.Run(listener, cancellationToken), target, options, way.Description);
        }

        MatchedRecord gentle = Try(Ways[0], progress);
        return (gentle.IsWithinTolerance ? gentle : Try(Ways[1], null)).Accepted(progress);
    }

    // The running root mean square.
    private static double[] Envelope(AccelerationRecord record, Way way, double longestPeriod)
    {
        double[] squares = Array.ConvertAll(record.Values.SiValues.ToArray(), value => value * value);
        double[] power = new FrequencyFilter(record.Count, record.TimeStep.Seconds)
            .Apply(squares, hertz => Math.Exp(-Math.Pow(way.Spread * hertz * longestPeriod, 2)));
        double most = power.Max();
        return Matcher.Tapered(Array.ConvertAll(power, value => Math.Sqrt(Math.Max(value / most, way.QuietShare * way.QuietShare))));
    }

    /// <param name="Smoothing">See <see cref="Matcher.Smoothing"/>.</param>
    /// <param name="Spread">How widely the envelope is smoothed: 2 is about the longest period.</param>
    /// <param name="QuietShare">The size of corrections in the quiet parts of the record, over their size in the strong part.</param>
    /// <param name="Description">What a report says of the wave.</param>
    private sealed record Way(int Smoothing, double Spread, double QuietShare, Text Description);
}
