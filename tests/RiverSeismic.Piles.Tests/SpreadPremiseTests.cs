namespace RiverSeismic.Piles.Tests;

/// <summary>The premises on which a spread base goes without a level 2 check. The base is 9 m square, at a depth of 3 m.</summary>
public class SpreadPremiseTests
{
    private const string Waiver = "foundation.base.level-2.x";

    private static readonly FoundationLoadCase Gentle = Case(0.02, 0.1);

    private static readonly SpreadBase Strong =
        new() { Length = M(5), Width = M(5), Depth = M(2), Contact = new BaseContact { UltimateBearing = KPa(9000) } };

    [Fact]
    public void Stability_under_normal_loads_matches_a_hand_calculation()
    {
        CheckReport report = VerifyAllRound(Spread(), Gentle with { Moment = KnM(9000) });

        // e = 1 m, so B_e = 7 m. The surcharge is 30 kN/m².
        double ultimate = (30 * 64.195 * Math.Pow(3, -1.0 / 3)) + (0.5 * 10 * (1 - (0.4 * 7 / 9)) * 7 * 79.541 * Math.Pow(7, -1.0 / 3));
        Check bearing = report["foundation.base.normal.bearing.x"];
        report.ThrowUnlessPassed();
        Near.Relative(1 / 1.5, report["foundation.base.normal.overturning.x"].Ratio.Value, 1e-9);
        Near.Relative(9000e3 * Math.Tan(40 * Math.PI / 270) / 1.5, report["foundation.base.normal.sliding.x"].Capacity.SiValue, 1e-9);
        Near.Relative(9000.0 / 81 * (1 + (6.0 / 9)) / 700, bearing.Ratio.Value, 1e-9);
        Near.Relative(63 * ultimate / 3, bearing.Details.Single(value => value.Symbol == "Q_a").SiValue / 1e3, 1e-4);
        Assert.Equal(Verdict.Omitted, report[Waiver].Verdict);
    }

    [Theory]
    [InlineData("overturning", 9000, 0, 14400, 1.6 / 1.5)]
    [InlineData("sliding", 9000, 3200, 0, 1.06195)]
    [InlineData("bearing", 58320, 0, 0, 720.0 / 700)]
    public void A_base_that_is_stable_at_level_1_alone_fails_and_loses_its_waiver(
        string kind, double vertical, double horizontal, double moment, double ratio)
    {
        FoundationLoadCase loads = Gentle with { Vertical = Kn(vertical), Horizontal = Kn(horizontal), Moment = KnM(moment) };
        CheckReport report = VerifyAllRound(Spread(), loads, options: Options with { ChecksSlab = false });
        FoundationOptions lenient = Options with { NormalEccentricityRatio = 0.2, NormalSlidingSafetyFactor = 1.3 };
        SpreadFoundation settling = Spread() with { Contact = new BaseContact { AllowableNormalPressure = KPa(750) } };

        Assert.Equal(
            [$"foundation.base.normal.{kind}.x", $"foundation.base.normal.{kind}.y"],
            report.Checks.Where(check => check.Verdict == Verdict.Fail).Select(check => check.Id));
        Near.Relative(ratio, report[$"foundation.base.normal.{kind}.x"].Ratio.Value, 1e-4);
        Assert.Equal((Verdict.Incomplete, false), (report[Waiver].Verdict, report[Waiver].IsUnmetRequirement));
        Assert.Equal(Verdict.Omitted, Verify(settling, loads, options: lenient)[Waiver].Verdict);
    }

    [Fact]
    public void The_normal_safety_factor_on_bearing_is_3_unless_it_is_given()
    {
        SpreadFoundation weak = Spread() with { Contact = new BaseContact { UltimateBearing = KPa(300) } };
        Check BearingWith(FoundationOptions options) => Verify(weak, Gentle, options: options)["foundation.base.normal.bearing.x"];

        Near.Relative(9000 / (81 * 300 / 3.0), BearingWith(Options).Ratio.Value, 1e-9);
        Near.Relative(9000 / (81 * 300 / 2.5), BearingWith(Options with { NormalBearingSafetyFactor = 2.5 }).Ratio.Value, 1e-9);
    }

    [Theory]
    [InlineData(SoilKind.Sand, SoilState.Normal, 400)]
    [InlineData(SoilKind.Clay, SoilState.Normal, 200)]
    [InlineData(SoilKind.Rock, SoilState.Normal, 600)]
    [InlineData(SoilKind.Rock, SoilState.Seismic, 900)]
    public void The_peak_pressure_has_the_limit_of_its_soil(SoilKind kind, SoilState state, double limit)
    {
        Check Under(double pressure) =>
            Strong.Check(Loads(25 * pressure, 0, 0), SiteOf(Gravel(40) with { Kind = kind }), Options, state).Bearing;

        Assert.Equal((Verdict.Pass, Verdict.Fail), (Under(limit - 1).Verdict, Under(limit + 1).Verdict));
    }

