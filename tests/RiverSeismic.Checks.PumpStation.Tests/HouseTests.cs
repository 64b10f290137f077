using RiverSeismic.SoilStructure;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

/// <summary>The inertia of the house (6.3.2). The body weighs 5045 kN, and its ground has k_hg = 0.16, 0.5 and 0.8.</summary>
public class HouseTests
{
    private static readonly PointLoad Heavy = House(1000, height: 3);

    [Theory]
    [InlineData(500, null, false)]
    [InlineData(510, null, true)]
    [InlineData(1000, 0.05, false)]
    [InlineData(1000, 0.2, true)]
    public void OnlyALightOrStiffHouseShakesWithTheBody(double kilonewtons, double? period, bool isUnmet)
    {
        PointLoad house = House(kilonewtons, 3) with { NaturalPeriod = period is double seconds ? Duration.FromSeconds(seconds) : null };

        AssertLacksOnly(Verify(Station(loads: house), Firm), isUnmet ? ["pump.house-inertia"] : []);
    }

    [Fact]
    public void AHouseIsNoLighterInPartsAndAMachineInsideIsNoHouse()
    {
        PumpStationBlock inside = Station();
        inside = inside with { Box = inside.Box with { BaseSlab = inside.Box.BaseSlab with { Loads = [House(1000, height: 1)] } } };

        AssertLacksOnly(Verify(Station(loads: [House(300, 3), House(300, 3) with { Name = "annex" }]), Firm), "pump.house-inertia");
        AssertLacksOnly(Verify(inside, Firm));
    }

    [Theory]
    [InlineData(7, null, null, false)]
    [InlineData(7.2, null, null, true)]
    [InlineData(14, 4.0, null, false)]
    [InlineData(14, null, 0.0, false)]
    public void AHouseIsNoLighterWhenSpreadOverTheTopSlab(double kilopascals, double? from, double? period, bool isUnmet)
    {
        // The slab is 8.9 m by 8 m, so a tenth of the body is 7.09 kPa.
        var spread = new SurfaceLoad
        {
            Name = "house",
            Intensity = Pressure.FromKilopascals(kilopascals),
            From = from is double meters ? M(meters) : null,
            NaturalPeriod = period is double seconds ? Duration.FromSeconds(seconds) : null,
        };

        AssertLacksOnly(Verify(Station(loads: spread), Firm), isUnmet ? ["pump.house-inertia"] : []);
    }

    [Fact]
    public void TheLimitsAreOurOwnAndCanBeReplaced()
    {
        PumpStationBlock block = Station(loads: Heavy with { NaturalPeriod = Duration.FromSeconds(0.1) });
        CheckReport report = Verify(block, Firm);

        Assert.Equal(2, report.UnconfirmedValues.Count(value => value.Symbol is "r_H,max" or "T_H,max"));
        Near.Relative(1000 / 5045.0, report.Values.First(value => value.Symbol == "r_H").SiValue, 1e-3);
        AssertLacksOnly(Verify(block, Firm, new() { LightHouseRatio = 0.2 }));
        AssertLacksOnly(Verify(block, Firm, new() { StiffHousePeriod = Duration.FromSeconds(0.1) }));
    }

    [Fact]
    public void AHeavyHouseNeedsItsOwnForceAtBothLevels()
    {
        CheckReport report = Verify(Station(loads: Pushed(200, 900)), Firm);

        AssertLacksOnly(report);
        AssertLacksOnly(Verify(Station(loads: Pushed(null, 900)), Firm), "pump.house-inertia");
        Assert.Equal([160e3, 800e3], report.GivenValues.Select(value => Math.Round(value.DerivedSiValue.Value)));
        Assert.DoesNotContain(report.Warnings, warning => warning.Id == "box.load.given-force");
    }

    [Fact]
    public void ATimeHistoryCannotUseTheGivenForces()
    {
        PumpStationOptions dynamic = DynamicMethodTests.Dynamic with { LeastSpectrumRatio = 0 };

        AssertLacksOnly(Verify(Station(loads: Pushed(200, 900)), Firm, dynamic).AcceptingRecords(), "pump.house-inertia");
    }

    [Theory]
    [InlineData(160, 0)]
    [InlineData(150, 900)]
    [InlineData(300, 250)]
    public void AForceBelowTheInertiaOfLevel1IsNoInertia(double level1, double level2) =>
        AssertLacksOnly(Verify(Station(loads: Pushed(level1, level2)), Firm), "box.load.inertia");

    [Fact]
    public void ALateralStrengthBelowTheSeismicCoefficientIsAStatedAssumption()
    {
        CheckReport report = Verify(Station(loads: Pushed(160, 550)), Firm);

        AssertLacksOnly(report);
        Warning warning = Assert.Single(report.Warnings, each => each.Id == "box.load.given-force");
        Assert.Equal(WarningKind.Assumption, warning.Kind);
        Assert.Matches("Level 2-2.*550 kN.*800 kN", warning.Message.English);
    }

    [Fact]
    public void PeriodsAndLimitsOutOfRangeAreRefused()
    {
        PumpStationBlock block = Station(loads: Heavy with { NaturalPeriod = Duration.FromSeconds(-1) });
        var options = new PumpStationOptions { LightHouseRatio = 10, StiffHousePeriod = Duration.FromSeconds(5) };

        Assert.Equal(3, Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(block, Firm, options)).Faults.Count);
    }

    private static PointLoad Pushed(double? level1, double level2) => Heavy with
    {
        Level1Force = level1 is double force ? Force.FromKilonewtons(force) : null,
        Level2Force = Force.FromKilonewtons(level2),
    };
}
