using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class RequirementTests
{
    // The sand beside the walls liquefies at level 2 only, and the base lies deep in the clay under it.
    private static readonly SoilLayer UpperSand = Sand(3, n: 12);

    private static readonly PumpStationOptions InMesh = DynamicMethodTests.Dynamic with { LeastSpectrumRatio = 0 };

    [Theory]
    [InlineData(BoxMethod.ResponseSeismicCoefficient)]
    [InlineData(BoxMethod.Dynamic)]
    public void AMeshInTotalStressHoldsOnlyInGroundThatDoesNotLiquefy(BoxMethod method)
    {
        PumpStationOptions options = InMesh with { Level1Method = method, Method = method };
        CheckReport report = Verify(Station(), Under(UpperSand), options).AcceptingRecords();

        AssertLacksOnly(report, "box.liquefaction.not-modelled");
        Assert.Contains("level 2", Assert.Single(report.Warnings, each => each.Id == "box.liquefaction.not-modelled").Message.English);
        AssertLacksOnly(Verify(Station(), Under(UpperSand with { NValue = 45 }), options).AcceptingRecords());
    }

    [Theory]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, 1.0, false)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, 2.4, true)]
    [InlineData(BoxMethod.Dynamic, 1.0, false)]
    [InlineData(BoxMethod.Dynamic, 2.4, true)]
    public void UnderAGivenSpectrumTheMotionAppliedDecidesLiquefaction(BoxMethod method, double scale, bool liquefies)
    {
        // R_L = 0.7 withstands both standard motions.
        GroundInput pulse = InMesh.Model.Inputs[MotionLevel.Level21];
        BoxOptions model = InMesh.Model with
        {
            Motion = Spectrum(MotionLevel.Level21, 2500),
            Liquefaction = new() { CyclicStrengths = new Dictionary<int, double> { [1] = 0.7 } },
            Inputs = new Dictionary<MotionLevel, GroundInput>(InMesh.Model.Inputs)
            {
                [MotionLevel.Level21] = pulse with { Record = pulse.Record.Scale(scale) },
            },
        };

        PumpStationResponse response = PumpStationAnalysis.Run(Station(), Under(UpperSand), InMesh with { Method = method, Model = model });

        CheckReport report = PumpStationRules.Standard.Evaluate(response).AcceptingRecords();
        Assert.False(response.Liquefaction.Liquefies(MotionLevel.Level21));
        AssertLacksOnly(report, liquefies ? ["box.liquefaction.not-modelled"] : []);
        Assert.Equal(liquefies, report.Warnings.Any(warning => warning.Message.English.Contains("record's own peak")));
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(0.05, false)]
    public void AMemberThatIsPulledApartIsADoubtUnderAnyRules(double spacing, bool isPulledApart)
    {
        // Water under a head of 12 m lifts the floor, which the pier holds down.
        BoxSection tie = BoxSection.Symmetric(M(0.5), Concrete.C24, BarGrade.SD345, BarSize.D13, M(spacing), M(0.08));
        PumpStationBlock block = Station(inner: tie);
        var pressed = new BoxCell { WaterDepth = M(3.6 + 12) };
        block = block with { Box = block.Box with { Storeys = [block.Box.Storeys[0] with { Cells = [pressed, pressed] }] } };

        IReadOnlyList<Text> gaps = PumpStationAnalysis.Run(block, Firm, InMesh).Describe().Gaps;

        Assert.Equal(isPulledApart ? 1 : 0, gaps.Count);
        Assert.All(gaps, gap => Assert.Contains("tension in pier", gap.English));
    }

    [Fact]
    public void TheOtherMethodsAreExcusedOrHaveALiquefiedCase()
    {
        PumpStationResponse byStrength =
            PumpStationAnalysis.Run(Station(), Under(UpperSand), new() { Method = BoxMethod.UltimateLateralStrength });

        AssertLacksOnly(Verify(Station(), Under(UpperSand)));
        Assert.Equal(2, byStrength.Level22.Cases.Count(state => state.IsLiquefied));
        Assert.Empty(PumpStationRules.Standard.Evaluate(byStrength).UnmetRequirements);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(" ")]
    public void OneDirectionNeedsAReason(string? reason) =>
        AssertLacksOnly(Verify(Station() with { OtherDirection = reason is null ? null : new Text(reason) }, Firm), "pump.other-direction");

    [Fact]
    public void PileHeadsNeedTheirBars()
    {
        AssertLacksOnly(Verify(Station().On(Pipes(0.7, 25, 7)), Firm));
        AssertLacksOnly(
            Verify(Station().On(Pipes(0.7, 25, 7, change: pile => pile with { HeadSection = null })), Firm), "pump.pile-head-bars");
    }

    [Fact]
    public void MachinesOnSeparateFloorsNeedTheirCouplings() => AssertLacksOnly(
        Verify(Station() with { Layout = PumpLayout.SeparateFloors }, Firm), "pump.coupling.offset", "pump.coupling.run-out");

    [Fact]
    public void AWaiverThatRestsOnAnUnmetRequirementCanBeClosedWithIt()
    {
        var shallow = new Site(Firm.Zone, new SoilProfile(M(6), Clay(5, n: 15), Clay(4, n: 30)));

        AssertLacksOnly(Verify(Station(), shallow), "pump.base.bearing.l1", "pump.base.displacement", "pump.base.level2");
    }

    [Fact]
    public void TheRequirementsOfTheGroundAndThePilesReachTheReport()
    {
        BoxOnPiles piles = Pipes(0.7, 25, 7, inRow: 4);
        piles = piles with
        {
            Piles = [.. piles.Piles.Select(pile => pile with { Position = new Point2(pile.Position.X, 0.6 * pile.Position.Y) })],
        };

        AssertLacksOnly(Verify(Station(), SiteOf(6, Clay(9, 15) with { IsAlluvial = true })), "ground.liquefaction.plasticity-not-tested");
        AssertLacksOnly(Verify(Station(), new Site(SeismicZone.C, new SoilProfile(M(6), Clay(16, 20)))), "ground.base-not-reached");
        AssertLacksOnly(Verify(Station().On(piles), Firm), "foundation.pile.spacing");
    }

    [Theory]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, FreeFieldMethod.EquivalentLinear)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, FreeFieldMethod.Nonlinear)]
    [InlineData(BoxMethod.Dynamic, FreeFieldMethod.EquivalentLinear)]
    public void TheWarningsOfARecordReachTheReport(BoxMethod method, FreeFieldMethod freeField)
    {
        Warning doubt = Warning.Assumption("record.maybe-truncated", "The file may be cut short.");
        AccelerationRecord pulse = InMesh.Model.Inputs[MotionLevel.Level1].Record;
        var input = new GroundInput { Record = new AccelerationRecord(pulse.Values, pulse.TimeStep) { Warnings = [doubt] } };
        BoxOptions model =
            InMesh.Model with { FreeField = freeField, Inputs = new Dictionary<MotionLevel, GroundInput> { [MotionLevel.Level1] = input } };

        Assert.Contains(doubt, Verify(Station(), Firm, new() { Level1Method = method, Model = model }).Warnings);
    }

    [Fact]
    public void TheReportSaysWhenTheStrengthOfTheSoilLimitsTheLoad()
    {
        CheckReport In(double kilopascals, bool slips = true) => Verify(
            Station(),
            SiteOf(6, Clay(9, n: 15) with { Cohesion = Pressure.FromKilopascals(kilopascals) }),
            new() { Model = new() { SlipsAndSeparates = slips } });
        static int Percent(CheckReport report) => int.Parse(
            report.Warnings.Last(warning => warning.Id == "box.interface.slip").Message.English.Split(" %")[0].Split(' ')[^1],
            System.Globalization.CultureInfo.InvariantCulture);
        const string Drift = "pump.drift.storey1.l2-2";
        (CheckReport weak, CheckReport firm, CheckReport bonded) = (In(20), In(120), In(20, slips: false));

        Assert.True(weak[Drift].Ratio < firm[Drift].Ratio && weak[Drift].Ratio < bonded[Drift].Ratio);
        Assert.InRange(Percent(weak), 40, 100);
        Assert.InRange(Percent(firm), 1, 20);
        Assert.DoesNotContain(bonded.Warnings, warning => warning.Id == "box.interface.slip");
    }

    [Fact]
    public void TheFirstPageStatesTheScopeAndEveryWarningHasAKind()
    {
        CheckReport onPiles = Verify(Station(loads: House(2000, 3)).On(Pipes(0.7, 25, 7)), Soft);
        CheckReport along = Verify(Station() with { Direction = PumpStationDirection.Flow }, Firm);

        Assert.Matches("Pump Stations .2024.*2002", onPiles.Edition.English);
        Assert.Contains(onPiles.NotVerified, item => item.English == "shaking along the flow");
        Assert.Contains(along.NotVerified, item => item.English == "shaking across the flow");
        Assert.Contains(onPiles.NotVerified, item => item.English.Contains("pile heads"));
        Assert.DoesNotContain(along.NotVerified, item => item.English.Contains("pile heads"));
        Assert.DoesNotContain(onPiles.Warnings.Concat(along.Warnings), warning => warning.Kind == WarningKind.Unstated);
    }

    private static Site Under(SoilLayer top) => SiteOf(1.5, top, Clay(7, n: 15));
}
