namespace RiverSeismic.Sections;

/// <summary>One sign of a piecewise linear curve from the origin, in magnitudes. The last slope continues beyond the last point.</summary>
internal sealed class Skeleton
{
    private Skeleton(LawPoint[] points)
    {
        Points = points;
        Slopes = new double[points.Length];
        LawPoint previous = default;
        for (int i = 0; i < points.Length; i++)
        {
            Slopes[i] = (points[i].Stress - previous.Stress) / (points[i].Strain - previous.Strain);
            previous = points[i];
        }
    }

    public LawPoint[] Points { get; }

    /// <summary>The slope of the segment that ends at each point.</summary>
    public double[] Slopes { get; }

    public static (Skeleton Positive, Skeleton Negative) Pair(
        InputFaults faults, IEnumerable<LawPoint> positive, IEnumerable<LawPoint>? negative)
    {
        Skeleton first = Read(faults, positive, "positive");
        return (first, negative is null ? first : Read(faults, negative, "negative"));
    }

    public static LawPoint[] Corners(Skeleton positive, Skeleton negative) =>
        [.. Enumerable.Reverse(negative.Points).Select(point => point.Mirrored), .. positive.Points];

    public LawResponse At(double strain)
    {
        int i = 0;
        while (i < Points.Length - 1 && strain > Points[i].Strain)
        {
            i++;
        }

        LawPoint start = i == 0 ? default : Points[i - 1];
        return new LawResponse(start.Stress + (Slopes[i] * (strain - start.Strain)), Slopes[i]);
    }

    private static Skeleton Read(InputFaults faults, IEnumerable<LawPoint>? given, string side)
    {
        LawPoint[] points = [.. given ?? []];
        faults.Require(points.Length > 0, $"The {side} side has no points.");
        double previous = 0;
        for (int i = 0; i < points.Length; i++)
        {
            (double strain, double stress) = (points[i].Strain, points[i].Stress);
            faults.Require(
                strain > previous && double.IsFinite(strain),
                $"Point {i + 1} of the {side} side is at {strain}; give magnitudes in rising order, so it must be above {previous}.");
            faults.Require(
                (stress > 0 || (stress == 0 && i > 0)) && double.IsFinite(stress),
                $"Point {i + 1} of the {side} side has the force {stress}; give a magnitude, above zero at the first point.");
            previous = strain;
        }

        return new Skeleton(points);
    }
}
