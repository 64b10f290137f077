using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.IntakePit.Tests.Pits;

namespace RiverSeismic.Checks.IntakePit.Tests;

public class RuleTests
{
    private static readonly Lazy<IntakePitResponse> Sound = new(() => Run(Pit(Stout), Pulse(300)));

    private static readonly Lazy<IntakePitResponse> Bent =
        new(() => Run(Pit(Slender) with { ElasticMembers = ["partition", "roof"] }, Pulse(800)));

    [Fact]
    public void ASoundPitPassesWithACheckForEachStoreyAndMember()
    {
        CheckReport report = IntakePitRules.Standard.Evaluate(Sound.Value);

        Assert.True(report.Verdict == Verdict.Pass, report.ToString());
        Assert.Equal(
            ["pit.drift.storey1", .. Sound.Value.TimeHistory.Members.Select(member => "pit.shear." + member.Id)],
            report.Checks.Where(check => check.Verdict == Verdict.Pass).Select(check => check.Id));
        Assert.Equal(["pit.yield", "pit.piles"], report.Checks.Where(check => check.Verdict == Verdict.Omitted).Select(check => check.Id));
        Assert.Equal(["down", "up"], Sound.Value.TimeHistory.Shakings.Select(shaking => shaking.Id));
    }

    [Fact]
    public void DriftIsThePeakSwayOfAnyShakingTimesItsFactors()
    {
        Check check = IntakePitRules.Standard.Evaluate(Sound.Value)["pit.drift.storey1"];

        double sway = Sound.Value.TimeHistory.Shakings.Max(shaking => shaking.Sways[0].History.Peak.Meters);
        Near.Relative(1.2 * sway / 6, check.Demand.SiValue, 1e-9);
        Near.Relative(5.2, Input(check.Capacity, "h"), 1e-9);
    }

    [Fact]
    public void ElementsOneThicknessLongAreFineEnoughAndLongerOnesWarn()
    {
        IntakePitOptions usual = Pulse(800).With(new() { GroundBelow = M(5) });
        IntakePitResponse Divided(double length) =>
            Run(Pit(Slender), usual with { Model = usual.Model with { ElementLength = M(length) } });

        IntakePitResponse enough = Divided(0.4);
        CheckReport found = IntakePitRules.Standard.Evaluate(enough);
        CheckReport fine = IntakePitRules.Standard.Evaluate(Divided(0.25));

        Assert.All(
            ["pit.drift.storey1", "pit.shear.storey1.wall1", "pit.shear.storey1.wall2", "pit.shear.slab0.span1"],
            id => Near.Relative(fine[id].Ratio.Value, found[id].Ratio.Value, 0.05, id));
        Assert.DoesNotContain(enough.TimeHistory.Warnings, warning => warning.Id == "box.dynamic.long-elements");
        Assert.Contains(Bent.Value.TimeHistory.Warnings, warning => warning.Id == "box.dynamic.long-elements");
    }

    [Theory]
    [InlineData(0.75, Verdict.Pass)]
    [InlineData(0.95, Verdict.Incomplete)]
    [InlineData(1.05, Verdict.Fail)]
    public void LongElementsWithholdANarrowPassInShear(double ratio, Verdict expected)
    {
        const string Id = "pit.shear.storey1.wall2";
        double usual = IntakePitRules.Standard.Evaluate(Bent.Value)[Id].Ratio.Value;
        var scaled = new PitSafetyFactors { ShearAnalysis = 1.05 * ratio / usual };

        Assert.Equal(expected, IntakePitRules.Standard.Evaluate(Again(Bent.Value, scaled))[Id].Verdict);
    }

    [Fact]
    public void TooMuchDriftFails()
    {
        var strict = new PitSafetyFactors { DriftAnalysis = 3, Structure = 3 };

        CheckReport report = IntakePitRules.Standard.Evaluate(Again(Bent.Value, strict));

        Assert.Equal(Verdict.Fail, report["pit.drift.storey1"].Verdict);
        Near.Relative(7.5 * IntakePitRules.Standard.Evaluate(Bent.Value)["pit.drift.storey1"].Ratio.Value,
            report["pit.drift.storey1"].Ratio.Value, 1e-9);
    }

