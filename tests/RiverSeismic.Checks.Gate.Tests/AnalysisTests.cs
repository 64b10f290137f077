using RiverSeismic.Piles;
using RiverSeismic.Samples;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.Gate.Tests.Gates;
using Gen = CsCheck.Gen;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Bad input, options, custom rules, retrofit, and what must hold for any gate.</summary>
public class AnalysisTests
{
    private static readonly Dictionary<string, Func<GateStructure>> Faults = new()
    {
        ["Pier 1: the height"] = () => Small.WithPier(pier => pier with { Height = M(-5) }),
        ["the slab reaches only"] = () => Small.WithPier(pier => pier with { Position = Point2.FromMeters(3, 0) }),
        ["is off Pier 1"] = () => Small with { Columns = Small.Columns with { FlowOffsets = [M(-2), M(5)] } },
        ["so they touch"] = () => Small with { Columns = Small.Columns with { FlowOffsets = [M(0), M(0.5)] } },
        ["FlowBeam, which joins the columns"] = () => Small with { Deck = Small.Deck with { FlowBeam = null } },
        ["TransverseBeam is given"] = () => Small with { Deck = Small.Deck with { TransverseBeam = Small.Deck.FlowBeam } },
        ["FlowGuide, which performance 2 needs"] = () => Small with { Gate = Small.Gate with { FlowGuide = null } },
        ["a cut-off is at 6 m"] = () => Small.WithPier(pier => pier with { CutOffs = [new BarCutOff(M(6), pier.Section)] }),
        ["RestrainedWeight"] = () => Small.WithPier(
            pier => pier with { Bearings = [new() { Reaction = Kn(9), CenterLevel = M(6), Transverse = BearingKind.Fixed }] }),
        ["Pier 1: the list of weights is empty"] = () => Small.WithPier(pier => pier with { Weights = [] }),
        ["Pier 1, flow: b is 8 m"] = () => Small.WithPier(pier => pier with { FlowHoops = new() { Width = M(8) } }),
        ["is on the deck but at 1.5 m"] = () => Small with { Attachments = [Small.Attachments[0] with { Level = M(1.5) }] },
        ["at 12.5 m, is above the deck"] = () => Small with { Water = Small.Water with { Upstream = M(12.5) } },
        ["The number of piers"] = () => Small with { Piers = [] },
        ["The water is missing"] = () => Small with { Water = null },
        ["the gate's span is 8 m"] = () => UShaped with { Piers = [UShaped.Piers[1], UShaped.Piers[0]] },
        ["A top slab needs two"] = () => Small with { TopSlab = Box.TopSlab },
        ["pile 1"] = () => Small.OnPiles(Bored with { Segments = [Bored.Segments[0] with { Length = M(40) }] }),
        ["top and bottom bars"] = () => UShaped.WithSlab(slab => slab with { Overhangs = [] }),
        ["Column 1, foot"] = () => Small with { Deck = Small.Deck with { Weight = Kn(80000) } },
    };

