using RiverSeismic.FrameFem;
using static RiverSeismic.Checks.SabouDam.Tests.Dams;

namespace RiverSeismic.Checks.SabouDam.Tests;

public class PushoverTests
{
    // The moment at the foot of a post under a unit surge: 2 m wide, 3.5 m up.
    private const double Lever = 2 * 3.5;

    [Fact]
    public void A_post_yields_and_collapses_at_its_section_moments()
    {
        CapacityCurve curve = SabouDamAnalysis.Push(Posts(), Flow, Ideal with { MeshRefinement = 2 }).Curve;
        Near.Relative(YieldMoment / Lever, curve.InitialCapacity.SiValue, 1e-4);
        Near.Relative(PlasticMoment / Lever, curve.MaximumCapacity.SiValue, 0.01);

        // The tip deflection under w from a to L is w (3L⁴ − 4a³L + a⁴) / 24EI.
        Near.Relative(24 * Rigidity / (2 * (768 - 432 + 81)), curve.FirstSlope.SiValue, 0.003);
        Near.Relative(0.2, curve.UltimateDisplacement.SiValue, 1e-6);
    }

    [Fact]
    public void A_portal_collapses_by_sway_under_the_load_of_its_four_hinges()
    {
        // So wide a portal has little axial force, and so shallow a surge acts at its beam.
        SteelSabouDam portal = DamOf(DamFrame.Lattice(Layout with { Levels = [M(8)], BaseLength = M(8) }));
        DamPushover pushover = SabouDamAnalysis.Push(portal, Flow with { Depth = M(0.02) }, Ideal with { MeshRefinement = 2 });
        Near.Relative(4 * PlasticMoment / (2 * 7.99), pushover.Curve.MaximumCapacity.SiValue, 0.012);
    }

    [Fact]
    public void A_row_of_frames_in_space_has_the_curve_of_one_in_its_plane()
    {
        SabouDamOptions options = Options with { Kinematics = Kinematics.SmallDisplacements, HoldsPermanentLoads = false };
        CapacityCurve plane = SabouDamAnalysis.Push(Lattice(), Flow, options).Curve;
        CapacityCurve space = SabouDamAnalysis.Push(Lattice(2), Flow, options).Curve;
        Near.Relative(plane.InitialCapacity.SiValue, space.InitialCapacity.SiValue, 1e-4);
        Near.Relative(plane.MaximumCapacity.SiValue, space.MaximumCapacity.SiValue, 1e-4);
        Near.Relative(plane.UltimateDisplacement.SiValue, space.UltimateDisplacement.SiValue, 1e-3);
    }

    [Theory]
    [InlineData(false, 0.1)]
    [InlineData(false, 0.4)]
    [InlineData(true, 0.8)]
    public void The_ultimate_state_does_not_depend_on_the_mesh(bool byRotation, double gauge)
    {
        SabouDamOptions options = Options with
        {
            Ultimate = byRotation ? UltimateCriterion.HingeRotation(M(gauge)) : UltimateCriterion.CompressiveStrain(M(gauge)),
        };
        CapacityCurve usual = SabouDamAnalysis.Push(Lattice(), Flow, options).Curve;
        CapacityCurve fine = SabouDamAnalysis.Push(Lattice(), Flow, options with { MeshRefinement = 8 }).Curve;
        Near.Relative(fine.UltimateDisplacement.SiValue, usual.UltimateDisplacement.SiValue, 0.02);
        Near.Relative(fine.MaximumCapacity.SiValue, usual.MaximumCapacity.SiValue, 0.005);
    }

    [Fact]
    public void An_elastic_limit_strain_is_met_where_beam_theory_puts_it()
    {
        // Over the lowest 0.4 m the mean moment is that at 0.2 m.
        UltimateCriterion criterion = UltimateCriterion.CompressiveStrain(M(0.4), limit: 0.001);
        DamPushover pushover = SabouDamAnalysis.Push(Posts(), Flow, Ideal with { Ultimate = criterion });
        Near.Relative(0.001 / 0.2 * Rigidity / (2 * 3.3), pushover.Curve.MaximumCapacity.SiValue, 0.003);
        Assert.Equal(1, pushover.Assessment.ReductionFactor.SiValue, 12);
    }

