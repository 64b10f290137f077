namespace RiverSeismic.Piles.Tests;

/// <summary>Each foundation here meets every requirement but the one under test.</summary>
public class RequirementTests
{
    private static readonly PileFoundation Steel = OnPiles(Anchored(SteelPile()));
    private static readonly FoundationLoadCase Level1 = Case(level2: null);

    [Fact]
    public void A_load_case_without_level_2_is_an_unmet_requirement()
    {
        CheckReport report = VerifyAllRound(Steel, Level1);

        AssertOnlyUnmet(report, "Level2Coefficient", "foundation.level-2.missing");
        Assert.Contains("foundation.level-2.missing", report["foundation.yield.x"].Notes[0].English);
        Assert.Contains(report.NotVerified, phrase => phrase.English == "the foundation in the level 2 earthquake");
        AssertOnlyUnmet(VerifyAllRound(Spread(), Level1), "Level2Coefficient", "foundation.level-2.missing");
    }

    [Fact]
    public void Level_2_in_the_other_cases_does_not_make_up_for_one_without()
    {
        FoundationLoadCase[] cases = [.. AllRound(Case()).SkipLast(1), AllRound(Level1)[^1]];
        CheckReport report = FoundationRules.Standard.Evaluate(FoundationAnalysis.Run(Steel, Firm, cases, Options));

        AssertOnlyUnmet(report, "y, −Y", "foundation.level-2.missing");
        Assert.DoesNotContain("+Y", report["foundation.level-2.missing"].Notes[0].English);
    }

    [Fact]
    public void Level_2_is_omitted_where_it_is_not_required_and_still_checked_where_it_is_given()
    {
        FoundationOptions performance1 = Options with { RequiresLevel2 = false };
        CheckReport report = VerifyAllRound(Steel, Level1, options: performance1);

        report.ThrowUnlessPassed();
        Assert.Equal(Verdict.Omitted, report["foundation.yield"].Verdict);
        Assert.Equal(Verdict.Omitted, report["foundation.slab.bending"].Verdict);
        Assert.Equal(Verdict.Fail, Verify(Steel, Case(level2: 3), options: performance1)["foundation.yield.x"].Verdict);
    }

    [Fact]
    public void A_direction_without_a_load_case_is_an_unmet_requirement() => AssertOnlyUnmet(
        FoundationRules.Standard.Evaluate(FoundationAnalysis.Run(Steel, Firm, AllRound(Case()).SkipLast(1), Options)),
        "toward −Y,",
        "foundation.direction.missing");

    [Fact]
    public void Pile_heads_without_their_bars_are_an_unmet_requirement() =>
        AssertOnlyUnmet(VerifyAllRound(OnPiles(SteelPile()), Case()), "Pile.HeadSection", "foundation.pile.head-bars");

    [Fact]
    public void The_members_of_a_caisson_that_no_rule_covers_are_an_unmet_requirement() =>
        AssertOnlyUnmet(VerifyAllRound(Caisson(), Case()), "bottom slab", "foundation.caisson.not-checked");

    [Fact]
    public void A_slab_whose_checks_are_turned_off_is_an_unmet_requirement()
    {
        CheckReport report = VerifyAllRound(Steel, Case(), options: Options with { ChecksSlab = false });

        AssertOnlyUnmet(report, "ChecksSlab", "foundation.slab.not-checked");
        Assert.Contains(report.NotVerified, phrase => phrase.English == "bending and shear of the slab");
        Assert.Equal(Verdict.Pass, report["foundation.pile.punching-stress.x"].Verdict);
    }

    [Fact]
    public void A_slab_without_a_pier_is_neither_checked_nor_known_to_be_rigid() => AssertOnlyUnmet(
        VerifyAllRound(Steel with { Slab = SlabOf() with { PierLength = null, PierWidth = null } }, Case()),
        "Slab.PierLength",
        "foundation.slab.flexible",
        "foundation.slab.not-checked");

