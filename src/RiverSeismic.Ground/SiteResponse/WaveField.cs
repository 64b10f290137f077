using System.Numerics;

namespace RiverSeismic.Ground;

/// <summary>What a history or an instant of the ground is a value of.</summary>
internal enum GroundQuantity
{
    Acceleration,
    Displacement,
    Strain,
    Stress,
}

/// <summary>The solved waves of a column, from which any quantity at any depth follows. Immutable.</summary>
internal sealed class WaveField(Sublayer[] layers, WavePair[] tops, int length)
{
    public IReadOnlyList<Sublayer> Layers => layers;

    /// <summary>The number of samples with the padding.</summary>
    public int Length => length;

    public double BaseDepth => layers[^1].Top;

    /// <summary>The index of the sublayer at a depth within the column. The base belongs to the last sublayer.</summary>
    public int SoilIndexAt(double depth)
    {
        if (depth < -SoilProfile.DepthTolerance || depth > BaseDepth + SoilProfile.DepthTolerance)
        {
            throw new InvalidInputException(
                FormattableString.Invariant($"The depth is {depth:G6} m; the soil column reaches from 0 to {BaseDepth:G6} m."));
        }

        return Math.Min(WaveSolver.IndexAt(layers, depth), layers.Length - 2);
    }

    public double[] Motion(WaveLocation location)
    {
        var harmonics = new Harmonics(length);
        WavesAt(WaveSolver.IndexAt(layers, location.Meters), location.Meters)
            .Acceleration(location.UpgoingShare, location.DowngoingShare, harmonics.EmptySpectrum());
        return harmonics.History().ToArray();
    }

    public double[] History(GroundQuantity quantity, double depth)
    {
        var harmonics = new Harmonics(length);
        int index = SoilIndexAt(depth);
        Fill(WavesAt(index, depth), layers[index], quantity, harmonics.EmptySpectrum());
        return harmonics.History().ToArray();
    }

    public double[] RelativeDisplacement(double depth, double reference) =>
        [.. History(GroundQuantity.Displacement, depth).Zip(History(GroundQuantity.Displacement, reference), (own, other) => own - other)];

    /// <summary>The peaks at the top of every sublayer and of the half-space. Displacements are from the base.</summary>
    /// <param name="window">Is shown the motion, the strain and the displacement at each of these depths.</param>
    public (double[] Acceleration, double[] Displacement) PeaksAtTops(HistoryWindow window)
    {
        var harmonics = new Harmonics(length);
        tops[^1].Displacement(harmonics.EmptySpectrum());
        double[] baseDisplacement = harmonics.History().ToArray();
        var accelerations = new double[tops.Length];
        var displacements = new double[tops.Length];
        var relative = new double[length];
        for (int i = 0; i < tops.Length; i++)
        {
            tops[i].Acceleration(1, 1, harmonics.EmptySpectrum());
            accelerations[i] = window.Include(harmonics.History());
            tops[i].Displacement(harmonics.EmptySpectrum());
            ReadOnlySpan<double> own = harmonics.History();
            for (int k = 0; k < own.Length; k++)
            {
                relative[k] = own[k] - baseDisplacement[k];
            }

            displacements[i] = window.Include(relative);

            // The surface has no strain but rounding error.
            if (i > 0)
            {
                tops[i].Strain(layers[i], harmonics.EmptySpectrum());
                window.Include(harmonics.History());
            }
        }

        window.Include(Motion(WaveLocation.Outcrop(UnitsNet.Length.FromMeters(BaseDepth))));
        return (accelerations, displacements);
    }

    /// <summary>Every <see cref="GroundQuantity"/>, in order, at one depth and one sample.</summary>
    public double[] Instant(double depth, int sample)
    {
        int index = SoilIndexAt(depth);
        WavePair waves = WavesAt(index, depth);
        var spectrum = new Complex[(length / 2) + 1];
        Complex turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * sample / length);
        return Array.ConvertAll(Enum.GetValues<GroundQuantity>(), quantity =>
        {
            Fill(waves, layers[index], quantity, spectrum);

            // One term of the inverse transform, by Horner's rule. Every frequency but the first and last has a mirror image.
            Complex sum = spectrum[^1].Real / 2;
            for (int i = spectrum.Length - 2; i > 0; i--)
            {
                sum = (sum * turn) + spectrum[i];
            }

            return (spectrum[0].Real + (2 * (sum * turn).Real)) / length;
        });
    }

    private static void Fill(WavePair waves, Sublayer layer, GroundQuantity quantity, Span<Complex> spectrum)
    {
        switch (quantity)
        {
            case GroundQuantity.Acceleration:
                waves.Acceleration(1, 1, spectrum);
                break;
            case GroundQuantity.Displacement:
                waves.Displacement(spectrum);
                break;
            case GroundQuantity.Strain:
                waves.Strain(layer, spectrum);
                break;
            default:
                waves.Stress(layer, spectrum);
                break;
        }
    }

    private WavePair WavesAt(int index, double depth)
    {
        WavePair waves = tops[index].Copy();
        waves.Descend(layers[index], depth - layers[index].Top);
        return waves;
    }
}
