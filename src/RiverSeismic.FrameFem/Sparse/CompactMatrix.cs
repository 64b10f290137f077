namespace RiverSeismic.FrameFem;

/// <summary>A constant symmetric matrix without its zeros, for many products. A lumped mass matrix shrinks to its diagonal.</summary>
internal sealed class CompactMatrix
{
    private readonly double[] diagonal;
    private readonly (int Row, int Column, double Value)[] couplings;

    public CompactMatrix(SparsePattern pattern, ReadOnlySpan<double> values)
    {
        diagonal = new double[pattern.Size];
        List<(int, int, double)> found = [];
        for (int row = 0; row < pattern.Size; row++)
        {
            int last = pattern.DiagonalSlot(row);
            diagonal[row] = values[last];
            for (int slot = pattern.Rows.Starts[row]; slot < last; slot++)
            {
                if (values[slot] != 0)
                {
                    found.Add((row, pattern.Rows.Items[slot], values[slot]));
                }
            }
        }

        couplings = [.. found];
    }

    /// <summary>Sets y = A x.</summary>
    public void Multiply(ReadOnlySpan<double> x, Span<double> y)
    {
        DenseVector.Multiply(diagonal, x, y);
        foreach ((int row, int column, double value) in couplings)
        {
            y[row] += value * x[column];
            y[column] += value * x[row];
        }
    }
}
