using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;

namespace RiverSeismic.Ground;

/// <summary>A buffer that turns a spectrum into its history in place. One thread uses one.</summary>
internal sealed class Harmonics(int length)
{
    private readonly RealFourierTransform transform = new(length);
    private readonly double[] buffer = new double[length + 2];

    public Complex[] SpectrumOf(ReadOnlySpan<double> history)
    {
        Array.Clear(buffer);
        history.CopyTo(buffer);
        return transform.Forward(buffer).ToArray();
    }

    /// <summary>Zeros, for the caller to fill before it asks for <see cref="History"/>.</summary>
    public Span<Complex> EmptySpectrum()
    {
        Array.Clear(buffer);
        return MemoryMarshal.Cast<double, Complex>(buffer.AsSpan());
    }

    public ReadOnlySpan<double> History() => transform.Inverse(MemoryMarshal.Cast<double, Complex>(buffer.AsSpan()))[..length];

    /// <summary>The largest absolute value, or NaN if there is one.</summary>
    public static double Peak(ReadOnlySpan<double> values)
    {
        double peak = 0;
        foreach (double value in values)
        {
            // The sign is taken off first, so that this branch is seldom entered and is well predicted.
            double size = Math.Abs(value);
            if (!(size <= peak))
            {
                peak = Math.Max(peak, size);
            }
        }

        return peak;
    }
}