    [Fact]
    public void AMemberThatMustNotYieldFailsWhenItDoes()
    {
        CheckReport report = IntakePitRules.Standard.Evaluate(Bent.Value);

        Assert.Equal(Verdict.Fail, report["pit.yield.storey1.wall2"].Verdict);
        Assert.Equal(Verdict.Pass, report["pit.yield.slab1.span1"].Verdict);
    }

    [Fact]
    public void YieldOfBothFacesRaisesTheMemberFactorsThereOnly()
    {
        CheckReport report = IntakePitRules.Standard.Evaluate(Bent.Value);

        Near.Relative(1.56, Input(report["pit.shear.storey1.wall2"].Capacity, "γ_bc,y"), 1e-12);
        Near.Relative(1.32, Input(report["pit.shear.storey1.wall2"].Capacity, "γ_bs,y"), 1e-12);
        Assert.DoesNotContain(Traced.WithInputs(report["pit.shear.slab1.span1"].Capacity), value => value.Symbol == "c_y");
    }

    [Fact]
    public void WallsWithNoStirrupsFailInShear()
    {
        IntakePitResponse response = Run(Pit(Section(0.45, BarSize.D32, links: null)), Pulse(800).With(new() { VerticalRatio = 0 }));

        CheckReport report = IntakePitRules.Standard.Evaluate(response);

        Assert.Equal(Verdict.Fail, report["pit.shear.storey1.wall1"].Verdict);
        Assert.Contains(response.Describe().Warnings, warning => warning.Id == "pit.vertical");
    }

    [Fact]
    public void ShearIsCheckedAtTheSectionsOfTheSource()
    {
        Dictionary<string, ShearFinding> found = Sound.Value.Shears.ToDictionary(finding => finding.Member.Id);

        ShearFinding partition = found["storey1.wall2"];
        Assert.Null(partition.Section.ShearSpan);
        Assert.Contains(Math.Round(partition.Forces.Distance.Meters, 6), new[] { 0.8, 5.2 });
        Assert.Null(found["slab1.span1"].Section.ShearSpan);
        ShearFinding wall = found["storey1.wall1"];
        double offset = Math.Clamp(wall.Section.ShearSpan.Value.Meters / 2, 0.4, 1.5 * 0.72);
        Near.Absolute(0.4 + offset, Math.Min(wall.Forces.Distance.Meters, 6 - wall.Forces.Distance.Meters), 1e-9);
        Near.Relative(1.05 * Math.Abs(wall.Forces.Shear.NewtonsPerMeter), wall.Check.Demand.SiValue, 1e-12);
    }

    [Fact]
    public void AWeakZoneBetweenTheEndSectionsIsFound()
    {
        IntakePitBlock block = Pit(Stout);
        BoxStorey storey = block.Box.Storeys[0];
        BoxWall weakened =
            storey.Walls[1] with { Zones = [new SectionZone { From = M(2), To = M(4), Section = Stout with { Stirrups = [] } }] };
        block = block with { Box = block.Box with { Storeys = [storey with { Walls = [storey.Walls[0], weakened, storey.Walls[2]] }] } };

        ShearFinding found =
            Run(block, Pulse(300).With(new() { VerticalRatio = 0 })).Shears.Single(each => each.Member.Id == "storey1.wall2");

        Assert.InRange(found.Forces.Distance.Meters, 2, 4);
        Assert.Empty(found.Section.Web.Stirrups);
    }

