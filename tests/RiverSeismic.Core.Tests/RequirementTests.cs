using System.Text.Json.Nodes;

namespace RiverSeismic.Core.Tests;

/// <summary>A required check that was not made is never a pass, and only a written reason closes it.</summary>
public class RequirementTests
{
    private static readonly Text Reason = new("Verified in volume 2.", "別冊2で照査済み。");

    [Fact]
    public void An_unmet_requirement_is_an_incomplete_check_that_says_what_to_give_whatever_the_rules()
    {
        var report = CulvertReport.Make();

        var check = Assert.Single(report.UnmetRequirements);
        Assert.Equal(Verdict.Incomplete, report.Verdict);
        Assert.Equal(("culvert.joints", "Joints", WallReport.Clause), (check.Id, check.Title.English, check.Citation));
        Assert.Equal(
            ["The inlet's is not checked.", "The outlet's is not checked.", "Give Joints."], check.Notes.Select(note => note.English));
        Assert.Contains("Give Joints.", Assert.Throws<ChecksNotPassedException>(report.ThrowUnlessPassed).Message);
    }

    [Fact]
    public void No_other_kind_of_warning_changes_the_verdict()
    {
        var content = new CulvertReport([Warning.Note("a", "a"), Warning.Assumption("b", "b"), new Warning("c", "c")]);

        var report = new RuleSet<CulvertReport>(CulvertReport.Holds).Evaluate(content);

        Assert.Equal(Verdict.Pass, report.Verdict);
        Assert.Equal([WarningKind.Note, WarningKind.Assumption, WarningKind.Unstated], report.Warnings.Select(warning => warning.Kind));
    }

    [Fact]
    public void A_written_reason_closes_it_and_stands_beside_the_verdict()
    {
        var open = CulvertReport.Make();

        var closed = open.Close("culvert.joints", Reason);

        Assert.Equal((Verdict.Incomplete, Verdict.Pass), (open.Verdict, closed.Verdict));
        Assert.Equal((Verdict.Omitted, Reason), (closed["culvert.joints"].Verdict, Assert.Single(closed.ClosedRequirements).ClosingReason));
        Assert.Contains("- culvert.joints: Verified in volume 2.", closed.ToString());
        Assert.Contains("Verdict: pass, with 1 requirement closed by the engineer", closed.ToString());
    }

    [Fact]
    public void Closed_requirements_alone_are_no_pass() =>
        Assert.Equal(Verdict.Incomplete, new RuleSet<CulvertReport>().Evaluate(new()).Close("culvert.joints", Reason).Verdict);

