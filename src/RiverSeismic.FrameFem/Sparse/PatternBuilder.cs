namespace RiverSeismic.FrameFem;

/// <summary>Collects which equations the elements couple.</summary>
internal sealed class PatternBuilder(int size)
{
    private readonly List<int> members = [];
    private readonly List<int> starts = [0];

    /// <summary>Couples every pair of these equations. Negative numbers stand for fixed directions and are skipped.</summary>
    public void Couple(ReadOnlySpan<int> equations)
    {
        foreach (int equation in equations)
        {
            if (equation >= 0)
            {
                members.Add(equation);
            }
        }

        starts.Add(members.Count);
    }

    public SparsePattern Build()
    {
        var groups = new IndexLists([.. starts], [.. members]);
        IndexLists groupsOfEquation = groups.Transpose(size);
        int[] rowStarts = new int[size + 1];
        int[] columns = new int[size + (3 * members.Count)];
        int[] seenBy = new int[size];
        Array.Fill(seenBy, -1);
        int count = 0;
        for (int row = 0; row < size; row++)
        {
            if (columns.Length < count + row + 1)
            {
                Array.Resize(ref columns, 2 * (count + row + 1));
            }

            foreach (int group in groupsOfEquation[row])
            {
                foreach (int column in groups[group])
                {
                    if (column < row && seenBy[column] != row)
                    {
                        seenBy[column] = row;
                        columns[count++] = column;
                    }
                }
            }

            columns.AsSpan(rowStarts[row]..count).Sort();
            columns[count++] = row;
            rowStarts[row + 1] = count;
        }

        return new SparsePattern(new IndexLists(rowStarts, columns));
    }
}
