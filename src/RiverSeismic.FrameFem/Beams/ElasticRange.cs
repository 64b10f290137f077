using System.Runtime.CompilerServices;
using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>The deformations within which no fibre of a section can leave its elastic line, and the section's stiffness there.</summary>
internal sealed class ElasticRange
{
    private readonly double strain;
    private readonly double radiusSquared;

    public ElasticRange(FibreSection section, int order)
    {
        strain = section.Fibres.Select(fibre => fibre.Law).Distinct().Min(ElasticStrain);
        radiusSquared = section.Fibres.Max(fibre =>
            Math.Pow(fibre.Y.Meters, 2) + (order == BeamSection.SpaceOrder ? Math.Pow(fibre.Z.Meters, 2) : 0));
        Tangent = new double[order * order];
        section.Update(new double[order], new double[section.StateSize], new double[section.StateSize], new double[order], Tangent);
    }

    /// <summary>The initial tangent, row by row.</summary>
    public double[] Tangent { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double axial, double aboutZ, double aboutY)
    {
        double left = strain - Math.Abs(axial);
        return left > 0 && radiusSquared * (aboutZ * aboutZ + aboutY * aboutY) < left * left;
    }

    /// <summary>The strain in either sign up to which a law is known to be linear and to keep no history.</summary>
    private static double ElasticStrain(UniaxialLaw law) => law switch
    {
        ElasticLaw => double.PositiveInfinity,
        BilinearLaw or ElasticPlasticLaw when law.Corners is [var lower, var upper] => Math.Min(-lower.Strain, upper.Strain),
        _ => 0,
    };
}
