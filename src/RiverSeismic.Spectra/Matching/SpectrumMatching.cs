namespace RiverSeismic.Spectra;

/// <summary>Fits a recorded motion to a spectrum (振幅調整波), keeping the course of its shaking in time.</summary>
public static class SpectrumMatching
{
    // Corrections may reach the quiet parts of a record, but only at this fraction of their size in the strong part.
    private const double QuietShare = 0.05;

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
        var matcher = new Matcher(start, Envelope(start, options.LongestPeriod.Seconds), target, options);
        var origin = new Text("A record whose amplitudes are adjusted to the target spectrum.", "観測波形を目標スペクトルに適合するよう振幅調整した。");
        return new MatchedRecord(matcher.Run(isNoise: false, progress, cancellationToken), target, options, origin).Accepted(progress);
    }

    // The running root mean square, smoothed over about the longest period.
    private static double[] Envelope(AccelerationRecord record, double longestPeriod)
    {
        double[] squares = Array.ConvertAll(record.Values.SiValues.ToArray(), value => value * value);
        double[] power = new FrequencyFilter(record.Count, record.TimeStep.Seconds)
            .Apply(squares, hertz => Math.Exp(-Math.Pow(2 * hertz * longestPeriod, 2)));
        double most = power.Max();
        return Matcher.Tapered(Array.ConvertAll(power, value => Math.Sqrt(Math.Max(value / most, QuietShare * QuietShare))));
    }
}
