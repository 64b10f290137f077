using static RiverSeismic.Checks.SabouDam.Tests.Dams;

namespace RiverSeismic.Checks.SabouDam.Tests;

public class RuleTests
{
    private static readonly double Weight = 77e3 * Tube.NetArea.SiValue * 4;

    [Fact]
    public void A_sound_dam_passes_and_its_report_survives_json()
    {
        CheckReport report = Verify(Lattice() with { Base = Slab with { Length = M(10), Width = M(2) } });
        report.ThrowUnlessPassed();
        Assert.Contains(report.UnconfirmedValues, value => value.Symbol == "C_e");
        Assert.Contains(report.UnconfirmedValues, value => value.Symbol == "k_ε");
        Assert.Contains(report.GivenValues, value => value.Symbol == "F");
        string path = Path.GetTempFileName();
        JsonReport.Save(report, path);
        Assert.Equal(report.ToString(), JsonReport.Load(path).ToString());
        File.Delete(path);
    }

    [Theory]
    [InlineData("sabou.stress.debris-flow.upstream-column")]
    [InlineData("sabou.shear.upstream-column")]
    [InlineData("sabou.stability.overturning.debris-flow")]
    [InlineData("sabou.stability.sliding.debris-flow")]
    public void A_great_surge_fails(string id) =>
        Assert.Equal(Verdict.Fail, Verify(Lattice(), Flow with { FluidForce = KnPerM(1500) })[id].Verdict);

    [Fact]
    public void Each_other_check_can_fail()
    {
        static void Fails(string id, CheckReport report) => Assert.Equal(Verdict.Fail, report[id].Verdict);
        SabouDamOptions With(SabouDamConstants constants) => Options with { Constants = constants };
        Fails("sabou.stress.filled.upstream-column",
            Verify(Lattice(), options: With(new() { EarthPressureCoefficient = Traced.Given("C_e", 3.0) })));
        Fails("sabou.stress.temperature.beam", Verify(Lattice(), options: With(new() { ThermalStrain = Traced.Given("ε_T", 0.02) })));
        Fails("sabou.boulder.upstream-column", Verify(Lattice(), Flow with { BoulderDiameter = M(3) }));
        Fails("sabou.stability.bearing.filled",
            Verify(Lattice() with { Base = Slab with { AllowableBearing = Pressure.FromKilopascals(40) } }));
        Fails("sabou.joint.beam", Verify(DamOf(DamFrame.Lattice(Layout with { BeamJoint = Joint(60) }))));
        Fails("sabou.capacity.maximum.head-on",
            Verify(Lattice(), options: Options with { Capacity = new() { ElasticForce = KnPerM(2000) } }));
        Fails("sabou.capacity.yield.head-on", Verify(Lattice(), options: Options with { Capacity = new() { ElasticFactor = 8 } }));
    }

    [Fact]
    public void A_post_has_the_stresses_and_stability_of_a_hand_calculation()
    {
        SabouDamResponse response = SabouDamAnalysis.Run(Posts(), Flow, Options);
        double top = 0.3 * 17e3;
        double gradient = 0.3 * 0.6 * 2600 * 9.8;
        double moment = 2 * ((40e3 * 3.5) + (top * 9 / 2) + (gradient * 27 / 6));
        double thrust = 2 * (40e3 + (top * 3) + (gradient * 9 / 2));
        Near.Relative(moment, response.Stresses[0].Moment.SiValue, 1e-9);
        Near.Relative(Weight, response.Stresses[0].Compression.SiValue, 1e-9);
        Near.Relative(2 * thrust / Tube.NetArea.SiValue, response.Stresses[0].ShearStress.SiValue, 1e-9);

        CheckReport report = SabouDamRules.Standard.Evaluate(response);
        double vertical = Weight + (22.56e3 * 80);
        double onBase = 5 * (((top + (3 * gradient)) * 2) + (gradient * 2));
        double overturning = moment + (2 * thrust) + (5 * (((top + (3 * gradient)) * 2) + (gradient * 8 / 6)));
        Near.Relative(0.6 * vertical / (thrust + onBase), report["sabou.stability.sliding.debris-flow"].Capacity.SiValue, 1e-9);
        Near.Relative(6 * overturning / vertical / 8, report["sabou.stability.overturning.debris-flow"].Demand.SiValue, 1e-9);
        Near.Relative((vertical / 40) + (6 * overturning / (5 * 64)), report["sabou.stability.bearing.debris-flow"].Demand.SiValue, 1e-9);
    }

