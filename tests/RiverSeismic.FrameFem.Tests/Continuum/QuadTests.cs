namespace RiverSeismic.FrameFem.Tests;

public class QuadTests
{
    private static readonly SoilMaterial[] Soils =
    [
        SoilMesh.Elastic(200),
        new J2Soil(SoilMesh.Modulus(200), 0.45, SoilMesh.Density, Pressure.FromKilopascals(60), 0.05),
        SoilMesh.Sand(),
    ];

    public static TheoryData<int, QuadIntegration> Kinds
    {
        get
        {
            TheoryData<int, QuadIntegration> kinds = [];
            for (int soil = 0; soil < Soils.Length; soil++)
            {
                kinds.Add(soil, QuadIntegration.MeanDilatation);
                kinds.Add(soil, QuadIntegration.Full);
            }

            return kinds;
        }
    }

    [Theory]
    [InlineData(QuadIntegration.MeanDilatation)]
    [InlineData(QuadIntegration.Full)]
    public void A_distorted_patch_takes_a_uniform_strain_exactly(QuadIntegration integration)
    {
        const double Xx = 2e-4, Yy = -5e-4, Xy = 3e-4, Shear = 8e7, Lame = 1.2e8;
        var mesh = new SoilMesh(3, 3, Distorted, _ => SoilMesh.Elastic(200), new QuadOptions { Integration = integration });
        var load = new LoadCase("strain");
        foreach (Node node in mesh.Row(0).Union(mesh.Row(3)).Union(mesh.Side(0)).Union(mesh.Side(3)))
        {
            mesh.Model.Fix(node, Freedom.Translations);
            load.Displace(node, Direction.X, (Xx * node.X) + (0.25 * Xy * node.Y));
            load.Displace(node, Direction.Y, (Yy * node.Y) + (0.75 * Xy * node.X));
        }

        ModelState state = StaticAnalysis.Run(mesh.Model, [load]).Final;

        foreach (Quad quad in mesh.Quads)
        {
            Near.Relative((Lame * (Xx + Yy)) + (2 * Shear * Xx), state.Stress(quad).Xx.Pascals, 1e-9);
            Near.Relative((Lame * (Xx + Yy)) + (2 * Shear * Yy), state.Stress(quad).Yy.Pascals, 1e-9);
            Near.Relative(Lame * (Xx + Yy), state.Stress(quad).Zz.Pascals, 1e-9);
            Near.Relative(Shear * Xy, state.Stress(quad).Xy.Pascals, 1e-9);
            Near.Relative(Yy, state.Strain(quad).Yy, 1e-9);
            Near.Relative(double.Hypot(Xx - Yy, Xy), state.Strain(quad).LargestShear, 1e-9);
            Near.Relative(Shear * double.Hypot(Xx - Yy, Xy), state.Stress(quad).LargestShear.Pascals, 1e-9);
        }
    }

    [Fact]
    public void A_thick_cylinder_does_not_lock_at_a_Poisson_ratio_of_0_499()
    {
        Near.Relative(1, CylinderOverLame(QuadIntegration.MeanDilatation), 0.01);
        Assert.True(CylinderOverLame(QuadIntegration.Full) < 0.6, "Full integration should lock, or this test shows nothing.");
    }

    [Fact]
    public void Self_weight_gives_the_overburden_and_the_elastic_K0_on_top_of_an_initial_stress()
    {
        var options =
            new QuadOptions { InitialStress = SoilStress.AtRest(Pressure.FromKilopascals(40), 0.8), Thickness = Length.FromMeters(3) };
        SoilMesh mesh = SoilMesh.Column(5, 2, _ => SoilMesh.Elastic(150, 1.0 / 3), options);
        mesh.FixBase();
        var weight = new LoadCase("weight");
        foreach (Quad quad in mesh.Quads)
        {
            weight.AddBodyForce(quad, -Direction.Y, SpecificWeight.FromKilonewtonsPerCubicMeter(18));
        }

        ModelState state = StaticAnalysis.Run(mesh.Model, [weight]).Final;

        Near.Relative(-40 - (18 * 9), state.Stress(mesh.Quads[0, 0]).Yy.Kilopascals, 1e-9);
        Near.Relative(-32 - (0.5 * 18 * 9), state.Stress(mesh.Quads[0, 0]).Xx.Kilopascals, 1e-9);
        Near.Relative(18 * 10 * 2 * 3, mesh.Row(0).Sum(node => state.Reaction(node, Direction.Y).Kilonewtons), 1e-9);
    }