    [Theory]
    [InlineData(SoilKind.Clay, SoilState.Normal, 200)]
    [InlineData(SoilKind.Rock, SoilState.Seismic, 900)]
    public void A_cover_hides_no_limit_within_one_base_width(SoilKind kind, SoilState state, double limit)
    {
        Check Under(double cover, double pressure, BaseContact? contact = null) => (Strong with { Contact = contact ?? Strong.Contact })
            .Check(Loads(25 * pressure, 0, 0), SiteOf(Gravel(2 + cover), Gravel(30) with { Kind = kind }), Options, state).Bearing;

        Check skin = Under(0.1, limit + 1);
        Assert.Equal((Verdict.Fail, limit * 1e3), (skin.Verdict, skin.Capacity.SiValue));
        Assert.Contains(skin.Notes, note => note.English.Contains("layer 2", StringComparison.Ordinal));
        Assert.Equal(Verdict.Pass, Under(0.1, limit - 1).Verdict);
        Assert.Equal((Verdict.Fail, Verdict.Pass), (Under(4.9, limit + 1).Verdict, Under(5, limit + 1).Verdict));

        BaseContact given = Strong.Contact with { AllowablePressure = KPa(1000), AllowableNormalPressure = KPa(1000) };
        Assert.Equal(Verdict.Pass, Under(0.1, limit + 1, given).Verdict);
    }

    [Theory]
    [InlineData(SoilState.Normal, 200)]
    [InlineData(SoilState.Seismic, 900)]
    public void A_short_profile_hides_no_limit(SoilState state, double lowest)
    {
        Check Under(double depth, double pressure) =>
            Strong.Check(Loads(25 * pressure, 0, 0), SiteOf(Gravel(depth)), Options, state).Bearing;

        Assert.True(Under(2.1, lowest + 1).IsUnmetRequirement);
        Assert.Equal((Verdict.Pass, Verdict.Pass), (Under(2.1, lowest - 1).Verdict, Under(7, lowest + 1).Verdict));
    }

    [Fact]
    public void The_bearing_layer_must_be_good_for_one_base_width_whatever_bearing_pressure_is_given()
    {
        SpreadFoundation given = Spread() with { Contact = new BaseContact { UltimateBearing = KPa(3000) } };
        Site Crust(double thickness) => SiteOf(Gravel(thickness), Gravel(5) with { NValue = 20 }, Gravel(20));

        VerifyAllRound(given, Gentle, Crust(12)).ThrowUnlessPassed();
        CheckReport report = VerifyAllRound(given, Gentle, Crust(11));
        Assert.Equal([Waiver, "foundation.base.level-2.y"], report.UnmetRequirements.Select(check => check.Id));
        report.Close(Waiver, "Plate tests.").Close("foundation.base.level-2.y", "Plate tests.").ThrowUnlessPassed();
        Assert.True(Verify(given, Gentle, SiteOf(Gravel(40) with { Estimated = SoilProperties.NValue }))[Waiver].IsUnmetRequirement);
    }

    [Fact]
    public void A_shorter_log_does_not_turn_the_doubt_of_a_weak_layer_into_a_pass()
    {
        const string Bearing = "foundation.base.bearing.x";
        CheckReport cut = Verify(Spread(), Gentle, SiteOf(Gravel(6)));

        Assert.Equal(Verdict.Incomplete, Verify(Spread(), Gentle, SiteOf(Gravel(6), Clay(5, 2), Gravel(20)))[Bearing].Verdict);
        Assert.True(cut[Bearing].IsUnmetRequirement);
        Assert.Contains("depth of 12 m", string.Join(" ", cut[Waiver].Notes));
        VerifyAllRound(Spread(), Gentle, SiteOf(Gravel(12))).ThrowUnlessPassed();
    }

    [Fact]
    public void The_ground_below_a_caisson_must_be_known_and_able_to_bear()
    {
        Check BearingOver(params SoilLayer[] below) =>
            Verify(Caisson(), Case(level2: null), SiteOf([Clay(14, 8), .. below]))["foundation.base.bearing.x"];

        Check onClay = BearingOver(Gravel(3), Clay(5, 2), Gravel(10));
        Assert.Equal((Verdict.Incomplete, false), (onClay.Verdict, onClay.IsUnmetRequirement));
        Assert.True(BearingOver(Gravel(3)).IsUnmetRequirement);
        Assert.Equal(Verdict.Pass, BearingOver(Gravel(7)).Verdict);
    }
}
