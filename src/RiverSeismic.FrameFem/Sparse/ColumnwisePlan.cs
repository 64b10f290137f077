using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>The path for small and chain-like systems: column by column, with the target of every update looked up beforehand.</summary>
internal sealed unsafe class ColumnwisePlan : EliminationPlan
{
    // The rows of each column of L, beginning with the diagonal.
    private readonly IndexLists columns;
    private readonly int[] placeOfSlot;
    private readonly int[] targets;

    public ColumnwisePlan(SparsePattern pattern, Supernodes nodes)
        : base(pattern, nodes)
    {
        List<int> starts = [0];
        List<int> rows = [];
        for (int node = 0; node < nodes.Count; node++)
        {
            for (int column = 0; column < nodes.Widths[node]; column++)
            {
                rows.AddRange(nodes.Rows[node][column..(nodes.Widths[node] + nodes.Borders[node])]);
                starts.Add(rows.Count);
            }
        }

        columns = new IndexLists([.. starts], [.. rows]);
        placeOfSlot = new int[pattern.SlotCount];
        for (int row = 0, slot = 0; row < pattern.Size; row++)
        {
            foreach (int column in pattern.Rows[row])
            {
                placeOfSlot[slot++] = Place(nodes.Positions[row], nodes.Positions[column]);
            }
        }

        targets = FindTargets();
    }

    public override int FactorLength => columns.ItemCount;

    public override int WorkLength => 0;

    [MethodImpl(Lanes.Kernel)]
    public override int Factorise(ReadOnlySpan<double> values, double[] factor, double[] pivots, double[] work, LaneWidth lanes)
    {
        SetPivotFloors(values, pivots);
        Array.Clear(factor);
        for (int slot = 0; slot < placeOfSlot.Length; slot++)
        {
            factor[placeOfSlot[slot]] = values[slot];
        }

        fixed (double* l = factor)
        fixed (int* starts = columns.Starts, firstTarget = targets)
        {
            int* target = firstTarget;
            for (int column = 0; column < pivots.Length; column++)
            {
                double pivot = l[starts[column]];
                if (!IsUsable(pivot, pivots[column]))
                {
                    return column;
                }

                pivots[column] = pivot;
                double inverse = 1 / pivot;
                double* end = l + starts[column + 1];
                for (double* entry = l + starts[column] + 1; entry < end; entry++)
                {
                    double multiplier = *entry * inverse;
                    for (double* below = entry; below < end; below++)
                    {
                        l[*target++] -= multiplier * *below;
                    }

                    *entry = multiplier;
                }
            }
        }

        return -1;
    }

    [MethodImpl(Lanes.Kernel)]
    public override void Forward(double[] factor, double[] x, double[] work)
    {
        fixed (double* l = factor, y = x)
        fixed (int* starts = columns.Starts, rows = columns.Items)
        {
            for (int column = 0; column < x.Length - 1; column++)
            {
                double known = y[column];
                for (nint k = starts[column] + 1, end = starts[column + 1]; k < end; k++)
                {
                    y[rows[k]] -= l[k] * known;
                }
            }
        }
    }

    [MethodImpl(Lanes.Kernel)]
    public override void Backward(double[] factor, double[] x, double[] work)
    {
        fixed (double* l = factor, y = x)
        fixed (int* starts = columns.Starts, rows = columns.Items)
        {
            for (int column = x.Length - 2; column >= 0; column--)
            {
                // From the bottom, so that the value found last is needed last.
                double sum = y[column];
                for (nint k = starts[column + 1] - 1, diagonal = starts[column]; k > diagonal; k--)
                {
                    sum -= l[k] * y[rows[k]];
                }

                y[column] = sum;
            }
        }
    }

    private int Place(int first, int second)
    {
        int column = Math.Min(first, second);
        return columns.Starts[column] + columns[column].IndexOf(Math.Max(first, second));
    }

    private int[] FindTargets()
    {
        List<int> found = [];
        for (int column = 0; column < columns.Count; column++)
        {
            for (ReadOnlySpan<int> rows = columns[column][1..]; !rows.IsEmpty; rows = rows[1..])
            {
                int place = columns.Starts[rows[0]];
                foreach (int row in rows)
                {
                    while (columns.Items[place] != row)
                    {
                        place++;
                    }

                    found.Add(place);
                }
            }
        }

        return [.. found];
    }
}
