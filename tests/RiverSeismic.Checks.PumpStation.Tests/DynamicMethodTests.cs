using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class DynamicMethodTests
{
    internal static readonly PumpStationOptions Dynamic = new()
    {
        Method = BoxMethod.Dynamic,
        Level1Method = BoxMethod.Dynamic,
        Model = new BoxOptions
        {
            ElementLength = M(1),
            SideGround = M(12),
            SoilCurves = _ => SoilCurves.HardinDrnevich(3e-3, 0.2, 0.02),
            Inputs = Enum.GetValues<MotionLevel>().ToDictionary(level => level, level => Pulse(level == MotionLevel.Level1 ? 60 : 250)),
        },
    };

    [Fact]
    public void AStationOnPilesGetsTheSameChecksAsByAStaticMethod()
    {
        PumpStationBlock block = Station(loads: House(800, 3) with { NaturalPeriod = Duration.Zero }).On(Pipes(0.8, 16, 9));

        PumpStationResponse response = PumpStationAnalysis.Run(block, Firm, Dynamic);

        // A pulse is far below the design spectrum.
        CheckReport report = PumpStationRules.Standard.Remove("pump.input").Evaluate(response);
        Assert.True(report.Verdict == Verdict.Pass, report.ToString());
        Assert.Equal(
            Verify(block, Firm).Checks.Select(check => check.Id).Where(id => !id.Contains("pump.input")).Order(),
            report.Checks.Select(check => check.Id).Order());
        Assert.Equal("level", Assert.Single(response.Level22.TimeHistory.Shakings).Id);
        Assert.InRange(response.Level22.TimeHistory.Shakings[0].Energy.Imbalance, 0, 0.01);
    }

    [Fact]
    public void ACouplingIsCheckedAtThePeakOfItsOwnHistory()
    {
        PumpStationBlock block = Station() with { Layout = PumpLayout.SeparateFloors, Couplings = [Coupling] };
        double largest = 0;
        double RunOut(BoxMovements now)
        {
            largest =
                Math.Max(largest, 0.5 * Math.Abs((now.At("slab1.span1", M(2)).Rotation - now.At("slab0.span1", M(2)).Rotation).Radians));
            return 0;
        }

        BoxOptions watched = Dynamic.Model with { Dynamic = new() { Watches = [RunOut] } };
        PumpStationOptions options = Dynamic with { Level1Method = BoxMethod.SeismicCoefficient, Model = watched };
        CheckReport report = Verify(block, Firm, options);

        Near.Relative(largest, report["pump.coupling.run-out.coupling1.l2-2"].Demand.SiValue, 1e-9);
        AssertFails(report, "pump.coupling.offset.coupling1.l2-2");
    }

    [Fact]
    public void LevelStrataCannotStandForInclinedOnes()
    {
        CheckReport report = Verify(Station() with { ComplexBehavior = ComplexBehavior.InclinedStrata }, Firm, Dynamic);

        Assert.Equal(Verdict.Incomplete, report["pump.method.l2-2"].Verdict);
        Assert.Contains("level strata", report["pump.method.l2-2"].Notes[0].English);
    }

    [Theory]
    [InlineData(BoxMethod.Dynamic)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient)]
    public void OpenWaterLiftsAndShakesABoxInAMesh(BoxMethod method)
    {
        var bed = new Site(Firm.Zone, new SoilProfile(Length.Zero, Firm.Profile.Strata.Select(stratum => stratum.Layer)));
        BoxResponse In(double water) => new BoxAnalysis(Station(baseDepth: 0.9).Box with { OpenWaterDepth = M(water) }, bed, Dynamic.Model)
            .Run(MotionLevel.Level1, method);
        static double Sway(BoxResponse response) => response.Cases.Max(state => Math.Abs(state.BaseLoads.Horizontal.Kilonewtons));
        (BoxResponse dry, BoxResponse wet) = (In(0), In(4));

        Assert.True(wet.IsComplete);
        Near.Relative(9.8 * 4 * 8.9 * 8, (dry.AtRest.BaseLoads.Vertical - wet.AtRest.BaseLoads.Vertical).Kilonewtons, 0.02, "buoyancy");

        // The added water, 2 × 7/12 × 9.8 × 4² kN/m, is 29 % of the concrete.
        Assert.InRange(Sway(wet) / Sway(dry), 1.1, 1.5);
    }

    private static GroundInput Pulse(double gal)
    {
        double[] values = [.. Enumerable.Range(0, 100).Select(i => gal * Math.Sin(0.16 * i) * Math.Exp(-Math.Pow((i - 45) / 20.0, 2)))];
        return new GroundInput { Record = new AccelerationRecord(Series.From(values, Units.Gal), Duration.FromSeconds(0.01), "pulse") };
    }
}