    [Fact]
    public void A_limit_rotation_is_met_where_beam_theory_puts_it()
    {
        UltimateCriterion criterion = UltimateCriterion.HingeRotation(M(0.8), Angle.FromRadians(0.004));
        DamPushover pushover = SabouDamAnalysis.Push(Posts(), Flow, Ideal with { Ultimate = criterion });
        Near.Relative(0.004 / 0.8 * Rigidity / (2 * 3.1), pushover.Curve.MaximumCapacity.SiValue, 0.003);
    }

    [Fact]
    public void A_strut_buckles_and_the_curve_goes_past_its_peak()
    {
        SabouDamOptions large = Ideal with { Kinematics = Kinematics.Corotational };
        DamPushover pushover = SabouDamAnalysis.Push(Propped(), Flow, large);
        CapacityCurve curve = pushover.Curve;
        Assert.Contains("falls to 80 %", pushover.Ending.English);
        Near.Relative(0.8 * curve.MaximumCapacity.SiValue, curve.Forces[^1].NewtonsPerMeter, 1e-3);
        Assert.True(curve.HardeningRatio.SiValue <= 0);

        // The strut takes √2 times the top reaction of the post.
        double euler = Math.PI * Math.PI * TubeOf(100, 5).Rigidity().NewtonSquareMeters / 32;
        Assert.InRange(curve.MaximumCapacity.SiValue * Lever / 4 * Math.Sqrt(2), 0.85 * euler, euler);
    }

