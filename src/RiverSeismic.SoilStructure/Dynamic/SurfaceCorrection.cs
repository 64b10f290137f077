using System.Numerics;
using FftFlat;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The gain on a base wave that was found from a record at the surface. It is found through equivalent-linear ground, and nonlinear
/// ground may deliver a third less of it. The gain raises the periods that fall short, and lowers none.
/// <see cref="SurfaceFit"/> says how much then arrives.
/// </summary>
internal sealed class SurfaceCorrection
{
    private const double ShortestPeriod = 0.1;
    private const double LongestPeriod = 5;
    private const int PeriodsPerOctave = 24;
    private const int MostRounds = 8;

    // A round raises each period to the aim, and the rounds stop when every one has reached the lower figure.
    private const double Aim = 1.02;
    private const double Enough = 0.98;

    // Ground that needs more cannot deliver the motion.
    private const double MostGain = 3;

    // A spectrum at 5 % damping answers to about this many neighbours on each side.
    private const int Neighbours = 2;

    private readonly double[] gains;

    private SurfaceCorrection(double[] gains) => this.gains = gains;

    public Paragraph Description
    {
        get
        {
            string most = Numbers.Format(Math.Round(gains.Max(), 2));
            return new Paragraph(new Text(
                "The record is defined at the surface, and the nonlinear ground delivered less of it than the equivalent-linear one. "
                + $"The base wave was raised at those periods, by a factor of at most {most}. This is a modelling choice.",
                "地表面で定義された入力波に対し、逐次非線形解析による地表面の応答が等価線形化法を下回ったため、"
                + $"その周期帯で基盤入力波の振幅を最大 {most} 倍に割り増した（本SDK独自の設定）。"));
        }
    }

    /// <summary>The correction that comes nearest to the record's spectrum, or null if none is needed or none helps.</summary>
    public static SurfaceCorrection? Find(DynamicGround ground, CancellationToken cancellationToken)
    {
        AccelerationRecord target = ground.EquivalentLinear.Motion(WaveLocation.Surface);
        Duration[] periods = PeriodsOf(target);
        double[] wanted = SpectrumOf(target, periods, cancellationToken);
        var column = new NonlinearColumn(ground);
        AccelerationRecord wave = ground.OutcropAt(ground.Setup.EngineeringBase);

        SurfaceCorrection? trial = null;
        (SurfaceCorrection? Correction, double Least) best = (null, 0);
        for (int round = 0; round < MostRounds && best.Least < Enough; round++)
        {
            if (column.SurfaceUnder(trial?.Apply(wave) ?? wave, cancellationToken) is not AccelerationRecord surface)
            {
                break;
            }

            double[] ratios = [.. SpectrumOf(surface, periods, cancellationToken).Zip(wanted, (found, aim) => found / aim)];
            best = ratios.Min() > best.Least ? (trial, ratios.Min()) : best;
            trial = Raised(trial, ratios);
        }

        return best.Correction;
    }

    public static Duration[] PeriodsOf(AccelerationRecord record)
    {
        double longest = Math.Clamp(record.Duration.Seconds / 4, ShortestPeriod, LongestPeriod);
        return
        [
            .. Enumerable.Range(0, 1 + (int)Math.Ceiling(IndexOf(longest)))
                .Select(i => Duration.FromSeconds(ShortestPeriod * Math.Pow(2, (double)i / PeriodsPerOctave))),
        ];
    }

    public static double[] SpectrumOf(AccelerationRecord record, Duration[] periods, CancellationToken cancellationToken) =>
        [.. ResponseSpectrum.Of(record, periods, cancellationToken: cancellationToken).AbsoluteAcceleration.SiValues];

    public AccelerationRecord Apply(AccelerationRecord wave)
    {
        // Twice the length, so that nothing wraps round.
        var transform = new RealFourierTransform((int)BitOperations.RoundUpToPowerOf2((uint)(2 * wave.Count)));
        double[] buffer = new double[transform.Length + 2];
        wave.Values.SiValues.CopyTo(buffer);
        Span<Complex> terms = transform.Forward(buffer);
        for (int i = 1; i < terms.Length; i++)
        {
            terms[i] *= GainAt(transform.Length * wave.TimeStep.Seconds / i);
        }

        Span<double> values = transform.Inverse(terms)[..wave.Count];
        return new AccelerationRecord(Series.FromSi<Acceleration>(values), wave.TimeStep, wave.Name);
    }

    private static double IndexOf(double period) => PeriodsPerOctave * Math.Log2(period / ShortestPeriod);

    private static SurfaceCorrection Raised(SurfaceCorrection? before, double[] ratios) => new([.. ratios.Select((_, i) =>
    {
        double[] near = ratios[Math.Max(0, i - Neighbours)..Math.Min(ratios.Length, i + Neighbours + 1)];
        return Math.Min(MostGain, (before?.gains[i] ?? 1) * near.Average(ratio => Math.Max(1, Aim / ratio)));
    })]);

    // Beyond either end the gain falls back to 1 over an octave.
    private double GainAt(double period)
    {
        double index = IndexOf(period);
        double within = Math.Clamp(index, 0, gains.Length - 1);
        int below = (int)within;
        double gain = double.Lerp(gains[below], gains[Math.Min(below + 1, gains.Length - 1)], within - below);
        return double.Lerp(gain, 1, Math.Min(1, Math.Abs(index - within) / PeriodsPerOctave));
    }
}
