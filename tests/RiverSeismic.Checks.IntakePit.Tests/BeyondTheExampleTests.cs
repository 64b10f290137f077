using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.IntakePit.Tests.Pits;

namespace RiverSeismic.Checks.IntakePit.Tests;

/// <summary>Pits that could fail in ways that the source's pit, on rock and with stout members, cannot.</summary>
public class BeyondTheExampleTests
{
    private static readonly Lazy<IntakePitResponse> Thin = new(() =>
        Run(Pit(Slender) with { ElasticMembers = ["roof"] }, Pulse(300).With(new() { VerticalRatio = 0 })));

    private static readonly Lazy<IntakePitResponse> Pulled = new(() => Run(Pit(Slender), Pulse(800)));

    [Fact]
    public void TheKeptInstantsHoldTheWorstShearOfEveryStep()
    {
        // Each watch peaks at one step, and so makes it a case. A shaking stays on its thread.
        const int Steps = 150;
        using var calls = new ThreadLocal<int>();
        Func<BoxMovements, double> AtStep(int step) => _ => calls.Value++ / Steps % Steps == step ? 1 : 0;

        IntakePitResponse every = Run(Pit(Slender), Pulse(800).With(new() { Watches = [.. Enumerable.Range(0, Steps).Select(AtStep)] }));

        Assert.Equal(2 * Steps, every.TimeHistory.Cases.Count);
        Assert.All(every.Shears.Zip(Pulled.Value.Shears), pair =>
            Near.Relative(pair.First.Severity, pair.Second.Severity, 0.02, pair.First.Member.Id));
    }

    [Fact]
    public void APitThatTurnsAgainstItsSwayIsCheckedForItsShearDeformation()
    {
        BoxTimeHistory history = Thin.Value.TimeHistory;
        double racking = history.Cases.Max(state => state.Storeys[0].Angle.Value);

        Assert.True(racking > 1.01 * history.Shakings[0].Sways[0].History.Peak.Meters / 6);
        Near.Relative(1.2 * racking, IntakePitRules.Standard.Evaluate(Thin.Value)["pit.drift.storey1"].Demand.SiValue, 1e-9);
    }

    [Fact]
    public void ARoofThatCollapsesWithoutSwayDoesNotPassInBending()
    {
        IntakePitBlock block = Pit(Stout);
        BoxStorey storey = block.Box.Storeys[0];
        BoxSlab roof = storey.Slab with
        {
            Section = Section(0.3, BarSize.D13, BarSize.D19),
            Loads = [new SurfaceLoad { Name = "stock", Intensity = Pressure.FromKilopascals(150) }],
        };
        block = block with { Box = block.Box with { Storeys = [storey with { Slab = roof }] } };

        Check drift = IntakePitRules.Standard.Evaluate(Run(block, Pulse(300)))["pit.drift.storey1"];

        Assert.InRange(drift.Ratio.Value, 0, 1);
        Assert.Equal(Verdict.Incomplete, drift.Verdict);
    }

    [Fact]
    public void SectionsBeyondTheEquivalentSpansAreCheckedAsAnOrdinaryBeam()
    {
        IntakePitResponse response = Pulled.Value;

        IEnumerable<MemberResponse> states = response.TimeHistory.Cases.SelectMany(each => each.Members);
        int beyond = 0;
        foreach (MemberResponse state in states.Where(each => response.Block.HasEquivalentSpan(each.Member)))
        {
            BoxMember member = state.Member;
            IReadOnlyList<StripForces> clear = state.ForcesBetween(member.StartFace, member.EndFace);
            Length SpanFrom(Length face, IEnumerable<StripForces> along) => IntakePitFormulas.EquivalentShearSpan(
                along.Select(forces => ((forces.Distance - face).Abs(), MomentOf(forces))), clear[0].Section.Thickness);
            Length half = clear[0].Section.Thickness / 2;
            Length from = member.StartFace + SpanFrom(clear[0].Distance, clear) + half;
            Length to = member.EndFace - SpanFrom(clear[^1].Distance, clear.Reverse()) - half;
            double governing = response.Shears.Single(finding => finding.Member == member).Severity;
            foreach (StripForces forces in from <= to ? new[] { state.ForcesAt(from), state.ForcesAt(to) } : [])
            {
                PitShearCapacity plain = IntakePitFormulas.ShearCapacity(new PitShearSection
                {
                    Web = forces.Section.Web(forces.Moment),
                    Thickness = forces.Section.Thickness,
                    Moment = MomentOf(forces),
                    Axial = forces.Axial * M(1),
                    HasYieldedBothWays = false,
                });
                beyond++;
                Assert.InRange(plain.Verify(forces.Shear * M(1)).Ratio.Value, 0, governing + 1e-9);
            }
        }

        Assert.True(beyond > 0);
    }

    [Fact]
    public void YieldIsCheckedWithTheFactorsForDeformation()
    {
        Check check = IntakePitRules.Standard.Evaluate(Thin.Value)["pit.yield.slab1.span1"];

        Near.Relative(1.2 * Input(check.Demand, "μ_φ"), check.Demand.SiValue, 1e-12);
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(-600, Verdict.Fail)]
    [InlineData(-2000, Verdict.Incomplete)]
    public void TensionYieldsASectionThatItsMomentAloneDoesNot(double kilonewtons, Verdict? expected)
    {
        Check check = MemberYield.UnderActingForce(
            Slender, ForcePerLength.FromKilonewtonsPerMeter(kilonewtons), TorquePerLength.FromKilonewtonMetersPerMeter(100));

        Assert.Equal(expected, check?.Verdict);
    }

    private static Torque MomentOf(StripForces forces) => Torque.FromNewtonMeters(forces.Moment.NewtonMetersPerMeter);
}
