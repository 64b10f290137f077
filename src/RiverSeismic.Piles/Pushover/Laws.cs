using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>The laws of soil springs and members, in SI units.</summary>
internal static class Laws
{
    // A level branch keeps this share of the first slope, so that a tangent is never singular. It adds 0.01 % at 100 times yield.
    private const double LeastSlope = 1e-6;

    /// <summary>An elastic-perfectly plastic spring, with its limits as magnitudes. Infinite limits make it elastic.</summary>
    public static UniaxialLaw Spring(double stiffness, double positiveLimit, double negativeLimit, bool retraces)
    {
        LawPoint[] Side(double limit) => Hardened([new(limit / stiffness, limit), new(2 * limit / stiffness, limit)], 1);
        return double.IsFinite(positiveLimit)
            ? new MultilinearLaw(Side(positiveLimit), Side(negativeLimit)) { Retraces = retraces }
            : new ElasticLaw(stiffness);
    }

    /// <summary>The section of a number of like members side by side. The last slope goes on past the ultimate point.</summary>
    public static UncoupledSection Member(double axialRigidity, Bending positive, Bending negative, double count, bool retraces) => new(
        new ElasticLaw(axialRigidity * count),
        new MultilinearLaw(Hardened(positive.Skeleton, count), Hardened(negative.Skeleton, count)) { Retraces = retraces });

    private static LawPoint[] Hardened(IReadOnlyList<LawPoint> skeleton, double count)
    {
        LawPoint[] points = [.. skeleton.Select(point => new LawPoint(point.Strain, point.Stress * count))];
        double least = points[^2].Stress + (LeastSlope * points[0].Stress / points[0].Strain * (points[^1].Strain - points[^2].Strain));
        points[^1] = new LawPoint(points[^1].Strain, Math.Max(points[^1].Stress, least));
        return points;
    }
}
