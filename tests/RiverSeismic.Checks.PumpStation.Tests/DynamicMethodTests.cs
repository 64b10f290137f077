using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class DynamicMethodTests
{
    private static readonly PumpStationOptions Dynamic = new()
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
        PumpStationBlock block = Station(loads: House(800, 3)).On(Pipes(0.8, 16, 9));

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
        CheckReport report = Verify(Station() with { ComplexBehaviour = ComplexBehaviour.InclinedStrata }, Firm, Dynamic);

        Assert.Equal(Verdict.Incomplete, report["pump.method.l2-2"].Verdict);
        Assert.Contains("level strata", report["pump.method.l2-2"].Notes[0].English);
    }

    private static GroundInput Pulse(double gal)
    {
        double[] values = [.. Enumerable.Range(0, 100).Select(i => gal * Math.Sin(0.16 * i) * Math.Exp(-Math.Pow((i - 45) / 20.0, 2)))];
        return new GroundInput { Record = new AccelerationRecord(Series.From(values, Units.Gal), Duration.FromSeconds(0.01), "pulse") };
    }
}
