namespace RiverSeismic.FrameFem;

/// <summary>The graph of a pattern, in which consecutive equations with the same neighbours (those of a node) are one vertex.</summary>
internal sealed class EquationGraph
{
    public EquationGraph(SparsePattern pattern)
    {
        IndexLists lower = pattern.Rows;
        IndexLists upper = lower.Transpose(pattern.Size);
        int[] vertexOf = new int[pattern.Size];
        List<int> firsts = [];
        for (int row = 0; row < pattern.Size; row++)
        {
            bool likePrevious = row > 0 && lower[row][..^1].SequenceEqual(lower[row - 1]) && upper[row].SequenceEqual(upper[row - 1][1..]);
            if (!likePrevious)
            {
                firsts.Add(row);
            }

            vertexOf[row] = firsts.Count - 1;
        }

        FirstEquations = [.. firsts, pattern.Size];
        int[] starts = new int[firsts.Count + 1];
        List<int> neighbours = new(pattern.SlotCount / 2);
        for (int vertex = 0; vertex < firsts.Count; vertex++)
        {
            AddNeighbours(vertex, lower[firsts[vertex]], vertexOf, neighbours);
            AddNeighbours(vertex, upper[firsts[vertex]], vertexOf, neighbours);
            starts[vertex + 1] = neighbours.Count;
        }

        Neighbours = new IndexLists(starts, [.. neighbours]);
    }

    /// <summary>The first equation of each vertex, and then the number of equations.</summary>
    public int[] FirstEquations { get; }

    public IndexLists Neighbours { get; }

    public int Count => Neighbours.Count;

    public int Weight(int vertex) => FirstEquations[vertex + 1] - FirstEquations[vertex];

    private static void AddNeighbours(int vertex, ReadOnlySpan<int> equations, int[] vertexOf, List<int> neighbours)
    {
        int previous = -1;
        foreach (int equation in equations)
        {
            int other = vertexOf[equation];
            if (other != previous && other != vertex)
            {
                neighbours.Add(other);
            }

            previous = other;
        }
    }
}