    [Fact]
    public void A_flexible_slab_is_met_only_by_a_structure_that_checks_it_as_elastic()
    {
        SpreadFoundation thin = Spread() with { Slab = SlabOf() with { Thickness = M(0.7) } };
        FoundationOptions off = Options with { ChecksSlab = false };
        FoundationResponse elastic = FoundationAnalysis.Run(thin, OnGravel, AllRound(Case()), off with { CallerChecksElasticSlab = true });
        var ofStructure = new RuleSet<FoundationResponse>([.. FoundationRules.For<FoundationResponse>(own => own)]);
        CheckReport inStructure = ofStructure.Evaluate(elastic);

        AssertOnlyUnmet(VerifyAllRound(thin, Case(), options: off), "slab", "foundation.slab.flexible", "foundation.slab.not-checked");
        inStructure.ThrowUnlessPassed();
        Assert.Equal(Verdict.Omitted, inStructure["foundation.slab.bending"].Verdict);
        Assert.Equal(WarningKind.Assumption, inStructure.Warnings.Single(warning => warning.Id == "foundation.slab.flexible").Kind);
        Assert.True(FoundationRules.Standard.Evaluate(elastic)["foundation.slab.bending"].IsUnmetRequirement);
    }

    [Fact]
    public void Overhangs_without_bars_are_all_named_by_the_check_that_stands_for_them()
    {
        SlabOverhang[] alongX = [.. SlabOf().Overhangs.Where(each => each.Side is LoadDirection.PositiveX or LoadDirection.NegativeX)];
        CheckReport report = VerifyAllRound(Steel with { Slab = SlabOf() with { Overhangs = alongX } }, Case());
        string notes = string.Join(" ", report["foundation.slab.stress.y"].Notes);

        Assert.Equal(Verdict.Pass, report["foundation.slab.bending.x"].Verdict);
        Assert.True(report["foundation.slab.bending.y"].IsUnmetRequirement);
        Assert.Contains("bottom bars of the overhang +Y are needed. Give them as SlabOverhang.Bottom", notes);
        Assert.Contains("bottom bars of the overhang −Y", notes);
        CloseAll(report).ThrowUnlessPassed();
    }

    [Fact]
    public void Close_piles_get_softer_springs_and_leave_their_bearing_as_a_group_unmet()
    {
        PileFoundation At(double spacing) => Steel with { Piles = PilePlacement.Grid(Steel.Piles[0].Pile, 3, 3, M(spacing), M(3)) };
        CheckReport close = VerifyAllRound(At(1.6), Case());

        AssertOnlyUnmet(close, "2.5 diameters", "foundation.pile.spacing");
        VerifyAllRound(At(2), Case()).ThrowUnlessPassed();
        Near.Relative(0.9, close.Values.First(value => value.Symbol == "μ").SiValue, 1e-9);

        // In one layer k_H goes with μ B_H^(−3/4), and B_H with k_H^(−1/8).
        double Front(PileFoundation piles, FoundationOptions options) =>
            Traced.WithInputs(FoundationAnalysis.Springs(piles, Firm, options, PlanAxis.X, SoilState.Seismic).Horizontal)
                .First(value => value.Symbol == "K_1").Inputs[0].SiValue;
        Near.Relative(Math.Pow(0.9, 32.0 / 29), Front(At(1.6), Options) / Front(At(2), Options), 1e-6);
        Near.Relative(Front(At(2), Options), Front(At(1.6), Options with { CloseSpacingFactor = 1 }), 1e-9);
    }

    [Fact]
    public void Piles_that_are_close_on_a_diagonal_count_as_close()
    {
        PilePlacement between = Steel.Piles[0] with { Position = Point2.FromMeters(1.2, 1.2) };
        Assert.True(Verify(Steel with { Piles = [.. Steel.Piles, between] }, Level1)["foundation.pile.spacing"].IsUnmetRequirement);
    }

