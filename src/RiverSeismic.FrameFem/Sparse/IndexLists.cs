namespace RiverSeismic.FrameFem;

/// <summary>Many short lists of indices in one array: the rows of a pattern, or the neighbours in a graph.</summary>
internal readonly struct IndexLists(int[] starts, int[] items)
{
    /// <summary>Where each list begins in <see cref="Items"/>, and where the last one ends.</summary>
    public int[] Starts => starts;

    public int[] Items => items;

    public int Count => starts.Length - 1;

    public int ItemCount => starts[^1];

    public ReadOnlySpan<int> this[int list] => items.AsSpan(starts[list], starts[list + 1] - starts[list]);

    /// <summary>For each key, the ascending positions in <paramref name="keys"/> that hold it. Negative keys are left out.</summary>
    public static IndexLists Group(ReadOnlySpan<int> keys, int keyCount)
    {
        int[] groupStarts = StartsOf(keys, keyCount);
        int[] next = groupStarts[..keyCount];
        int[] positions = new int[groupStarts[keyCount]];
        for (int position = 0; position < keys.Length; position++)
        {
            if (keys[position] >= 0)
            {
                positions[next[keys[position]]++] = position;
            }
        }

        return new IndexLists(groupStarts, positions);
    }

    /// <summary>For each index, the ascending numbers of the lists that hold it.</summary>
    public IndexLists Transpose(int indexCount)
    {
        int[] holderStarts = StartsOf(items.AsSpan(0, ItemCount), indexCount);
        int[] next = holderStarts[..indexCount];
        int[] holders = GC.AllocateUninitializedArray<int>(ItemCount);
        for (int list = 0; list < Count; list++)
        {
            foreach (int index in this[list])
            {
                holders[next[index]++] = list;
            }
        }

        return new IndexLists(holderStarts, holders);
    }

    private static int[] StartsOf(ReadOnlySpan<int> keys, int keyCount)
    {
        int[] counts = new int[keyCount + 1];
        foreach (int key in keys)
        {
            if (key >= 0)
            {
                counts[key + 1]++;
            }
        }

        for (int key = 0; key < keyCount; key++)
        {
            counts[key + 1] += counts[key];
        }

        return counts;
    }
}
