using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RiverSeismic.FrameFem;

/// <summary>
/// The dense matrix of one supernode: its lower triangle, by columns. Rows and columns are padded with zeros, so that the
/// kernels work on four columns and whole vectors without remainders. Terms above the diagonal mean nothing.
/// </summary>
internal readonly unsafe struct Front
{
    private const int Tile = Supernodes.Tile;

    private readonly double* terms;
    private readonly int width;
    private readonly int border;
    private readonly int height;
    private readonly nint stride;

    public Front(double* terms, int width, int border)
    {
        this.terms = terms;
        this.width = width;
        this.border = border;
        height = Lanes.RoundUp(width + border, Tile);
        stride = StrideFor(height);
    }

    public static int StrideFor(int height) => height + Lanes.Most - Tile;

    [MethodImpl(Lanes.Kernel)]
    public void Clear<T>()
        where T : unmanaged, ILanes<T>
    {
        for (int first = 0; first < height; first += Tile)
        {
            for (double* term = At(first, first), end = At(height, first); term < end; term += T.Count)
            {
                *(T*)term = default;
                *(T*)(term + stride) = default;
                *(T*)(term + (2 * stride)) = default;
                *(T*)(term + (3 * stride)) = default;
            }
        }
    }

    /// <summary>Adds a child's update, a packed lower triangle whose rows lie at <paramref name="rows"/> of this front.</summary>
    [MethodImpl(Lanes.Kernel)]
    public void Add(double* update, ReadOnlySpan<int> rows)
    {
        fixed (int* first = rows)
        {
            // Two columns at a time, which halves the look-ups.
            int* end = first + rows.Length;
            int* column = first;
            for (; column + 1 < end; column += 2)
            {
                double* left = At(0, column[0]);
                double* right = At(0, column[1]);
                left[column[0]] += *update++;
                double* second = update + (end - column - 1);
                for (int* row = column + 1; row < end; row++)
                {
                    nint place = *row;
                    left[place] += *update++;
                    right[place] += *second++;
                }

                update = second;
            }

            if (column < end)
            {
                *At(*column, *column) += *update;
            }
        }
    }

    /// <summary>Eliminates the own columns. The pivots replace their floors; the result is the column that failed, or -1.</summary>
    [MethodImpl(Lanes.Kernel)]
    public int Eliminate<T>(double* pivots, double* scratch)
        where T : unmanaged, ILanes<T>
    {
        for (int first = 0; first < height; first += Tile)
        {
            if (first > 0)
            {
                UpdateColumns<T>(first, pivots, scratch);
            }

            for (int column = first; column < Math.Min(first + Tile, width); column++)
            {
                double pivot = *At(column, column);
                if (!EliminationPlan.IsUsable(pivot, pivots[column]))
                {
                    return column;
                }

                pivots[column] = pivot;
                EliminateInTile<T>(first, column, 1 / pivot);
            }
        }

        return -1;
    }

    /// <summary>Writes the own columns in the layout of <see cref="Panel"/>, and returns the end of what it wrote.</summary>
    [MethodImpl(Lanes.Kernel)]
    public double* StorePanel(double* panel)
    {
        for (int first = 0; first < width; first += Tile)
        {
            int columns = Panel.Columns(width - first);
            for (int row = first; row < height; row += Tile)
            {
                for (int column = first; column < first + columns; column++, panel += Tile)
                {
                    (column < width ? -Vector256.Load(At(row, column)) : Vector256<double>.Zero).Store(panel);
                }
            }
        }

        return panel;
    }

    /// <summary>Pushes what remains of the border as a packed triangle, and returns the new top of the stack.</summary>
    [MethodImpl(Lanes.Kernel)]
    public double* StoreUpdate<T>(double* top)
        where T : unmanaged, ILanes<T>
    {
        for (int length = border, column = width; length > 0; length--, column++)
        {
            double* source = At(column, column);
            for (nint row = 0; row < length; row += T.Count)
            {
                *(T*)(top + row) = *(T*)(source + row);
            }

            top += length;
        }

        return top;
    }

    [MethodImpl(Lanes.Inline)]
    private double* At(int row, int column) => terms + (column * stride) + row;

    [MethodImpl(Lanes.Inline)]
    private void EliminateInTile<T>(int first, int column, double inverse)
        where T : unmanaged, ILanes<T>
    {
        double* source = At(first, column);
        nint length = height - first;
        for (int later = column + 1; later < first + Tile; later++)
        {
            T multiplier = T.All(-*At(later, column) * inverse);
            double* target = At(first, later);
            for (nint row = 0; row < length; row += T.Count)
            {
                *(T*)(target + row) = T.MultiplyAdd(multiplier, *(T*)(source + row), *(T*)(target + row));
            }
        }

        T scale = T.All(inverse);
        for (nint row = 0; row < length; row += T.Count)
        {
            *(T*)(source + row) *= scale;
        }
    }

    /// <summary>Subtracts L D Lᵀ of the columns eliminated so far from the four that begin at <paramref name="first"/>.</summary>
    [MethodImpl(Lanes.Kernel)]
    private void UpdateColumns<T>(int first, double* pivots, double* multipliers)
        where T : unmanaged, ILanes<T>
    {
        int depth = Math.Min(first, width);
        for (int k = 0; k < depth; k++)
        {
            (Vector256.Load(At(first, k)) * -pivots[k]).Store(multipliers + (Tile * k));
        }

        double* end = multipliers + (Tile * depth);
        int row = first;
        for (; row + T.Count < height; row += 2 * T.Count)
        {
            UpdateTwoVectors<T>(At(row, first), At(row, 0), stride, multipliers, end);
        }

        if (row < height)
        {
            UpdateOneVector<T>(At(row, first), At(row, 0), stride, multipliers, end);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private static void UpdateTwoVectors<T>(double* target, double* source, nint stride, double* multiplier, double* end)
        where T : unmanaged, ILanes<T>
    {
        T* c0 = (T*)target;
        T* c1 = (T*)(target + stride);
        T* c2 = (T*)(target + (2 * stride));
        T* c3 = (T*)(target + (3 * stride));
        T upper0 = c0[0], upper1 = c1[0], upper2 = c2[0], upper3 = c3[0];
        T lower0 = c0[1], lower1 = c1[1], lower2 = c2[1], lower3 = c3[1];
        for (; multiplier < end; multiplier += Tile, source += stride)
        {
            T upper = ((T*)source)[0];
            T lower = ((T*)source)[1];
            T m = T.All(multiplier[0]);
            upper0 = T.MultiplyAdd(upper, m, upper0);
            lower0 = T.MultiplyAdd(lower, m, lower0);
            m = T.All(multiplier[1]);
            upper1 = T.MultiplyAdd(upper, m, upper1);
            lower1 = T.MultiplyAdd(lower, m, lower1);
            m = T.All(multiplier[2]);
            upper2 = T.MultiplyAdd(upper, m, upper2);
            lower2 = T.MultiplyAdd(lower, m, lower2);
            m = T.All(multiplier[3]);
            upper3 = T.MultiplyAdd(upper, m, upper3);
            lower3 = T.MultiplyAdd(lower, m, lower3);
        }

        c0[0] = upper0;
        c0[1] = lower0;
        c1[0] = upper1;
        c1[1] = lower1;
        c2[0] = upper2;
        c2[1] = lower2;
        c3[0] = upper3;
        c3[1] = lower3;
    }

    [MethodImpl(Lanes.Inline)]
    private static void UpdateOneVector<T>(double* target, double* source, nint stride, double* multiplier, double* end)
        where T : unmanaged, ILanes<T>
    {
        T* c0 = (T*)target;
        T* c1 = (T*)(target + stride);
        T* c2 = (T*)(target + (2 * stride));
        T* c3 = (T*)(target + (3 * stride));
        T sum0 = *c0, sum1 = *c1, sum2 = *c2, sum3 = *c3;
        for (; multiplier < end; multiplier += Tile, source += stride)
        {
            T column = *(T*)source;
            sum0 = T.MultiplyAdd(column, T.All(multiplier[0]), sum0);
            sum1 = T.MultiplyAdd(column, T.All(multiplier[1]), sum1);
            sum2 = T.MultiplyAdd(column, T.All(multiplier[2]), sum2);
            sum3 = T.MultiplyAdd(column, T.All(multiplier[3]), sum3);
        }

        *c0 = sum0;
        *c1 = sum1;
        *c2 = sum2;
        *c3 = sum3;
    }
}
