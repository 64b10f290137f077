namespace RiverSeismic.FrameFem.Tests;

public class SoilLawTests
{
    private const double G0 = 1.8e8;

    [Theory]
    [InlineData(2.8e-4, 0.79, 0.82)]
    [InlineData(6.2e-4, 5.16, 1.28)]
    [InlineData(5e-4, 1, 1.8)]
    public void Ramberg_Osgood_soil_follows_its_backbone(double reference, double alpha, double beta)
    {
        var soil = new RambergOsgoodSoil(SoilMesh.Modulus(300), 0.499, SoilMesh.Density, reference, alpha, beta);
        double[] ratios = [.. Enumerable.Range(0, 60).Select(i => 1e-3 * Math.Pow(1.155, i))];

        double[] stresses = Shear(soil, ratios.Select(s => reference * s * (1 + (alpha * Math.Pow(s, beta)))));

        Assert.All(ratios.Zip(stresses), pair => Near.Relative(G0 * reference * pair.First, pair.Second, 0.005));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    [InlineData(1.0)]
    [InlineData(2.5)]
    public void Masing_loops_close_and_give_the_closed_form_damping(double stressRatio)
    {
        const int Points = 400;
        RambergOsgoodSoil soil = SoilMesh.Sand();
        double softening = soil.Alpha * Math.Pow(stressRatio, soil.Beta);
        double amplitude = soil.ReferenceStrain * stressRatio * (1 + softening);
        double[] strains = [.. Enumerable.Range(0, Points + 1).Select(i => amplitude * Math.Cos(Math.Tau * i / Points))];

        double[] stresses = Shear(soil, strains);

        double area = Enumerable.Range(0, Points).Sum(i => (stresses[i] + stresses[i + 1]) / 2 * (strains[i + 1] - strains[i]));
        double expected = 2 / Math.PI * soil.Beta / (soil.Beta + 2) * softening / (1 + softening);
        Near.Relative(stresses[0], stresses[^1], 1e-9, "closure");
        Near.Relative(-stresses[0], stresses[Points / 2], 1e-9, "opposite tip");
        Near.Relative(expected, area / (Math.Tau * stresses[0] * amplitude), 0.02, "damping");
    }

    [Fact]
    public void Nested_loops_are_forgotten_once_they_close()
    {
        double[] nested = Shear(SoilMesh.Sand(), [4e-3, -3e-3, 2e-3, -1e-3, 5e-4, 0, 2e-3, 3e-3, 6e-3]);
        double[] plain = Shear(SoilMesh.Sand(), [4e-3, -3e-3, 3e-3]);
        double[] backbone = Shear(SoilMesh.Sand(), [3.5e-3, 4e-3, 6e-3]);

        Near.Relative(backbone[1] - (2 * backbone[0]), nested[1], 1e-9, "Masing's branch");
        Near.Relative(nested[2], nested[6], 1e-9, "back at a reversal");
        Near.Relative(plain[2], nested[7], 1e-9, "back on the outer branch");
        Near.Relative(backbone[2], nested[8], 1e-9, "back on the backbone");
    }

    [Fact]
    public void Ramberg_Osgood_soil_softens_alike_in_pure_shear_on_the_diagonal()
    {
        var mesh = new SoilMesh(1, 1, (i, j) => (i, j), _ => SoilMesh.Sand());
        var load = new LoadCase("stretch");
        foreach (Node node in mesh.Nodes)
        {
            mesh.Model.Fix(node, Freedom.Translations);
            load.Displace(node, Direction.X, 2e-3 * node.X).Displace(node, Direction.Y, -2e-3 * node.Y);
        }

        SoilStress stress = StaticAnalysis.Run(mesh.Model, [load]).Final.Stress(mesh.Quads[0, 0]);

        Near.Relative(Shear(SoilMesh.Sand(), [4e-3])[0], stress.LargestShear.Pascals, 1e-9);
    }

    [Fact]
    public void J2_soil_hardens_isotropically()
    {
        var soil = new J2Soil(SoilMesh.Modulus(300), 0.4, SoilMesh.Density, Pressure.FromPascals(G0 * 1e-3), 0.25);

        double[] stresses = Shear(soil, [5e-4, 6e-3, 2e-3, -3e-3]);

        Assert.All(stresses.Zip([5e-4, 2e-3, -2e-3, -3e-3]), pair => Near.Relative(G0 * pair.Second, pair.First, 1e-9));
    }

    [Fact]
    public void An_initial_stress_counts_toward_J2_yield()
    {
        var soil = new J2Soil(SoilMesh.Modulus(300), 0.4, SoilMesh.Density, Pressure.FromKilopascals(50));
        var options = new QuadOptions { InitialStress = SoilStress.AtRest(Pressure.FromKilopascals(60 * Math.Sqrt(3)), 0.5) };

        // √J2 is 30 kPa at rest, which leaves 40 kPa of shear before yield. Flow then takes the at-rest deviator away.
        double[] stresses = Shear(soil, [40e3 / G0, 41e3 / G0, 0.05], options);

        Near.Relative(40e3, stresses[0], 1e-9);
        Assert.InRange(stresses[1], 40e3, 40.5e3);
        Near.Relative(50e3, stresses[2], 1e-4);
    }

    /// <summary>The stresses of one quad in simple shear, along a path of strains.</summary>
    private static double[] Shear(SoilMaterial soil, IEnumerable<double> strains, QuadOptions? options = null)
    {
        var mesh = new SoilMesh(1, 1, (i, j) => (i, j), _ => soil, options);
        Array.ForEach([.. mesh.Nodes.Cast<Node>()], node => mesh.Model.Fix(node, Freedom.Translations));
        LoadCase[] stages = [.. strains.Zip(strains.Prepend(0), (strain, before) => Stage(Length.FromMeters(strain - before)))];
        return [.. StaticAnalysis.Run(mesh.Model, stages).Stages.Select(state => state.Stress(mesh.Quads[0, 0]).Xy.Pascals)];

        LoadCase Stage(Length shift) =>
            new LoadCase("shear") { Steps = 1 }
                .Displace(mesh.Nodes[0, 1], Direction.X, shift).Displace(mesh.Nodes[1, 1], Direction.X, shift);
    }
}
