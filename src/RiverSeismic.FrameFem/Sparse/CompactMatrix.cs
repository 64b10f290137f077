using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RiverSeismic.FrameFem;

/// <summary>
/// A constant symmetric matrix without its zeros, for many products. What lies below the diagonal is kept in blocks of two rows by
/// two columns, which is how the nodes of a mesh couple. A lumped mass matrix shrinks to its diagonal.
/// </summary>
internal sealed unsafe class CompactMatrix
{
    private readonly double[] diagonal;
    private readonly List<(int First, int Second, int End)> rows = [];
    private readonly List<int> columns = [];
    private readonly List<double> blocks = [];

    [MethodImpl(Lanes.Kernel)]
    public CompactMatrix(SparsePattern pattern, ReadOnlySpan<double> values)
    {
        diagonal = new double[pattern.Size];
        int[] pairOf = new int[pattern.Size];
        int[] blockOf = new int[pattern.Size];
        Array.Fill(blockOf, -1);
        for (int first = 0, second; first < pattern.Size; first = second + 1)
        {
            bool isPair = first + 1 < pattern.Size && pattern.Rows[first + 1][..^1].SequenceEqual(pattern.Rows[first]);
            second = isPair ? first + 1 : first;
            pairOf[first] = pairOf[second] = first;
            int start = columns.Count;
            for (int row = first; row <= second; row++)
            {
                diagonal[row] = values[pattern.DiagonalSlot(row)];
                for (int slot = pattern.Rows.Starts[row], end = pattern.DiagonalSlot(row); slot < end; slot++)
                {
                    if (values[slot] != 0)
                    {
                        int column = pattern.Rows.Items[slot];
                        int block = BlockFor(pairOf[column], start, blockOf);
                        blocks[(4 * block) + (2 * (row - first)) + column - pairOf[column]] = values[slot];
                    }
                }
            }

            if (columns.Count > start)
            {
                rows.Add((first, second, columns.Count));
            }
        }
    }

    /// <summary>Sets y = A x.</summary>
    [MethodImpl(Lanes.Kernel)]
    public void Multiply(ReadOnlySpan<double> x, Span<double> y)
    {
        VectorMath.Multiply(diagonal, x[..diagonal.Length], y[..diagonal.Length]);
        fixed (double* source = x, target = y, firstBlock = CollectionsMarshal.AsSpan(blocks))
        fixed (int* starts = CollectionsMarshal.AsSpan(columns))
        {
            double* block = firstBlock;
            nint next = 0;
            foreach ((int first, int second, int end) in CollectionsMarshal.AsSpan(rows))
            {
                (Vector128<double> upperX, Vector128<double> lowerX) = (Vector128.Create(source[first]), Vector128.Create(source[second]));
                Vector128<double> upperSum = default;
                Vector128<double> lowerSum = default;
                for (; next < end; next++, block += 4)
                {
                    nint column = starts[next];
                    Vector128<double> upper = Vector128.Load(block);
                    Vector128<double> lower = Vector128.Load(block + 2);
                    Vector128<double> pair = Vector128.Load(source + column);
                    upperSum += upper * pair;
                    lowerSum += lower * pair;
                    Lanes.AddPair(target + column, (upper * upperX) + (lower * lowerX));
                }

                target[first] += upperSum[0] + upperSum[1];
                target[second] += lowerSum[0] + lowerSum[1];
            }
        }
    }

    /// <summary>The block of the present rows at a column, which is added unless there is one from <paramref name="start"/> on.</summary>
    private int BlockFor(int column, int start, int[] blockOf)
    {
        if (blockOf[column] < start)
        {
            blockOf[column] = columns.Count;
            columns.Add(column);
            blocks.AddRange((ReadOnlySpan<double>)[0, 0, 0, 0]);
        }

        return blockOf[column];
    }
}
