namespace RiverSeismic.Sections;

/// <summary>
/// A slice of a section between two depths at which it has corners. Its width is linear in the share s of its thickness, and the
/// first moment of that width across the section is quadratic, so that a polygon is integrated without being meshed.
/// </summary>
internal struct Band
{
    public double Top, Bottom, Width0, Width1, Cross0, Cross1, Cross2;

    /// <summary>The number of edges that cross it: two for each separate piece.</summary>
    public int Edges;

    public readonly double Thickness => Bottom - Top;

    public readonly double GreatestWidth => Math.Max(Width(0), Width(1));

    public readonly double Width(double s) => Width0 + (Width1 * s);

    public readonly double CrossMoment(double s) => Cross0 + ((Cross1 + (Cross2 * s)) * s);
}

/// <summary>An outline seen from one face: its width at each depth below that face. Metres throughout.</summary>
internal sealed class Profile
{
    private readonly SectionFace face;
    private readonly Vertex origin;

    public Profile(Outline outline, SectionFace face)
    {
        this.face = face;
        Vertex[] turned = [.. outline.Boundary.Vertices.Select(vertex => face.Turn(vertex))];
        origin = new Vertex(turned.Average(vertex => vertex.X), turned.Max(vertex => vertex.Y));
        Breadth = turned.Max(vertex => vertex.X) - turned.Min(vertex => vertex.X);
        double[] levels = [.. outline.HoleRings.Append(outline.Boundary).SelectMany(ring => ring.Vertices).Select(DepthOf).Order()];
        Depth = levels[^1];
        Bands = [.. levels.Zip(levels.Skip(1), (top, bottom) => new Band { Top = top, Bottom = bottom })
            .Where(band => band.Thickness > 1e-12 * Depth)];
        AddEdges(outline.Boundary, 1);
        foreach (Ring hole in outline.HoleRings)
        {
            AddEdges(hole, -1);
        }

        (Area, CentroidDepth, SecondMoment, CentroidOffset) = Moments();
    }

    private Profile(Profile whole, double top, double bottom)
    {
        face = whole.face;
        origin = new Vertex(whole.origin.X, whole.origin.Y - top);
        Breadth = whole.Breadth;
        Bands = [.. whole.Bands
            .Where(band => (band.Top + band.Bottom) / 2 > top && (band.Top + band.Bottom) / 2 < bottom)
            .Select(band => band with { Top = band.Top - top, Bottom = band.Bottom - top })];
        Depth = Bands[^1].Bottom;
        (Area, CentroidDepth, SecondMoment, CentroidOffset) = Moments();
    }

    public Band[] Bands { get; }

    public double Depth { get; }

    /// <summary>The overall size across the direction of bending.</summary>
    public double Breadth { get; }

    public double Area { get; }

    public double CentroidDepth { get; }

    public double CentroidOffset { get; }

    public double SecondMoment { get; }

    /// <summary>The centroid, in the turned axes.</summary>
    public Vertex Centroid => new(origin.X + CentroidOffset, origin.Y - CentroidDepth);

    public double DepthOf(Vertex point) => origin.Y - face.Turn(point).Y;

    public double OffsetOf(Vertex point) => face.Turn(point).X - origin.X;

    /// <summary>What is left when each end is cut off at the edge of a band.</summary>
    public Profile WithoutEnds(double near, double far) => near + far == 0 ? this : new Profile(this, near, Depth - far);

    public double LeastWidth(double from, double to) => Bands
        .Where(band => band.Bottom > from && band.Top < to)
        .Min(band => Math.Min(band.Width(Share(band, from)), band.Width(Share(band, to))));

    /// <summary>The area between two depths, and the depth of its centroid.</summary>
    public (double Area, double Depth) Slice(double from, double to)
    {
        double area = Integrate((band, s, _) => band.Width(s), from, to);
        return (area, Integrate((band, s, depth) => band.Width(s) * depth, from, to) / area);
    }

    private static double Share(in Band band, double depth) => Math.Clamp((depth - band.Top) / band.Thickness, 0, 1);

    private (double Area, double CentroidDepth, double SecondMoment, double CentroidOffset) Moments()
    {
        double area = Integrate((band, s, _) => band.Width(s));
        double centroid = Integrate((band, s, depth) => band.Width(s) * depth) / area;
        double second = Integrate((band, s, depth) => band.Width(s) * (depth - centroid) * (depth - centroid));
        return (area, centroid, second, Integrate((band, s, _) => band.CrossMoment(s)) / area);
    }

    // Simpson's rule, which is exact for the cubics that arise here.
    private double Integrate(Func<Band, double, double, double> integrand, double from = 0, double to = double.MaxValue)
    {
        double sum = 0;
        foreach (Band band in Bands)
        {
            (double start, double end) = (Share(band, from), Share(band, to));
            sum += (end - start) * band.Thickness * (At(start) + (4 * At((start + end) / 2)) + At(end)) / 6;

            double At(double s) => integrand(band, s, band.Top + (s * band.Thickness));
        }

        return sum;
    }

    private void AddEdges(Ring ring, int solid)
    {
        foreach ((Vertex from, Vertex to) in ring.Edges)
        {
            (double start, double end) = (DepthOf(from), DepthOf(to));

            // Going anticlockwise, an edge that rises is on the right.
            double sign = end < start ? solid : -solid;
            foreach (ref Band band in Bands.AsSpan())
            {
                double middle = (band.Top + band.Bottom) / 2;
                if (middle > start != middle > end)
                {
                    double slope = (OffsetOf(to) - OffsetOf(from)) / (end - start);
                    double offset = OffsetOf(from) + (slope * (band.Top - start));
                    double change = slope * band.Thickness;
                    band.Edges++;
                    band.Width0 += sign * offset;
                    band.Width1 += sign * change;
                    band.Cross0 += sign * offset * offset / 2;
                    band.Cross1 += sign * offset * change;
                    band.Cross2 += sign * change * change / 2;
                }
            }
        }
    }
}
