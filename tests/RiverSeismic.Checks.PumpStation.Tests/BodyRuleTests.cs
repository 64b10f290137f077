using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class BodyRuleTests
{
    private static readonly Lazy<PumpStationResponse> Sound = new(() => PumpStationAnalysis.Run(Station(), Firm));
    private static readonly Lazy<PumpStationResponse> Weak = new(() => PumpStationAnalysis.Run(Station(Slender, baseDepth: 7.5), Soft));

    [Fact]
    public void ASoundStationPassesAndSaysWhatItOmits()
    {
        CheckReport report = PumpStationRules.Standard.Evaluate(Sound.Value);

        report.ThrowUnlessPassed();
        Assert.Equal(
            [
                "pump.input 4.2, 4.3", "pump.base.uplift 6.4.3", "pump.base.displacement 5.4.2", "pump.base.level2 5.5.2",
                "pump.piles.level1 5.4.2", "pump.piles.punching 5.4.2", "pump.piles.joint 5.4.2", "pump.piles.uplift 6.4.3",
                "pump.coupling.offset 5.5.1(1)1)", "pump.coupling.run-out 5.5.1(1)1)", "pump.machine.ductility 5.5.1(2)2)",
                "pump.piles.level2 5.5.2",
            ],
            report.Checks.Where(check => check.Verdict == Verdict.Omitted).Select(check => $"{check.Id} {check.Citation.Clause}"));
        Assert.Empty(Sound.Value.AddedShearBars);
        Assert.Empty(report.ClosedRequirements);
        PumpStationRules.CaseStudy.Evaluate(Sound.Value).ThrowUnlessPassed();
    }

    [Fact]
    public void ASlenderStationFailsEveryCheckOfTheBody() => AssertFails(
        PumpStationRules.Standard.Evaluate(Weak.Value),
        "pump.stress.bending.storey1.wall1.l1",
        "pump.stress.shear.storey1.wall1.l1",
        "pump.machine.yield.slab1.span1.l2-2",
        "pump.drift.storey1.l2-2",
        "pump.shear.storey1.wall1.l2-2");

    [Fact]
    public void DriftDoesNotPassOnMembersThatHaveBroken()
    {
        Check drift = Verify(Station(Slender, baseDepth: 7.5), Soft, new() { DriftLimit = 0.05 })["pump.drift.storey1.l2-2"];

        Assert.True(drift is { Verdict: Verdict.Incomplete, Ratio: < 1 }, drift.ToString());
    }

    [Fact]
    public void AStressInDoubtStaysInDoubt()
    {
        Check doubted = Check.AtMost(Pressure.FromMegapascals(1), Pressure.FromMegapascals(2)).At("concrete").InDoubt("no neutral axis");

        Assert.True(BodyRules.Anonymous(doubted) is { Verdict: Verdict.Incomplete, IsUnmetRequirement: false });
    }

    [Fact]
    public void ACheckThatStandsForSeveralShowsEveryRequirementAndHidesNoDoubt()
    {
        Check[] unmet = [Check.Unmet("Give this."), Check.Unmet("Give that.")];

        Assert.Equal(["Give this.", "Give that."], Worst.Of(unmet).Notes.Select(note => note.English));
        Assert.False(Worst.Of([.. unmet, Check.Incomplete("no equilibrium")]).IsUnmetRequirement);
    }

    [Fact]
    public void ASlenderStationFailsTheOlderCriteria() => AssertFails(
        PumpStationRules.CaseStudy.Evaluate(Weak.Value),
        "pump2012.yield.storey1.wall1.l2-1",
        "pump2012.ductility.storey1.wall2.l2-2",
        "pump2012.shear.storey1.wall1.l2-2");

    [Fact]
    public void Performance3LimitsDuctilityInPlaceOfYield()
    {
        PumpStationBlock block =
            Station(Slender, baseDepth: 6.5) with { Performance = PumpStationPerformance.Performance3, MachineMembers = ["床版"] };
        CheckReport report = Verify(block, Soft);

        AssertFails(report, "pump.machine.ductility.slab1.span1.l2-2");
        Assert.Equal(Verdict.Omitted, report["pump.machine.yield"].Verdict);
        Verify(Station() with { Performance = PumpStationPerformance.Performance3 }, Firm).ThrowUnlessPassed();
    }

    [Fact]
    public void AWallThatTheEarthquakePullsYieldsSoonerThanTheAnalysisShows()
    {
        // The house overturns, so the wall that it compresses at rest is in tension when its moment is largest.
        PumpStationBlock block = Station(Section(0.9, BarSize.D22, BarSize.D19), baseDepth: 1, loads: House(5000, height: 26))
            .On(Pipes(1.0, 25, 10, inRow: 4));
        block = block with { MachineMembers = ["left"] };

        Check yield = Verify(block, Firm)["pump.machine.yield.storey1.wall1.l2-1"];
        Check ductility =
            Verify(block with { Performance = PumpStationPerformance.Performance3 }, Firm)["pump.machine.ductility.storey1.wall1.l2-1"];

        Assert.True(yield is { Verdict: Verdict.Fail, Demand.Symbol: "M" }, yield.ToString());
        Assert.True(ductility.Verdict == Verdict.Incomplete, ductility.ToString());
    }

    [Fact]
    public void OnlyAMemberThatYieldsLosesShearCapacity()
    {
        static double CyclicFactor(PumpStationResponse response, string id) =>
            Traced.WithInputs(PumpStationRules.Standard.Evaluate(response)[id].Capacity).Single(value => value.Symbol == "c_c").SiValue;

        Assert.Equal(1, CyclicFactor(Sound.Value, "pump.shear.storey1.wall2.l2-1"));
        Assert.Equal(0.6, CyclicFactor(Weak.Value, "pump.shear.storey1.wall2.l2-1"));
        Assert.Equal(0.8, CyclicFactor(Weak.Value, "pump.shear.storey1.wall2.l2-2"));
    }

    [Theory]
    [InlineData(1.0, Verdict.Pass)]
    [InlineData(0.98, Verdict.Fail)]
    public void TheAddedShearBarsAreTheLeastThatPass(double part, Verdict expected)
    {
        BoxSection plain = Section(0.45, BarSize.D29, links: null);
        PumpStationBlock block = Station(plain);
        AddedShearBars needed = PumpStationAnalysis.Run(block, Soft).AddedShearBars.Single(bars => bars.Member.Id == "storey1.wall1");
        BoxStorey storey = block.Box.Storeys[0];
        BoxSection strengthened =
            plain with { Stirrups = [new Stirrups(needed.Area.Value * part, needed.Stirrups.Spacing, needed.Stirrups.Grade)] };
        storey = storey with { Walls = [storey.Walls[0] with { Section = strengthened }, .. storey.Walls.Skip(1)] };

        CheckReport report = Verify(block with { Box = block.Box with { Storeys = [storey] } }, Soft);

        Assert.Equal(expected, Worst.Of([report["pump.shear.storey1.wall1.l2-1"], report["pump.shear.storey1.wall1.l2-2"]]).Verdict);
        Assert.Equal(needed.Member.StartFace.Meters, needed.Stretches[0].From.Meters, 9);
        Assert.Contains(report.Warnings, warning => warning.Id == "pump.machine.shear-first");
    }

    [Fact]
    public void AThinInPlaneWallFailsInShear()
    {
        PumpStationBlock block = Station(Slender, baseDepth: 6.5);
        BoxSection thin = BoxSection.Symmetric(M(0.15), Concrete.C24, BarGrade.SD345, BarSize.D6, M(0.5), M(0.04));
        BoxCell[] cells = [new() { InPlaneWall = new InPlaneWall { Section = thin } }, new()];
        block = block with { Box = block.Box with { Storeys = [block.Box.Storeys[0] with { Cells = cells }] } };
        BuriedBox exposed = Station(Slender, baseDepth: 1, loads: House(11000, height: 1)).Box;
        exposed = exposed with { Storeys = [exposed.Storeys[0] with { Cells = cells }] };
        var unreduced = new PumpStationOptions { Model = new BoxOptions { InPlaneWallFactor = 1 } };

        AssertFails(Verify(block, Soft), "pump.shear.storey1.panel1.l2-2");
        AssertFails(Verify(block with { Box = exposed }, Firm, unreduced), "pump.stress.shear.storey1.panel1.l1");
    }

    [Fact]
    public void CouplingsFailTheErectionTolerancesAndPassTheMakersLimits()
    {
        ShaftCoupling flexible = Coupling with { OffsetLimit = Length.FromMillimeters(50), RunOutLimit = Length.FromMillimeters(5) };
        PumpStationBlock block = Station(Section(0.6, BarSize.D29, BarSize.D19)) with
        {
            Layout = PumpLayout.SeparateFloors,
            Couplings = [Coupling with { Position = M(0.8), Diameter = M(0.8) }, flexible],
        };
        CheckReport report = Verify(block, Soft);

        AssertFails(report, "pump.coupling.offset.coupling1.l2-2", "pump.coupling.run-out.coupling1.l2-2");
        Assert.Equal(Verdict.Pass, report["pump.coupling.offset.coupling2.l2-2"].Verdict);
        Assert.Equal(Verdict.Pass, report["pump.coupling.run-out.coupling2.l2-2"].Verdict);
        Assert.Contains(report.UnconfirmedValues, value => value.Symbol == "s_a");
        Assert.Contains(report.Checks, check => check.Id == "pump.machine.yield.slab0.span1.l2-2");
        Assert.DoesNotContain(report.Checks, check => check.Id == "pump.machine.yield.slab0.span2.l2-2");
    }

    [Theory]
    [InlineData(PumpStationPerformance.Performance2, true, Verdict.Incomplete)]
    [InlineData(PumpStationPerformance.Performance3, false, Verdict.Incomplete)]
    [InlineData(PumpStationPerformance.Performance3, true, Verdict.Omitted)]
    public void OnlyProvenPumpsAtPerformance3NeedNoCoupling(PumpStationPerformance performance, bool isProven, Verdict expected)
    {
        PumpStationBlock block =
            Station() with { Layout = PumpLayout.SeparateFloors, Performance = performance, HasProvenPumps = isProven };

        Assert.Equal(expected, Verify(block, Firm)["pump.coupling.offset"].Verdict);
    }

    [Fact]
    public void ARigidRotationMovesNoCoupling()
    {
        Traced<Angle> rotation = Traced.Input("θ", Angle.FromRadians(0.004));
        Traced<Length> Meters(double value) => Traced.Input("l", M(value));

        Near.Absolute(0, PumpStationFormulas.CouplingOffset(Meters(-0.004 * 5), rotation, rotation, Meters(3), Meters(2)).SiValue, 1e-15);
        Near.Absolute(0, PumpStationFormulas.CouplingRunOut(rotation, rotation, Meters(0.5)).SiValue, 1e-15);
    }
}
