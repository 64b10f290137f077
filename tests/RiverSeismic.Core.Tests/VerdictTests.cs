namespace RiverSeismic.Core.Tests;

public class VerdictTests
{
    private static readonly Check Pass = Check.AtMost(1.0, 2.0);
    private static readonly Check Omitted = Check.Omitted("Waived.", WallReport.Clause);

    [Theory]
    [InlineData(1, 2, Verdict.Pass)]
    [InlineData(2, 2, Verdict.Pass)]
    [InlineData(2.0000001, 2, Verdict.Fail)]
    [InlineData(1, -2, Verdict.Fail)]
    [InlineData(1, 0, Verdict.Fail)]
    [InlineData(double.NaN, 2, Verdict.Incomplete)]
    [InlineData(1, double.NaN, Verdict.Incomplete)]
    [InlineData(1, double.PositiveInfinity, Verdict.Incomplete)]
    [InlineData(double.NegativeInfinity, 2, Verdict.Incomplete)]
    public void A_check_passes_only_on_finite_numbers_in_order(double demand, double capacity, Verdict expected) =>
        Assert.Equal(expected, Check.AtMost(demand, capacity).Verdict);

    [Fact]
    public void Sides_are_compared_across_units()
    {
        Assert.Equal(0.5, Check.AtMost(Length.FromMillimeters(500), Length.FromMeters(1)).Ratio);
        Assert.Equal(Verdict.Fail, Check.AtLeast(Length.FromMillimeters(500), Length.FromMeters(1)).Verdict);
    }

    [Fact]
    public void A_strict_check_fails_on_the_limit() =>
        Assert.Equal(Verdict.Fail, Check.Below(Traced.Input("a", 1.0), Traced.Input("b", 1.0)).Verdict);

    [Fact]
    public void Doubt_withholds_a_pass_and_keeps_a_failure()
    {
        Assert.Equal(Verdict.Incomplete, Pass.InDoubt("Out of range.").Verdict);
        Assert.Equal(Verdict.Incomplete, Omitted.InDoubt("Out of range.").Verdict);
        Assert.Equal(Verdict.Fail, Check.AtMost(3.0, 2.0).InDoubt("Out of range.").Verdict);
    }

    [Fact]
    public void A_report_passes_only_if_something_passed_and_nothing_is_open()
    {
        Assert.Equal(Verdict.Pass, Report(Pass, Omitted).Verdict);
        Assert.Equal(Verdict.Incomplete, Report().Verdict);
        Assert.Equal(Verdict.Incomplete, Report(Omitted).Verdict);
        Assert.Equal(Verdict.Incomplete, Report(Pass, Check.Incomplete("No input.")).Verdict);
        Assert.Equal(Verdict.Fail, Report(Check.Incomplete("No input."), Check.That(false, "Brittle.")).Verdict);
    }

    [Fact]
    public void A_rule_that_finds_nothing_or_cannot_calculate_is_incomplete()
    {
        var empty = Rule.ForEach<string>("empty", _ => []);
        var stuck = Rule.For<string>("stuck", _ => throw new CalculationException("No root."));

        var report = new RuleSet<string>(empty, stuck).Evaluate("");

        Assert.All(report.Checks, check => Assert.Equal(Verdict.Incomplete, check.Verdict));
        Assert.Equal("No root.", Assert.Single(report["stuck"].Notes).English);
    }

    [Fact]
    public void No_choice_of_rules_hides_an_unfinished_analysis()
    {
        var report = new RuleSet<Unfinished>(Rule.For<Unfinished>("easy", _ => Pass)).Evaluate(new Unfinished());

        Assert.Equal(Verdict.Incomplete, report.Verdict);
        Assert.Equal("analysis.complete", report.Governing.Id);
    }

    [Fact]
    public void Rules_are_added_replaced_and_removed_by_id()
    {
        var rules = new RuleSet<string>(Rule.For<string>("a", _ => Pass), Rule.For<string>("b", _ => Pass));

        Assert.Equal(Verdict.Fail, rules.Replace(Rule.For<string>("b", _ => Check.AtMost(3.0, 2.0))).Evaluate("").Verdict);
        Assert.Equal("b", Assert.Single(rules.Remove("a").Evaluate("").Checks).Id);
        Assert.Throws<InvalidInputException>(() => rules.Remove("c"));
        Assert.Throws<InvalidInputException>(() => rules.Add(Rule.For<string>("a", _ => Pass)));
    }

    [Fact]
    public void A_failure_reads_as_a_calculation()
    {
        var message = Assert.Throws<ChecksNotPassedException>(WallReport.Make().ThrowUnlessPassed).Message;

        Assert.Contains("wall.moment.across: FAIL, M = 580 kN·m against x_lim = 500 kN·m (ratio 1.160)", message);
        Assert.Contains("M = k_h × W × h = 0.29 × 500 kN × 4000 mm = 580 kN·m", message);
        Assert.DoesNotContain("wall.moment.flow", message);
    }

    [Fact]
    public void A_report_lists_what_was_given_and_what_is_unconfirmed()
    {
        var report = WallReport.Make();

        Assert.Equal("wall.moment.across", report.Governing.Id);
        Assert.Equal(["h"], report.GivenValues.Select(value => value.Symbol));
        Assert.Equal(["k_h0", "x_min"], report.UnconfirmedValues.Select(value => value.Symbol));
    }

    [Fact]
    public void A_comparison_finds_changed_and_missing_checks()
    {
        var comparison = new ReportComparison(Report(Pass, Check.AtMost(3.0, 2.0), Pass), Report(Pass, Pass));

        Assert.Equal(["r1", "r2"], comparison.Changed.Select(pair => pair.Id));
        Assert.Null(comparison.Changed[1].After);
    }

    private static CheckReport Report(params Check[] checks) =>
        new RuleSet<string>([.. checks.Select((check, index) => Rule.For<string>($"r{index}", _ => check))]).Evaluate("");

    private sealed class Unfinished : IReportable
    {
        public ReportContent Describe() => new() { Title = "Pit", Gaps = ["The step at 3.2 s did not converge."] };
    }
}
