using RiverSeismic.FrameFem;

namespace RiverSeismic.SoilStructure;

/// <summary>Forces and moments on the nodes of a box, per metre of block. Spread loads go to the nodes by the lever rule.</summary>
internal sealed class NodalLoads(BoxGrid grid)
{
    private static readonly (double Position, double Weight)[] Gauss =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    public double[] Horizontal { get; } = new double[grid.Points.Count];

    /// <summary>Positive upward.</summary>
    public double[] Vertical { get; } = new double[grid.Points.Count];

    /// <summary>Positive anticlockwise.</summary>
    public double[] Moment { get; } = new double[grid.Points.Count];

    public static NodalLoads Sum(BoxGrid grid, params IEnumerable<NodalLoads> parts)
    {
        var sum = new NodalLoads(grid);
        foreach (NodalLoads part in parts)
        {
            for (int node = 0; node < grid.Points.Count; node++)
            {
                sum.Add(node, part.Horizontal[node], part.Vertical[node], part.Moment[node]);
            }
        }

        return sum;
    }

    public void Add(int node, double horizontal, double vertical, double moment = 0)
    {
        Horizontal[node] += horizontal;
        Vertical[node] += vertical;
        Moment[node] += moment;
    }

    /// <summary>Adds a force that acts at a point near a node, with the moment of its offset.</summary>
    public void AddAt(int node, (double X, double Y) point, double horizontal, double vertical)
    {
        (double x, double y) = grid.Points[node];
        Add(node, horizontal, vertical, ((point.X - x) * vertical) - ((point.Y - y) * horizontal));
    }

    /// <summary>Adds a line load over a stretch of a member, which may reach past the ends of its axis.</summary>
    public void AddAlong(BoxMember member, (double From, double To) stretch, (double X, double Y) direction, Func<double, double> intensity)
    {
        MemberGrid divided = grid[member];
        double[] ends = [stretch.From, .. divided.Distances.Where(at => at > stretch.From && at < stretch.To), stretch.To];
        for (int piece = 1; piece < ends.Length && stretch.To > stretch.From; piece++)
        {
            double length = ends[piece] - ends[piece - 1];
            foreach ((double position, double weight) in Gauss)
            {
                double distance = ends[piece - 1] + (position * length);
                double force = intensity(distance) * weight * length;
                Share(divided, distance, force * direction.X, force * direction.Y);
            }
        }
    }

    /// <summary>Adds a uniform line load between two positions of a slab.</summary>
    public void AddOnSlab(int level, (double From, double To) stretch, (double X, double Y) direction, double intensity)
    {
        foreach (BoxMember span in grid.Geometry.Spans[level])
        {
            (double, double) part = (Math.Max(stretch.From - span.X, span.Solid.From), Math.Min(stretch.To - span.X, span.Solid.To));
            AddAlong(span, part, direction, _ => intensity);
        }
    }

    /// <summary>The resultant, with its moment about a point.</summary>
    public (double Horizontal, double Vertical, double Moment) Resultant(double x, double y) => (
        Horizontal.Sum(),
        Vertical.Sum(),
        grid.Points.Select((at, i) => Moment[i] + ((at.X - x) * Vertical[i]) - ((at.Y - y) * Horizontal[i])).Sum());

    public void ApplyTo(LoadCase stage, IReadOnlyList<Node> nodes)
    {
        for (int i = 0; i < nodes.Count; i++)
        {
            stage.AddForce(nodes[i], Direction.X, Force.FromNewtons(Horizontal[i]));
            stage.AddForce(nodes[i], Direction.Y, Force.FromNewtons(Vertical[i]));
            stage.AddMoment(nodes[i], Torque.FromNewtonMeters(Moment[i]));
        }
    }

    private void Share(MemberGrid divided, double distance, double horizontal, double vertical)
    {
        int element = divided.ElementAt(distance);
        double far = (distance - divided.Distances[element]) / divided.LengthOf(element);
        if (far is < 0 or > 1)
        {
            AddAt(divided.Nodes[far < 0 ? element : element + 1], divided.Member.At(distance), horizontal, vertical);
            return;
        }

        Add(divided.Nodes[element], (1 - far) * horizontal, (1 - far) * vertical);
        Add(divided.Nodes[element + 1], far * horizontal, far * vertical);
    }
}