    [Fact]
    public void Ground_that_is_not_shown_below_the_tips_is_an_unmet_requirement()
    {
        // The tips are at 19 m, and three diameters more reach 21.4 m.
        CheckReport On(params SoilLayer[] below) => VerifyAllRound(Steel, Case(), SiteOf([Clay(14, 8), .. below]));
        SoilLayer untested = Gravel(10) with { NValue = null, ShearWaveVelocity = Speed.FromMetersPerSecond(400) };
        SoilLayer estimated = Gravel(1) with { Estimated = SoilProperties.NValue };

        On(Gravel(7.4)).ThrowUnlessPassed();
        AssertOnlyUnmet(On(Gravel(7)), "21.4 m", "foundation.pile.tip-ground");
        AssertOnlyUnmet(On(Gravel(7), untested), "N value", "foundation.pile.tip-ground");
        AssertOnlyUnmet(On(Gravel(7), estimated, Gravel(9)), "N value", "foundation.pile.tip-ground");
        Assert.Equal(Verdict.Incomplete, On(Gravel(7), Clay(2, 5), Gravel(10))["foundation.pile.bearing.x"].Verdict);
    }

    [Fact]
    public void The_requirements_and_assumptions_of_the_ground_reach_the_report()
    {
        var logged = new SoilProfile(Length.Zero, Clay(14, 8), Gravel(20)) { Warnings = [Warning.Assumption("log", "The log is old.")] };
        Site untested = SiteOf(Clay(14, 8) with { Grading = null }, Gravel(20));

        Assert.Contains(Verify(Steel, Level1, new Site(SeismicZone.A2, logged)).Warnings, warning => warning.Id == "log");
        Assert.True(Verify(Spread(), Level1, SiteOf(Clay(22, 20)))["ground.base-not-reached"].IsUnmetRequirement);
        AssertOnlyUnmet(VerifyAllRound(Steel, Case(), untested), "PlasticityIndex", "ground.liquefaction.plasticity-not-tested");
    }

    [Fact]
    public void Every_rule_leaves_a_line_whatever_the_foundation()
    {
        foreach (Foundation foundation in new Foundation[] { Steel, Spread(), Caisson(), null })
        {
            FoundationResponse response = foundation is null ? null : Run(foundation, Level1);
            foreach (Rule<string> rule in FoundationRules.For<string>(_ => response))
            {
                IReadOnlyList<Check> checks = rule.Evaluate("structure");
                Assert.NotEmpty(checks);
                Assert.All(checks.Where(check => check.Verdict == Verdict.Omitted), check => Assert.NotEmpty(check.Notes[0].Japanese));
            }

            Assert.All(response?.Warnings ?? [], warning => Assert.NotEqual(WarningKind.Unstated, warning.Kind));
        }
    }

    [Fact]
    public void The_report_says_whether_there_is_a_liquefied_case()
    {
        Site liquefying = SiteOf(LooseSand(8), Clay(6, 8), Gravel(20));

        Assert.Equal(Verdict.Omitted, Verify(Steel, Case())["foundation.liquefied-cases"].Verdict);
        Assert.Equal(Verdict.Pass, Verify(Steel, Case(), liquefying)["foundation.liquefied-cases"].Verdict);
    }

    [Fact]
    public void The_first_page_names_the_method_and_what_is_not_verified()
    {
        CheckReport revised = Verify(Steel, Case(), options: Options with { Edition = Edition.Revised2024 });

        Assert.StartsWith("The method of PWRI Technical Note 4103", revised.Edition.English);
        Assert.Contains(revised.NotVerified, phrase => phrase.English == "the foundation under normal and flood loads");
        Assert.DoesNotContain(revised.NotVerified, phrase => phrase.English == "the foundation in the level 2 earthquake");
    }