    [Theory]
    [InlineData(0.5, 100, Verdict.Pass)]
    [InlineData(0.32, 700, Verdict.Fail)]
    public void PilesAreChecked(double diameter, double gal, Verdict expected)
    {
        var pipe = new SteelPipeSection(M(diameter), M(diameter / 50), SteelGrade.SKK400, Length.FromMillimeters(1));
        var pile = new Pile { Method = PileMethod.Driven, Segments = [new PileSegment { Length = M(5), Section = pipe }] };
        int inRow = expected == Verdict.Pass ? 4 : 2;
        var piles = new BoxOnPiles
        {
            Piles = [.. Enumerable.Range(0, 3 * inRow)
                .Select(i => new PilePlacement { Pile = pile, Position = Point2.FromMeters(4 * (i % 3), 2.5 * (i / 3)) })],
        };
        IntakePitBlock block = Pit(Stout);

        IntakePitResponse response =
            Run(block with { Box = block.Box with { Foundation = piles } }, Pulse(gal).With(new() { VerticalRatio = 0 }));

        Check[] checks = [.. IntakePitRules.Standard.Evaluate(response).Checks.Where(check => check.Id.Contains("pit.piles."))];
        Assert.Equal(4, checks.Length);
        Assert.True(Worst.Of(checks).Verdict == expected, string.Join("\n", checks.AsEnumerable()));
    }

    [Fact]
    public void APitThatTheVerticalCoefficientLiftsOutPassesNothing()
    {
        IntakePitOptions options = Pulse(750).With(new() { VerticalRatio = 1 });
        options = options with { Model = options.Model with { SlipsAndSeparates = true } };

        CheckReport report = IntakePitRules.Standard.Evaluate(IntakePitAnalysis.Run(Pit(Stout), Site, options));

        Assert.DoesNotContain(report.Checks, check => check.Verdict == Verdict.Pass);
        Assert.Matches("vertical coefficient up: No equilibrium.*box at", Assert.Single(report["analysis.complete"].Notes).English);
    }

    [Fact]
    public void AGapWithholdsEveryPass()
    {
        IntakePitResponse response =
            IntakePitAnalysis.Run(Pit(Stout), Site, Pulse(300).With(new() { VerticalRatio = 0, StrainLimit = 1e-4 }));

        CheckReport report = IntakePitRules.Standard.Evaluate(response);

        Assert.All(report.Checks.Where(check => check.Id != "pit.piles"), check => Assert.Equal(Verdict.Incomplete, check.Verdict));
        Assert.NotNull(report["pit.drift.storey1"].Ratio);
    }

    [Fact]
    public void ACancelledRunThrows() => Assert.ThrowsAny<OperationCanceledException>(
        () => IntakePitAnalysis.Run(Pit(Stout), Site, Pulse(300), null, new CancellationToken(canceled: true)));

    [Fact]
    public void EveryFaultIsReportedAtOnce()
    {
        IntakePitBlock block = Pit(Stout) with { ElasticMembers = ["rooof"], EquivalentSpanMembers = ["slab9.span1"] };
        IntakePitOptions options = Pulse(300) with { Input = null, Factors = new() { Concrete = 0.5, Structure = double.NaN } };

        InvalidInputException error = Assert.Throws<InvalidInputException>(() => IntakePitAnalysis.Run(block, Site, options));

        Assert.Equal(5, error.Faults.Count);
    }

    [Fact]
    public void TheReportHasItsFiguresAndSurvivesJson()
    {
        CheckReport report = IntakePitRules.Standard.Evaluate(Bent.Value);

        Block[] blocks = [.. Bent.Value.Describe().Chapters.SelectMany(chapter => chapter.Blocks)];
        string[] titles =
            [.. blocks.OfType<Drawing>().Select(each => each.Title.English), .. blocks.OfType<Chart>().Select(each => each.Title.English)];
        Assert.All(
            ["Cracking and yield", "Sway of storey 1", "Acceleration of roof", "M-φ loops", "τ-γ loops", "Moment (", "Shear ("],
            start => Assert.Contains(titles, title => title.StartsWith(start, StringComparison.Ordinal)));
        Assert.Contains(blocks.OfType<Drawing>().SelectMany(drawing => drawing.Shapes), shape => shape.Role == ShapeRole.Yielded);
        Assert.Equal(report.ToString(), JsonReport.Parse(JsonReport.Render(report)).ToString());
    }

    private static IntakePitResponse Again(IntakePitResponse response, PitSafetyFactors factors) =>
        new(response.Block, response.Options with { Factors = factors }, response.TimeHistory);
}
