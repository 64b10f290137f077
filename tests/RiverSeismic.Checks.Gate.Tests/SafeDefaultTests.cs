using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>No default is less safe than the Note, and the report says what the Note's method assumes.</summary>
public class SafeDefaultTests
{
    [Fact]
    public void The_whole_strength_of_the_columns_reaches_the_pier_however_small_the_elastic_demand()
    {
        var quiet = Draft with { Motion = new() { ZoneFactors = new Dictionary<MotionLevel, double> { [MotionLevel.Level21] = 0.4 } } };
        var (whole, limited) = (Small.Run(quiet), Small.Run(quiet with { ElasticDemandLimit = 1.5 }));
        var result = whole.Transverse.Level21.Governing;

        Assert.True(result.CapacityCoefficient.Value > 1.5 * result.ElasticCoefficient.Value);
        Near.Relative(1.1 * result.CapacityCoefficient.Value, result.Design.PassedOn.Value, 1e-9);
        Near.Relative(1.5 * result.ElasticCoefficient.Value, limited.Transverse.Level21.Governing.Design.PassedOn.Value, 1e-9);
        Assert.False(Warns(whole, "gate.demand-limit"));
        Assert.True(GateRules.Standard.Evaluate(limited)["gate.demand-limit"].IsUnmetRequirement);
    }

    [Fact]
    public void The_coefficient_for_the_foundation_has_no_cap()
    {
        // The pier passes on its cracking strength, which is far above its ultimate one.
        var gate = SlenderPier.WithPier(pier => pier with { Section = Ringed(8, 1.8, BarSize.D10, 0.3) }).OnPiles();
        double strength = gate.Run().Transverse.Level22.Governing.CapacityCoefficient;
        var given = new GivenVibration { Level2Period = Duration.FromSeconds(Math.Pow(2.23 / (1.1 * strength), 0.75)) };
        var noFloor = new MotionOptions { LeastElasticCoefficients = new Dictionary<MotionLevel, double> { [MotionLevel.Level22] = 0 } };

        var response = gate.Run(Draft with { GivenTransverse = given, Motion = noFloor });

        var result = response.Transverse.Level22.Governing;
        var expected = Numbers.RoundHalfUp(1.1 * result.Design.Strength.Value, 2);
        Assert.True(expected > 1.2 * result.ElasticCoefficient.Value);
        Assert.Equal(expected, result.Design.OnFoundation.Upper);
    }

    [Fact]
    public void A_pier_lower_than_its_lever_arm_shows_the_ratio_with_only_the_hoops_that_exist()
    {
        var report = Small.Verify();
        var check = report["gate.shear.pier.flow.l2-2"];
        double Value(string symbol) => Traced.WithInputs(check.Capacity).Single(value => value.Symbol == symbol).SiValue;

        var expected = check.Demand.SiValue / (Value("S_c") + (Value("S_s") * 5 / (Value("d") / 1.15)));

        Near.Relative(expected, Assert.Single(check.Details).SiValue, 1e-9);
        Assert.True(expected > 1.1 * check.Ratio);
        Assert.Empty(report["gate.shear.pier.transverse.l2-2"].Details);
    }

    [Fact]
    public void A_pass_that_needs_hoops_above_the_pier_is_warned_of()
    {
        var hoops = new Hoops(new Stirrups(2, BarSize.D16, M(0.35), Steel)) { Width = M(0.8) };
        var gate = Small.WithPier(pier => pier with { FlowHoops = hoops });

        gate.Verify().Is(Verdict.Pass, "gate.capacity.flow.l2-2");
        Assert.Equal((true, false), (Warns(gate.Run(), "gate.hoops-beyond-height"), Warns(Small.Run(), "gate.hoops-beyond-height")));
    }

    [Fact]
    public void Where_a_weaker_pier_passes_and_a_stronger_one_fails_both_reports_say_why()
    {
        static CheckReport With(BarSize size) => Small.WithPier(pier => pier with { Section = Ringed(8, 1.8, size, 0.18) }).Verify();

        var (stronger, weaker) = (With(BarSize.D22), With(BarSize.D19));

        stronger.Is(Verdict.Fail, "gate.moment.pier.transverse.l2-2");
        Assert.Contains("A weaker pier would yield first", stronger["gate.moment.pier.transverse.l2-2"].ToString());
        weaker.Is(Verdict.Pass, "gate.capacity.transverse.l2-2");
        Assert.Contains(weaker.Warnings, warning => warning is { Id: "gate.stronger-pier", Kind: WarningKind.Assumption });
    }

