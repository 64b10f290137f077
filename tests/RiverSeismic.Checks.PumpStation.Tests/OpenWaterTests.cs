using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class OpenWaterTests
{
    private static readonly Site Bed = Submerged(Firm);

    private static Site Submerged(Site site) =>
        new(site.Zone, new SoilProfile(Length.Zero, site.Profile.Strata.Select(stratum => stratum.Layer)));

    private static PumpStationBlock InWater(double depth, double baseDepth = 0.9)
    {
        PumpStationBlock block = Station(baseDepth: baseDepth);
        return block with { Box = block.Box with { OpenWaterDepth = M(depth) } };
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public void TheBaseCarriesTheBuoyancyAndWestergaardsForceOnBothWalls(double depth)
    {
        BoxState Shaken(double water) => new BoxAnalysis(InWater(water).Box, Bed, new BoxOptions { HasSideResistance = false })
            .Run(MotionLevel.Level1, BoxMethod.SeismicCoefficient).Cases[0];
        (BoxState dry, BoxState wet) = (Shaken(0), Shaken(depth));

        // The box is 8.9 m by 8 m and stands 4.5 m out of the ground. Type I ground has k_hg = 0.16.
        double overRoof = Math.Max(0, depth - 4.5);
        double onWall = 7.0 / 12 * 9.8 * 0.16 * Math.Sqrt(depth) * (Math.Pow(depth, 1.5) - Math.Pow(overRoof, 1.5)) * 8;
        Near.Relative(9.8 * (depth - overRoof) * 8.9 * 8, (dry.BaseLoads.Vertical - wet.BaseLoads.Vertical).Kilonewtons, 1e-3, "buoyancy");
        Near.Relative(2 * onWall, (wet.BaseLoads.Horizontal - dry.BaseLoads.Horizontal).Kilonewtons, 5e-3, "hydrodynamic force");
    }

    [Fact]
    public void OpenWaterSlidesAStationThatStandsWithoutIt()
    {
        var options = new PumpStationOptions { Model = new BoxOptions { ElementLength = M(1) } };
        PumpStationBlock In(double water) => InWater(water).On(new BoxOnGround { Contact = new() { Friction = 0.4 } });

        Assert.Equal(Verdict.Pass, Verify(In(0), Bed, options)["pump.base.sliding.l1"].Verdict);
        AssertFails(Verify(In(4.4), Bed, options), "pump.base.sliding.l1");
    }

    [Fact]
    public void WaterOverABuriedStationBothLiftsItAndWeighsOnIt()
    {
        var options = new PumpStationOptions { Model = new BoxOptions { ElementLength = M(2) } };
        LiquefactionUplift Under(double water) => PumpStationAnalysis.Run(InWater(water, baseDepth: 6), Submerged(Loose), options).Uplift;
        (LiquefactionUplift dry, LiquefactionUplift wet) = (Under(0), Under(2));

        Near.Relative(9.8e3 * 2 * 8.9 * 8, wet.HydrostaticUplift.SiValue - dry.HydrostaticUplift.SiValue, 1e-6, "uplift");
        Near.Relative(9.8e3 * 2 * 8.9 * 8, wet.Resistance.SiValue - dry.Resistance.SiValue, 1e-6, "weight");
    }

    [Fact]
    public void OpenWaterOverDryGroundOrOfNegativeDepthIsRefused()
    {
        Assert.Contains("water table", Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(InWater(2), Firm)).Message);
        Assert.Contains("open water", Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(InWater(-1), Bed)).Message);
    }
}
