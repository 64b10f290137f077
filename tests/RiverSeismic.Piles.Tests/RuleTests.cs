namespace RiverSeismic.Piles.Tests;

public class RuleTests
{
    private static readonly FoundationLoadCase Level1 = Case(level2: null);
    private static readonly FoundationLoadCase Yielding = Case(level2: 2) with { MayYield = true };
    private static readonly PileFoundation Bored = OnPiles(BoredPile());
    private static readonly Site Soft = SiteOf(Clay(14, 2), Gravel(20));

    /// <summary>For each rule, a foundation that fails it.</summary>
    private static readonly Dictionary<string, Func<CheckReport>> Failures = new()
    {
        ["pile.bearing"] = () => Verify(Bored, Level1 with { Vertical = Kn(45000) }),
        ["pile.pull-out"] = () => Verify(Bored, Case(0.3, null, height: 40)),
        ["pile.stress"] = () => Verify(OnPiles(BoredPile(6)), Case(0.5, null)),
        ["pile.shear-stress"] = () => Verify(OnPiles(BoredPile(hasHoops: false)), Case(0.7, null)),
        ["pile.punching-stress"] = () => Verify(Thin(Bored), Level1 with { Vertical = Kn(25000) }),
        ["pile.punching"] = () => Verify(Thin(Bored), Yielding),
        ["pile.joint"] = () => Verify(Bored with { Slab = SlabOf() with { PileEmbedment = Mm(10) } }, Level1),
        ["displacement"] = () => Verify(OnPiles(SteelPile()), Case(0.4, null), Soft),
        ["yield"] = () => Verify(Bored, Case(level2: 2)),
        ["ductility"] = () =>
            Verify(OnPiles(BoredPile() with { TipResistance = KPa(200) }), Case(level2: 2.5, height: 25) with { MayYield = true }),
        ["rotation"] = () => Verify(OnPiles(BoredPile() with { TipResistance = KPa(200) }), Case(level2: 3, height: 25)),
        ["shear"] = () => Verify(OnPiles(BoredPile(hasHoops: false)), Yielding),
        ["pile.tension"] = () => Verify(OnPiles(BoredPile(6)), Case(level2: 0.01) with { Vertical = Kn(0), Moment = KnM(30000) }),
        ["base.normal.bearing"] = () => Verify(Spread(), Level1 with { Vertical = Kn(60000) }),
        ["base.normal.overturning"] = () => Verify(Spread(), Level1 with { Moment = KnM(15000) }),
        ["base.normal.sliding"] = () => Verify(Spread(), Level1 with { Horizontal = Kn(3500) }),
        ["base.bearing"] = () => Verify(Spread(), Level1, SiteOf(Clay(40, 4))),
        ["base.overturning"] = () => Verify(Spread(), Case(0.2, null, height: 28)),
        ["base.sliding"] = () => Verify(Spread(), Case(0.45, null)),
        ["caisson.stress"] = () => Verify(Caisson(BarSize.D13), Case(0.6, null, height: 14), OnGravel),
        ["caisson.shear-stress"] = () => Verify(Caisson() with { HoopsX = null }, Case(0.8, null), OnGravel),
        ["slab.rigidity"] = () => Verify(Thin(Bored), Level1),
        ["slab.stress"] = () => Verify(WithBars(Bars(BarSize.D19, 250)), Level1),
        ["slab.minimum-steel"] = () => Verify(WithBars(Bars(BarSize.D13, 300)), Level1),
        ["slab.shear-stress"] = () => Verify(Thin(Bored), Level1 with { Vertical = Kn(25000) }),
        ["slab.punching-stress"] = () => Verify(Thin(Bored), Level1 with { Vertical = Kn(25000) }),
        ["slab.bending"] = () => Verify(WithBars(Bars(BarSize.D19, 250)), Yielding),
        ["slab.shear"] = () => Verify(Thin(Bored), Yielding),
        ["slab.punching"] = () => Verify(Thin(Bored), Case() with { Vertical = Kn(25000) }),
    };

