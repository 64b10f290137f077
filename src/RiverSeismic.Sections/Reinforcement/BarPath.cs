namespace RiverSeismic.Sections;

/// <summary>Spaces bars along a closed line.</summary>
internal static class BarPath
{
    // A turn of more than 20° is a corner; gentler ones belong to a curve.
    private static readonly double CornerCosine = Math.Cos(20 * Math.PI / 180);

    public static IEnumerable<Vertex> Place(Vertex[] path, double spacing)
    {
        int[] corners = [.. Enumerable.Range(0, path.Length).Where(i => IsCorner(path, i)).DefaultIfEmpty(0)];
        for (int c = 0; c < corners.Length; c++)
        {
            int end = c + 1 < corners.Length ? corners[c + 1] : corners[0] + path.Length;
            Vertex[] run = [.. Enumerable.Range(corners[c], end - corners[c] + 1).Select(i => path[i % path.Length])];
            double[] lengths = [.. run.Zip(run.Skip(1), (from, to) => from.DistanceTo(to))];
            double total = lengths.Sum();
            int count = Math.Max(1, (int)Math.Round(total / spacing));
            int edge = 0;
            double passed = 0;
            for (int i = 0; i < count; i++)
            {
                double along = total * i / count;
                while (passed + lengths[edge] < along)
                {
                    passed += lengths[edge++];
                }

                yield return run[edge].Toward(run[edge + 1], along > passed ? (along - passed) / lengths[edge] : 0);
            }
        }
    }

    private static bool IsCorner(Vertex[] path, int i)
    {
        (Vertex before, Vertex at, Vertex after) = (path[(i + path.Length - 1) % path.Length], path[i], path[(i + 1) % path.Length]);
        double along = ((at.X - before.X) * (after.X - at.X)) + ((at.Y - before.Y) * (after.Y - at.Y));
        return along < CornerCosine * before.DistanceTo(at) * at.DistanceTo(after);
    }
}
