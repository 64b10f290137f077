using System.Numerics;
using FftFlat;

namespace RiverSeismic.Spectra;

/// <summary>Filters without shifting phase. Zeros pad the record to twice its length, so that its end does not wrap to its start.</summary>
internal sealed class FrequencyFilter(int count, double step)
{
    private readonly RealFourierTransform transform = new((int)BitOperations.RoundUpToPowerOf2((uint)(2 * count)));

    /// <summary>The gain of a fourth-order Butterworth filter run forward and back, at a frequency ratio that is 1 at its corner.</summary>
    public static double Butterworth(double ratio)
    {
        double fourth = ratio * ratio * ratio * ratio;
        return 1 / (1 + (fourth * fourth));
    }

    public double[] Apply(ReadOnlySpan<double> values, Func<double, double> gainAtHertz)
    {
        var buffer = new double[transform.Length + 2];
        values.CopyTo(buffer);
        Span<Complex> spectrum = transform.Forward(buffer);
        for (int i = 0; i < spectrum.Length; i++)
        {
            spectrum[i] *= gainAtHertz(i / (transform.Length * step));
        }

        return transform.Inverse(spectrum)[..count].ToArray();
    }
}
