using CsCheck;
using static RiverSeismic.Checks.SabouDam.Tests.Dams;

namespace RiverSeismic.Checks.SabouDam.Tests;

public class DescriptionTests
{
    private static readonly DebrisFlow Torrent = new()
    {
        BedSlope = Angle.FromDegrees(12),
        FrictionAngle = Angle.FromDegrees(35),
        SurgeVolume = Volume.FromCubicMeters(4000),
        Width = M(10),
    };

    [Fact]
    public void Layouts_have_their_nodes_and_members()
    {
        DamFrame lattice = DamFrame.Lattice(Layout with { FrameCount = 3 }, bays: 2);
        Assert.Equal((27, 18 + 12 + 12), (lattice.Nodes.Count, lattice.Members.Count));
        DamFrame apex = DamFrame.AFrame(Layout with { FrameCount = 2 }, Length.Zero, setback: M(1.5));
        Assert.Equal((10, 8 + 2 + 3), (apex.Nodes.Count, apex.Members.Count));
        Assert.Equal(2.25, apex.Nodes.Single(node => node.Name == "B2.1").X.Meters, 12);
        Assert.Equal(4, new SurgeSpread(apex, DebrisLoad.Of(Flow)).Width, 9);
    }

    [Fact]
    public void A_surge_keeps_its_force_and_acts_where_it_is_put() =>
        Gen.Select(Gen.Double[-60, 60], Gen.Double[-2.9, 2.9]).ForAll(10, drawn =>
        {
            var direction = new FlowDirection(Angle.FromDegrees(drawn.Item1), M(drawn.Item2));
            DamLoading loading = new DamLoading(DamModel.Elastic(Posts(4).Frame), "surge").AddSurge(DebrisLoad.Of(Flow), direction, 1);
            Near.Relative(8, loading.Force.Size, 1e-9);
            Near.Absolute(3 + drawn.Item2, -loading.Moment.Z / loading.Force.X, 1e-6);
        });

    [Fact]
    public void A_level_member_takes_the_pressure_on_its_strip()
    {
        DamFrame posts = Posts(2).Frame;
        var frame = new DamFrame(posts.Nodes, [.. posts.Members, new DamMember("rail", "top0", "top1", Tube) { LoadedWidth = M(1) }]);
        Assert.Equal(4 + (2 * 0.5), new SurgeSpread(frame, DebrisLoad.Of(Flow)).Width, 9);
    }

    [Theory]
    [InlineData(3, 0.3)]
    [InlineData(30, 0.54)]
    [InlineData(35, 0.54)]
    [InlineData(40, 0.54)]
    public void The_concentration_keeps_within_its_limits(double slope, double expected) =>
        Assert.Equal(expected, DebrisLoad.Of(Torrent with { BedSlope = Angle.FromDegrees(slope) }).Concentration.SiValue, 12);

    [Fact]
    public void Given_values_and_constants_replace_the_formulas()
    {
        DebrisLoad usual = DebrisLoad.Of(Torrent);
        Near.Relative(usual.PeakDischarge.SiValue, 10 * usual.Depth.SiValue * usual.Velocity.SiValue, 1e-12);
        DebrisLoad raised = DebrisLoad.Of(Torrent, new SabouDamConstants { FluidForceFactor = Traced.Given("K_h", 2.0) });
        Near.Relative(2 * usual.FluidForce.SiValue, raised.FluidForce.SiValue, 1e-12);
        DebrisLoad fast = DebrisLoad.Of(Torrent with { Velocity = Speed.FromMetersPerSecond(10) });
        Near.Relative(usual.PeakDischarge.SiValue / 100, fast.Depth.SiValue, 1e-12);
        DebrisLoad small = DebrisLoad.Of(Torrent with { SurgeVolume = Volume.FromCubicMeters(10) });
        Near.Relative(usual.PeakDischarge.SiValue / 4, small.PeakDischarge.SiValue, 1e-12);
    }

    [Fact]
    public void Any_part_of_a_flow_gives_loads_or_names_what_is_missing()
    {
        DebrisFlow all = Torrent with { Concentration = 0.4, PeakDischarge = VolumeFlow.FromCubicMetersPerSecond(60) };
        Gen.Bool.Array[11].ForAll(200, has =>
        {
            var flow = new DebrisFlow
            {
                BedSlope = has[0] ? all.BedSlope : null,
                FrictionAngle = has[1] ? all.FrictionAngle : null,
                SurgeVolume = has[2] ? all.SurgeVolume : null,
                Width = has[3] ? all.Width : null,
                Concentration = has[4] ? all.Concentration : null,
                PeakDischarge = has[5] ? all.PeakDischarge : null,
                Depth = has[6] ? Flow.Depth : null,
                Velocity = has[7] ? Flow.Velocity : null,
                UnitWeight = has[8] ? Flow.UnitWeight : null,
                FluidForce = has[9] ? Flow.FluidForce : null,
                BoulderDiameter = has[10] ? Flow.BoulderDiameter : null,
            };
            Exception error = Record.Exception(() => Assert.True(DebrisLoad.Of(flow).FluidForce.SiValue > 0));
            Assert.True(
                error is null || (error is InvalidInputException && error.Message.Contains("is missing; give it")), error?.ToString());
        });
    }

    [Fact]
    public void A_bad_frame_has_all_its_faults_named()
    {
        InvalidInputException error = Assert.Throws<InvalidInputException>(() => new DamFrame(
            [new DamNode("a", M(0), M(0), M(0)), new DamNode("b", M(0), M(0), M(0.1)), new DamNode("c", M(0), M(0), M(0))],
            [new DamMember("short", "a", "b", Tube) { EndJoint = Joint(-1) }, new DamMember("loose", "a", "z", Tube)]));
        string[] expected =
            ["one place", "\"c\" has no member", "No node has a support", "0.1 m long", "strength", "\"z\"", "loaded width"];
        Assert.All(expected, words => Assert.Contains(words, error.Message));
        Assert.Equal(3, Assert.Throws<InvalidInputException>(
            () => DamFrame.Lattice(Layout with { Levels = [M(3), M(2)], FrameCount = 0 }, bays: 0)).Faults.Count);
    }

    [Fact]
    public void Bad_runs_are_refused()
    {
        static InvalidInputException Refused(SteelSabouDam dam, SabouDamOptions options) =>
            Assert.Throws<InvalidInputException>(() => SabouDamAnalysis.Run(dam, Flow, options));
        Assert.Contains("plane frame", Refused(Lattice(), Options with { Directions = [new(Angle.FromDegrees(10), M(0))] }).Message);
        Assert.Contains("outermost", Refused(Lattice(2), Options with { Directions = [new(Angle.Zero, M(1))] }).Message);
        SabouDamOptions bad = Options with
        {
            Ultimate = UltimateCriterion.CompressiveStrain(default),
            MeshRefinement = 0,
            Constants = new() { Roughness = Traced.Given("K_n", double.NaN) },
        };
        Assert.Equal(4, Refused(Lattice() with { Base = Slab with { Length = M(2) } }, bad).Faults.Count);
        Assert.Throws<InvalidInputException>(() => new FlowDirection(Angle.FromDegrees(120), M(0)));
        Assert.Throws<CalculationException>(() => SabouDamAnalysis.Run(Posts(1, post => post with { PinnedStart = true }), Flow, Options));
    }
}