    public static TheoryData<string> FailingRules => [.. Failures.Keys];

    [Fact]
    public void Every_rule_that_compares_numbers_is_driven_to_fail() => Assert.Equal(
        FoundationRules.Standard.Rules.Select(rule => rule.Id).Order(),
        Failures.Keys.Concat(["base.level-2", "liquefied-cases"]).Select(id => "foundation." + id).Order());

    [Theory]
    [MemberData(nameof(FailingRules))]
    public void A_rule_fails(string rule)
    {
        CheckReport report = Failures[rule]();
        Assert.True(
            report.Checks.Any(
                check => (check.Id + ".")
                    .StartsWith($"foundation.{rule}.", StringComparison.Ordinal) && check is { Verdict: Verdict.Fail, Ratio: > 1 }),
            report.ToString());
        Assert.Equal(Verdict.Fail, report.Verdict);
    }

    [Fact]
    public void Sound_foundations_of_every_kind_pass()
    {
        VerifyAllRound(OnPiles(Anchored(BoredPile())), Case()).ThrowUnlessPassed();
        VerifyAllRound(OnPiles(Anchored(SteelPile())), Case()).ThrowUnlessPassed();
        VerifyAllRound(Spread(), Case()).ThrowUnlessPassed();
        VerifyAllRound(Caisson(), Case()).Close("foundation.caisson.not-checked", "Verified separately.").ThrowUnlessPassed();
    }

    [Fact]
    public void The_base_of_a_caisson_can_fail()
    {
        CaissonFoundation weak = Caisson() with { Contact = new BaseContact { UltimateBearing = KPa(500), Friction = 0.02 } };
        CheckReport report = Verify(weak, Level1);
        Assert.Equal(Verdict.Fail, report["foundation.base.bearing.x"].Verdict);
        Assert.Equal(Verdict.Fail, report["foundation.base.sliding.x"].Verdict);
    }

    [Fact]
    public void Level_2_of_a_spread_base_is_omitted_only_on_its_premises()
    {
        Assert.Equal(Verdict.Omitted, Verify(Spread(), Case())["foundation.base.level-2.x"].Verdict);
        Assert.Equal(Verdict.Incomplete, Verify(Spread(), Case(0.45))["foundation.base.level-2.x"].Verdict);
        Assert.Equal(
            Verdict.Incomplete, Verify(Spread(), Case(), SiteOf(Gravel(40) with { NValue = 20 }))["foundation.base.level-2.x"].Verdict);
    }

    [Fact]
    public void Yield_is_allowed_where_the_case_or_liquefaction_says_so()
    {
        Assert.Equal(Verdict.Omitted, Verify(Bored, Yielding)["foundation.yield.x"].Verdict);
        CheckReport report = Verify(Bored, Case(level2: 2), SiteOf(LooseSand(8), Clay(6, 8), Gravel(20)));
        Assert.Equal(Verdict.Fail, report["foundation.yield.x"].Verdict);
        Assert.Equal(Verdict.Omitted, report["foundation.yield.x.liquefied"].Verdict);
        Assert.NotNull(report["foundation.ductility.x.liquefied"].Ratio);
    }

    [Fact]
    public void Yield_under_permanent_loads_fails_even_where_yield_is_allowed()
    {
        CheckReport report = Verify(OnPiles(SteelPile()), Yielding with { Horizontal = Kn(-7500) });
        Assert.Equal(Verdict.Fail, report["foundation.yield.x"].Verdict);
        Assert.Equal(Verdict.Incomplete, report["foundation.ductility.x"].Verdict);
    }

