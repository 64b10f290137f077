namespace RiverSeismic.Piles.Tests;

public class PileJointTests
{
    private static readonly FoundationLoadCase Level1 = Case(level2: null);

    private static PileFoundation WithBars(int count, BarSize size, double diameter = 1.1, Concrete concrete = null) => OnPiles(
        SteelPile() with { HeadSection = RcSection.Circle(M(diameter), concrete ?? Concrete.C24, BarGrade.SD345, count, size, M(0.2)) });

    private static Check Joint(CheckReport report, string kind) => report[$"foundation.pile.joint.{kind}.x"];

    [Fact]
    public void The_stresses_in_the_slab_are_those_worked_by_hand()
    {
        FoundationResponse response = Run(OnPiles(SteelPile()), Level1);
        CheckReport report = FoundationRules.Standard.Evaluate(response);

        // Nine piles share 0.2 × 9000 kN. The outer ones have 1.5 − 0.4 m of concrete beside them.
        double push = report["foundation.pile.bearing.x"].Demand.SiValue;
        Near.Relative(push / (Math.PI * 0.4 * 0.4), Joint(report, "bearing").Demand.SiValue, 1e-6);
        Near.Relative(1.5 * 0.3 * 24e6, Joint(report, "bearing").Capacity.SiValue, 1e-9);
        Near.Relative(200e3 / (0.8 * 0.1), Joint(report, "side-bearing").Demand.SiValue, 1e-6);
        Near.Relative(200e3 / (1.1 * (0.2 + 0.8 + 2.2)), Joint(report, "side-punching").Demand.SiValue, 1e-6);
    }

    [Fact]
    public void A_given_bearing_ratio_replaces_the_usual_one() => Assert.Equal(
        Verdict.Fail, Joint(Verify(OnPiles(SteelPile()), Level1, options: Options with { HeadBearingRatio = 0.05 }), "bearing").Verdict);

    [Theory]
    [InlineData(6.9)]
    [InlineData(6.8)]
    public void A_pile_at_the_end_of_the_slab_breaks_out(double length) => Assert.Equal(
        Verdict.Fail, Joint(Verify(OnPiles(SteelPile()) with { Slab = SlabOf(length) }, Level1), "side-punching").Verdict);

    [Fact]
    public void A_pile_that_does_not_reach_into_the_slab_does_not_pass() => Assert.Equal(
        Verdict.Incomplete,
        Joint(Verify(OnPiles(SteelPile()) with { Slab = SlabOf() with { PileEmbedment = Length.Zero } }, Level1), "side-bearing").Verdict);

    [Fact]
    public void Bars_that_are_not_described_are_reported_as_not_verified()
    {
        CheckReport bare = Verify(OnPiles(SteelPile()), Level1);
        CheckReport barred = VerifyAllRound(WithBars(16, BarSize.D29), Case());

        Assert.Contains(bare.Warnings, warning => warning.Id == "foundation.pile.head-bars");
        Assert.DoesNotContain(bare.Checks, check => check.Id.Contains("joint.bar-", StringComparison.Ordinal));
        Assert.DoesNotContain(barred.Warnings, warning => warning.Id == "foundation.pile.head-bars");
        Assert.Equal(Verdict.Pass, Joint(barred, "bar-tension").Verdict);
        barred.ThrowUnlessPassed();
    }

    [Fact]
    public void A_few_thin_bars_cannot_hold_a_pile_that_is_pulled()
    {
        CheckReport report = Verify(WithBars(6, BarSize.D13), Case(0.3, null, height: 40));

        Near.Relative(report["foundation.pile.pull-out.x"].Demand.SiValue / (6 * 126.7e-6), Joint(report, "pull-out").Demand.SiValue, 1e-6);
        Assert.Equal(Verdict.Fail, Joint(report, "pull-out").Verdict);
        Assert.Equal(Verdict.Fail, Joint(report, "bar-tension").Verdict);
    }

    [Fact]
    public void The_virtual_section_is_of_the_concrete_of_the_slab() => Assert.Equal(
        Joint(Verify(WithBars(16, BarSize.D29), Level1), "concrete").Ratio,
        Joint(Verify(WithBars(16, BarSize.D29, concrete: Concrete.C40), Level1), "concrete").Ratio);

    [Fact]
    public void A_virtual_section_far_wider_than_its_pile_is_refused() =>
        Assert.Contains("head section", Assert.Throws<InvalidInputException>(() => Run(WithBars(16, BarSize.D29, 1.5), Level1)).Message);
}
