using MathNet.Numerics.LinearAlgebra;

namespace RiverSeismic.FrameFem.Tests;

/// <summary>A positive definite matrix with random terms on the pattern of a mesh.</summary>
internal sealed class TestMatrix
{
    public TestMatrix(int size, IReadOnlyList<int[]> elements, int seed = 1)
    {
        var builder = new PatternBuilder(size);
        foreach (int[] element in elements)
        {
            builder.Couple(element);
        }

        Pattern = builder.Build();
        Values = new double[Pattern.SlotCount];
        var random = new Random(seed);
        foreach (int[] element in elements)
        {
            foreach ((int i, int j) in element.SelectMany(i => element.Where(j => j < i).Select(j => (i, j))))
            {
                double spring = 0.1 + random.NextDouble();
                Values[Pattern.Slot(i, j)] -= spring;
                Values[Pattern.DiagonalSlot(i)] += spring;
                Values[Pattern.DiagonalSlot(j)] += spring;
            }
        }

        Shift(0.01);
    }

    public SparsePattern Pattern { get; }

    public double[] Values { get; }

    public static TestMatrix Grid(int columns, int rows, int perNode) => new(
        (columns + 1) * (rows + 1) * perNode,
        [
            .. from i in Enumerable.Range(0, columns)
               from j in Enumerable.Range(0, rows)
               let corner = (i * (rows + 1)) + j
               select new[] { corner, corner + 1, corner + rows + 1, corner + rows + 2 }
                   .SelectMany(node => Enumerable.Range(node * perNode, perNode)).ToArray(),
        ]);

    public void Shift(double amount)
    {
        for (int i = 0; i < Pattern.Size; i++)
        {
            Values[Pattern.DiagonalSlot(i)] += amount;
        }
    }

    public Matrix<double> ToDense() => Matrix<double>.Build.Dense(
        Pattern.Size, Pattern.Size, (i, j) => Pattern.Rows[Math.Max(i, j)].Contains(Math.Min(i, j)) ? Values[Pattern.Slot(i, j)] : 0);

    /// <summary>The largest error in the solution of a system whose answer is known.</summary>
    public double SolutionError(LdlFactor factor)
    {
        double[] expected = [.. Enumerable.Range(0, Pattern.Size).Select(i => Math.Sin(i + 1))];
        double[] x = new double[Pattern.Size];
        Pattern.Multiply(Values, expected, x);
        factor.Solve(x);
        return x.Zip(expected, (a, b) => Math.Abs(a - b)).Aggregate(0.0, Math.Max);
    }
}
