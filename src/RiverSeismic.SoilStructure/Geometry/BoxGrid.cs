using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>One member divided into elements. Element i runs from node i to node i + 1.</summary>
/// <param name="Member">The member.</param>
/// <param name="Nodes">The numbers of its nodes in the grid.</param>
/// <param name="Distances">The distance of each node from the member's start.</param>
/// <param name="First">The first node of the flexible stretch. Those before it lie in a rigid zone.</param>
/// <param name="Last">The last node of the flexible stretch.</param>
internal sealed record MemberGrid(BoxMember Member, int[] Nodes, double[] Distances, int First, int Last)
{
    public double MiddleOf(int element) => (Distances[element] + Distances[element + 1]) / 2;

    public double LengthOf(int element) => Distances[element + 1] - Distances[element];

    /// <summary>The element that holds a distance, or the nearest one.</summary>
    public int ElementAt(double distance)
    {
        int found = Array.BinarySearch(Distances, distance);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Distances.Length - 2);
    }
}

/// <summary>The nodes of a box, apart from any model. They lie on grid lines, which a soil mesh continues.</summary>
internal sealed class BoxGrid
{
    private readonly Dictionary<(int Column, int Row), int> numbers = [];
    private readonly List<(double X, double Y)> points = [];
    private readonly Dictionary<BoxMember, MemberGrid> byMember;

    public BoxGrid(BoxGeometry geometry, SoilProfile profile, double longestElement)
    {
        Geometry = geometry;
        BoxMember[] walls = [.. geometry.Members.Where(member => member.IsWall)];
        BoxMember[] spans = [.. geometry.Members.Where(member => !member.IsWall)];
        Columns = new GridLines(
            longestElement,
            walls.Select(wall => wall.X),
            Enumerable.Range(0, geometry.Slabs.Count).SelectMany(PointForcesOn),
            spans.SelectMany(span => new[] { span.X + span.Flexible.From, span.X + span.Flexible.To }),
            spans.SelectMany(span => span.ZoneEnds().Select(distance => span.X + distance)));
        Rows = new GridLines(
            longestElement,
            geometry.Levels,
            walls.SelectMany(wall => new[] { wall.Y + wall.Flexible.From, wall.Y + wall.Flexible.To }),
            [0],
            walls.SelectMany(wall => wall.ZoneEnds().Select(distance => wall.Y + distance)),
            profile.Strata.Select(stratum => -stratum.Bottom.Meters));
        Members = [.. geometry.Members.Select(Divide)];
        byMember = Members.ToDictionary(grid => grid.Member);
        PointForceNodes = Enumerable.Range(0, geometry.Slabs.Count)
            .SelectMany(level => PointForcesOn(level).Select(x => NodeOnSlab(level, x)))
            .ToHashSet();
    }

    public BoxGeometry Geometry { get; }

    public GridLines Columns { get; }

    public GridLines Rows { get; }

    /// <summary>In the order of <see cref="BoxGeometry.Members"/>.</summary>
    public IReadOnlyList<MemberGrid> Members { get; }

    /// <summary>The place of each node.</summary>
    public IReadOnlyList<(double X, double Y)> Points => points;

    /// <summary>The nodes with a pile or the foot of a load, across which the shear jumps.</summary>
    public IReadOnlySet<int> PointForceNodes { get; }

    public MemberGrid this[BoxMember member] => byMember[member];

    /// <summary>The node of a slab that is nearest to a position.</summary>
    public int NodeOnSlab(int level, double x)
    {
        IReadOnlyList<BoxMember> spans = Geometry.Spans[level];
        return NodeAt(Math.Clamp(x, spans[0].X, spans[^1].X + spans[^1].Span), Geometry.Levels[level]);
    }

    /// <summary>The node at a point of a member's axis.</summary>
    public int NodeAt(double x, double y) => numbers[(Columns.Nearest(x), Rows.Nearest(y))];

    private IEnumerable<double> PointForcesOn(int level)
    {
        IEnumerable<double> feet = Geometry.Slabs[level].Loads.OfType<PointLoad>().SelectMany(load => load.Positions).Select(x => x.Meters);
        return level == 0 && Geometry.Box.Foundation is BoxOnPiles onPiles
            ? feet.Concat(onPiles.Piles.Select(pile => pile.Position.X.Meters))
            : feet;
    }

    private MemberGrid Divide(BoxMember member)
    {
        (GridLines lines, double start) = member.IsWall ? (Rows, member.Y) : (Columns, member.X);
        int across = member.IsWall ? Columns.Nearest(member.X) : Rows.Nearest(member.Y);
        int first = lines.Nearest(start);
        int[] along = [.. Enumerable.Range(first, lines.Nearest(start + member.Span) - first + 1)];
        int flexibleFirst = Math.Min(lines.Nearest(start + member.Flexible.From) - first, along.Length - 2);
        return new MemberGrid(
            member,
            [.. along.Select(line => member.IsWall ? Number(across, line) : Number(line, across))],
            [.. along.Select(line => lines[line] - lines[first])],
            flexibleFirst,
            Math.Max(lines.Nearest(start + member.Flexible.To) - first, flexibleFirst + 1));
    }

    private int Number(int column, int row)
    {
        if (numbers.TryAdd((column, row), points.Count))
        {
            points.Add((Columns[column], Rows[row]));
        }

        return numbers[(column, row)];
    }
}
