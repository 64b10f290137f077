using Microsoft.Extensions.Logging;

namespace RiverSeismic.Ground;

/// <summary>The settings of an equivalent-linear analysis. A report lists them.</summary>
public sealed record SiteResponseOptions
{
    /// <summary>The effective strain over the peak strain (有効ひずみ換算係数): 0.65 unless it is set.</summary>
    public double EffectiveStrainRatio { get; init; } = 0.65;

    /// <summary>The relative change in any layer's G or h below which the iteration has converged: 0.005 unless it is set.</summary>
    public double Tolerance { get; init; } = 0.005;

    /// <summary>The most iterations allowed: 100 unless it is set.</summary>
    public int MaxIterations { get; init; } = 100;

    /// <summary>The form of the complex modulus.</summary>
    public ComplexModulus ComplexModulus { get; init; } = ComplexModulus.Shake91;

    /// <summary>
    /// Frequencies above this are removed from the input; if null, none are. Deconvolution through soft ground needs it,
    /// because it magnifies high frequencies without bound.
    /// </summary>
    public Frequency? CutoffFrequency { get; init; }

    /// <summary>The peak strain up to which the method is taken to hold: 0.01 unless it is set. Beyond it the result has a gap.</summary>
    public double StrainLimit { get; init; } = 0.01;

    /// <summary>Receives a line for each iteration.</summary>
    public ILogger? Logger { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.InRange(EffectiveStrainRatio, 0.1, 1, "The effective strain ratio");
        faults.InRange(Tolerance, 1e-9, 0.1, "The tolerance");
        faults.Positive(MaxIterations, "The number of iterations");
        faults.Defined(ComplexModulus, "The complex modulus");
        faults.Positive(CutoffFrequency?.Hertz ?? 1, "The cutoff frequency in hertz");
        SoilCurves.RequireStrain(faults, StrainLimit, "The strain limit");
    }
}
