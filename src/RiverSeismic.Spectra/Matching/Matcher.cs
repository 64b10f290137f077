using MathNet.Numerics.Interpolation;

namespace RiverSeismic.Spectra;

/// <summary>
/// Fits a wave in two stages. Scaling its Fourier amplitudes brings the spectrum near the target; small corrections in time,
/// just before each oscillator's peak, then close the gap. Drift is taken out after every change.
/// </summary>
internal sealed class Matcher
{
    public const int MostSamples = 1 << 18;

    private const int PeriodsPerOctave = 40;
    private const int ScalingRounds = 6;
    private const int CorrectingRounds = 40;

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
        aim = options.Tolerance / 2;
        periods = options.Periods(PeriodsPerOctave);
        targets = Array.ConvertAll(periods, target.At);
        oscillators = Array.ConvertAll(periods, period => new Oscillator(period, DesignMotion.StandardDamping, start.TimeStep.Seconds));
        filter = new FrequencyFilter(start.Count, start.TimeStep.Seconds);
    }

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

    /// <summary>Returns the best wave found. Noise also loses what lies above the fitted frequencies, which a record keeps.</summary>
    public AccelerationRecord Run(bool isNoise, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        double[] wave = start.Values.SiValues.ToArray();
        wave = isNoise ? filter.Apply(wave, hertz => FrequencyFilter.Butterworth(hertz * periods[0] / 1.3)) : wave;
        var drift = new DriftRemover(envelope, start.Duration.Seconds / periods[^1]);
        for (int round = 0; round < ScalingRounds; round++)
        {
            wave = drift.Apply(Tapered(ScaleAmplitudes(wave, cancellationToken)));
        }

        var correction = new PeakCorrection(oscillators, targets, envelope);
        (double Misfit, double[] Wave) best = (double.PositiveInfinity, wave);
        for (int round = 0; round < CorrectingRounds; round++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report((double)round / CorrectingRounds);
            double misfit = correction.Measure(wave);
            best = misfit < best.Misfit ? (misfit, wave) : best;
            if (!(misfit > aim))
            {
                break;
            }

            double[] change = Tapered(filter.Apply(correction.Solve(), WithoutLongPeriods));
            wave = drift.Apply([.. wave.Zip(change, (value, added) => value + added)]);
        }

        return start.With(best.Wave);
    }

    private double WithoutLongPeriods(double hertz) => FrequencyFilter.Butterworth(0.5 / (hertz * periods[^1]));

    private double[] ScaleAmplitudes(double[] wave, CancellationToken cancellationToken)
    {
        OscillatorPeaks[] peaks = OscillatorBank.Run(oscillators, wave, cancellationToken);
        LinearSpline ratios = LinearSpline.InterpolateSorted(periods, [.. targets.Select((target, i) => target / peaks[i].Acceleration)]);
        return filter.Apply(wave, hertz => WithoutLongPeriods(hertz) * ratios.Interpolate(Math.Clamp(1 / hertz, periods[0], periods[^1])));
    }
}
