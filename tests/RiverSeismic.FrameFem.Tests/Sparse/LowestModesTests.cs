namespace RiverSeismic.FrameFem.Tests;

public class LowestModesTests
{
    [Theory]
    [InlineData(1, 40, 1, 6)]
    [InlineData(3, 40, 1, 8)]
    [InlineData(4, 30, 3, 9)]
    [InlineData(2, 3, 4, 10)]
    [InlineData(5, 1, 1, 5)]
    public void Equal_chains_with_massless_joints_give_the_closed_form_as_often_as_there_are_chains(
        int chains, int masses, int springsPerMass, int count)
    {
        int length = masses * springsPerMass;
        var builder = new PatternBuilder(chains * length);
        int[][] springs = [.. Enumerable.Range(0, chains * length).Select(i => new[] { i, i % length == 0 ? -1 : i - 1 })];
        Array.ForEach(springs, ends => builder.Couple(ends));
        SparsePattern pattern = builder.Build();
        double[] stiffness = new double[pattern.SlotCount];
        double[] mass = new double[pattern.SlotCount];
        foreach (int[] ends in springs)
        {
            stiffness[pattern.DiagonalSlot(ends[0])] += springsPerMass;
            mass[pattern.DiagonalSlot(ends[0])] = (ends[0] + 1) % springsPerMass == 0 ? 1 : 0;
            if (ends[1] >= 0)
            {
                stiffness[pattern.DiagonalSlot(ends[1])] += springsPerMass;
                stiffness[pattern.Slot(ends[0], ends[1])] -= springsPerMass;
            }
        }

        var factor = new LdlFactor(pattern);
        factor.Factorise(stiffness);

        Eigenpairs modes = LowestModes.Find(pattern, stiffness, factor, mass, count, CancellationToken.None);

        Assert.Equal(Math.Min(count, chains * masses), modes.Values.Length);
        double[] inertia = new double[pattern.Size];
        double[] restoring = new double[pattern.Size];
        for (int k = 0; k < modes.Values.Length; k++)
        {
            double omega = 2 * Math.Sin(((2 * (k / chains)) + 1) * Math.PI / (2 * ((2 * masses) + 1)));
            Assert.Equal(1, modes.Values[k] / (omega * omega), 1e-9);
            pattern.Multiply(mass, modes.Vectors[k], inertia);
            pattern.Multiply(stiffness, modes.Vectors[k], restoring);
            VectorMath.AddScaled(restoring, -modes.Values[k], inertia);
            Assert.InRange(VectorMath.Norm(restoring), 0, 1e-5 * modes.Values[k]);
            for (int j = 0; j <= k; j++)
            {
                Assert.Equal(j == k ? 1 : 0, VectorMath.Dot(modes.Vectors[j], inertia), 1e-6);
            }
        }
    }

    [Fact]
    public void A_model_without_mass_has_no_modes()
    {
        TestMatrix matrix = TestMatrix.Grid(4, 4, 2);
        var factor = new LdlFactor(matrix.Pattern);
        factor.Factorise(matrix.Values);

        Assert.Empty(LowestModes.Find(matrix.Pattern, matrix.Values, factor, new double[matrix.Values.Length], 3, default).Values);
    }
}
