using static RiverSeismic.Sections.Tests.Examples;

namespace RiverSeismic.Sections.Tests;

public sealed class FibreSectionTests
{
    private static readonly KentParkConcreteLaw Parabola = new(Mpa(0.85 * 24), 0.002, Mpa(0.85 * 24), 0.0035);

    private static readonly FibreSection Mixed = new(
        Enumerable.Range(0, 301).Select(i => new Fibre(
            i % 3 == 0 ? new BilinearLaw(2e11, 3e8, 0.01) : Parabola, Mm2(100 + i), Mm(500 * Math.Sin(i)), Mm(300 * Math.Cos(3 * i)))),
        FlexuralRigidity.FromKilonewtonSquareMeters(1000));

    [Theory]
    [InlineData(2, 4)]
    [InlineData(2, 8)]
    [InlineData(4, 4)]
    [InlineData(4, 8)]
    public void Vector_and_portable_paths_agree(int order, int widest)
    {
        var deformation = new[] { -5e-4, 6e-3, -4e-3, 1e-3 }[..order];
        var (portable, vector) = (Respond(deformation, 1), Respond(deformation, widest));

        Assert.Equal(portable.State, vector.State);
        Assert.Equal(portable.Forces, vector.Forces, (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a));
        Assert.Equal(portable.Tangent, vector.Tangent, (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Abs(a));
    }

    [Fact]
    public void The_tangent_is_the_derivative_of_the_forces()
    {
        double[] deformation = [-5e-4, 6e-3, -4e-3, 1e-3];
        var here = Respond(deformation, 8);
        for (var j = 0; j < 4; j++)
        {
            var ahead = Respond([.. deformation.Select((value, i) => i == j ? value + 1e-10 : value)], 8);
            for (var i = 0; i < 4; i++)
            {
                Near.Relative(here.Tangent[(4 * i) + j], (ahead.Forces[i] - here.Forces[i]) / 1e-10, 1e-3);
            }
        }
    }

    [Fact]
    public void An_update_allocates_nothing()
    {
        var (committed, trial) = (new double[Mixed.StateSize], new double[Mixed.StateSize]);
        var (deformation, forces, tangent) = (new[] { -5e-4, 6e-3 }, new double[2], new double[4]);
        Mixed.Update(deformation, committed, trial, forces, tangent);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Mixed.Update(deformation, committed, trial, forces, tangent);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Fibres_reach_the_points_that_root_finding_gives()
    {
        var relation = Pillar().MomentCurvatureAt(Kn(3000));
        foreach (var point in new[] { relation.FirstYield, relation.Ultimate })
        {
            var history = Pillar().ToFibreSection(Parabola, 0, 300).Bend(
                Kn(3000), Series.FromSi<Curvature>(Path(20, point.Curvature.SiValue)));

            Near.Relative(point.Moment.SiValue, history.Moments.SiValues[^1], 2e-3);
        }
    }

    [Fact]
    public void A_load_that_the_fibres_cannot_carry_is_an_error()
    {
        var section = Pillar().ToFibreSection(Parabola);

        var error = Assert.Throws<CalculationException>(() => section.Bend(Kn(60000), Series.FromSi<Curvature>([0.001])));

        Assert.Contains("60000.0 kN before it is bent", error.Message, StringComparison.Ordinal);
    }

    private static (double[] State, double[] Forces, double[] Tangent) Respond(double[] deformation, int widest)
    {
        var result = (new double[Mixed.StateSize], new double[deformation.Length], new double[deformation.Length * deformation.Length]);
        Mixed.Update(deformation, new double[Mixed.StateSize], result.Item1, result.Item2, result.Item3, widest);
        return result;
    }
}
