using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>One side of an M-φ curve, in magnitudes.</summary>
/// <param name="Corners">Cracking, unless the section yields as it cracks; first yield; and the ultimate point.</param>
internal sealed record SkeletonSide(IReadOnlyList<LawPoint> Corners)
{
    // The slope after yield is at least this part of the secant to yield, so that a load always has one answer.
    private const double LeastHardening = 0.001;

    public LawPoint Crack => Corners[0];

    public LawPoint Yield => Corners[^2];

    public LawPoint Ultimate => Corners[^1];

    /// <summary>The points of the law. Past the ultimate point it is all but level.</summary>
    public LawPoint[] Points
    {
        get
        {
            double slope = LeastHardening * Yield.Stress / Yield.Strain;
            double strength = Math.Max(Ultimate.Stress, Yield.Stress + (slope * (Ultimate.Strain - Yield.Strain)));
            var beyond = new LawPoint(2 * Ultimate.Strain, strength + (slope * Ultimate.Strain / 2));
            return [.. Corners.SkipLast(1), new LawPoint(Ultimate.Strain, strength), beyond];
        }
    }

    /// <summary>The least curvature that carries a moment. Past yield it follows the secant, and so stays a lower bound.</summary>
    public double LeastCurvature(double moment) =>
        moment <= Crack.Stress ? moment / Crack.Stress * Crack.Strain
        : moment <= Yield.Stress ? double.Lerp(Crack.Strain, Yield.Strain, (moment - Crack.Stress) / (Yield.Stress - Crack.Stress))
        : moment / Yield.Stress * Yield.Strain;
}

/// <summary>The M-φ curve of a one-metre strip, and the beam section that follows it.</summary>
internal sealed record MemberSkeleton(SkeletonSide Positive, SkeletonSide Negative, BeamSection Section)
{
    /// <summary>A member for a static analysis: it is elastic along its axis and unloads by Masing's rule.</summary>
    public static MemberSkeleton Of(SkeletonSide positive, SkeletonSide negative, double axialRigidity) => new(
        positive, negative, new UncoupledSection(new ElasticLaw(axialRigidity), new MultilinearLaw(positive.Points, negative.Points)));

    public SkeletonSide Side(double sign) => sign < 0 ? Negative : Positive;
}
