using RiverSeismic.FrameFem;
using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>The law of one layer in a time history.</summary>
/// <param name="Stratum">The layer.</param>
/// <param name="Strain">Its peak strain in the equivalent-linear column, at which the law is fitted.</param>
/// <param name="Curves">The Ramberg-Osgood law, or null for a layer that stays linear.</param>
/// <param name="Damping">The viscous damping ratio.</param>
internal sealed record LayerLaw(Stratum Stratum, double Strain, RambergOsgoodCurves? Curves, double Damping)
{
    // A layer that keeps this much of its modulus is linear.
    private const double LinearRatio = 0.99;

    // Masing loops give h = h_max (1 − G/G0). Test curves that lie outside this range of h_max are fitted at its ends.
    private const double LeastLoopDamping = 0.02;
    private const double MostLoopDamping = 0.35;

    // The range of reference strains that the engine takes.
    private const double LeastReference = 1e-5;
    private const double MostReference = 0.1;

    /// <summary>Takes a Ramberg-Osgood law as it is, and fits one to any other curves at a strain.</summary>
    public static LayerLaw Fit(Stratum stratum, SoilCurves curves, double strain, double viscousDamping)
    {
        if (curves is RambergOsgoodCurves given)
        {
            return new LayerLaw(stratum, strain, given, viscousDamping);
        }

        double ratio = curves.ModulusRatio(strain);
        if (ratio >= LinearRatio)
        {
            return new LayerLaw(stratum, strain, null, curves.Damping(strain));
        }

        double damping = Math.Clamp(curves.Damping(strain), LeastLoopDamping * (1 - ratio), MostLoopDamping * (1 - ratio));
        return new LayerLaw(stratum, strain, RambergOsgoodCurves.Fit(Math.Min(strain, 0.99), ratio, damping), viscousDamping);
    }

    public double InitialModulus { get; } = Stratum.ShearModulus().SiValue;

    public double SecantModulus(double strain) => InitialModulus * (Curves?.ModulusRatio(strain) ?? 1);

    public SoilMaterial ToMaterial(double poissonRatio)
    {
        (Pressure modulus, Density density) = (Pressure.FromPascals(InitialModulus), Stratum.Density().Value);
        if (Curves is null)
        {
            return new ElasticSoil(modulus, poissonRatio, density);
        }

        // The backbone depends on α and γ_y only through α / γ_y^β.
        double reference = Math.Clamp(Curves.ReferenceStrain, LeastReference, MostReference);
        double alpha = Curves.Alpha * Math.Pow(reference / Curves.ReferenceStrain, Curves.Beta);
        return new RambergOsgoodSoil(modulus, poissonRatio, density, reference, alpha, Curves.Beta);
    }
}
