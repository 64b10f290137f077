using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.FixtureText;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

/// <summary>Each requirement of the ground, where it is unmet and where it is met.</summary>
public class RequirementTests
{
    private static readonly SoilLayer Plastic = Clay(6, 4) with { Grading = new Grading { PlasticityIndex = 30 } };

    [Fact]
    public void Ten_metres_of_old_gravel_meet_every_requirement() => Assert.Empty(WarningsOf(SiteOf(0, Base(10)).Profile));

    [Theory]
    [InlineData(19.9, 1, true)]
    [InlineData(20, 1, false)]
    [InlineData(12, 10, true)]
    [InlineData(12, 10.1, false)]
    public void Alluvium_is_logged_to_20_m_unless_the_water_is_deep(double depth, double water, bool isUnmet) =>
        AssertUnmet(isUnmet, "ground.liquefaction.short-profile", SiteOf(water, Sand(depth, 50)).Profile);

    [Fact]
    public void Clay_needs_its_plasticity_or_a_stated_reason()
    {
        const string Id = "ground.liquefaction.plasticity-not-tested";
        AssertUnmet(true, Id, SiteOf(0, Clay(6, 4), Base(5)).Profile);
        AssertUnmet(false, Id, SiteOf(0, Plastic, Base(5)).Profile);
        AssertUnmet(false, Id, SiteOf(7, Clay(6, 4), Base(5)).Profile);

        SoilProfile stated = SiteOf(0, Clay(6, 4) with { LiquefactionExemption = "Ip is 40 in boring 2" }, Base(5)).Profile;
        AssertUnmet(false, Id, stated);
        HasWarning(WarningsOf(stated), "ground.liquefaction.stated-exemption", "Ip is 40 in boring 2");
    }

    [Fact]
    public void A_stated_reason_cannot_be_blank_or_overrule_a_test()
    {
        Assert.Contains("blank", Refusal(() => SiteOf(0, Clay(6, 4) with { LiquefactionExemption = " " })));
        Site site = SiteOf(0, Sand(6, 2) with { LiquefactionExemption = "looks dense" }, Base(5));
        Assert.True(LiquefactionAssessment.Of(site, Edition.Revised2024).Liquefies(MotionLevel.Level22));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(4, true)]
    [InlineData(5, false)]
    [InlineData(11, false)]
    public void A_skipped_test_matters_only_in_soil_that_is_assessed(int skipped, bool isUnmet)
    {
        var profile = new SoilProfile(M(0), Sand(5, 10), Plastic, Base(5))
        {
            PenetrationTests = [.. Enumerable.Range(1, 15).Where(metre => metre != skipped).Select(metre => Test(metre + 0.3, 10))],
        };
        AssertUnmet(isUnmet, "ground.liquefaction.depth-not-tested", profile);
    }

    [Fact]
    public void A_grading_is_needed_about_every_metre_or_for_the_whole_layer()
    {
        const string Id = "ground.liquefaction.grading-not-tested";
        SoilProfile Sampled(SoilLayer layer, params double[] depths) =>
            new(M(0), layer, Base(5)) { Samples = [.. depths.Select(depth => Sample(depth, 20))] };
        AssertUnmet(false, Id, Sampled(Sand(3, 10, fines: null), 0.3, 1.3, 2.3));
        AssertUnmet(true, Id, Sampled(Sand(3, 10, fines: null), 0.3, 2.3));
        AssertUnmet(false, Id, Sampled(Sand(3, 10), 0.3, 2.3));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(2.9, true)]
    [InlineData(3, false)]
    public void The_profile_reaches_3_m_into_firm_soil(double firm, bool isUnmet)
    {
        SoilLayer soft = Sand(10, 20) with { IsAlluvial = false };
        AssertUnmet(isUnmet, "ground.base-not-reached", firm > 0 ? SiteOf(0, soft, Base(firm)).Profile : SiteOf(0, soft).Profile);
    }

    [Fact]
    public void A_given_base_meets_the_requirement_and_stands_beside_the_one_found()
    {
        var bottomless = new SoilProfile(M(0), Sand(10, 20) with { IsAlluvial = false }) { EngineeringBaseDepth = M(10) };
        Assert.Equal(WarningKind.Assumption, Assert.Single(WarningsOf(bottomless)).Kind);
        var shallow = new SoilProfile(M(0), Sand(10, 20), Base(5)) { EngineeringBaseDepth = M(8) };
        Assert.Equal(10, GroundClassification.Of(shallow).BaseDepth.DerivedSiValue);
    }

    [Fact]
    public void Type_III_needs_no_base_but_its_first_mode_does()
    {
        Site site = SiteOf(0, Plastic with { Thickness = M(30) });
        Assert.Equal(GroundType.III, site.GroundType);
        Assert.Equal(WarningKind.Note, Assert.Single(site.Classification.Warnings).Kind);
        Assert.Equal(["ground.base-not-reached"], Unmet(FirstModeResponse.Of(site, MotionLevel.Level22).Warnings));
        Assert.Empty(FirstModeResponse.Of(SiteOf(0, Plastic with { Thickness = M(30) }, Base(5)), MotionLevel.Level22).Warnings);
    }

