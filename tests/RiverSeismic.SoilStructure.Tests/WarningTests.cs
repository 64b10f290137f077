using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class WarningTests
{
    private static readonly BoxOptions Coarse = WithRecord with { ElementLength = M(1), SideGround = M(10) };

    [Theory]
    [InlineData(BoxMethod.ResponseSeismicCoefficient, "box.liquefaction.not-assessed")]
    [InlineData(BoxMethod.Dynamic, "box.liquefaction.not-assessed")]
    [InlineData(BoxMethod.ResponseDisplacement, null)]
    public void SandWithNoGradingStillRunsButCannotPassInAMesh(BoxMethod method, string? unmet)
    {
        BoxResponse response = Solve(OneCell(), SiteOf(3, Sand(16, 30) with { Grading = null }), MotionLevel.Level1, method, Coarse);

        Assert.Equal(unmet, response.Warnings.SingleOrDefault(warning => warning.Kind == WarningKind.UnmetRequirement)?.Id);
        Assert.Equal(unmet is null, response.SurfaceMotion is null);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(30, false)]
    public void AMeshAtLevel1IsJudgedByTheLiquefactionOfLevel1(double n, bool liquefies)
    {
        BoxResponse response = Solve(OneCell(), SiteOf(1, Sand(12, n)), MotionLevel.Level1, BoxMethod.ResponseSeismicCoefficient, Coarse);

        Assert.Equal(liquefies, response.Warnings.Any(warning => warning.Id == "box.liquefaction.not-modelled"));
    }

    [Fact]
    public void AGivenModulusStandsBesideTheDerivedOneIfThereIsOne()
    {
        var options = new BoxOptions { BaseModulus = SubgradeModulus.FromNewtonsPerCubicMeter(5e7) };
        static Traced BaseModulus(Site site, BoxOptions? options) => new BoxAnalysis(OneCell(), site, options).ToBlocks()
            .OfType<Calculation>().SelectMany(block => block.Values).Single(value => value.Symbol == "k_V");
        Site unlogged = SiteOf(30, Sand(16, 20) with { NValue = null, ShearWaveVelocity = Speed.FromMetersPerSecond(200) });

        Assert.Equal(BaseModulus(Dry, null).SiValue, BaseModulus(Dry, options).DerivedSiValue);
        Assert.True(BaseModulus(unlogged, options) is { SiValue: 5e7, DerivedSiValue: null });
    }
}
