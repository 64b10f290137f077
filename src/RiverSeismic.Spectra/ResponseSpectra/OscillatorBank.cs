using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RiverSeismic.Spectra;

/// <summary>The peaks of one oscillator, in SI: relative displacement, relative velocity and absolute acceleration.</summary>
internal readonly record struct OscillatorPeaks(double Displacement, double Velocity, double Acceleration);

/// <summary>Runs many oscillators through a record, eight at a time in two sets of vector lanes.</summary>
internal static class OscillatorBank
{
    private const int Width = 4;

    public static OscillatorPeaks[] Run(Oscillator[] oscillators, ReadOnlySpan<double> ground, CancellationToken cancellationToken)
    {
        var peaks = new OscillatorPeaks[oscillators.Length];
        for (int first = 0; first < oscillators.Length; first += 2 * Width)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (Lanes low, Lanes high) = Run(new Lanes(oscillators, first), new Lanes(oscillators, first + Width), ground);
            for (int i = first; i < Math.Min(first + (2 * Width), oscillators.Length); i++)
            {
                peaks[i] = (i - first < Width ? low : high).Peaks(i % Width, oscillators[i]);
            }
        }

        return peaks;
    }

    // A step waits for the one before it, so a second, independent set keeps the processor busy meanwhile.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Lanes Low, Lanes High) Run(in Lanes lowAtRest, in Lanes highAtRest, ReadOnlySpan<double> ground)
    {
        Lanes low = lowAtRest;
        Lanes high = highAtRest;
        Vector256<double> earlier = Vector256.Create(ground[0]);
        foreach (double sample in ground[1..])
        {
            Vector256<double> later = Vector256.Create(sample);
            low.Step(earlier, later);
            high.Step(earlier, later);
            earlier = later;
        }

        return (low, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> MultiplyAdd(Vector256<double> left, Vector256<double> right, Vector256<double> addend) =>
        Fma.IsSupported ? Fma.MultiplyAdd(left, right, addend) : (left * right) + addend;

    // The processor's own maximum returns its second operand if that is NaN, and a state that is NaN stays so to the end.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Larger(Vector256<double> peak, Vector256<double> value) =>
        Avx.IsSupported ? Avx.Max(peak, Vector256.Abs(value)) : Vector256.Max(peak, Vector256.Abs(value));

    private struct Lanes(Oscillator[] all, int first)
    {
        private readonly Vector256<double> decayReal = Gather(all, first, one => one.Decay.Real);
        private readonly Vector256<double> decayImaginary = Gather(all, first, one => one.Decay.Imaginary);
        private readonly Vector256<double> decayConjugate = Gather(all, first, one => -one.Decay.Imaginary);
        private readonly Vector256<double> earlierReal = Gather(all, first, one => one.Earlier.Real);
        private readonly Vector256<double> earlierImaginary = Gather(all, first, one => one.Earlier.Imaginary);
        private readonly Vector256<double> laterReal = Gather(all, first, one => one.Later.Real);
        private readonly Vector256<double> laterImaginary = Gather(all, first, one => one.Later.Imaginary);
        private readonly Vector256<double> velocityShare = Gather(all, first, one => one.VelocityPerImaginary);
        private readonly Vector256<double> dampingShare =
            Gather(all, first, one => one.AccelerationPerVelocity / one.AccelerationPerImaginary);
        private Vector256<double> real;
        private Vector256<double> imaginary;
        private Vector256<double> peakImaginary;
        private Vector256<double> peakVelocity;
        private Vector256<double> peakForce;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Step(Vector256<double> earlier, Vector256<double> later)
        {
            Vector256<double> addedReal = MultiplyAdd(earlierReal, earlier, laterReal * later);
            Vector256<double> addedImaginary = MultiplyAdd(earlierImaginary, earlier, laterImaginary * later);
            Vector256<double> nextReal = MultiplyAdd(decayReal, real, MultiplyAdd(decayConjugate, imaginary, addedReal));
            imaginary = MultiplyAdd(decayReal, imaginary, MultiplyAdd(decayImaginary, real, addedImaginary));
            real = nextReal;
            Vector256<double> velocity = MultiplyAdd(velocityShare, imaginary, real);
            peakImaginary = Larger(peakImaginary, imaginary);
            peakVelocity = Larger(peakVelocity, velocity);
            peakForce = Larger(peakForce, MultiplyAdd(dampingShare, velocity, imaginary));
        }

        public readonly OscillatorPeaks Peaks(int lane, Oscillator oscillator) => new(
            peakImaginary[lane] * oscillator.DisplacementPerImaginary,
            peakVelocity[lane],
            -peakForce[lane] * oscillator.AccelerationPerImaginary);

        // Lanes past the last oscillator repeat it.
        private static Vector256<double> Gather(Oscillator[] all, int first, Func<Oscillator, double> part)
        {
            double At(int lane) => part(all[Math.Min(first + lane, all.Length - 1)]);
            return Vector256.Create(At(0), At(1), At(2), At(3));
        }
    }
}