    [Fact]
    public void A_base_needs_a_measured_N_and_untested_rock_is_an_assumption()
    {
        AssertUnmet(true, "ground.base-on-estimate", SiteOf(0, Plastic, Base(5) with { Estimated = SoilProperties.NValue }).Profile);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(0.1)]
    public void Rock_is_a_base_only_if_it_was_measured(double thickness)
    {
        SoilLayer rock = Base(thickness) with { Kind = SoilKind.Rock };
        SoilLayer untested = rock with { NValue = null };
        SoilProfile On(SoilLayer layer) => SiteOf(0, Plastic, layer).Profile;

        const string Id = "ground.base-on-untested-rock";
        AssertUnmet(true, "ground.base-not-reached", On(rock with { NValue = 20 }));
        AssertUnmet(true, "ground.base-on-estimate", On(rock with { Estimated = SoilProperties.NValue }));
        AssertUnmet(true, Id, On(untested));
        AssertUnmet(false, Id, On(rock));
        AssertUnmet(false, Id, On(untested with { ShearWaveVelocity = Speed.FromMetersPerSecond(700) }));
        AssertUnmet(false, Id, new SoilProfile(M(0), Plastic, untested) { EngineeringBaseDepth = M(6) });

        Warning onTypeIII = Assert.Single(WarningsOf(SiteOf(0, Plastic with { Thickness = M(40) }, untested).Profile));
        Assert.Equal((Id, WarningKind.Note), (onTypeIII.Id, onTypeIII.Kind));
    }

    [Fact]
    public void Sand_that_does_not_liquefy_on_its_mean_N_alone_is_an_assumption()
    {
        const string Id = "ground.liquefaction.mean-n-value";
        Site dense = SiteOf(0, Sand(6, 40), Base(10));
        Warning warning = Assert.Single(WarningsOf(dense.Profile));
        Assert.Equal((Id, WarningKind.Assumption), (warning.Id, warning.Kind));
        HasWarning([warning], Id, "layer 1");
        HasWarning(WarningsOf(SiteOf(2, Sand(6, 12), Base(10)).Profile), Id, $"[{MotionLevel.Level1.ToText().English}]");

        PenetrationTest[] tests = [.. Enumerable.Range(0, 6).Select(i => Test(i + 0.5, 40))];
        var measured = new LiquefactionOptions { CyclicStrengths = new Dictionary<int, double> { [1] = 3 } };
        Assert.Empty(WarningsOf(new SoilProfile(M(0), Sand(6, 40), Base(10)) { PenetrationTests = tests }));
        Assert.Empty(LiquefactionAssessment.Of(dense, Edition.Revised2024, measured).Warnings);
        Assert.DoesNotContain(WarningsOf(SiteOf(0, Sand(6, 2), Base(10)).Profile), each => each.Id == Id);
    }

    [Theory]
    [InlineData("ground.log.test-without-blows", ">07<", "><", 2)]
    [InlineData("ground.log.test-not-used", ">30<", "><", 2)]
    [InlineData("ground.log.n-value-borrowed", ">1.15<", ">2.65<", 1)]
    public void A_test_that_a_log_lacks_is_required_until_the_layer_is_given_its_N(string id, string old, string replacement, int number)
    {
        string text = Log.With("S波試験>", "その他>");
        BoreholeLog log = BoreholeLog.Read(text.With(old, replacement).Saved());
        Assert.Empty(Unmet(BoreholeLog.Read(text.Saved()).ToProfile().Warnings));
        Assert.Contains(id, Unmet(GroundClassification.Of(log.ToProfile()).Warnings));

        var options = new LogProfileOptions { Adjust = (logged, layer) => logged.Number == number ? layer with { NValue = 1 } : layer };
        Assert.Empty(Unmet(log.ToProfile(options).Warnings));
    }

    [Fact]
    public void Penetrations_in_the_wrong_unit_reach_the_site_as_a_requirement()
    {
        SoilProfile profile = BoreholeLog.Read(Log.With("\"2.10\"", "\"4.00\"").Saved()).ToProfile();
        Assert.Contains("ground.log.penetration-unit", Unmet(new Site(SeismicZone.A2, profile).Classification.Warnings));
    }

    private static Warning[] WarningsOf(SoilProfile profile)
    {
        var site = new Site(SeismicZone.A2, profile);
        return [.. site.Classification.Warnings, .. LiquefactionAssessment.Of(site, Edition.Revised2024).Warnings];
    }

    private static void AssertUnmet(bool isUnmet, string id, SoilProfile profile) =>
        Assert.Equal(isUnmet ? [id] : [], Unmet(WarningsOf(profile)));
}
