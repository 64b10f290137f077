namespace RiverSeismic.FrameFem;

/// <summary>Groups of vertices that are eliminated together. A group is numbered before its parent.</summary>
/// <param name="GroupOf">The group of each vertex.</param>
/// <param name="Parents">The group that receives each group's update, or -1.</param>
/// <param name="Widths">The equations in each group.</param>
/// <param name="Borders">The later equations that each group couples.</param>
internal sealed record EliminationTree(int[] GroupOf, int[] Parents, int[] Widths, int[] Borders)
{
    public int Count => Parents.Length;

    /// <summary>The multiplications of a factorisation without any explicit zero.</summary>
    public double Operations()
    {
        double sum = 0;
        for (int group = 0; group < Count; group++)
        {
            for (double below = Borders[group]; below < Borders[group] + Widths[group]; below++)
            {
                sum += below * (below + 1) / 2;
            }
        }

        return sum;
    }

    /// <summary>Joins a group to its parent where the explicit zeros cost less than moving the group's border in and out.</summary>
    public EliminationTree Relaxed()
    {
        int[] widths = [.. Widths];
        bool[] joined = new bool[Count];
        for (int group = 0; group < Count; group++)
        {
            int parent = Parents[group];
            if (parent >= 0 && (long)widths[group] * (widths[parent] + Borders[parent] - Borders[group]) <= (2 * Borders[group]) + 24)
            {
                joined[group] = true;
                widths[parent] += widths[group];
            }
        }

        int count = joined.Count(isJoined => !isJoined);
        int[] numbers = new int[Count];
        for (int group = Count - 1, next = count; group >= 0; group--)
        {
            numbers[group] = joined[group] ? numbers[Parents[group]] : --next;
        }

        return Renumbered(numbers, count, widths);
    }

    /// <summary>Numbers every subtree consecutively, so that the updates of a group's children lie on top of a stack.</summary>
    public EliminationTree Postordered()
    {
        int[] sizes = new int[Count];
        for (int group = 0; group < Count; group++)
        {
            sizes[group]++;
            if (Parents[group] >= 0)
            {
                sizes[Parents[group]] += sizes[group];
            }
        }

        int[] numbers = new int[Count];
        int[] lastFree = new int[Count];
        int lastFreeForRoots = Count - 1;
        for (int group = Count - 1; group >= 0; group--)
        {
            ref int free = ref Parents[group] >= 0 ? ref lastFree[Parents[group]] : ref lastFreeForRoots;
            numbers[group] = free;
            lastFree[group] = free - 1;
            free -= sizes[group];
        }

        return Renumbered(numbers, Count, Widths);
    }

    private EliminationTree Renumbered(int[] numbers, int count, int[] widths)
    {
        var tree = new EliminationTree(Array.ConvertAll(GroupOf, group => numbers[group]), new int[count], new int[count], new int[count]);

        // Of the groups that share a number, the one nearest to the root writes last.
        for (int group = 0; group < Count; group++)
        {
            tree.Parents[numbers[group]] = Parents[group] < 0 ? -1 : numbers[Parents[group]];
            tree.Widths[numbers[group]] = widths[group];
            tree.Borders[numbers[group]] = Borders[group];
        }

        return tree;
    }
}