    [Fact]
    public void A_post_takes_its_buckling_length_from_the_frame()
    {
        // A column buckles under its own weight at 7.837 EI / L².
        MemberStress stress = SabouDamAnalysis.Run(Posts(), Flow, Options).Stresses[0];
        Traced length = Traced.WithInputs(stress.StressRatio).Single(value => value.Symbol == "l");
        Near.Relative(Math.PI * 4 / Math.Sqrt(7.837), length.SiValue, 0.03);
    }

    [Fact]
    public void A_free_post_has_no_thermal_stress_and_a_held_one_has_all_of_it()
    {
        static double Tension(SteelSabouDam dam) => SabouDamAnalysis.Run(dam, Flow, Options).Stresses.Max(stress => stress.Tension.SiValue);
        Near.Absolute(0, Tension(Posts()), 1e-3);
        DamFrame post = Posts().Frame;
        var held = new DamFrame(post.Nodes.Select(node => node with { Support = DamSupport.Fixed }), post.Members);
        Near.Relative((200e9 * Tube.NetArea.SiValue * 360e-6) + (Weight / 2), Tension(DamOf(held)), 1e-9);
    }

    [Fact]
    public void A_slender_strut_fails_by_buckling_at_a_low_stress()
    {
        SabouDamResponse response = SabouDamAnalysis.Run(PushoverTests.Propped(), Flow, Options);
        MemberStress strut = response.Stresses.First(stress => stress.Member.Name == "strut");
        Assert.True(strut.Compression.SiValue / strut.Member.Tube.NetArea.SiValue < 185e6 / 2);
        Assert.Equal(Verdict.Fail, SabouDamRules.Standard.Evaluate(response)["sabou.stress.debris-flow.strut"].Verdict);
    }

    [Fact]
    public void The_column_curve_can_be_replaced()
    {
        var lower = new SabouDamConstants { ColumnCurveIntercept = Traced.Given("a", 0.8), ColumnCurveOffset = Traced.Given("c", 2.0) };
        Near.Relative(1.109 - (0.545 * 0.6), SabouDamFormulas.BucklingFactor(Traced.Input("λ", 0.6), new()).SiValue, 1e-12);
        Near.Relative(1.0 / 6, SabouDamFormulas.BucklingFactor(Traced.Input("λ", 2.0), lower).SiValue, 1e-12);

        const string Id = "sabou.stress.debris-flow.downstream-column";
        CheckReport usual = Verify(Lattice());
        Assert.Contains(usual.UnconfirmedValues, value => value.Symbol == "a_χ");
        Assert.True(Verify(Lattice(), options: Options with { Constants = lower })[Id].Ratio > usual[Id].Ratio);
        Assert.Throws<InvalidInputException>(() => DebrisLoad.Of(Flow, lower with { ColumnCurveSlope = Traced.Given("b", 0.9) }));
    }

    [Fact]
    public void A_boulder_is_stopped_by_the_dent_and_the_hinge_of_a_post()
    {
        Check check = Verify(Posts())["sabou.boulder.post0"];
        double collapse = PlasticMoment / 4;
        double dent = 0.4 * Math.Pow(collapse / (161 * Math.Pow(2.5, 0.11) / 4 * 315e6 * 0.014 * 0.014), 1.25);
        Near.Relative(2600 * Math.PI / 6 * 25 / 2, check.Demand.SiValue, 1e-9);
        Near.Relative((collapse * dent / 1.8) + (PlasticMoment * 1.355 * 14 / 400), check.Capacity.SiValue, 1e-9);
    }

    [Fact]
    public void A_node_within_a_tube_adds_nothing_against_a_boulder()
    {
        static SteelSabouDam Spliced(DamJoint joint) => DamOf(new DamFrame(
            [.. Posts().Frame.Nodes, new DamNode("splice", M(0), M(0), M(3))],
            [
                new DamMember("lower", "foot0", "splice", Tube) { LoadedWidth = M(2), EndJoint = joint },
                new DamMember("upper", "top0", "splice", Tube) { LoadedWidth = M(2) },
            ]));

        double whole = Verify(Posts())["sabou.boulder.post0"].Capacity.SiValue;
        CheckReport report = Verify(Spliced(null));
        Near.Relative(whole, report["sabou.boulder.lower"].Capacity.SiValue, 1e-9);
        Near.Relative(whole, report["sabou.boulder.upper"].Capacity.SiValue, 1e-9);
        Assert.True(Verify(Spliced(Joint(200)))["sabou.boulder.upper"].Capacity.SiValue < whole / 2);
    }

