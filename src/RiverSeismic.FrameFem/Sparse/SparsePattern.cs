namespace RiverSeismic.FrameFem;

/// <summary>
/// Where a symmetric matrix may be other than zero. Each symmetric pair has one slot, and a matrix is an array of slot values.
/// A pattern is immutable, so that analyses on several threads can share it and its elimination plan.
/// </summary>
internal sealed class SparsePattern
{
    private readonly Lazy<EliminationPlan> plan;

    public SparsePattern(IndexLists rows)
    {
        Rows = rows;
        plan = new Lazy<EliminationPlan>(() => EliminationPlan.For(this));
    }

    /// <summary>The ascending columns of each row of the lower triangle, ending with the diagonal. A position is a slot.</summary>
    public IndexLists Rows { get; }

    public int Size => Rows.Count;

    public int SlotCount => Rows.ItemCount;

    public EliminationPlan Plan => plan.Value;

    public int DiagonalSlot(int equation) => Rows.Starts[equation + 1] - 1;

    /// <summary>The slot of a pair of equations in either order, or -1 if one of them is negative.</summary>
    public int Slot(int first, int second)
    {
        int row = Math.Max(first, second);
        int column = Math.Min(first, second);
        if (column < 0)
        {
            return -1;
        }

        int position = Rows[row].IndexOf(column);
        return position >= 0 ? Rows.Starts[row] + position : throw new InvalidOperationException("The equations are not coupled.");
    }

    /// <summary>Sets y = A x.</summary>
    public void Multiply(ReadOnlySpan<double> values, ReadOnlySpan<double> x, Span<double> y)
    {
        for (int row = 0; row < Size; row++)
        {
            ReadOnlySpan<int> columns = Rows[row][..^1];
            ReadOnlySpan<double> entries = values.Slice(Rows.Starts[row], columns.Length + 1);
            double own = x[row];
            double sum = entries[^1] * own;
            for (int k = 0; k < columns.Length; k++)
            {
                sum += entries[k] * x[columns[k]];
                y[columns[k]] += entries[k] * own;
            }

            y[row] = sum;
        }
    }
}
