using System.Numerics;

namespace RiverSeismic.Spectra;

/// <summary>
/// A damped oscillator under a ground acceleration that is linear between samples, solved exactly. Its state is one complex
/// number, q' = λq − a with λ = −hω + iω_d, from which u = Im q/ω_d and v = Re q − hω·u.
/// </summary>
internal readonly struct Oscillator
{
    public Oscillator(double period, double damping, double step)
    {
        double circular = 2 * Math.PI / period;
        double damped = circular * Math.Sqrt(1 - (damping * damping));
        Complex exponent = new Complex(-damping * circular, damped) * step;
        Decay = Complex.Exp(exponent);

        // (e^x − 1 − x)/x² cancels badly for long periods, where its series takes over.
        Complex ramp = exponent.Magnitude < 0.01
            ? 0.5 + (exponent * ((1.0 / 6) + (exponent * ((1.0 / 24) + (exponent * ((1.0 / 120) + (exponent / 720)))))))
            : (Decay - 1 - exponent) / (exponent * exponent);
        Earlier = -step * (1 + (exponent * ramp) - ramp);
        Later = -step * ramp;
        DisplacementPerImaginary = 1 / damped;
        VelocityPerImaginary = -damping * circular / damped;
        AccelerationPerVelocity = -2 * damping * circular;
        AccelerationPerImaginary = -circular * circular / damped;
    }

    /// <summary>What a step makes of the state.</summary>
    public Complex Decay { get; }

    /// <summary>What the sample at the start of a step adds to the state.</summary>
    public Complex Earlier { get; }

    /// <summary>What the sample at the end of a step adds to the state.</summary>
    public Complex Later { get; }

    public double DisplacementPerImaginary { get; }

    public double VelocityPerImaginary { get; }

    public double AccelerationPerVelocity { get; }

    public double AccelerationPerImaginary { get; }

    /// <summary>The absolute acceleration in a state.</summary>
    public double Acceleration(Complex state) =>
        (AccelerationPerVelocity * (state.Real + (VelocityPerImaginary * state.Imaginary))) + (AccelerationPerImaginary * state.Imaginary);

    /// <summary>Fills in the history of the absolute acceleration.</summary>
    public void Respond(ReadOnlySpan<double> ground, Span<double> response)
    {
        Complex state = Complex.Zero;
        response[0] = 0;
        for (int i = 1; i < ground.Length; i++)
        {
            state = (Decay * state) + ((Earlier * ground[i - 1]) + (Later * ground[i]));
            response[i] = Acceleration(state);
        }
    }

    /// <summary>Fills in how much each of a run of samples adds to the absolute acceleration at the last of them.</summary>
    public void Influence(Span<double> weights)
    {
        weights[^1] = Acceleration(Later);
        Complex state = (Decay * Later) + Earlier;
        for (int i = weights.Length - 2; i >= 0; i--)
        {
            weights[i] = Acceleration(state);
            state *= Decay;
        }
    }
}
