using MathNet.Numerics.RootFinding;

namespace RiverSeismic.Ground;

/// <summary>The first mode of a layered shear column on a rigid base, in closed form (eq. C6.3.3 to C6.3.20).</summary>
internal sealed class ModeShape
{
    private const double QuarterWave = Math.PI / 2;

    public ModeShape(IReadOnlyList<ShakenLayer> layers)
    {
        Frequency = FirstFrequency(layers);
        Amplitudes = new (double, double)[layers.Count];
        (double a, double b) = (1, 0);
        (double excitation, double mass, double dissipated, double stored) = (0, 0, 0, 0);
        for (int i = 0; i < layers.Count; i++)
        {
            ShakenLayer layer = layers[i];
            Amplitudes[i] = (a, b);
            double length = layer.Velocity.SiValue / Frequency;
            (double sin, double cos) = Math.SinCos(Frequency * layer.TravelTime);

            // The integrals of cos², cos·sin and sin² over the layer: CC, CS and SS.
            double cc = (layer.Thickness.SiValue + (length * sin * cos)) / 2;
            double cs = length * sin * sin / 2;
            double ss = layer.Thickness.SiValue - cc;
            double density = layer.Density.SiValue;
            double energy = density * ((a * a * ss) - (2 * a * b * cs) + (b * b * cc));
            excitation += density * length * ((a * sin) + (b * (1 - cos)));
            mass += density * ((a * a * cc) + (2 * a * b * cs) + (b * b * ss));
            stored += energy;
            dissipated += layer.Damping.SiValue * energy;
            (a, b) = ((a * cos) + (b * sin), ImpedanceRatio(layers, i) * ((b * cos) - (a * sin)));
        }

        Participation = excitation / mass;
        Damping = dissipated / stored;
    }

    /// <summary>The circular frequency ω_S.</summary>
    public double Frequency { get; }

    public double Participation { get; }

    public double Damping { get; }

    /// <summary>A_i and B_i of each layer, for a mode that is 1 at the surface.</summary>
    public (double A, double B)[] Amplitudes { get; }

    private static double ImpedanceRatio(IReadOnlyList<ShakenLayer> layers, int upper) =>
        upper + 1 < layers.Count ? layers[upper].Impedance / layers[upper + 1].Impedance : 1;

    // A_(n+1) has a root for every mode. The phase at the base only grows with frequency, so its one root cannot skip the first.
    private static double FirstFrequency(IReadOnlyList<ShakenLayer> layers)
    {
        double highest = 1.001 * QuarterWave / layers.Max(layer => layer.TravelTime);
        return Brent.TryFindRoot(frequency => PhaseAtBase(layers, frequency) - QuarterWave, 0, highest, 1e-11, 500, out double root)
            ? root
            : throw new CalculationException("The first period of the ground was not found. Check the layers' velocities and weights.");
    }

    private static double PhaseAtBase(IReadOnlyList<ShakenLayer> layers, double frequency)
    {
        double phase = 0;
        for (int i = 0; i < layers.Count; i++)
        {
            phase += frequency * layers[i].TravelTime;
            if (phase < QuarterWave)
            {
                phase = Math.Atan(ImpedanceRatio(layers, i) * Math.Tan(phase));
            }
        }

        return phase;
    }
}
