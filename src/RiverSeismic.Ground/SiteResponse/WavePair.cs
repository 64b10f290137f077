using System.Numerics;

namespace RiverSeismic.Ground;

/// <summary>
/// The upgoing and downgoing waves of acceleration at one depth, frequency by frequency, which can be carried down the column.
/// Within a layer a = E·exp(iω(t + z/V*)) + F·exp(iω(t − z/V*)), with z downward.
/// </summary>
internal sealed class WavePair(int count, double frequencyStep)
{
    private readonly Complex[] up = new Complex[count];
    private readonly Complex[] down = new Complex[count];

    // The term of zero frequency is a steady acceleration, whose strain and displacement follow from statics.
    private double massAbove;
    private double lagPerAcceleration;

    public void StartAtSurface(ReadOnlySpan<Complex> upgoing)
    {
        upgoing.CopyTo(up);
        upgoing.CopyTo(down);
        massAbove = 0;
        lagPerAcceleration = 0;
    }

    public WavePair Copy()
    {
        var copy = new WavePair(count, frequencyStep) { massAbove = massAbove, lagPerAcceleration = lagPerAcceleration };
        up.CopyTo(copy.up, 0);
        down.CopyTo(copy.down, 0);
        return copy;
    }

    public void Descend(Sublayer layer, double distance)
    {
        // The frequencies are evenly spaced, so each one's exponential is the one before times a constant.
        Complex exponent = Complex.ImaginaryOne * frequencyStep * distance * layer.Slowness;
        Complex upStep = Complex.Exp(exponent);
        Complex downStep = Complex.Exp(-exponent);
        Complex upFactor = Complex.One;
        Complex downFactor = Complex.One;
        for (int i = 0; i < up.Length; i++)
        {
            up[i] *= upFactor;
            down[i] *= downFactor;
            upFactor *= upStep;
            downFactor *= downStep;
        }

        lagPerAcceleration += (massAbove + (layer.Density * distance / 2)) * distance / layer.Modulus;
        massAbove += layer.Density * distance;
    }

    /// <summary>Crosses a boundary, where displacement and stress are continuous.</summary>
    public void Cross(Sublayer above, Sublayer below)
    {
        Complex reflected = (1 - (above.Stiffness * above.Slowness / (below.Stiffness * below.Slowness))) / 2;
        for (int i = 0; i < up.Length; i++)
        {
            Complex exchange = reflected * (down[i] - up[i]);
            up[i] += exchange;
            down[i] -= exchange;
        }
    }

    public void Acceleration(double upgoingShare, double downgoingShare, Span<Complex> result)
    {
        for (int i = 0; i < up.Length; i++)
        {
            result[i] = (upgoingShare * up[i]) + (downgoingShare * down[i]);
        }
    }

    /// <summary>The displacement. Its steady term is measured from the surface, so only differences between depths have meaning.</summary>
    public void Displacement(Span<Complex> result)
    {
        result[0] = (up[0] + down[0]) * lagPerAcceleration;
        for (int i = 1; i < up.Length; i++)
        {
            double circular = i * frequencyStep;
            result[i] = (up[i] + down[i]) * (-1 / (circular * circular));
        }
    }

    /// <summary>The shear strain −∂u/∂z.</summary>
    public void Strain(Sublayer layer, Span<Complex> result) => Shear(layer.Slowness, 1 / layer.Modulus, result);

    /// <summary>The shear stress, with its damping part.</summary>
    public void Stress(Sublayer layer, Span<Complex> result) => Shear(layer.Slowness * layer.Stiffness, 1, result);

    private void Shear(Complex perVelocity, double perSteadyStress, Span<Complex> result)
    {
        Complex factor = Complex.ImaginaryOne * perVelocity / frequencyStep;
        result[0] = -(up[0] + down[0]) * massAbove * perSteadyStress;
        for (int i = 1; i < up.Length; i++)
        {
            result[i] = factor * (up[i] - down[i]) * (1.0 / i);
        }
    }
}