    [Fact]
    public void A_base_wider_than_its_load_cannot_steady_a_plane_frame()
    {
        Assert.Equal(Verdict.Incomplete, Verify(Lattice())["sabou.stability.sliding.debris-flow"].Verdict);
        Assert.Contains(Verify(Lattice(frames: 2)).Warnings, warning => warning.Id == "sabou.base-width");
    }

    [Fact]
    public void A_loss_that_leaves_a_mechanism_fails()
    {
        SabouDamOptions options = Options with { MemberLossDirections = [FlowDirection.HeadOn] };
        Check check = Verify(PushoverTests.Propped(), options: options)["sabou.member-loss"];
        Assert.Equal(Verdict.Fail, check.Verdict);
        Assert.Equal(0, check.Capacity.SiValue);
        Assert.Equal(Verdict.Fail, Verify(Posts(), options: options)["sabou.member-loss"].Verdict);
    }

    [Fact]
    public void A_redundant_frame_survives_a_loss()
    {
        SteelSabouDam dam = DamOf(DamFrame.Lattice(Layout with { Levels = [M(3)] }, bays: 2));
        Assert.Equal(Verdict.Pass, Verify(dam, options: Options with { MemberLossDirections = [default] })["sabou.member-loss"].Verdict);
    }

    [Fact]
    public void What_is_missing_or_out_of_range_does_not_pass()
    {
        Assert.Equal(Verdict.Incomplete, Verify(Lattice() with { Base = null }).Verdict);
        Assert.Equal(Verdict.Incomplete, Verify(Lattice(), Flow with { BoulderDiameter = null })["sabou.boulder"].Verdict);
        CheckReport thin = Verify(DamOf(DamFrame.Lattice(Layout with { ColumnTube = TubeOf(900, 10) })));
        Assert.Equal(Verdict.Incomplete, thin["sabou.stress.debris-flow.beam"].Verdict);
        Assert.Equal(Verdict.Incomplete, thin["analysis.complete"].Verdict);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(500)]
    public void A_frame_that_cannot_hold_its_sediment_has_no_capacity(double coefficient)
    {
        var constants = new SabouDamConstants { EarthPressureCoefficient = Traced.Given("C_e", coefficient) };
        Check check = Verify(Lattice(), Flow with { DepositUnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(30) },
            Options with { Constants = constants })["sabou.capacity.maximum.head-on"];
        Assert.True(check.Verdict is Verdict.Fail or Verdict.Incomplete);
        Assert.Null(check.Capacity);
    }

    [Fact]
    public void A_frame_that_its_weight_buckles_leaves_a_gap_whatever_the_rules()
    {
        var heavy = new SabouDamConstants { SteelUnitWeight = Traced.Given("γ_s", SpecificWeight.FromKilonewtonsPerCubicMeter(2e5)) };
        SabouDamResponse response = SabouDamAnalysis.Run(Posts(), Flow, Ideal with
        {
            Kinematics = FrameFem.Kinematics.Corotational,
            HoldsPermanentLoads = true,
            Constants = heavy with { SteelHardening = Ideal.Constants.SteelHardening },
        });
        Assert.Null(response.HeadOn.MaximumCapacity);
        var lenient = new RuleSet<SabouDamResponse>(Rule.For<SabouDamResponse>("always", _ => Check.That(true, "nothing")));
        Assert.Equal(Verdict.Incomplete, lenient.Evaluate(response).Verdict);
    }

    [Fact]
    public void Rock_and_height_raise_the_factor_against_sliding()
    {
        static double Required(DamBase slab) => Verify(Posts() with { Base = slab })["sabou.stability.sliding.filled"].Demand.SiValue;
        Assert.Equal(1.2, Required(Slab));
        Assert.Equal(1.5, Required(Slab with { Thickness = M(11) }));
        Assert.Equal(4, Required(Slab with { RockShearStrength = Pressure.FromKilopascals(500) }));
    }
}