    [Fact]
    public void Cases_that_share_an_id_give_the_worst_check()
    {
        FoundationLoadCase pushed = Level1 with { Horizontal = Kn(-1000) };
        FoundationLoadCase worse = pushed with { Direction = LoadDirection.NegativeX };
        Check both =
            FoundationRules.Standard.Evaluate(FoundationAnalysis.Run(Bored, Firm, [pushed, worse], Options))["foundation.displacement.x"];
        Assert.Equal(Verify(Bored, worse)["foundation.displacement.x"].Ratio, both.Ratio);
        Assert.Contains(both.Notes, note => note.English.Contains("−X", StringComparison.Ordinal));
    }

    [Fact]
    public void No_check_of_a_slab_that_is_not_rigid_passes() => Assert.DoesNotContain(
        Verify(Thin(Bored), Level1).Checks,
        check => check.Id.StartsWith("foundation.slab", StringComparison.Ordinal) && check.Verdict == Verdict.Pass);

    [Fact]
    public void Ground_that_cannot_hold_a_caisson_is_never_a_pass()
    {
        CheckReport report = Verify(Caisson() with { Length = M(2) }, Case(1.5, null, height: 20), Soft);
        Assert.NotEqual(Verdict.Pass, report.Verdict);
        Assert.NotEqual(Verdict.Pass, report["foundation.displacement.x"].Verdict);
    }

    [Fact]
    public void The_weir_of_the_Note_passes_but_for_what_it_leaves_out_and_fails_in_shear_at_the_described_pitch()
    {
        CheckReport Of(PileFoundation foundation, params IEnumerable<FoundationLoadCase> cases) =>
            FoundationRules.Standard.Evaluate(FoundationAnalysis.Run(foundation, NoteFoundation.Site, cases, NoteFoundation.Options));

        CheckReport report = Of(NoteFoundation.Foundation, NoteFoundation.LoadCases);
        Assert.Equal(
            ["foundation.pile.shear-stress.flow", "foundation.pile.shear-stress.flow.liquefied", "foundation.pile.head-bars"],
            report.UnmetRequirements.Select(check => check.Id));
        NoteFoundation.CloseWhatTheNoteLeavesOut(report).ThrowUnlessPassed();
        Assert.Contains(report.Warnings, warning => warning.Id == "foundation.pile.past-ultimate");
        Assert.Equal(4, report.Chapters.Count);

        var wider = new Stirrups(2, BarSize.D13, Mm(100), BarGrade.SD345);
        Pile pile = NoteFoundation.Pile with
        {
            Segments =
                [.. NoteFoundation.Pile.Segments.Select(segment => segment.Hoops is null ? segment : segment with { Hoops = wider })],
        };
        Check shear = Of(
            NoteFoundation.Foundation with { Piles = PilePlacement.Grid(pile, 9, 6, M(2.5), M(2.5)) },
            NoteFoundation.Flow)["foundation.shear.flow"];
        Near.Relative(48608, shear.Capacity.SiValue / 1e3, 0.001);
        Assert.Equal(Verdict.Fail, shear.Verdict);
    }

    [Fact]
    public void Piles_that_crush_before_they_yield_have_no_ductility_to_pass()
    {
        Pile brittle = BoredPile(hasHoops: false) with { TipResistance = KPa(40000) };
        FoundationLoadCase heavy = Case(level2: 6, height: 2) with { Vertical = Kn(160000), MayYield = true };
        Check ductility = Verify(OnPiles(brittle), heavy, null, Options with { AllowableDuctility = 100 })["foundation.ductility.x"];

        Assert.Equal(Verdict.Incomplete, ductility.Verdict);
        Assert.Contains(ductility.Notes, note => note.English.Contains("crushes", StringComparison.Ordinal));
    }

    private static PileFoundation Thin(PileFoundation foundation) =>
        foundation with { Slab = foundation.Slab with { Thickness = M(0.7) } };

    private static PileFoundation WithBars(SlabBars bars) =>
        Bored with { Slab = Bored.Slab with { Overhangs = SlabOverhang.AllRound(bars, bars) } };
}
