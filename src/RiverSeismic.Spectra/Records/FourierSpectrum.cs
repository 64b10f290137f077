using System.Numerics;
using FftFlat;

namespace RiverSeismic.Spectra;

/// <summary>The Fourier amplitudes of a record (フーリエ振幅スペクトル), padded with zeros to a power of two and not smoothed.</summary>
public sealed class FourierSpectrum
{
    private FourierSpectrum(Series<Frequency> frequencies, Series<Speed> amplitudes)
    {
        Frequencies = frequencies;
        Amplitudes = amplitudes;
    }

    /// <summary>Evenly spaced frequencies, from zero to half the sampling rate.</summary>
    public Series<Frequency> Frequencies { get; }

    /// <summary>|Σ a·exp(−iωt)|·Δt at each frequency.</summary>
    public Series<Speed> Amplitudes { get; }

    /// <summary>Transforms a record.</summary>
    public static FourierSpectrum Of(AccelerationRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        int length = (int)BitOperations.RoundUpToPowerOf2((uint)record.Count);
        double step = record.TimeStep.Seconds;
        var buffer = new double[length + 2];
        record.Values.SiValues.CopyTo(buffer);
        Complex[] terms = new RealFourierTransform(length).Forward(buffer).ToArray();
        return new FourierSpectrum(
            Series.FromSi<Frequency>([.. terms.Select((_, i) => i / (length * step))]),
            Series.FromSi<Speed>([.. terms.Select(term => term.Magnitude * step)]));
    }
}
