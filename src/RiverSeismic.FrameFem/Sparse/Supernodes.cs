namespace RiverSeismic.FrameFem;

/// <summary>The structure of the factor: runs of columns that share their rows. All numbers are positions in the pivot order.</summary>
internal sealed class Supernodes
{
    /// <summary>Rows are padded to whole tiles of this size with a spare position, which follows the last equation.</summary>
    public const int Tile = 4;

    public Supernodes(EquationGraph graph, EliminationTree tree)
    {
        Widths = tree.Widths;
        Borders = tree.Borders;
        Children = IndexLists.Group(tree.Parents, tree.Count);
        Equations = new int[graph.FirstEquations[^1]];
        Positions = new int[Equations.Length];
        IndexLists members = IndexLists.Group(tree.GroupOf, tree.Count);
        int position = 0;
        foreach (int vertex in members.Items)
        {
            for (int equation = graph.FirstEquations[vertex]; equation < graph.FirstEquations[vertex + 1]; equation++)
            {
                Equations[position] = equation;
                Positions[equation] = position++;
            }
        }

        int[] starts = new int[Count + 1];
        for (int node = 0; node < Count; node++)
        {
            starts[node + 1] = starts[node] + Lanes.RoundUp(Widths[node] + Borders[node], Tile);
        }

        Rows = new IndexLists(starts, new int[starts[Count]]);
        FindRows(graph, members);
    }

    public int Count => Widths.Length;

    public int[] Widths { get; }

    public int[] Borders { get; }

    public IndexLists Children { get; }

    /// <summary>The equation at each position.</summary>
    public int[] Equations { get; }

    /// <summary>The position of each equation.</summary>
    public int[] Positions { get; }

    /// <summary>The ascending rows of each supernode: its own columns, its border, then the padding.</summary>
    public IndexLists Rows { get; }

    public ReadOnlySpan<int> Border(int node) => Rows[node].Slice(Widths[node], Borders[node]);

    private void FindRows(EquationGraph graph, IndexLists members)
    {
        int[] seenBy = new int[Equations.Length];
        Array.Fill(seenBy, -1);
        Array.Fill(Rows.Items, Equations.Length);
        int end = 0;
        for (int node = 0; node < Count; node++)
        {
            Span<int> rows = Rows.Items.AsSpan(Rows.Starts[node]);
            int count = 0;
            while (count < Widths[node])
            {
                rows[count++] = end++;
            }

            foreach (int child in Children[node])
            {
                foreach (int row in Border(child))
                {
                    if (row >= end && seenBy[row] != node)
                    {
                        seenBy[row] = node;
                        rows[count++] = row;
                    }
                }
            }

            foreach (int vertex in members[node])
            {
                foreach (int other in graph.Neighbours[vertex])
                {
                    int first = Positions[graph.FirstEquations[other]];
                    for (int row = first; row >= end && row < first + graph.Weight(other) && seenBy[row] != node; row++)
                    {
                        seenBy[row] = node;
                        rows[count++] = row;
                    }
                }
            }

            rows[Widths[node]..count].Sort();
        }
    }
}