    [Theory]
    [InlineData(0.15, true)]
    [InlineData(0.3, false)]
    public void Only_close_hoops_are_taken_to_meet_the_detailing_rules(double pitch, bool isDetailed)
    {
        var hoops = Small.Columns.TransverseHoops with { Confinement = Confinement.FromHoops(BarSize.D16, M(pitch), M(0.35), Steel) };

        var response = (Small with { Columns = Small.Columns with { TransverseHoops = hoops } }).Run();

        static double Ultimate(MotionResponse motion) => motion.Governing.Ductility.UltimateDisplacement.SiValue;
        Assert.Equal(isDetailed, Ultimate(response.Transverse.Level22) > 1.001 * Ultimate(response.Transverse.Level21));
        Assert.Equal(isDetailed, Warns(response, "gate.detailing"));
    }

    [Theory]
    [InlineData(GatePosition.Closed, false)]
    [InlineData(GatePosition.Either, true)]
    public void Water_on_the_columns_is_an_unmet_requirement_in_the_position_that_has_it(GatePosition position, bool isUnmet)
    {
        var gate = Small with { Water = Small.Water with { WhenOpen = M(5.2) }, Gate = Small.Gate with { Position = position } };

        Assert.Equal(isUnmet ? ["gate.high-water"] : [], gate.Verify().UnmetRequirements.Select(check => check.Id));
    }

    [Fact]
    public void Columns_and_pier_that_both_yield_in_a_time_history_are_an_unmet_requirement()
    {
        var records = Draft with { Records = new GateRecords { Level22 = Noise(3) } };
        var gate = Small.WithPier(pier => pier with { Section = Ringed(8, 1.8, BarSize.D19, 0.18) });

        Assert.True(gate.Verify(records)["gate.both-yield"].IsUnmetRequirement);
        Assert.False(Warns(Small.Run(Draft with { Records = new GateRecords { Level22 = Noise(1) } }), "gate.both-yield"));
    }

    [Theory]
    [InlineData(GatePerformance.Performance1)]
    [InlineData(GatePerformance.Performance2)]
    public void Every_rule_leaves_a_line(GatePerformance performance)
    {
        var report = (Small with { Performance = performance }).Verify();

        Assert.All(GateRules.Standard.Rules, rule => Assert.Contains(report.Checks, check => check.Title == rule.Title));
        Assert.All(report.Checks.Where(check => check.Verdict == Verdict.Omitted), check => Assert.NotEmpty(check.Notes));
    }

    [Fact]
    public void A_foundation_option_cannot_waive_the_slab()
    {
        var options = new FoundationOptions { Edition = Draft.Edition, ChecksSlab = false, CallerChecksElasticSlab = true };

        var report = Small.Verify(Draft with { Foundation = options });

        Assert.Contains(report.UnmetRequirements, check => check.Id == "foundation.slab.not-checked");
    }

    [Fact]
    public void The_report_says_which_standard_was_applied_and_what_was_not_verified()
    {
        var report = Small.Verify(Draft with { Edition = Edition.Revised2024 });

        Assert.Matches("method of PWRI Technical Note 4103.*volume on gates was not applied", report.Edition.English);
        Assert.All(
            ["the gate leaf", "flood", "with the gate open"],
            part => Assert.Contains(report.NotVerified, item => item.English.Contains(part, StringComparison.Ordinal)));
    }

    [Fact]
    public void Each_given_value_stands_beside_the_one_that_is_derived_without_it()
    {
        var derived = Small.Run().Transverse.Level21.Governing;
        var pier = derived.Hinges.Single(hinge => hinge.Member == GateMember.Pier);
        var foot = new HingeConstants { YieldMoment = 1.2 * pier.YieldMoment.Value, YieldRotation = 0.5 * pier.YieldRotation.Value };
        var gate = Small.WithPier(each => each with { GivenTransverse = new() { Foot = foot } });

        var given = gate.Verify(Draft with { GivenFlow = new() { Level1Period = Duration.FromSeconds(0.8) } }).GivenValues;

        double Beside(string symbol) => given.Single(value => value.Symbol == symbol).DerivedSiValue.Value;
        Near.Relative(pier.YieldMoment.SiValue, Beside("M_y"), 1e-9);
        Near.Relative(pier.YieldRotation.SiValue, Beside("θ_y"), 1e-9);
        Near.Relative(Small.Run().Flow.Level1[0].Vibration.Period.SiValue, Beside("T"), 1e-9);
    }

    [Fact]
    public void The_web_of_an_elastic_slab_is_not_listed_as_given() =>
        Assert.DoesNotContain(UShaped.Verify().GivenValues, value => value.Symbol is "b" or "A_st");

    private static bool Warns(GateResponse response, string id) => response.Warnings.Any(warning => warning.Id == id);
}
