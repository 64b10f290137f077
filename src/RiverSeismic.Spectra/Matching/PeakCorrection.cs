using System.Numerics;
using Dense = MathNet.Numerics.LinearAlgebra.Double;

namespace RiverSeismic.Spectra;

/// <summary>
/// The smallest change to a wave that moves every oscillator's peak to its target. A peak is linear in the samples before it,
/// so the change is a sum of the oscillators' reversed impulse responses, weighted by the wave's envelope.
/// </summary>
internal sealed class PeakCorrection
{
    // Neighbouring oscillators ask for nearly the same change; this keeps their equations apart.
    private const double Regularisation = 0.02;

    // An impulse response is cut where it has decayed by this many factors of e.
    private const double Memory = 5;

    private readonly Oscillator[] oscillators;
    private readonly double[] targets;
    private readonly double[] envelope;
    private readonly double[][] influences;
    private readonly double[] weighted;
    private readonly (double Value, int Sample)[] peaks;

    public PeakCorrection(Oscillator[] oscillators, double[] targets, double[] envelope)
    {
        this.oscillators = oscillators;
        this.targets = targets;
        this.envelope = envelope;
        weighted = new double[envelope.Length];
        peaks = new (double, int)[oscillators.Length];
        influences = Array.ConvertAll(oscillators, oscillator =>
        {
            var influence = new double[(int)Math.Min(envelope.Length, 1 - (Memory / Math.Log(oscillator.Decay.Magnitude)))];
            oscillator.Influence(influence);
            return influence;
        });
    }

    /// <summary>Finds the peaks of a wave, and returns their largest relative distance from the targets.</summary>
    public double Measure(double[] wave)
    {
        double misfit = 0;
        for (int i = 0; i < peaks.Length; i++)
        {
            peaks[i] = oscillators[i].Peak(wave);
            misfit = Math.Max(misfit, Math.Abs((Math.Abs(peaks[i].Value) / targets[i]) - 1));
        }

        return misfit;
    }

    /// <summary>The change for the wave last measured.</summary>
    public double[] Solve()
    {
        Dense.DenseVector gaps = Dense.DenseVector.Create(peaks.Length, i => Math.CopySign(targets[i], peaks[i].Value) - peaks[i].Value);
        double[] sizes = Coupling().Cholesky().Solve(gaps).ToArray();
        var change = new double[envelope.Length];
        for (int i = 0; i < peaks.Length; i++)
        {
            int first = FirstSample(i);
            ReadOnlySpan<double> influence = Influence(i, first, peaks[i].Sample);
            for (int k = 0; k < influence.Length; k++)
            {
                change[first + k] += sizes[i] * influence[k] * envelope[first + k];
            }
        }

        return change;
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(sums);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    // How much the change made for one oscillator moves the peak of another.
    private Dense.DenseMatrix Coupling()
    {
        var coupling = new Dense.DenseMatrix(peaks.Length);
        for (int i = 0; i < peaks.Length; i++)
        {
            int first = FirstSample(i);
            ReadOnlySpan<double> influence = Influence(i, first, peaks[i].Sample);
            for (int k = 0; k < influence.Length; k++)
            {
                weighted[first + k] = influence[k] * envelope[first + k];
            }

            for (int j = 0; j <= i; j++)
            {
                int from = Math.Max(first, FirstSample(j));
                int to = Math.Min(peaks[i].Sample, peaks[j].Sample);
                coupling[i, j] = from > to ? 0 : Dot(weighted.AsSpan(from, to - from + 1), Influence(j, from, to));
                coupling[j, i] = coupling[i, j];
            }

            coupling[i, i] = (coupling[i, i] * (1 + Regularisation)) + 1e-30;
        }

        return coupling;
    }

    private int FirstSample(int oscillator) => Math.Max(0, peaks[oscillator].Sample - influences[oscillator].Length + 1);

    private ReadOnlySpan<double> Influence(int oscillator, int from, int to) =>
        influences[oscillator].AsSpan(influences[oscillator].Length - 1 - (peaks[oscillator].Sample - from), to - from + 1);
}
