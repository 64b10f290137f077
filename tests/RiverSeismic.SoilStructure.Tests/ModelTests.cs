using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class ModelTests
{
    [Fact]
    public void AnInPlaneWallHasATwentyFifthOfItsShearStiffness()
    {
        BuriedBox plain = OneCell();
        BuriedBox box = plain with
        {
            Storeys = [plain.Storeys[0] with { Cells = [new BoxCell { InPlaneWall = new() { Section = Section(0.5), Count = 2 } }] }],
        };
        BoxResponse response = Solve(box, Dry, MotionLevel.Level1, BoxMethod.ResponseDisplacement);
        BoxState state = response.Cases[0];

        double shearModulus = 25e9 / (2 * (1 + (1.0 / 6)));
        Near.Relative(shearModulus / 25 * 0.5 * 6 * state.Storeys[0].Racking, state.InPlaneWalls[0].Shear.Newtons, 2e-3);
        Near.Absolute(0, response.AtRest.InPlaneWalls[0].Shear.Newtons, 1e-3);
        Assert.True(Drift(response) < Drift(Solve(plain, Dry, MotionLevel.Level1, BoxMethod.ResponseDisplacement)));
    }

    [Theory]
    [InlineData(2, 2 * 7.0 / 12 * 2 * 2)]
    [InlineData(5, 5.4 * 3.4)]
    public void WaterShakesByWestergaardOrAsAWholeWhenTheCellIsFull(double depth, double shakenArea)
    {
        BuriedBox plain = OneCell();
        BuriedBox box = plain with { Storeys = [plain.Storeys[0] with { Cells = [new BoxCell { WaterDepth = M(depth) }] }] };
        var setup = new BoxSetup(box, Dry, new BoxOptions());
        var inertia = new InertiaLoads(setup.Grid, setup.Permanent, setup.Ground, _ => 1);

        Near.Relative(WaterWeight * shakenArea, inertia.Water(usesTankFactor: false).Horizontal.Sum(), 1e-3);
        Near.Relative(-WaterWeight * 5.4 * Math.Min(depth, 3.4), setup.Permanent.InnerWater.Vertical.Sum(), 1e-9);
    }

    [Fact]
    public void WaterRoundASteppedBoxGivesArchimedesForce()
    {
        BuriedBox box = Lopsided() with { BaseDepth = M(12) };
        var analysis = new BoxAnalysis(box, SiteOf(0, Sand(16, 20)));
        NodalLoads water = analysis.Setup.Permanent.OuterWater;

        // The cover is a total weight, so the water over the roofs counts with it, and only the base is lifted.
        Near.Relative(WaterWeight * 12 * 9.8 * 12, analysis.Weights.Buoyancy.Newtons, 1e-9);
        Near.Absolute(0, water.Horizontal.Sum(), 1e-3);
        Near.Absolute(0, analysis.Setup.Permanent.Earth.Horizontal.Sum(), 1e-3);
    }

    [Fact]
    public void AGivenForceReplacesTheInertiaOfTheHouse()
    {
        var house = new PointLoad { Name = "house", Weight = Force.FromKilonewtons(1000), Positions = [M(3)], CenterHeight = M(2) };
        double BaseShear(PointLoad load)
        {
            BuriedBox plain = OneCell(cover: -4);
            BuriedBox box = plain with { Storeys = [plain.Storeys[0] with { Slab = Slab("roof", 0.6, load) }] };
            return Solve(box, Dry, MotionLevel.Level1, BoxMethod.SeismicCoefficient, new BoxOptions { HasSideResistance = false })
                .Cases[1].BaseLoads.Horizontal.Kilonewtons;
        }

        Near.Relative(-150, BaseShear(house with { Level1Force = Force.FromKilonewtons(350) }) - BaseShear(house), 1e-6);
    }

    [Fact]
    public void SlipAndSeparationRelieveTheBox()
    {
        Site soft = SiteOf(30, Sand(16, 6));
        BoxResponse bonded =
            Solve(OneCell(), soft, MotionLevel.Level22, BoxMethod.ResponseDisplacement, new BoxOptions { SlipsAndSeparates = false });
        BoxResponse free = Solve(OneCell(), soft, MotionLevel.Level22, BoxMethod.ResponseDisplacement);

        Assert.True(Drift(free) < 0.9 * Drift(bonded), $"{Drift(free)} against {Drift(bonded)}");
    }

    [Fact]
    public void MovingALayerBoundaryByAMillimetreChangesLittle()
    {
        double DriftWith(double boundary) =>
            Drift(
                Solve(
                    OneCell(), SiteOf(30, Sand(boundary, 5), Sand(16 - boundary, 40)), MotionLevel.Level1, BoxMethod.ResponseDisplacement));

        Near.Relative(DriftWith(4.3), DriftWith(4.301), 2e-3);
    }

    [Fact]
    public void AZoneHasItsOwnSectionAndYieldCurvature()
    {
        BuriedBox plain = OneCell();
        BoxSection heavy = Section(0.8, BarSize.D32);
        BoxWall wall = plain.Storeys[0].Walls[0] with { Zones = [new SectionZone { From = M(0), To = M(1.5), Section = heavy }] };
        BuriedBox box = plain with { Storeys = [plain.Storeys[0] with { Walls = [wall, plain.Storeys[0].Walls[1]] }] };
        MemberResponse response = Solve(box, Dry, MotionLevel.Level21, BoxMethod.ResponseDisplacement).Cases[0]["storey1.wall1"];
        (StripForces foot, StripForces head) = (response.ForcesAt(M(1)), response.ForcesAt(M(3)));

        Assert.Same(heavy, foot.Section);
        Assert.Same(wall.Section, head.Section);
        Near.Relative(0.5 / 0.7, foot.YieldCurvature.Value / head.YieldCurvature.Value, 0.05, "φ_y goes as 1 / d");
    }

    [Fact]
    public void LiquefactionAddsCasesToTheSeismicCoefficientMethodAlone()
    {
        Site loose = SiteOf(1, Sand(5, 2), Sand(11, 45));

        Assert.Equal(
            ["plus", "minus", "plus.liquefied", "minus.liquefied"],
            Solve(OneCell(), loose, MotionLevel.Level1, BoxMethod.SeismicCoefficient).Cases.Select(state => state.Id));
        Assert.Equal(2, Solve(OneCell(), loose, MotionLevel.Level1, BoxMethod.ResponseDisplacement).Cases.Count);
    }

    [Fact]
    public void ABoxThatFloatsIsAGapAndNoResult()
    {
        BuriedBox box = OneCell(10, 8, thickness: 0.3, cover: 0);
        BoxResponse response = new BoxAnalysis(box, SiteOf(0, Sand(16, 20))).Run(MotionLevel.Level21, BoxMethod.ResponseDisplacement);

        Assert.False(response.IsComplete);
        Assert.Null(response.AtRest);
        Assert.Empty(response.Cases);
        Assert.Contains("at rest", Assert.Single(response.Describe().Gaps).English, StringComparison.Ordinal);
    }

    [Fact]
    public void ABoxThatSlidesAwayIsAGap()
    {
        BoxResponse response = new BoxAnalysis(OneCell(), Dry, new BoxOptions { HasSideResistance = false })
            .Run(MotionLevel.Level22, BoxMethod.UltimateLateralStrength);

        Assert.Empty(response.Cases);
        Assert.Equal(2, response.Gaps.Count);
    }

    [Fact]
    public void CancellationStopsARunAndLeavesTheAnalysisUsable()
    {
        var analysis = new BoxAnalysis(OneCell(), Dry);

        Assert.ThrowsAny<OperationCanceledException>(
            () => analysis.Run(MotionLevel.Level1, BoxMethod.ResponseDisplacement, null, new CancellationToken(canceled: true)));
        Assert.True(analysis.Run(MotionLevel.Level1, BoxMethod.ResponseDisplacement).IsComplete);
    }

    [Fact]
    public void RunsOnManyThreadsAgree()
    {
        var analysis = new BoxAnalysis(OneCell(), Layered);
        double[] drifts =
            [.. ParallelEnumerable.Range(0, 4).Select(_ => Drift(analysis.Run(MotionLevel.Level21, BoxMethod.ResponseDisplacement)))];

        Assert.Single(drifts.Distinct());
    }
}
