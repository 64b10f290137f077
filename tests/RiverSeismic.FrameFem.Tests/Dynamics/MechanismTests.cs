using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;
using static RiverSeismic.FrameFem.Tests.Quakes;

namespace RiverSeismic.FrameFem.Tests;

public class MechanismTests
{
    private static readonly DampingCoefficient Damper = DampingCoefficient.FromNewtonSecondsPerMeter(1e6);

    private static readonly TimeHistoryOptions Shaken = Undamped(Motion(Direction.X, 0.01, 150, Wavelet(5, 2))) with
    {
        Damping = RayleighDamping.AtTwoFrequencies(0.05, Frequency.FromHertz(1), 0.05, Frequency.FromHertz(5)),
    };

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void Neither_mass_nor_a_damper_along_it_holds_a_pinned_pier(bool isPlane, bool hasDamper)
    {
        FemModel With(Freedom foot)
        {
            (FemModel model, Node top) = Pier(isPlane, foot);
            if (hasDamper)
            {
                model.AddGroundDashpot("damper", top, Direction.Y, Damper);
            }

            return model;
        }

        AssertRefused(With(Freedom.All & ~Freedom.RotationZ));
        Assert.True(TimeHistoryAnalysis.Run(With(Freedom.All), Shaken).Converged);
    }

    [Theory]
    [InlineData(Freedom.RotationX)]
    [InlineData(Freedom.RotationY)]
    [InlineData(Freedom.Y)]
    public void A_mechanism_that_the_motion_does_not_excite_is_refused_too(Freedom free)
    {
        (FemModel model, Node top) = Pier(isPlane: false, Freedom.All & ~free);
        model.AddRotaryInertia(top, MassMomentOfInertia.FromKilogramSquareMeters(1e3));

        AssertRefused(model);
    }

    [Fact]
    public void A_viscous_base_holds_its_soil_and_not_a_pinned_post_on_it()
    {
        SoilMesh mesh = SoilMesh.Column(4, 1, _ => SoilMesh.Elastic(200));
        mesh.StandOnRock(700);
        Assert.True(TimeHistoryAnalysis.Run(mesh.Model, Shaken).Converged);

        Node top = mesh.Model.At(0, 8);
        mesh.Model.AddMass(top, Mass.FromTonnes(1));
        mesh.Model.Join(mesh.Nodes[0, 4], top);
        AssertRefused(mesh.Model);
    }

    [Fact]
    public void Dashpots_under_soil_hold_it_as_a_viscous_base_does()
    {
        SoilMesh mesh = SoilMesh.Column(4, 1, _ => SoilMesh.Elastic(200));
        AssertRefused(mesh.Model);

        mesh.Model.AddGroundDashpot("shear", mesh.Nodes[0, 0], Direction.X, Damper);
        mesh.Model.AddDashpot("pressure", mesh.Model.FixedAt(0, -1), mesh.Nodes[0, 0], Direction.Y, Damper);
        Assert.True(TimeHistoryAnalysis.Run(mesh.Model, Shaken).Converged);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_dashpot_to_the_ground_holds_a_column_of_lumped_masses(bool endsOnFixedNode)
    {
        FemModel model = FemModel.Plane();
        Node[] nodes = [.. Enumerable.Range(0, 4).Select(i => model.At(0, -2 * i))];
        for (int i = 0; i < nodes.Length; i++)
        {
            model.Fix(nodes[i], Freedom.All & ~Freedom.X);
            model.AddMass(nodes[i], Mass.FromTonnes(3.6));
            if (i > 0)
            {
                model.AddSpring($"soil {i}", nodes[i - 1], nodes[i], Direction.X, SpringStiffness.FromKilonewtonsPerMeter(36000));
            }
        }

        model.AddDashpot("within", nodes[0], nodes[1], Direction.X, Damper);
        AssertRefused(model);

        _ = endsOnFixedNode
            ? model.AddDashpot("base", model.FixedAt(0, -8), nodes[^1], Direction.X, Damper)
            : model.AddGroundDashpot("base", nodes[^1], Direction.X, Damper);
        Assert.True(TimeHistoryAnalysis.Run(model, Shaken).Converged);
    }

    [Fact]
    public void A_hinge_that_yields_and_springs_that_open_make_no_mechanism()
    {
        (FemModel hinged, _) = Pier(isPlane: true, Freedom.Translations);
        hinged.AddGroundHinge("hinge", hinged.Nodes[0], new BilinearLaw(1e8, 1e3, 0));
        (FemModel rattling, Node top) = Pier(isPlane: true, Freedom.Translations);
        rattling.AddGroundSpring("left", top, Direction.X, GapLaw.CompressionOnly(1e6, gap: 0.005));
        rattling.AddGroundSpring("right", top, Direction.X, GapLaw.TensionOnly(1e6, gap: 0.005));

        Assert.True(TimeHistoryAnalysis.Run(hinged, Shaken).Converged);
        Assert.True(TimeHistoryAnalysis.Run(rattling, Shaken).Converged);
    }

    private static (FemModel Model, Node Top) Pier(bool isPlane, Freedom fixedAtFoot)
    {
        FemModel model = isPlane ? FemModel.Plane() : FemModel.Space();
        Node foot = model.At(0, 0);
        Node top = model.At(0, 8);
        model.Fix(foot, fixedAtFoot);
        model.AddMass(top, Mass.FromTonnes(3));
        model.Join(foot, top, new BeamOptions { MassPerLength = LinearDensity.FromKilogramsPerMeter(100) });
        return (model, top);
    }

    private static void AssertRefused(FemModel model) => Assert.Contains(
        "is a mechanism: nothing holds node",
        Assert.Throws<CalculationException>(() => TimeHistoryAnalysis.Run(model, Shaken)).Message,
        StringComparison.Ordinal);
}
