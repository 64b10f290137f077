using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace RiverSeismic.Spectra;

/// <summary>Makes waves that fit a spectrum from seeded noise (模擬地震波). They are not the standard design waves.</summary>
public static class ArtificialWave
{
    private const int Draws = 4;

    // The envelope rises, holds and decays to a tenth over these fractions of the duration.
    private const double RiseEnd = 0.12;
    private const double StrongEnd = 0.5;

    /// <summary>Makes a wave that fits the target, and whose velocity and displacement end at zero.</summary>
    /// <exception cref="CalculationException">The fit does not come within the tolerance.</exception>
    public static MatchedRecord Create(
        TargetSpectrum target,
        ArtificialWaveOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(target);
        options ??= new ArtificialWaveOptions();
        double[] envelope = Envelope(CountSamples(target, options));
        var random = new MersenneTwister(options.Seed, threadSafe: false);
        var name = new Text(
            FormattableString.Invariant($"Artificial wave, seed {options.Seed}"),
            FormattableString.Invariant($"模擬地震波、シード {options.Seed}"));
        var origin = new Text(
            FormattableString.Invariant($"An artificial wave of random phases (seed {options.Seed}), not a standard design wave."),
            FormattableString.Invariant($"乱数位相による模擬地震波（シード {options.Seed}）であり、標準波形ではない。"));

        // A few draws of phases resist the fit. The next draw of the same seed then takes over.
        for (int draw = 1; ; draw++)
        {
            double[] noise = Array.ConvertAll(envelope, size => size * Normal.Sample(random, 0, 1));
            var start = new AccelerationRecord(Series.FromSi<Acceleration>(noise), options.TimeStep, name);
            var matcher = new Matcher(start, envelope, target, options.Matching) { IsNoise = true };
            AccelerationRecord wave = matcher.Run(draw == 1 ? progress : null, cancellationToken);
            var result = new MatchedRecord(wave, target, options.Matching, origin);
            if (result.IsWithinTolerance || draw == Draws)
            {
                return result.Accepted(progress);
            }
        }
    }

    private static int CountSamples(TargetSpectrum target, ArtificialWaveOptions options)
    {
        double duration = options.Duration?.Seconds ?? target.Level switch
        {
            MotionLevel.Level21 => 60,
            MotionLevel.Level22 => 20,
            _ => 30,
        };
        double step = options.TimeStep.Seconds;
        var faults = new InputFaults("The artificial wave");
        if (faults.Positive(step, "The time step in seconds") && faults.Given(options.Matching, nameof(options.Matching)))
        {
            faults.InRange(Math.Round(duration / step), 2, Matcher.MostSamples, "The number of samples");
            options.Matching.Validate(faults, target, step, duration);
        }

        faults.ThrowIfAny();
        return (int)Math.Round(duration / step);
    }

    private static double[] Envelope(int count) => Matcher.Tapered(
    [
        .. Enumerable.Range(0, count).Select(i => (i / (count - 1.0)) switch
        {
            < RiseEnd and double part => Math.Pow(part / RiseEnd, 2),
            < StrongEnd => 1,
            double part => Math.Pow(0.1, (part - StrongEnd) / (1 - StrongEnd)),
        }),
    ]);
}