    [Fact]
    public void Hoops_whose_detailing_is_only_inferred_are_an_assumption()
    {
        Pile bored = BoredPile();
        PileSegment segment = bored.Segments[0];
        Pile stated = bored with { Segments = [segment with { Confinement = segment.Confinement with { MeetsDetailing = true } }] };

        Assert.Contains(Run(OnPiles(bored), Level1).Warnings, warning => warning.Id == "foundation.detailing");
        Assert.DoesNotContain(Run(OnPiles(stated), Level1).Warnings, warning => warning.Id == "foundation.detailing");
    }

    [Fact]
    public void An_unknown_upper_limit_of_shear_stays_a_requirement_unless_another_segment_fails()
    {
        Check ShearOf(Pile pile, double coefficient) => Verify(
            NoteFoundation.Foundation with { Piles = PilePlacement.Grid(pile, 9, 6, M(2.5), M(2.5)) },
            NoteFoundation.Flow with { Level1Coefficient = coefficient, Level2Coefficient = null, Level2GroundCoefficient = null },
            NoteFoundation.Site)["foundation.pile.shear-stress.flow"];

        Pile pile = NoteFoundation.Pile;
        Check unknown = ShearOf(pile, 0.25);
        Assert.True(unknown.IsUnmetRequirement);
        Assert.Contains("AllowableShearWithStirrups", unknown.Notes[0].English);
        Near.Relative(31001e3 / 54 / (0.2304 * 0.8393), unknown.Demand.SiValue, 1e-3);
        Assert.Equal(Verdict.Pass, ShearOf(pile, 0.2).Verdict);
        Pile bareBelow = pile with { Segments = [pile.Segments[0] with { Length = M(0.5) }, pile.Segments[2] with { Length = M(13.4) }] };
        Assert.Equal(Verdict.Fail, ShearOf(bareBelow, 0.25).Verdict);
    }

    [Fact]
    public void Punching_that_turns_on_an_unknown_upper_limit_of_shear_is_a_requirement()
    {
        Check With(Concrete concrete, double vertical)
        {
            var dense = new Stirrups(10, BarSize.D25, Mm(100), BarGrade.SD345);
            IReadOnlyList<SlabOverhang> overhangs = SlabOverhang.AllRound(Bars(BarSize.D32), Bars(BarSize.D25), dense);
            Slab slab = SlabOf() with { Concrete = concrete, Overhangs = overhangs };
            return Verify(Steel with { Slab = slab }, Level1 with { Vertical = Kn(vertical) })["foundation.slab.punching-stress.x"];
        }

        // Four sides of 5.2 m, 2 m deep, carry 118,560 kN at 1.5 × 1.9 N/mm².
        Near.Relative(118560e3, With(Concrete.C40, 100000).Capacity.SiValue, 1e-9);
        Assert.Equal(Verdict.Pass, With(Concrete.C40, 100000).Verdict);
        Assert.True(With(Concrete.C40, 150000).IsUnmetRequirement);
        Assert.Equal(Verdict.Fail, With(Concrete.C30, 150000).Verdict);
        Assert.Equal(Verdict.Fail, With(Concrete.C40, 900000).Verdict);
    }

    [Fact]
    public void An_unmet_requirement_hides_no_doubt()
    {
        Check[] checks = [Check.Unmet("Give the bars."), Check.Incomplete("No convergence."), Check.AtMost(0.99, 1.0)];
        Assert.False(Worst.Of(checks).IsUnmetRequirement);
        Assert.True(Worst.Of([checks[2], checks[0]]).IsUnmetRequirement);
    }

    private static CheckReport CloseAll(CheckReport report) =>
        report.UnmetRequirements.Aggregate(report, (open, check) => open.Close(check.Id, "Verified separately."));

    private static void AssertOnlyUnmet(CheckReport report, string words, params string[] ids)
    {
        Assert.Equal(ids, report.UnmetRequirements.Select(check => check.Id));
        Assert.All(report.UnmetRequirements, check => Assert.Contains(words, string.Join(" ", check.Notes)));
        Assert.Equal(Verdict.Incomplete, report.Verdict);
        CloseAll(report).ThrowUnlessPassed();
    }
}
