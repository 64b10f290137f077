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

    // Lowering the highest peak only uncovers the next, so this many of those above the target are lowered together.
    private const int MostPeaks = 6;

    private readonly Oscillator[] oscillators;
    private readonly double[] targets;
    private readonly double[] envelope;
    private readonly double[][] influences;
    private readonly double[] weighted;
    private readonly double[] response;
    private readonly List<Peak> peaks = [];

    public PeakCorrection(Oscillator[] oscillators, double[] targets, double[] envelope)
    {
        this.oscillators = oscillators;
        this.targets = targets;
        this.envelope = envelope;
        weighted = new double[envelope.Length];
        response = new double[envelope.Length];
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
        peaks.Clear();
        for (int i = 0; i < oscillators.Length; i++)
        {
            oscillators[i].Respond(wave, response);
            int[] highest = HighestSamples(targets[i]);
            peaks.AddRange(highest.Select(sample => new Peak(i, sample, Math.CopySign(targets[i], response[sample]) - response[sample])));
            misfit = Math.Max(misfit, Math.Abs((Math.Abs(response[highest[0]]) / targets[i]) - 1));
        }

        return misfit;
    }

    /// <summary>The change for the wave last measured.</summary>
    public double[] Solve()
    {
        Dense.DenseVector gaps = Dense.DenseVector.Create(peaks.Count, i => peaks[i].Gap);
        double[] sizes = Coupling().Cholesky().Solve(gaps).ToArray();
        var change = new double[envelope.Length];
        for (int i = 0; i < peaks.Count; i++)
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

    // The crests above the target, highest first, or else the one highest sample.
    private int[] HighestSamples(double target)
    {
        var crests = new List<int>();
        (int highest, double most) = (0, 0);
        for (int k = 1; k < response.Length; k++)
        {
            double size = Math.Abs(response[k]);
            if (size > most)
            {
                (highest, most) = (k, size);
            }

            if (size > target && size > Math.Abs(response[k - 1]) && (k == response.Length - 1 || size >= Math.Abs(response[k + 1])))
            {
                crests.Add(k);
            }
        }

        return crests.Count == 0 ? [highest] : [.. crests.OrderByDescending(k => Math.Abs(response[k])).Take(MostPeaks)];
    }

    // How much the change made for one oscillator moves the peak of another.
    private Dense.DenseMatrix Coupling()
    {
        var coupling = new Dense.DenseMatrix(peaks.Count);
        for (int i = 0; i < peaks.Count; i++)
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

    private int FirstSample(int peak) => Math.Max(0, peaks[peak].Sample - influences[peaks[peak].Oscillator].Length + 1);

    private ReadOnlySpan<double> Influence(int peak, int from, int to) =>
        influences[peaks[peak].Oscillator].AsSpan(^(peaks[peak].Sample - from + 1))[..(to - from + 1)];

    private readonly record struct Peak(int Oscillator, int Sample, double Gap);
}
