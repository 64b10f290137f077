namespace RiverSeismic.Ground;

/// <summary>
/// Points that are assessed only because nothing exempts them. Were they strong, they would raise a mean that fuller knowledge leaves
/// low, so they count only where they lower it.
/// </summary>
internal static class DoubtfulPoints
{
    /// <summary>What one missing laboratory test would settle together, or null for a point that lacks none.</summary>
    public static object? ByGrading(LiquefactionPoint point) =>
        point.Candidate.MayBeExempt ? (point.Stratum, point.Candidate.Sample) : null;

    /// <summary>The same, or else the point's layer if its age is unknown.</summary>
    public static object? ByGradingOrAge(LiquefactionPoint point) =>
        ByGrading(point) ?? (point.Stratum.Layer.IsUndated ? point.Stratum : null);

    /// <summary>The points that give the lowest mean which the missing knowledge allows, in their order.</summary>
    public static LiquefactionPoint[] WithLowestMean(
        IReadOnlyList<LiquefactionPoint> points, Func<LiquefactionPoint, object?> doubtOf, Func<LiquefactionPoint, double> valueOf)
    {
        HashSet<LiquefactionPoint> kept = [.. points.Where(point => doubtOf(point) is null)];
        var groups = points.Where(point => !kept.Contains(point)).GroupBy(doubtOf).OrderBy(group => group.Average(valueOf)).ToList();
        foreach (IEnumerable<LiquefactionPoint> group in groups)
        {
            if (kept.Count == 0 || group.Average(valueOf) <= kept.Average(valueOf))
            {
                kept.UnionWith(group);
            }
        }

        return [.. points.Where(kept.Contains)];
    }
}
