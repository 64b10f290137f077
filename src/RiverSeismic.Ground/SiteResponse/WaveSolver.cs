using System.Numerics;
using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The linear response of a column to one input, by multiple reflection in the frequency domain (重複反射理論).</summary>
internal sealed class WaveSolver
{
    // Zeros follow the record for its own length, and for at least this many seconds, so that the ground rings out.
    private const double LeastQuietTime = 20;

    // A frequency that the column damps by more than e to this power would overflow, and is left out.
    private const double MostAttenuation = 300;

    private readonly WaveLocation location;
    private readonly Complex[] input;
    private readonly Complex[] surface;
    private readonly Complex[] ones;
    private readonly Harmonics harmonics;
    private readonly double frequencyStep;
    private readonly int recordCount;
    private WavePair waves;
    private int count;

    public WaveSolver(AccelerationRecord record, WaveLocation location, Frequency? cutoff)
    {
        double step = record.TimeStep.Seconds;
        double quiet = Math.Max(record.Count, Math.Min(LeastQuietTime / step, 1 << 17));
        this.location = location;
        recordCount = record.Count;
        Length = (int)BitOperations.RoundUpToPowerOf2((uint)(record.Count + quiet));
        frequencyStep = 2 * Math.PI / (Length * step);
        harmonics = new Harmonics(Length);
        input = harmonics.SpectrumOf(record.Values.SiValues);
        input = input[..(int)Math.Min(input.Length, 1 + ((cutoff?.Hertz ?? double.PositiveInfinity) * Length * step))];
        surface = new Complex[input.Length];
        ones = new Complex[input.Length];
        Array.Fill(ones, Complex.One);
        count = input.Length;
        waves = new WavePair(count, frequencyStep);
    }

    /// <summary>The number of samples with the padding.</summary>
    public int Length { get; }

    /// <summary>The largest strain late in the padding over the largest of all, in the last solution.</summary>
    public double Ringing { get; private set; }

    /// <summary>The index of the sublayer at a depth. A boundary belongs to the layer below it.</summary>
    public static int IndexAt(Sublayer[] layers, double depth) =>
        Array.FindLastIndex(layers, layer => layer.Top <= depth + SoilProfile.DepthTolerance);

    /// <summary>Solves the column, and returns the peak strain at the middle of each sublayer above the half-space.</summary>
    public double[] PeakStrains(Sublayer[] layers, CancellationToken cancellationToken)
    {
        FindSurfaceWave(layers);
        waves.StartAtSurface(surface.AsSpan(0, count));
        var peaks = new double[layers.Length - 1];
        int quiet = Length - recordCount;
        double late = 0;
        for (int i = 0; i < peaks.Length; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            waves.Descend(layers[i], layers[i].Thickness / 2);
            waves.Strain(layers[i], harmonics.EmptySpectrum());
            ReadOnlySpan<double> strain = harmonics.History();
            peaks[i] = Harmonics.Peak(strain);
            late = Math.Max(late, Harmonics.Peak(strain.Slice(Length - (quiet / 3), quiet / 6)));
            waves.Descend(layers[i], layers[i].Thickness / 2);
            waves.Cross(layers[i], layers[i + 1]);
        }

        Ringing = late > 0 ? late / Harmonics.Peak(peaks) : 0;
        return peaks;
    }

    /// <summary>The waves at the top of every sublayer and of the half-space, for the column last solved.</summary>
    public WavePair[] WavesAtTops(Sublayer[] layers)
    {
        waves.StartAtSurface(surface.AsSpan(0, count));
        var tops = new WavePair[layers.Length];
        tops[0] = waves.Copy();
        for (int i = 1; i < layers.Length; i++)
        {
            waves.Descend(layers[i - 1], layers[i - 1].Thickness);
            waves.Cross(layers[i - 1], layers[i]);
            tops[i] = waves.Copy();
        }

        return tops;
    }

    // Carries a unit wave from the surface to the input, and scales it to the input.
    private void FindSurfaceWave(Sublayer[] layers)
    {
        double belowBase = Math.Max(0, location.Meters - layers[^1].Top);
        double attenuation = -layers.Sum(layer => layer.Slowness.Imaginary * layer.Thickness) - (layers[^1].Slowness.Imaginary * belowBase);
        int usable = (int)Math.Min(input.Length, 1 + (MostAttenuation / (Math.Abs(attenuation) * frequencyStep)));
        if (usable != count)
        {
            count = usable;
            waves = new WavePair(count, frequencyStep);
        }

        waves.StartAtSurface(ones.AsSpan(0, count));
        int last = IndexAt(layers, location.Meters);
        for (int i = 0; i < last; i++)
        {
            waves.Descend(layers[i], layers[i].Thickness);
            waves.Cross(layers[i], layers[i + 1]);
        }

        waves.Descend(layers[last], location.Meters - layers[last].Top);
        waves.Acceleration(location.UpgoingShare, location.DowngoingShare, surface);
        for (int i = 0; i < count; i++)
        {
            surface[i] = input[i] / surface[i];
        }
    }
}
