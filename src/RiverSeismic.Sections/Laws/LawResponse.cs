namespace RiverSeismic.Sections;

/// <summary>What a <see cref="UniaxialLaw"/> answers, in coherent SI units.</summary>
public readonly record struct LawResponse
{
    /// <summary>Creates a response.</summary>
    public LawResponse(double stress, double tangent)
    {
        Stress = stress;
        Tangent = tangent;
    }

    /// <summary>The stress, force or moment.</summary>
    public double Stress { get; }

    /// <summary>The derivative of <see cref="Stress"/> by the strain.</summary>
    public double Tangent { get; }
}