    [Fact]
    public void With_small_displacements_the_column_curve_ends_the_pushover()
    {
        DamPushover pushover = SabouDamAnalysis.Push(Propped(), Flow, Ideal with { Ultimate = Options.Ultimate });
        double slenderness = SabouDamFormulas.Slenderness(TubeOf(100, 5), Traced.Input("l", M(Math.Sqrt(32))));
        double strength = TubeOf(100, 5).SquashLoad.SiValue / (0.773 + (slenderness * slenderness));
        Assert.Contains("buckling load", pushover.Ending.English);
        Near.Relative(strength, pushover.Curve.MaximumCapacity.SiValue * Lever / 4 * Math.Sqrt(2), 1e-4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(45)]
    public void A_joint_has_its_stiffness_and_strength_in_every_direction(double degrees)
    {
        SteelSabouDam dam = Posts(2, post => post with { StartJoint = Joint(200, rotation: 0.04) });
        DamPushover pushover = SabouDamAnalysis.Push(dam, Flow, Ideal, new FlowDirection(Angle.FromDegrees(degrees), M(0)));
        Assert.Contains("joint reaches its rotation", pushover.Ending.English);
        Near.Relative(200e3 / Lever, pushover.Curve.MaximumCapacity.SiValue, 0.005);
        Near.Relative(1 / ((2 * 417 / (24 * Rigidity)) + (Lever * 4 / 1e8)), pushover.Curve.FirstSlope.SiValue, 0.01);
    }

    [Fact]
    public void Weak_joints_weaken_a_space_frame_under_oblique_flow()
    {
        var oblique = new FlowDirection(Angle.FromDegrees(30), M(0.3));
        SteelSabouDam jointed = DamOf(DamFrame.Lattice(Layout with { FrameCount = 2, BeamJoint = Joint(250, rotation: 0.02) }));
        DamPushover weak = SabouDamAnalysis.Push(jointed, Flow, Options, oblique);
        Assert.Contains("joint reaches its rotation", weak.Ending.English);
        Assert.True(weak.MaximumCapacity < 0.8 * SabouDamAnalysis.Push(Lattice(2), Flow, Options, oblique).MaximumCapacity);
    }

    [Fact]
    public void A_stub_yields_in_shear_before_it_bends_far()
    {
        SteelSabouDam stub = DamOf(DamFrame.Lattice(Layout with { Levels = [M(0.5)] }));
        DamPushover pushover = SabouDamAnalysis.Push(stub, Flow, Ideal with { Ultimate = Options.Ultimate });
        Assert.Contains("shear", pushover.Ending.English);
        Assert.InRange(2 * pushover.Curve.MaximumCapacity.SiValue / (2 / Math.PI * Tube.SquashLoad.SiValue / Math.Sqrt(3)), 1, 2);
    }

    [Fact]
    public void A_joint_that_tears_ends_the_curve()
    {
        DamJoint weak = Joint(600) with { TensileStrength = Force.FromKilonewtons(20) };
        DamFrame frame = Lattice().Frame;
        var jointed = new DamFrame(
            frame.Nodes, frame.Members.Select(member => member.IsLoaded ? member with { StartJoint = weak } : member));
        Assert.Contains("tensile strength", SabouDamAnalysis.Push(DamOf(jointed), Flow, Ideal).Ending.English);
    }

    [Fact]
    public void An_eccentric_surge_loads_two_posts_by_the_lever_rule()
    {
        DamPushover pushover = SabouDamAnalysis.Push(Posts(2), Flow, Ideal, new FlowDirection(Angle.Zero, M(-0.5)));
        Near.Relative(YieldMoment / Lever / 1.5, pushover.Curve.InitialCapacity.SiValue, 1e-4);
    }

    [Fact]
    public void The_sweep_finds_the_weak_direction_and_holds_it_to_the_head_on_demand()
    {
        SabouDamOptions options = Options with { Directions = FlowDirection.Sweep(Angle.Zero, 1, M(0.6)) };
        SabouDamResponse response = SabouDamAnalysis.Run(Lattice(2), Flow, options);
        Assert.Equal(3, response.Pushovers.Count);
        Assert.NotEqual(FlowDirection.HeadOn, response.WorstDirection.Direction);
        Assert.Equal(response.HeadOn.Assessment.ElasticForce.SiValue, response.WorstDirection.Assessment.ElasticForce.SiValue);
        Near.Relative(response.Pushovers[1].Curve.MaximumCapacity.SiValue, response.Pushovers[2].Curve.MaximumCapacity.SiValue, 0.01);
        CheckReport report = SabouDamRules.Standard.Evaluate(response);
        Assert.True(report["sabou.capacity.maximum.worst-direction"].Ratio > report["sabou.capacity.maximum.head-on"].Ratio);
    }

    [Fact]
    public void Without_its_beam_a_portal_is_a_post()
    {
        SteelSabouDam portal = DamOf(DamFrame.Lattice(Layout with { Levels = [M(4)] }));
        SabouDamResponse response = SabouDamAnalysis.Run(portal, Flow, Ideal with { MemberLossDirections = [FlowDirection.HeadOn] });
        double Left(string member) =>
            response.MemberLosses.Single(loss => loss.LostMember.Name == member).MaximumCapacity.Value.NewtonsPerMeter;
        Near.Relative(PlasticMoment / Lever, Left("A1.1-A2.1"), 0.015);

        // Seven eighths of the lost column's load go to its top, and through the beam to the other column.
        Near.Relative(PlasticMoment / (2 * 0.875 * 4), Left("A1.0-A1.1"), 0.015);
    }

    [Fact]
    public void Progress_reaches_one_and_cancellation_is_honoured()
    {
        var progress = new LastReport();
        SabouDamAnalysis.Run(Posts(), Flow, Options, progress);
        Assert.Equal(1, progress.Value);
        Assert.ThrowsAny<OperationCanceledException>(() => SabouDamAnalysis.Run(Posts(), Flow, Options, null, new CancellationToken(true)));
    }

    /// <summary>A post on a pin, held by a slender pinned strut at 45°.</summary>
    internal static SteelSabouDam Propped() => DamOf(new DamFrame(
        [
            new DamNode("foot", M(0), M(0), M(0)) { Support = DamSupport.Pinned },
            new DamNode("top", M(0), M(0), M(4)),
            new DamNode("heel", M(4), M(0), M(0)) { Support = DamSupport.Pinned },
        ],
        [
            new DamMember("post", "foot", "top", Tube) { LoadedWidth = M(2) },
            new DamMember("strut", "top", "heel", TubeOf(100, 5)) { PinnedStart = true },
        ]));

    private sealed class LastReport : IProgress<double>
    {
        public double Value { get; private set; }

        public void Report(double value) => Value = value;
    }
}
