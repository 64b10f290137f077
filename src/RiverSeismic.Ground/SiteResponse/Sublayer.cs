using System.Numerics;

namespace RiverSeismic.Ground;

/// <summary>A slice of a soil column, in SI, with the modulus and damping of one iteration.</summary>
internal sealed record Sublayer(Stratum Stratum, double Top, double Thickness, double Density, double InitialModulus, SoilCurves Curves)
{
    // A change in a damping ratio below this one is measured against this one.
    private const double SmallDamping = 0.01;

    public double ModulusRatio { get; private init; } = 1;

    public double Damping { get; private init; }

    /// <summary>The complex shear modulus G*.</summary>
    public Complex Stiffness { get; private init; }

    /// <summary>1/V_s*, whose imaginary part is negative or zero.</summary>
    public Complex Slowness { get; private init; }

    public double Modulus => InitialModulus * ModulusRatio;

    public double Middle => Top + (Thickness / 2);

    /// <summary>The slice with the properties that its curves give at an effective strain.</summary>
    public Sublayer At(double strain, ComplexModulus form)
    {
        double ratio = Curves.ModulusRatio(strain);
        double damping = Curves.Damping(strain);
        if (!(ratio > 0 && double.IsFinite(ratio) && damping is >= 0 and < 0.7))
        {
            throw new InvalidInputException(FormattableString.Invariant(
                $"The curves of {Stratum.Label} give G/G0 = {ratio} and h = {damping} at a strain of {strain:G3}; G/G0 must be above 0, ")
                + "and h from 0 to below 0.7.");
        }

        Complex stiffness = InitialModulus * ratio * (form == ComplexModulus.Shake91
            ? new Complex(1 - (2 * damping * damping), 2 * damping * Math.Sqrt(1 - (damping * damping)))
            : new Complex(1, 2 * damping));
        return this with { ModulusRatio = ratio, Damping = damping, Stiffness = stiffness, Slowness = Complex.Sqrt(Density / stiffness) };
    }

    /// <summary>The larger relative change of modulus or damping from this slice to its next state.</summary>
    public double ChangeTo(Sublayer next) => Math.Max(
        Math.Abs(next.ModulusRatio - ModulusRatio) / next.ModulusRatio,
        Math.Abs(next.Damping - Damping) / Math.Max(next.Damping, SmallDamping));
}
