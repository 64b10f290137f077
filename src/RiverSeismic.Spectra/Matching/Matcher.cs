using MathNet.Numerics.Interpolation;

namespace RiverSeismic.Spectra;

/// <summary>
/// Fits a wave in two stages. Scaling its Fourier amplitudes brings the spectrum near the target; small corrections in time,
/// just before each oscillator's peak, then close the gap. Drift is taken out after every change.
/// </summary>
internal sealed class Matcher
{
    public const int MostSamples = 1 << 18;

    // Every this many periods one is always held to its target. Those between are corrected only when they stray.
    private const int Stride = 5;

    private const int ScalingRounds = 6;
    private const int CorrectingRounds = 60;

    private static readonly double[] Shares = [1, 0.5, 0.25];

    private readonly AccelerationRecord start;
    private readonly double[] envelope;
    private readonly double aim;
    private readonly double[] periods;
    private readonly double[] targets;
    private readonly Oscillator[] oscillators;
    private readonly FrequencyFilter filter;

    public Matcher(AccelerationRecord start, double[] envelope, TargetSpectrum target, MatchingOptions options)
    {
        this.start = start;
        this.envelope = envelope;
        aim = 0.7 * options.Tolerance;
        periods = options.Periods();
        targets = Array.ConvertAll(periods, target.At);
        oscillators = Array.ConvertAll(periods, period => new Oscillator(period, DesignMotion.StandardDamping, start.TimeStep.Seconds));
        filter = new FrequencyFilter(start.Count, start.TimeStep.Seconds);
    }

    /// <summary>Whether the wave starts as noise, which loses what lies above the fitted frequencies. A record keeps that.</summary>
    public bool IsNoise { get; init; }

    /// <summary>Over how many periods on each side the gain is averaged. A gain that varies sharply smears a record in time.</summary>
    public int Smoothing { get; init; }

    /// <summary>Brings both ends of a series smoothly to zero, over a fiftieth of its length.</summary>
    public static double[] Tapered(double[] values)
    {
        int length = Math.Max(1, values.Length / 50);
        for (int i = 0; i < length; i++)
        {
            double share = (1 - Math.Cos(Math.PI * i / length)) / 2;
            values[i] *= share;
            values[^(i + 1)] *= share;
        }

        return values;
    }

    /// <summary>Returns the best wave found.</summary>
    public AccelerationRecord Run(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        double[] wave = IsNoise ? filter.Apply(start.Values.SiValues, WithoutShortPeriods) : start.Values.SiValues.ToArray();
        var drift = new DriftRemover(envelope, start.Duration.Seconds / periods[^1]);
        for (int round = 0; round < ScalingRounds; round++)
        {
            wave = drift.Apply(Tapered(ScaleAmplitudes(wave, cancellationToken)));
        }

        var correction = new PeakCorrection(oscillators, targets, envelope);
        Trial current = Measure(wave, cancellationToken);
        Trial best = current;
        double regularisation = 0.01;
        for (int round = 0; round < CorrectingRounds && best.Misfit > aim; round++)
        {
            progress?.Report((double)round / CorrectingRounds);
            double[] before = current.Wave;
            double[] change = correction.Solve(before, Choose(current.Errors), regularisation);
            change = drift.Apply(Tapered(filter.Apply(change, hertz => WithoutLongPeriods(hertz) * WithoutShortPeriods(hertz))));

            // A change uncovers other peaks, so a part of it may do better than the whole. The next is then made more cautious.
            Trial With(double part) => Measure([.. before.Zip(change, (value, added) => value + (part * added))], cancellationToken);
            (double share, current) = Shares.Select(part => (part, Trial: With(part))).MinBy(step => step.Trial.Penalty);
            regularisation = Math.Clamp(regularisation * (share == 1 ? 0.5 : share < 0.5 ? 2 : 1), 0.001, 0.02);
            best = current.Misfit < best.Misfit ? current : best;
        }

        return start.With(best.Wave);
    }

    private double WithoutShortPeriods(double hertz) => FrequencyFilter.Butterworth(hertz * periods[0] / 1.5);

    private Trial Measure(double[] wave, CancellationToken cancellationToken) =>
        new(wave, Array.ConvertAll(Ratios(wave, cancellationToken), ratio => Math.Abs(ratio - 1)));

    private double WithoutLongPeriods(double hertz) => FrequencyFilter.Butterworth(0.5 / (hertz * periods[^1]));

    private double[] Ratios(double[] wave, CancellationToken cancellationToken) =>
        [.. OscillatorBank.Run(oscillators, wave, cancellationToken).Select((peaks, i) => peaks.Acceleration / targets[i])];

    private IEnumerable<int> Choose(double[] errors) => Enumerable.Range(0, errors.Length)
        .Chunk(Stride)
        .SelectMany(run => run.MaxBy(i => errors[i]) is int worst && errors[worst] > aim / 2 ? [run[0], worst] : new[] { run[0] })
        .Append(errors.Length - 1)
        .Distinct();

    private double[] ScaleAmplitudes(double[] wave, CancellationToken cancellationToken)
    {
        double[] logs = Array.ConvertAll(Ratios(wave, cancellationToken), Math.Log);
        double Smoothed(int i) => Math.Exp(logs[Math.Max(0, i - Smoothing)..Math.Min(logs.Length, i + Smoothing + 1)].Average());
        LinearSpline ratios = LinearSpline.InterpolateSorted(periods, [.. Enumerable.Range(0, logs.Length).Select(Smoothed)]);
        return filter.Apply(wave, hertz => WithoutLongPeriods(hertz) / ratios.Interpolate(Math.Clamp(1 / hertz, periods[0], periods[^1])));
    }

    /// <summary>A wave with the relative distance of its spectrum from the target at each period.</summary>
    private sealed record Trial(double[] Wave, double[] Errors)
    {
        public double Misfit { get; } = Errors.Max();

        public double Penalty { get; } = Errors.Sum(error => error * error * error * error);
    }
}
