namespace RiverSeismic.Sections;

/// <summary>A point in metres.</summary>
internal readonly record struct Vertex(double X, double Y)
{
    public static Vertex Of(Point2 point) => new(point.X.Meters, point.Y.Meters);

    public Point2 ToPoint() => Point2.FromMeters(X, Y);

    public double DistanceTo(Vertex other) => Math.Sqrt(((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)));

    public Vertex Toward(Vertex other, double share) => new(X + (share * (other.X - X)), Y + (share * (other.Y - Y)));
}

/// <summary>A closed line of straight edges, held anticlockwise.</summary>
internal sealed class Ring
{
    public Ring(IEnumerable<Vertex> corners)
    {
        Vertex[] all = [.. corners];
        Vertices = [.. all.Where((vertex, i) => vertex.DistanceTo(all[(i + 1) % all.Length]) > 1e-9)];
        double area = Edges.Sum(edge => Turn(Vertices[0], edge.From, edge.To)) / 2;
        if (area < 0)
        {
            Array.Reverse(Vertices);
        }

        Area = Math.Abs(area);
    }

    public Vertex[] Vertices { get; }

    public double Area { get; }

    public IEnumerable<(Vertex From, Vertex To)> Edges => Vertices.Select((vertex, i) => (vertex, Vertices[(i + 1) % Vertices.Length]));

    public bool Contains(Vertex point)
    {
        bool inside = false;
        Vertex from = Vertices[^1];
        foreach (Vertex to in Vertices)
        {
            if (from.Y > point.Y != to.Y > point.Y && point.X < from.X + ((point.Y - from.Y) / (to.Y - from.Y) * (to.X - from.X)))
            {
                inside = !inside;
            }

            from = to;
        }

        return inside;
    }

    public double DistanceTo(Vertex point)
    {
        double least = double.PositiveInfinity;
        Vertex from = Vertices[^1];
        foreach (Vertex to in Vertices)
        {
            (double x, double y) = (to.X - from.X, to.Y - from.Y);
            double share = (((point.X - from.X) * x) + ((point.Y - from.Y) * y)) / ((x * x) + (y * y));
            least = Math.Min(least, point.DistanceTo(from.Toward(to, Math.Clamp(share, 0, 1))));
            from = to;
        }

        return least;
    }

    /// <summary>Whether an edge crosses or touches one of the other ring; for the ring itself, one that is not its neighbour.</summary>
    public bool Meets(Ring other)
    {
        int count = Vertices.Length;
        int otherCount = other.Vertices.Length;
        for (int i = 0; i < count; i++)
        {
            int end = other == this && i == 0 ? count - 1 : otherCount;
            for (int j = other == this ? i + 2 : 0; j < end; j++)
            {
                if (Meet(Vertices[i], Vertices[(i + 1) % count], other.Vertices[j], other.Vertices[(j + 1) % otherCount]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The corners of the line that runs a distance inside every edge; outside if the distance is negative.</summary>
    public Vertex[] Inset(double distance) =>
    [
        .. Vertices.Select((vertex, i) =>
        {
            Vertex before = InwardNormal(Vertices[(i + Vertices.Length - 1) % Vertices.Length], vertex);
            Vertex after = InwardNormal(vertex, Vertices[(i + 1) % Vertices.Length]);
            double mitre = distance / (1 + (before.X * after.X) + (before.Y * after.Y));
            return new Vertex(vertex.X + (mitre * (before.X + after.X)), vertex.Y + (mitre * (before.Y + after.Y)));
        }),
    ];

    private static Vertex InwardNormal(Vertex from, Vertex to) =>
        new((from.Y - to.Y) / from.DistanceTo(to), (to.X - from.X) / from.DistanceTo(to));

    private static double Turn(Vertex a, Vertex b, Vertex c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static bool Meet(Vertex a, Vertex b, Vertex c, Vertex d) =>
        Math.Max(a.X, b.X) >= Math.Min(c.X, d.X) && Math.Max(c.X, d.X) >= Math.Min(a.X, b.X)
        && Math.Max(a.Y, b.Y) >= Math.Min(c.Y, d.Y) && Math.Max(c.Y, d.Y) >= Math.Min(a.Y, b.Y)
        && Turn(a, b, c) * Turn(a, b, d) <= 0 && Turn(c, d, a) * Turn(c, d, b) <= 0;
}
