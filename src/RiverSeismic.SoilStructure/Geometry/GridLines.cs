namespace RiverSeismic.SoilStructure;

/// <summary>The coordinates at which the members, and the soil mesh with them, are divided along one axis.</summary>
internal sealed class GridLines
{
    // A shorter element would only spoil the conditioning.
    private const double ShortestElement = 0.04;

    private readonly double[] lines;

    /// <summary>Keeps every line of the first group, and those of each later group that are clear of the lines already kept.</summary>
    public GridLines(double longestElement, params IEnumerable<double>[] groups)
    {
        List<double> kept = [.. Clusters(groups[0], BoxGeometry.Tolerance)];
        (double first, double last) = (kept[0], kept[^1]);
        foreach (IEnumerable<double> group in groups.Skip(1))
        {
            double[] clear = [.. group.Where(x => x > first && x < last && kept.All(line => Math.Abs(line - x) >= ShortestElement))];
            kept.AddRange(Clusters(clear, ShortestElement));
        }

        lines = [.. Subdivide([.. kept.Order()], _ => longestElement)];
    }

    public int Count => lines.Length;

    public IReadOnlyList<double> Lines => lines;

    public double this[int index] => lines[index];

    /// <summary>Divides each interval evenly into pieces no longer than the length allowed at its middle.</summary>
    public static IEnumerable<double> Subdivide(IReadOnlyList<double> lines, Func<double, double> longestAt)
    {
        yield return lines[0];
        for (int i = 1; i < lines.Count; i++)
        {
            double length = lines[i] - lines[i - 1];
            int pieces = Math.Max(1, (int)Math.Ceiling((length / longestAt(lines[i] - (length / 2))) - 1e-6));
            for (int piece = pieces - 1; piece >= 0; piece--)
            {
                yield return lines[i] - (length * piece / pieces);
            }
        }
    }

    public int Nearest(double coordinate)
    {
        int found = Array.BinarySearch(lines, coordinate);
        int above = found >= 0 ? found : Math.Min(~found, lines.Length - 1);
        return above > 0 && coordinate - lines[above - 1] < lines[above] - coordinate ? above - 1 : above;
    }

    // A run of close values becomes its middle, so that a mirrored box gets the mirrored grid.
    private static IEnumerable<double> Clusters(IEnumerable<double> values, double gap)
    {
        double[] sorted = [.. values.Order()];
        int first = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            if (i == sorted.Length - 1 || sorted[i + 1] - sorted[i] >= gap)
            {
                yield return (sorted[first] + sorted[i]) / 2;
                first = i + 1;
            }
        }
    }
}
