namespace RiverSeismic.FrameFem.Tests;

public class LdlFactorTests
{
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(60, 1, 1)]
    [InlineData(30, 20, 1)]
    [InlineData(40, 15, 2)]
    [InlineData(9, 8, 3)]
    [InlineData(5, 4, 6)]
    public void Every_vector_width_solves_a_mesh(int columns, int rows, int perNode)
    {
        TestMatrix matrix = TestMatrix.Grid(columns, rows, perNode);
        foreach (LaneWidth lanes in Enum.GetValues<LaneWidth>())
        {
            var factor = new LdlFactor(matrix.Pattern, lanes);
            Assert.Equal(new FactorStatus(-1, 0, -1), factor.Factorise(matrix.Values));
            Assert.InRange(matrix.SolutionError(factor), 0, 1e-11);
        }
    }

    [Fact]
    public void A_rounded_factor_has_single_precision_until_the_next_factorisation()
    {
        TestMatrix matrix = TestMatrix.Grid(40, 15, 2);
        var factor = new LdlFactor(matrix.Pattern);
        factor.Factorise(matrix.Values);

        factor.Round();
        Assert.InRange(matrix.SolutionError(factor), 1e-10, 1e-5);
        factor.Factorise(matrix.Values);
        Assert.InRange(matrix.SolutionError(factor), 0, 1e-11);
    }

    [Fact]
    public void Irregular_and_disconnected_patterns_are_solved_by_both_paths()
    {
        HashSet<Type> paths = [];
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            int size = random.Next(1, 150);
            int[][] elements = [.. Enumerable.Range(0, random.Next(size)).Select(_ => RandomElement(random, size))];
            var matrix = new TestMatrix(size, elements, seed);
            var factor = new LdlFactor(matrix.Pattern, (LaneWidth)(seed % 3));
            Assert.True(factor.Factorise(matrix.Values).Succeeded);
            Assert.InRange(matrix.SolutionError(factor), 0, 1e-10);
            paths.Add(matrix.Pattern.Plan.GetType());
        }

        Assert.Equal(2, paths.Count);
    }

    [Theory]
    [InlineData(30, 1, 1)]
    [InlineData(8, 7, 2)]
    public void Negative_pivots_count_the_negative_eigenvalues(int columns, int rows, int perNode)
    {
        TestMatrix matrix = TestMatrix.Grid(columns, rows, perNode);
        matrix.Shift(-3);
        var factor = new LdlFactor(matrix.Pattern);

        FactorStatus status = factor.Factorise(matrix.Values);

        Assert.Equal(matrix.ToDense().Evd().EigenValues.Count(value => value.Real < 0), status.NegativePivots);
        Assert.True(status.NegativePivots > 0);
        Assert.InRange(matrix.SolutionError(factor), 0, 1e-8);
    }

    [Theory]
    [InlineData(30, 1, 1)]
    [InlineData(12, 12, 2)]
    public void A_floating_body_or_a_term_that_is_not_a_number_fails_and_the_factor_recovers(int columns, int rows, int perNode)
    {
        TestMatrix matrix = TestMatrix.Grid(columns, rows, perNode);
        var factor = new LdlFactor(matrix.Pattern);
        double[] broken = [.. matrix.Values];
        broken[matrix.Pattern.DiagonalSlot(17)] = double.NaN;
        Assert.Equal(17, factor.Factorise(broken).FailedEquation);

        matrix.Shift(-0.01);
        Assert.False(factor.Factorise(matrix.Values).Succeeded);
        Assert.Throws<InvalidOperationException>(() => matrix.SolutionError(factor));

        matrix.Shift(0.01);
        Assert.True(factor.Factorise(matrix.Values).Succeeded);
        Assert.InRange(matrix.SolutionError(factor), 0, 1e-10);
    }

    [Fact]
    public void Factorising_again_and_solving_allocate_nothing()
    {
        TestMatrix matrix = TestMatrix.Grid(20, 20, 2);
        var factor = new LdlFactor(matrix.Pattern);
        double[] x = new double[matrix.Pattern.Size];
        factor.Factorise(matrix.Values);
        factor.Solve(x);

        long before = GC.GetAllocatedBytesForCurrentThread();
        factor.Factorise(matrix.Values);
        factor.Solve(x);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void The_order_fills_a_square_mesh_far_less_than_a_band_does()
    {
        SparsePattern pattern = TestMatrix.Grid(80, 80, 2).Pattern;

        Assert.InRange(pattern.Plan.FactorLength, pattern.SlotCount, pattern.Size * 2 * 82 / 2);
    }

    private static int[] RandomElement(Random random, int size) =>
        [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(size))];
}
