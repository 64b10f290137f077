using System.Numerics;
using Dense = MathNet.Numerics.LinearAlgebra.Double;

namespace RiverSeismic.Spectra;

/// <summary>
/// The smallest change to a wave that moves every oscillator's peak to its target. A peak is linear in the samples before it,
/// so the change is a sum of the oscillators' reversed impulse responses, weighted by the wave's envelope.
/// </summary>
internal sealed class PeakCorrection
{
    // An impulse response is cut where it has decayed by this many factors of e.
    private const double Memory = 5;

    // Lowering the highest peak only uncovers the next, so this many of those above the target are lowered together.
    private const int MostPeaks = 6;
    private const double Excess = 1.02;

    private const double MostSlack = 20;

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
        influences = new double[oscillators.Length][];
    }

    /// <summary>The change to a wave that brings the chosen oscillators to their targets.</summary>
    /// <remarks>Neighbouring oscillators ask for nearly the same change; the regularisation keeps their equations apart.</remarks>
    public double[] Solve(double[] wave, IEnumerable<int> chosen, double regularisation)
    {
        peaks.Clear();
        foreach (int i in chosen)
        {
            influences[i] ??= InfluenceOf(oscillators[i]);
            oscillators[i].Respond(wave, response);
            foreach (int sample in HighestSamples(Excess * targets[i]))
            {
                peaks.Add(new Peak(i, sample, Math.CopySign(targets[i], response[sample]) - response[sample]));
            }
        }

        Dense.DenseVector gaps = Dense.DenseVector.Create(peaks.Count, i => peaks[i].Gap);
        double[] sizes = Coupling(regularisation).Cholesky().Solve(gaps).ToArray();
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

    private double[] InfluenceOf(Oscillator oscillator)
    {
        var influence = new double[(int)Math.Min(envelope.Length, 1 - (Memory / Math.Log(oscillator.Decay.Magnitude)))];
        oscillator.Influence(influence);
        return influence;
    }

    // The crests above a level, highest first, or else the one highest sample.
    private int[] HighestSamples(double level)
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

            if (size > level && size > Math.Abs(response[k - 1]) && (k == response.Length - 1 || size >= Math.Abs(response[k + 1])))
            {
                crests.Add(k);
            }
        }

        return crests.Count == 0 ? [highest] : [.. crests.OrderByDescending(k => Math.Abs(response[k])).Take(MostPeaks)];
    }

    // How much the change made for one oscillator moves the peak of another.
    private Dense.DenseMatrix Coupling(double regularisation)
    {
        var coupling = new Dense.DenseMatrix(peaks.Count);
        double worst = peaks.Max(Error);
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

            // Peaks that are near their targets give way to those that are far, which evens out the largest errors.
            double slack = Math.Min(MostSlack, Math.Pow(worst / (Error(peaks[i]) + 1e-9), 2));
            coupling[i, i] = (coupling[i, i] * (1 + (regularisation * slack))) + 1e-30;
        }

        return coupling;
    }

    private double Error(Peak peak) => Math.Abs(peak.Gap) / targets[peak.Oscillator];

    private int FirstSample(int peak) => Math.Max(0, peaks[peak].Sample - influences[peaks[peak].Oscillator].Length + 1);

    private ReadOnlySpan<double> Influence(int peak, int from, int to) =>
        influences[peaks[peak].Oscillator].AsSpan(^(peaks[peak].Sample - from + 1))[..(to - from + 1)];

    private readonly record struct Peak(int Oscillator, int Sample, double Gap);
}
