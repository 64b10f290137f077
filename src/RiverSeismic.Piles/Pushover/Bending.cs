using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The M-φ relation of a pile or caisson, with the point at which the member counts as yielded.</summary>
internal sealed class Bending
{
    private Bending(MomentCurvature relation)
    {
        Relation = relation;
        Skeleton = relation.Skeleton;
        Yield = relation.FirstYield is { } first && first.Moment.SiValue < relation.Ultimate.Moment.SiValue ? first : relation.Ultimate;
    }

    public MomentCurvature Relation { get; }

    public IReadOnlyList<LawPoint> Skeleton { get; }

    /// <summary>First yield, or the ultimate point if that comes first or is no stronger.</summary>
    public SectionPoint Yield { get; }

    /// <summary>The curvature of first yield, or the ultimate one if the steel never yields.</summary>
    public Traced<Curvature> YieldCurvature => (Relation.FirstYield ?? Relation.Ultimate).Curvature;

    /// <summary>Whether a curvature is past the ultimate one. A steel pipe has none.</summary>
    public bool IsPastUltimate(double curvature) =>
        Relation.Limit != UltimateLimit.FullPlasticity && curvature > Relation.Ultimate.Curvature.SiValue;

    public static Bending Of(DesignSection section, double axial, Confinement? confinement, SectionFace compressed, Text name)
    {
        var options = new BendingOptions
        {
            Compressed = compressed,
            Concrete = confinement is null ? ConcreteModel.Unconfined : ConcreteModel.ConfinedTypeII(confinement),
        };
        try
        {
            return new Bending(section.MomentCurvatureAt(Force.FromNewtons(axial), options));
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"The foundation: {name}", error.Faults);
        }
    }
}
