namespace RiverSeismic.FrameFem;

/// <summary>A force and a couple at a distance from a beam's start node, in the beam's axes.</summary>
internal readonly record struct PointLoad(double At, Vec3 Force, Vec3 Moment);

/// <summary>A load on a beam, in the beam's axes: at one point, or varying linearly between two.</summary>
internal sealed record MemberLoad(double From, double To, Vec3 First, Vec3 Last, Vec3 Moment)
{
    public static MemberLoad Point(double at, Vec3 force, Vec3 moment) => new(at, at, force, force, moment);

    public static MemberLoad Line(double from, double to, Vec3 first, Vec3 last) => new(from, to, first, last, default);

    public MemberLoad Times(double factor) => new(From, To, factor * First, factor * Last, factor * Moment);

    /// <summary>
    /// The part of the load after <paramref name="start"/> and up to <paramref name="end"/>, as point loads. Three Gauss points do
    /// the same work as a linear load on any cubic deflection.
    /// </summary>
    public IEnumerable<PointLoad> Between(double start, double end)
    {
        if (From == To && From > start && From <= end)
        {
            yield return new PointLoad(From, First, Moment);
        }

        double from = Math.Max(From, start);
        double length = Math.Min(To, end) - from;
        if (length > 0)
        {
            GaussRule rule = GaussRule.Of(3);
            for (int i = 0; i < rule.Count; i++)
            {
                double at = from + rule.Positions[i] * length;
                Vec3 intensity = First + (at - From) / (To - From) * (Last - First);
                yield return new PointLoad(at, rule.Weights[i] * length * intensity, default);
            }
        }
    }
}
