using CsCheck;
using RiverSeismic.Spectra;
using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class LiquefactionTests
{
    [Fact]
    public void Every_layer_that_lacks_what_the_formulas_need_is_named()
    {
        Site site = SiteOf(1, Sand(3, 5, fines: null), Clay(2, 3), Sand(3, 20) with { Kind = SoilKind.Gravel });
        Assert.Collection(
            Assert.Throws<InvalidInputException>(() => Assess(site)).Faults,
            fault => Assert.Matches("layer 1 .* the fines content", fault),
            fault => Assert.Matches("layer 3 .* D50", fault));
    }

    [Theory]
    [InlineData(35, 40, 0.1, 0.01, true)]
    [InlineData(36, 15, 0.1, 0.01, true)]
    [InlineData(36, 16, 0.1, 0.01, false)]
    [InlineData(5, 0, 10, 1, true)]
    [InlineData(5, 0, 10.1, 1, false)]
    [InlineData(5, 0, 10, 1.1, false)]
    public void The_grading_decides_at_its_printed_limits(double fines, double ip, double d50, double d10, bool isAssessed)
    {
        var grading = new Grading
        {
            FinesPercent = fines,
            PlasticityIndex = ip,
            D50 = Length.FromMillimeters(d50),
            D10 = Length.FromMillimeters(d10),
        };
        Assert.Equal(isAssessed, Assess(SiteOf(0, Clay(1, 5) with { Grading = grading })).Points.Single().Exemption is null);
    }

    [Fact]
    public void Deep_water_and_old_soil_are_exempt()
    {
        Assert.True(Assess(SiteOf(10, Sand(20, 2))).Liquefies(MotionLevel.Level22));
        Assert.False(Assess(SiteOf(10.1, Sand(20, 2))).Liquefies(MotionLevel.Level22));
        Assert.False(Assess(SiteOf(0, Sand(20, 2) with { IsAlluvial = false })).Reduces(MotionLevel.Level22));
    }

    [Fact]
    public void Untested_clay_and_a_short_profile_are_warned_of()
    {
        IReadOnlyList<Warning> warnings = Assess(SiteOf(0, Sand(2, 5), Clay(6, 2))).Warnings;
        HasWarning(warnings, "ground.liquefaction.plasticity-not-tested", "layer 2");
        HasWarning(warnings, "ground.liquefaction.short-profile", "8 m");
    }

    [Fact]
    public void A_thin_layer_between_tests_is_still_assessed()
    {
        var profile = new SoilProfile(M(0), Clay(2.6, 3), Sand(0.4, 2), Clay(3, 3)) { PenetrationTests = [Test(2.3, 3), Test(3.3, 3)] };
        LiquefactionAssessment assessment = Assess(new Site(SeismicZone.A2, profile));
        Near.Absolute(2.8, assessment.Points.Single(point => point.Exemption is null).Depth.Meters, 1e-12);
        Assert.Equal(0, assessment.ReductionFactor(profile.Strata[1], MotionLevel.Level21).Value);
    }

    [Fact]
    public void A_sample_serves_only_its_own_layer_and_its_neighbourhood()
    {
        var profile = new SoilProfile(M(0), Sand(1, 5, fines: 1), Sand(4, 5, fines: 2))
        {
            Samples = [new LaboratorySample { Depth = M(1.2), Grading = new Grading { FinesPercent = 30 } }],
        };
        Assert.Equal([1, 30, 2, 2, 2], Assess(new Site(SeismicZone.A2, profile)).Points.Select(point => point.Grading.FinesPercent));
    }

    [Fact]
    public void A_dense_point_that_hides_a_loose_one_is_warned_of_and_can_be_overruled()
    {
        var site = new Site(SeismicZone.A2, new SoilProfile(M(0), Sand(4, 20)) { PenetrationTests = [Test(1.3, 2), Test(2.3, 40)] });
        LiquefactionAssessment byMean = Assess(site);
        Assert.Equal(1.0 / 3, byMean.ReductionFactorAt(M(3), MotionLevel.Level21).Value);
        HasWarning(byMean.Warnings, "ground.liquefaction.weak-point", "1.3 m");
        Assert.Equal(0, Assess(site, new() { UsesWeakestPoint = true }).ReductionFactorAt(M(3), MotionLevel.Level21).Value);
    }

    [Fact]
    public void A_thick_layer_is_reduced_by_parts()
    {
        LiquefactionAssessment assessment = Assess(SiteOf(1, Sand(25, 2)));
        double[] depths = [0.5, 5, 15, 22];
        Assert.Equal([1, 0, 1.0 / 3, 1], depths.Select(depth => assessment.ReductionFactorAt(M(depth), MotionLevel.Level22).Value));
        Assert.Equal(0, assessment.ReductionFactor(assessment.Site.Profile.Strata[0], MotionLevel.Level22).Value);
    }

    [Fact]
    public void Given_values_replace_the_derived_ones_and_are_marked()
    {
        var options = new LiquefactionOptions
        {
            CyclicStrengths = new Dictionary<int, double> { [1] = 5 },
            Level2ReductionFactors = new Dictionary<int, double> { [2] = 0.5 },
        };
        LiquefactionAssessment assessment = Assess(SiteOf(0, Sand(3, 2, fines: null), Clay(3, 2)), options);
        Assert.False(assessment.Liquefies(MotionLevel.Level22));
        Assert.Contains(Traced.WithInputs(assessment.ReductionFactorAt(M(1), MotionLevel.Level21)), value => value.Origin == Origin.Given);
        Assert.Equal(0.5, assessment.ReductionFactorAt(M(4), MotionLevel.Level21).Value);
        Assert.Contains("names layer 2", Refusal(() => Assess(SiteOf(0, Sand(3, 2)), options)));
    }

    [Theory]
    [InlineData(1.0 / 3, 0.3, 10, 1, 0)]
    [InlineData(0.3, 0.31, 10, 2, 1)]
    [InlineData(0.3, 0.3, 10.1, 4, 2)]
    [InlineData(2.0 / 3, 0.3, 5, 4, 2)]
    [InlineData(0.5, 0.4, 5, 6, 4)]
    [InlineData(0.5, 0.2, 15, 6, 4)]
    [InlineData(1, 0.3, 5, 6, 4)]
    [InlineData(1, 0.31, 5, 6, 6)]
    [InlineData(0.9, 0.2, 15, 6, 6)]
    [InlineData(1.001, 0.1, 5, 6, 6)]
    public void The_table_of_D_E_in_sixths(double resistance, double strength, double depth, int level1, int level2)
    {
        double Sixths(MotionLevel level) => 6 * LiquefactionFormulas
            .ReductionFactor(
                Edition.Draft2007, level, Traced.Input("F_L", resistance), Traced.Input("R", strength), Traced.Input("x", M(depth)))
            .Value;
        Near.Absolute(level1, Sixths(MotionLevel.Level1), 1e-12);
        Near.Absolute(level2, Sixths(MotionLevel.Level22), 1e-12);
    }

    [Fact]
    public void More_blows_or_more_fines_never_lower_the_strength() =>
        Gen.Select(Gen.Enum<Edition>(), Gen.Double[0, 50], Gen.Double[0, 90], Gen.Double[0, 10]).ForAll(
            300,
            drawn =>
            {
                var (edition, blows, fines, step) = drawn;
                double Strength(double n, double fc) => LiquefactionFormulas.CyclicStrength(
                    edition, LiquefactionFormulas.SandNValue(edition, Traced.Input("N_1", n), Traced.Input("FC", fc)));
                Assert.True(Math.Min(Strength(blows + step, fines), Strength(blows, fines + step)) >= Strength(blows, fines) - 1e-12);
            });

    [Fact]
    public void NaN_is_refused_by_the_formulas() =>
        Assert.Contains(
            "F_L", Refusal(() => LiquefactionFormulas.PorePressureRatio(Traced.Formula("F_L", (Term)0 / 0, Units.None, Cite.Statics))));

    [Theory]
    [InlineData(Edition.Draft2007, 2)]
    [InlineData(Edition.Revised2024, 3)]
    public void The_report_shows_each_motion_and_paints_the_liquefied_layer(Edition edition, int motions)
    {
        IReadOnlyList<Block> blocks = LiquefactionAssessment.Of(SiteOf(1, Sand(4, 3), Clay(3, 4)), edition).ToBlocks();
        Assert.Equal(motions, blocks.OfType<Calculation>().Single().Values.Count);
        Assert.Single(blocks.OfType<Drawing>().Single().Shapes, shape => shape.Role == ShapeRole.LiquefiedSoil);
        Assert.Equal([6, 2], blocks.OfType<Table>().Select(table => table.RowCount));
    }

    [Fact]
    public void Dry_ground_reports_that_nothing_needs_assessing() =>
        Assert.Single(Assess(SiteOf(30, Sand(9, 3))).ToBlocks().OfType<Paragraph>());

    [Fact]
    public void One_dense_point_does_not_cancel_the_liquefaction_of_a_loose_layer()
    {
        var profile = new SoilProfile(M(0), Sand(9, 9), Clay(11, 30))
        {
            PenetrationTests = [.. Enumerable.Range(1, 8).Select(metre => Test(metre + 0.3, metre == 4 ? 45 : 3))],
        };
        var assessment = LiquefactionAssessment.Of(new Site(SeismicZone.A2, profile), Edition.Draft2007);

        Assert.True(assessment.Reduces(MotionLevel.Level22));
        Assert.InRange(assessment.ReductionFactor(profile.Strata[0], MotionLevel.Level22).Value, 0, 1.0 / 3);
    }

    [Fact]
    public void Silt_of_low_plasticity_is_assessed_when_its_index_and_its_fines_come_from_different_samples()
    {
        LiquefactionAssessment Assess(params Grading[] gradings) => LiquefactionAssessment.Of(
            new Site(SeismicZone.A2, new SoilProfile(M(0), Clay(20, 2))
            {
                Samples = [.. gradings.Select((grading, i) => new LaboratorySample { Depth = M(4 + i), Grading = grading })],
            }),
            Edition.Revised2024);

        Assert.All(Assess(new() { FinesPercent = 50 }, new() { PlasticityIndex = 8 }).Points, point => Assert.Null(point.Exemption));
        Assert.Contains("fines content", Refusal(() => Assess(new Grading { PlasticityIndex = 8 })), StringComparison.Ordinal);
    }

    [Fact]
    public void The_same_sand_has_the_same_D_E_in_one_piece_or_two()
    {
        double At6Metres(params double[] parts)
        {
            SoilLayer Light(SoilLayer layer) => layer with { UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(17.8) };
            Site site = SiteOf(0, [Light(Clay(5.2, 5)), .. parts.Select(part => Light(Sand(part, 10, fines: 25))), Base(10)]);
            return LiquefactionAssessment.Of(site, Edition.Draft2007).ReductionFactorAt(M(6), MotionLevel.Level22);
        }

        Assert.Equal(1.0 / 3, At6Metres(4));
        Assert.Equal(1.0 / 3, At6Metres(2, 2));
    }

    [Fact]
    public void A_given_strength_or_reduction_stands_beside_the_derived_one()
    {
        Site site = SiteOf(0, Sand(3, 2), Base(5));
        LiquefactionAssessment strong = Assess(site, new() { CyclicStrengths = new Dictionary<int, double> { [1] = 0.5 } });
        Assert.Equal(Assess(site).Points.Min(point => point.CyclicStrength?.Value), strong.Points[0].CyclicStrength.DerivedSiValue);
        LiquefactionAssessment firm = Assess(site, new() { Level2ReductionFactors = new Dictionary<int, double> { [1] = 1 } });
        Assert.Equal(0, firm.ReductionFactorAt(M(1), MotionLevel.Level22).DerivedSiValue);
    }

    private static LiquefactionAssessment Assess(Site site, LiquefactionOptions options = null) =>
        LiquefactionAssessment.Of(site, Edition.Revised2024, options);
}