    [Theory]
    [InlineData("fails", "it was verified, and failed")]
    [InlineData("fails-for-want", "it was verified, and failed")]
    [InlineData("no-answer", "no reliable answer")]
    [InlineData("doubt-then-want", "no reliable answer")]
    [InlineData("want-then-doubt", "no reliable answer")]
    [InlineData("analysis.complete", "no reliable answer")]
    [InlineData("culvert.holds", "not an unmet requirement")]
    [InlineData("culvert", "no check has this id")]
    public void Nothing_else_can_be_closed(string id, string cause)
    {
        var rules = new RuleSet<CulvertReport>(
            CulvertReport.Holds,
            Rule.For<CulvertReport>("fails", _ => Check.AtMost(2.0, 1.0)),
            Rule.For<CulvertReport>("fails-for-want", _ => Check.AtMost(2.0, 1.0).Requiring("Give x.")),
            Rule.For<CulvertReport>("no-answer", _ => Check.AtMost(double.NaN, 1.0).Requiring("Give x.")),
            Rule.For<CulvertReport>("doubt-then-want", _ => Check.AtMost(0.5, 1.0).InDoubt("Coarse.").Requiring("Give x.")),
            Rule.For<CulvertReport>("want-then-doubt", _ => Check.Unmet("Give x.").InDoubt("Coarse.")));
        var report = rules.Evaluate(new CulvertReport { Gaps = ["No equilibrium."] });

        var message = Assert.Throws<InvalidInputException>(() => report.Close(id, Reason)).Message;

        Assert.Contains(cause, message);
        Assert.EndsWith("The open requirements are: culvert.joints.", message);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \u3000\u200B")]
    [InlineData("-")]
    public void A_blank_reason_closes_nothing(string reason) => Assert.Contains(
        "without a written reason",
        Assert.Throws<InvalidInputException>(() => CulvertReport.Make().Close("culvert.joints", reason)).Message);

    [Fact]
    public void A_rules_own_requirement_keeps_its_numbers_and_is_stored_open_or_closed()
    {
        var open = CulvertReport.Make(Rule.For<CulvertReport>("shear", _ => Check.AtMost(0.5, 2.0).Requiring("Give τ_a2.")));
        var closed = open.Close("shear", Reason);

        var (readOpen, readClosed) = (JsonReport.Parse(JsonReport.Render(open)), JsonReport.Parse(JsonReport.Render(closed)));

        Assert.Equal((true, 0.25), (readOpen["shear"].IsUnmetRequirement, readOpen["shear"].Ratio));
        Assert.Equal([0.5, 2.0], readClosed["shear"].Details.Select(value => value.SiValue));
        Assert.Equal(closed.ToString(), readClosed.ToString());
        Assert.Equal(closed.Warnings, readClosed.Warnings);
        Assert.Equal(Verdict.Pass, readClosed.Close("culvert.joints", Reason).Verdict);
    }

    [Fact]
    public void A_rule_that_has_the_id_of_a_requirement_keeps_it_and_does_not_meet_the_requirement()
    {
        var report = CulvertReport.Make(Rule.For<CulvertReport>("culvert.joints", _ => Check.That(true, "holds")));

        Assert.Equal(Verdict.Pass, report["culvert.joints"].Verdict);
        Assert.Equal("culvert.joints.requirement", Assert.Single(JsonReport.Parse(JsonReport.Render(report)).UnmetRequirements).Id);
    }

    [Theory]
    [InlineData("removed", "neither open nor closed")]
    [InlineData("passed", "neither incomplete nor closed")]
    [InlineData("omitted", "neither open nor closed")]
    public void A_stored_requirement_cannot_be_edited_away(string edit, string cause)
    {
        var root = JsonNode.Parse(JsonReport.Render(CulvertReport.Make()));
        var checks = root["checks"].AsArray();
        root["verdict"] = "pass";
        checks[^1]["verdict"] = edit == "passed" ? "pass" : "omitted";
        if (edit != "passed")
        {
            checks[^1].AsObject().Remove("unmetRequirement");
        }

        if (edit == "removed")
        {
            checks.RemoveAt(checks.Count - 1);
        }

        Assert.Contains(cause, Assert.Throws<FileReadException>(() => JsonReport.Parse(root.ToJsonString())).Message);
    }

    [Fact]
    public void A_rule_that_does_not_apply_is_listed()
    {
        var report = CulvertReport.Make(
            Rule.For<CulvertReport>("piles", _ => Check.That(false, "weak")).Citing(WallReport.Clause).When(_ => false, "No piles."),
            Rule.For<CulvertReport>("wings", _ => Check.That(false, "weak")).Titled("Wings").When(_ => false));

        var piles = report["piles"];
        Assert.Equal(
            (Verdict.Omitted, "No piles.", WallReport.Clause), (piles.Verdict, Assert.Single(piles.Notes).English, piles.Citation));
        Assert.Equal(["floods", "Wings (the rule does not apply)"], report.NotVerified.Select(item => item.English));
    }

    [Fact]
    public void A_given_value_stands_beside_the_derived_one()
    {
        var report = JsonReport.Parse(JsonReport.Render(CulvertReport.Make()));

        Assert.Equal(4, Assert.Single(report.GivenValues).DerivedSiValue);
        Assert.Contains("h = 3 m (derived: 4 m)", report.ToString());
    }
}