    public static TheoryData<string> Messages => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void Bad_input_is_named(string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Faults[message]().Run()).Message, StringComparison.Ordinal);

    [Fact]
    public void All_faults_are_reported_at_once()
    {
        var gate = Small with { Deck = Small.Deck with { Depth = M(0) }, Gate = Small.Gate with { Weight = Kn(-1), Height = M(0) } };

        Assert.Equal(3, Assert.Throws<InvalidInputException>(() => gate.Run()).Faults.Count);
    }

    [Fact]
    public void A_wall_that_yields_under_its_fill_is_a_gap_that_no_choice_of_rules_can_pass()
    {
        var fill = UShaped.Backfill with { Side = BackfillSide.Negative, Level = M(7), WaterLevel = M(7) };
        var wall = SlenderPier.WithPier(pier => pier with { Section = Ringed(8, 1.1, BarSize.D10, 0.3) }) with { Backfill = fill };
        var response = wall.Run();

        var report = new RuleSet<GateResponse>(Rule.For<GateResponse>("always", _ => Check.That(true, "holds"))).Evaluate(response);

        Assert.Contains(response.Gaps, gap => gap.English.Contains("under the permanent loads", StringComparison.Ordinal));
        Assert.Equal(Verdict.Incomplete, report.Verdict);
        Assert.NotEqual(Verdict.Pass, GateRules.Standard.Evaluate(response).Verdict);
        Assert.Throws<CalculationException>(() => response.Transverse.Level22.Governing);
    }

    [Theory]
    [InlineData(200, Verdict.Pass)]
    [InlineData(1, Verdict.Fail)]
    public void A_custom_rule_joins_the_standard_ones(double millimeters, Verdict verdict)
    {
        var rule = Rule.For<GateResponse>(
            "acme.drift", r => Check.AtMost(r.Transverse.Level22.ResidualDisplacement, Length.FromMillimeters(millimeters)));

        Assert.Equal(verdict, GateRules.Standard.Add(rule).Evaluate(Small.Run()).Statically().Verdict);
    }

    [Fact]
    public void Performance_1_has_level_1_checks_only()
    {
        var report = (Small.OnPiles() with { Performance = GatePerformance.Performance1 }).Verify();

        report.ThrowUnlessPassed();
        Assert.All(["gate.capacity", "gate.dynamic.rotation", "foundation.yield"], id => report.Is(Verdict.Omitted, id));
        Assert.Contains(report.NotVerified, item => item.English.StartsWith("level 2 motions", StringComparison.Ordinal));
    }

    [Fact]
    public void Performance_3_allows_more_ductility_by_its_smaller_safety_factor()
    {
        static double Plastic(GatePerformance performance) =>
            (Small with { Performance = performance }).Run().Flow.Level22.Cases[0].Ductility.Allowable.Value - 1;

        Near.Relative(1.5 / 1.2, Plastic(GatePerformance.Performance3) / Plastic(GatePerformance.Performance2), 1e-9);
    }

    [Fact]
    public void Detailed_hoops_give_more_displacement_under_level_2_2_only()
    {
        var hoops = Small.Columns.TransverseHoops with { Confinement = new Confinement(0.016, Steel) { MeetsDetailing = true } };
        var (plain, detailed) =
            (Small.Run().Transverse, (Small with { Columns = Small.Columns with { TransverseHoops = hoops } }).Run().Transverse);

        static double Ultimate(MotionResponse motion) => motion.Governing.Ductility.UltimateDisplacement.SiValue;
        Near.Relative(Ultimate(plain.Level21), Ultimate(detailed.Level21), 1e-6);
        Assert.True(Ultimate(detailed.Level22) > 1.2 * Ultimate(plain.Level22));
    }

    [Fact]
    public void Given_values_are_used_and_listed()
    {
        var report = Small.Verify(Draft with { GivenFlow = new() { Level2Period = Duration.FromSeconds(0.8) } });

        Assert.Contains(report.GivenValues, value => value is { Symbol: "T", SiValue: 0.8 });
        Assert.Contains(Traced.WithInputs(report["gate.capacity.flow.l2-2"].Demand), value => value is { Symbol: "k_h20", SiValue: 1.75 });
    }

    [Fact]
    public void The_revised_motions_fail_more_of_the_sluice_gate_and_its_retrofit_mends_it()
    {
        static CheckReport Verify(GateStructure gate, Edition edition) =>
            GateRules.Standard.Evaluate(GateAnalysis.Run(gate, SluiceGate.Site, Draft with { Edition = edition })).Statically();
        var (draft, revised) = (Verify(SluiceGate.Existing, Edition.Draft2007), Verify(SluiceGate.Existing, Edition.Revised2024));
        var jacketed = SluiceGate.WithColumnJackets(SluiceGate.Existing);

        Assert.Contains(
            new ReportComparison(draft, revised).Changed, pair => pair is { Id: "gate.capacity.flow.l2-1", After.Verdict: Verdict.Fail });
        Assert.Equal(Verdict.Fail, Verify(jacketed, Edition.Revised2024).Verdict);
        Verify(SluiceGate.WithWallShearBars(jacketed), Edition.Revised2024).ThrowUnlessPassed();
    }

    [Fact]
    public void More_steel_in_the_columns_never_lowers_their_capacity_and_every_case_has_an_answer() =>
        Gen.Select(Gen.Double[2.5, 6], Gen.Double[0.7, 1.1], Gen.Double[200, 1500], Gen.Int[0, 2]).ForAll(6, drawn =>
        {
            var (height, size, weight, kind) = drawn;
            var gate = new[] { Small, UShaped, Box }[kind];
            double Capacity(BarSize bars)
            {
                var columns =
                    gate.Columns with { Height = M(height), Section = Ringed(size, size, bars, 0.15), TransverseHoops = Hooped(8) };
                var response = (gate with { Columns = columns, Deck = gate.Deck with { Weight = Kn(weight) } }).Run();
                Assert.Empty(response.Gaps);
                var result = response.Transverse.Level22.Cases[0];
                return (result.YieldingMember == GateMember.Column ? result.CapacityCoefficient : result.OtherCapacityCoefficient).Value;
            }

            Assert.True(Capacity(BarSize.D25) > Capacity(BarSize.D19));
        });

    [Fact]
    public void Runs_on_many_threads_give_the_same_report()
    {
        var reports = Enumerable.Range(0, 4).AsParallel().Select(_ => Small.Verify(Draft).ToString()).ToArray();

        Assert.Single(reports.Distinct());
    }

    [Fact]
    public void Progress_rises_to_one_and_cancellation_stops_the_run()
    {
        var progress = new Recorded();
        GateAnalysis.Run(Small, Site, Draft, progress);

        Assert.Equal(progress.Values.Order(), progress.Values);
        Assert.Equal(1, progress.Values[^1]);
        Assert.Throws<OperationCanceledException>(() => GateAnalysis.Run(Small, Site, Draft, null, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void The_options_are_checked() => Assert.Equal(
        2,
        Assert.Throws<InvalidInputException>(() =>
            Small.Run(
                Draft with
                {
                    Records = new GateRecords(),
                    Foundation = new FoundationOptions { Edition = Edition.Revised2024 },
                })).Faults.Count);

    private sealed class Recorded : IProgress<double>
    {
        public List<double> Values { get; } = [];

        public void Report(double value) => Values.Add(value);
    }
}
