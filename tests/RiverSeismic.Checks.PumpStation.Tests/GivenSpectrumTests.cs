using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class GivenSpectrumTests
{
    private static FirstModeOptions Flat(double metersPerSecond) =>
        new() { VelocitySpectrum = _ => Speed.FromMetersPerSecond(metersPerSecond) };

    [Fact]
    public void TheGroundFollowsTheSpectrumAtItsPeriodWithNoZoneFactor()
    {
        var site = new Site(SeismicZone.C, Soft.Profile);
        FirstModeResponse standard = FirstModeResponse.Of(site, MotionLevel.Level22);
        FirstModeResponse own = FirstModeResponse.Of(
            site, MotionLevel.Level22, new FirstModeOptions { VelocitySpectrum = period => Speed.FromMetersPerSecond(2 * period.Seconds) });

        double ratio = 2 * standard.Period.SiValue / standard.BaseVelocity.SiValue;
        Near.Relative(ratio * standard.SurfaceDisplacement.SiValue, own.SurfaceDisplacement.SiValue, 1e-12);
        Near.Relative(ratio * standard.ShearStressAt(M(5)).SiValue, own.ShearStressAt(M(5)).SiValue, 1e-12);
        Assert.Equal(Origin.Given, own.BaseVelocity.Origin);
    }

    [Fact]
    public void AStrongSpectrumFailsAStationThatPassesTheStandardOne()
    {
        var model = new BoxOptions { FirstModes = new Dictionary<MotionLevel, FirstModeOptions> { [MotionLevel.Level22] = Flat(3) } };
        PumpStationBlock block = Station(Section(0.6, BarSize.D19, BarSize.D16));
        CheckReport report = Verify(block, Firm, new PumpStationOptions { Model = model });

        Assert.DoesNotContain(Verify(block, Firm).Checks, check => check.Verdict == Verdict.Fail);
        Assert.Contains(report.Checks, check => check.Verdict == Verdict.Fail && check.Id.EndsWith("l2-2", StringComparison.Ordinal));
        Assert.Contains(report.Warnings, warning => warning.Id == "ground.first-mode.given-spectrum");
    }

    [Theory]
    [InlineData(2500, false, true)]
    [InlineData(2500, true, false)]
    [InlineData(500, false, false)]
    public void AStrongerAccelerationSpectrumMustReachTheAnalysis(double plateau, bool hasVelocity, bool isUnmet)
    {
        var curve = new StandardCurve
        {
            RiseFactor = plateau / 0.3,
            RiseExponent = 1,
            PlateauStart = Duration.FromSeconds(0.3),
            Plateau = plateau,
            PlateauEnd = Duration.FromSeconds(0.5),
            FallFactor = plateau / 4,
            FallExponent = 2,
        };
        var model = new BoxOptions
        {
            Motion = new() { SpectrumCurves = new Dictionary<MotionLevel, StandardCurve> { [MotionLevel.Level22] = curve } },
            FirstModes = new Dictionary<MotionLevel, FirstModeOptions> { [MotionLevel.Level22] = hasVelocity ? Flat(1) : new() },
        };

        AssertLacksOnly(Verify(Station(), Firm, new() { Model = model }), isUnmet ? ["pump.given-spectrum"] : []);
    }

    [Theory]
    [InlineData(MotionLevel.Level1, 1)]
    [InlineData(MotionLevel.Level21, 0)]
    public void ASpectrumAtLevel1OrWithNoVelocityIsRefused(MotionLevel level, double velocity) => Assert.Contains(
        "velocity spectrum", Assert.Throws<InvalidInputException>(() => FirstModeResponse.Of(Soft, level, Flat(velocity))).Message);
}