    [Fact]
    public void The_lumped_mass_of_a_trapezoid_has_its_centroid()
    {
        var mesh = new SoilMesh(1, 1, (i, j) => (i * (3 - (2 * j)), 3 * j), _ => SoilMesh.Elastic(100));
        Quad quad = mesh.Quads[0, 0];

        Near.Relative(6 * SoilMesh.Rho, Enumerable.Range(0, 4).Sum(quad.MassAt), 1e-12);
        Near.Relative(6 * SoilMesh.Rho * 1.25, Enumerable.Range(0, 4).Sum(i => quad.MassAt(i) * quad.Corner(i).Y), 1e-12);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_tangent_is_the_derivative_of_the_forces(int soil, QuadIntegration integration)
    {
        const double Step = 1e-10;
        var mesh = new SoilMesh(1, 1, Distorted, _ => Soils[soil], new QuadOptions { Integration = integration });
        ElementBatch batch = Soils[soil].CreateBatch([mesh.Quads[0, 0]], Lanes.Fastest);
        var random = new Random(3);
        Forces(batch, Displacements(mesh, random));
        batch.Commit();
        double[] u = Displacements(mesh, random);
        double[] forces = Forces(batch, u);
        double[] tangent = new double[36];
        batch.Tangent(0, tangent);

        for (int i = 0, entry = 0; i < 8; i++)
        {
            u[batch.Slots[i]] += Step;
            double[] moved = Forces(batch, u);
            u[batch.Slots[i]] -= Step;
            foreach (int slot in batch.Slots[..(i + 1)])
            {
                Near.Absolute((moved[slot] - forces[slot]) / Step, tangent[entry++], 1e-5 * Soils[soil].Shear);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_vector_width_agrees_with_the_portable_one(int soil, QuadIntegration integration)
    {
        var mesh = new SoilMesh(7, 3, Distorted, _ => Soils[soil], new QuadOptions { Integration = integration });

        double[][] portable = Exercise(LaneWidth.Portable);

        foreach (LaneWidth lanes in new[] { LaneWidth.Vector256, LaneWidth.Vector512 })
        {
            foreach ((double[] expected, double[] found) in portable.Zip(Exercise(lanes)))
            {
                Near.Absolute(0, expected.Zip(found, (a, b) => Math.Abs(a - b)).Sum(), 1e-11 * expected.Sum(Math.Abs));
            }
        }

        double[][] Exercise(LaneWidth lanes)
        {
            ElementBatch batch = Soils[soil].CreateBatch([.. mesh.Quads.Cast<Quad>()], lanes);
            var random = new Random(5);
            List<double[]> results = [];
            for (int step = 0; step < 6; step++)
            {
                results.Add(Forces(batch, Displacements(mesh, random)));
                batch.Commit();
                results.Add(new double[36]);
                batch.Tangent(4 * step, results[^1]);
                results.Add(new double[batch.Count * batch.OutputSize]);
                batch.WriteOutput(results[^1]);
            }

            return [.. results];
        }
    }

    [Fact]
    public void Bad_quads_and_soils_are_refused_with_all_their_faults()
    {
        var mesh = new SoilMesh(1, 1, (i, j) => (i, j), _ => Soils[0]);
        Node[,] at = mesh.Nodes;
        var options = new QuadOptions { Thickness = Length.Zero, InitialStress = SoilStress.AtRest(Pressure.FromKilopascals(500), 0.5) };

        var error =
            Assert.Throws<InvalidInputException>(() => mesh.Model.AddQuad("q", at[0, 0], at[0, 1], at[1, 1], at[1, 0], Soils[1], options));

        Assert.Equal(3, error.Faults.Count);
        Assert.Contains("anticlockwise", error.Message, StringComparison.Ordinal);
        Assert.Equal(2, Assert.Throws<InvalidInputException>(() => new ElasticSoil(Pressure.Zero, 0.5, SoilMesh.Density)).Faults.Count);
        Assert.Throws<InvalidInputException>(
            () => new RambergOsgoodSoil(SoilMesh.Modulus(100), 0.3, SoilMesh.Density, 1e-3, 1, double.NaN));
    }

    private static (double X, double Y) Distorted(int i, int j) =>
        (i + (0.2 * Math.Sin((3 * i) + (5 * j))), j + (0.2 * Math.Cos(7 * i * (j + 1))));

    private static double[] Displacements(SoilMesh mesh, Random random) =>
        [.. Enumerable.Range(0, mesh.Model.SlotCount).Select(_ => 3e-3 * (random.NextDouble() - 0.5))];

    private static double[] Forces(ElementBatch batch, double[] displacements)
    {
        double[] forces = new double[displacements.Length];
        batch.Update(displacements, forces);
        return forces;
    }

    /// <summary>The expansion of a quarter of a cylinder, of radii 1 and 3, under internal pressure, over Lamé's solution.</summary>
    private static double CylinderOverLame(QuadIntegration integration)
    {
        const int Sectors = 16;
        const double Poisson = 0.499, Pascals = 1e5, Sector = Math.PI / 2 / Sectors;
        ElasticSoil soil = SoilMesh.Elastic(200, Poisson);
        var mesh = new SoilMesh(
            8,
            Sectors,
            (i, j) => ((1 + (i / 4.0)) * Math.Cos(j * Sector), (1 + (i / 4.0)) * Math.Sin(j * Sector)),
            _ => soil,
            new QuadOptions { Integration = integration });
        Array.ForEach(mesh.Row(0), node => mesh.Model.Fix(node, Freedom.Y));
        Array.ForEach(mesh.Row(Sectors), node => mesh.Model.Fix(node, Freedom.X));
        var load = new LoadCase("pressure");
        for (int j = 0; j < Sectors; j++)
        {
            var outward = Direction.Of(Math.Cos((j + 0.5) * Sector), Math.Sin((j + 0.5) * Sector));
            var half = Force.FromNewtons(Pascals * Math.Sin(Sector / 2));
            load.AddForce(mesh.Nodes[0, j], outward, half).AddForce(mesh.Nodes[0, j + 1], outward, half);
        }

        double exact = Pascals * (1 - (2 * Poisson) + 9) / (2 * soil.Shear * 8);
        return StaticAnalysis.Run(mesh.Model, [load]).Final.Displacement(mesh.Nodes[0, 0], Direction.X).Meters / exact;
    }
}
