using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.IntakePit.Tests.Pits;

namespace RiverSeismic.Checks.IntakePit.Tests;

/// <summary>Pits that could fail in ways that the source's pit, on rock and with stout members, cannot.</summary>
public class BeyondTheExampleTests
{
    private static readonly Lazy<IntakePitResponse> Thin = new(() =>
        Run(Pit(Slender) with { ElasticMembers = ["roof"] }, Pulse(300).With(new() { VerticalRatio = 0 })));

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
        IntakePitOptions options = Pulse(150).With(new() { VerticalRatio = 0 });
        options = options with { Model = options.Model with { ElementLength = M(0.5) } };
        IntakePitResponse response = Run(Pit(Section(0.8, BarSize.D25, links: null)), options);

        IEnumerable<MemberResponse> states = response.TimeHistory.Cases.SelectMany(each => each.Members);
        int beyond = 0;
        foreach (MemberResponse state in states.Where(each => response.Block.HasEquivalentSpan(each.Member)))
        {
            BoxMember member = state.Member;
            IReadOnlyList<StripForces> clear = state.ForcesBetween(member.StartFace, member.EndFace);
            Length SpanFrom(Length face, IEnumerable<StripForces> along) => IntakePitFormulas.EquivalentShearSpan(
                along.Select(forces => ((forces.Distance - face).Abs(), MomentOf(forces))), clear[0].Section.Thickness);
            Length from = member.StartFace + SpanFrom(clear[0].Distance, clear);
            Length to = member.EndFace - SpanFrom(clear[^1].Distance, clear.Reverse());
            double governing = response.Shears.Single(finding => finding.Member == member).Severity;
            foreach (StripForces forces in clear.Where(forces => forces.Distance > from && forces.Distance < to))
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
