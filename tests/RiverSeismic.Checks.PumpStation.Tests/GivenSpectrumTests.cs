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
    [InlineData(2500, null, true, true)]
    [InlineData(2500, 0.01, true, true)]
    [InlineData(2500, 1.2, true, false)]
    [InlineData(500, 0.01, false, true)]
    [InlineData(500, 0.5, false, false)]
    [InlineData(500, null, false, false)]
    public void TheInertiaAndTheVelocityMustFollowAGivenSpectrum(double plateau, double? velocity, bool lacksInertia, bool lacksVelocity)
    {
        var model = new BoxOptions
        {
            Motion = Spectrum(MotionLevel.Level22, plateau),
            FirstModes = new Dictionary<MotionLevel, FirstModeOptions> { [MotionLevel.Level22] = velocity is double v ? Flat(v) : new() },
        };

        CheckReport report = Verify(Station(), Firm, new() { Model = model });

        string[] findings = [.. report.Warnings.Where(each => each.Id == "pump.given-spectrum").Select(each => each.Message.English)];
        AssertLacksOnly(report, lacksInertia || lacksVelocity ? ["pump.given-spectrum"] : []);
        Assert.Equal(lacksInertia, findings.Any(finding => finding.Contains("coefficients of inertia")));
        Assert.Equal(lacksVelocity, findings.Any(finding => finding.Contains("velocity response")));
    }

    [Fact]
    public void AZoneFactorRaisesTheSpectrumAndAllThatTheMethodUses()
    {
        MotionOptions motion = Spectrum(MotionLevel.Level22, 1900) with
        {
            ZoneFactors = new Dictionary<MotionLevel, double> { [MotionLevel.Level22] = 1.2 },
        };

        PumpStationResponse raised = PumpStationAnalysis.Run(Station(), Firm, new() { Model = new() { Motion = motion } });

        AssertLacksOnly(PumpStationRules.Standard.Evaluate(raised));
        double standard = PumpStationAnalysis.Run(Station(), Firm).Level22.FirstMode.BaseVelocity.SiValue;
        Near.Relative(1.2 * standard, raised.Level22.FirstMode.BaseVelocity.SiValue, 1e-12);
    }

    [Theory]
    [InlineData(MotionLevel.Level1, 1)]
    [InlineData(MotionLevel.Level21, 0)]
    public void ASpectrumAtLevel1OrWithNoVelocityIsRefused(MotionLevel level, double velocity) => Assert.Contains(
        "velocity spectrum", Assert.Throws<InvalidInputException>(() => FirstModeResponse.Of(Soft, level, Flat(velocity))).Message);
}
