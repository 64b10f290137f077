using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class BalanceTests
{
    private const double OuterWidth = 6.6;
    private const double OuterHeight = 4.6;
    private const double Block = 10;
    private const double ConcreteArea = (OuterWidth * OuterHeight) - (5.4 * 3.4);

    public static TheoryData<BoxMethod, MotionLevel> EveryMethod => new()
    {
        { BoxMethod.SeismicCoefficient, MotionLevel.Level1 },
        { BoxMethod.UltimateLateralStrength, MotionLevel.Level21 },
        { BoxMethod.ResponseDisplacement, MotionLevel.Level22 },
        { BoxMethod.ResponseSeismicCoefficient, MotionLevel.Level22 },
    };

    [Fact]
    public void AtRestTheGroundCarriesTheWeightsLessTheBuoyancy()
    {
        BuriedBox dry = OneCell();
        BuriedBox box = dry with
        {
            Surcharge = Pressure.FromKilopascals(10),
            Storeys = [dry.Storeys[0] with { Cells = [new BoxCell { WaterDepth = M(2) }] }],
        };
        BoxState rest = Solve(box, Layered, MotionLevel.Level1, BoxMethod.ResponseDisplacement).AtRest;

        double down = (ConcreteWeight * ConcreteArea) + (WaterWeight * 5.4 * 2) + (((2 * SoilWeight) + 10e3) * OuterWidth);
        double up = WaterWeight * (6.6 - 3) * OuterWidth;
        Near.Relative(Block * (down - up), rest.BaseLoads.Vertical.Newtons, 1e-6);
        Near.Absolute(0, rest.BaseLoads.Horizontal.Newtons, 1);
        Near.Absolute(0, rest.BaseLoads.Moment.NewtonMeters, 1);
    }

    [Theory]
    [InlineData(0.3, 0.24 + (1.08 * 0.2) - 0.3)]
    [InlineData(0.5, 0)]
    public void TheBaseBalancesTheInertiaAndTheEarthPressureAboveThatAtRest(double atRest, double added)
    {
        BuriedBox box = OneCell(cover: 0);
        var options = new BoxOptions { HasSideResistance = false, AtRestCoefficient = atRest };
        BoxState state = Solve(box, Dry, MotionLevel.Level1, BoxMethod.SeismicCoefficient, options).Cases[0];

        // Type II ground: k_hg = 0.20 at the surface, and 0.19 at the middle of the box, where its rounding steps.
        double thrust = added * SoilWeight * OuterHeight * OuterHeight / 2;
        double inertia = 0.193 * ConcreteWeight * ConcreteArea;
        Near.Relative(Block * (inertia + thrust), state.BaseLoads.Horizontal.Newtons, 0.01);
        Near.Relative(Block * OuterHeight * ((inertia * 0.509) + (thrust / 3)), state.BaseLoads.Moment.NewtonMeters, 0.015);
        Near.Relative(Block * ConcreteWeight * ConcreteArea, state.BaseLoads.Vertical.Newtons, 1e-6);
    }

    [Fact]
    public void ACutThroughTheWallsBalancesTheLoadsAboveIt()
    {
        // The box stands 4 m out of the ground, so above the cut it has only its weight and its inertia at k_h = 0.2.
        var house = new PointLoad { Name = "house", Weight = Force.FromKilonewtons(1000), Positions = [M(0), M(6)], CenterHeight = M(3) };
        BuriedBox plain = OneCell(cover: -4);
        BuriedBox box = plain with { Storeys = [plain.Storeys[0] with { Slab = Slab("roof", 0.6, house) }] };
        BoxState state = Solve(box, Dry, MotionLevel.Level1, BoxMethod.SeismicCoefficient).Cases[0];
        (StripForces left, StripForces right) = (state["storey1.wall1"].ForcesAt(M(2)), state["storey1.wall2"].ForcesAt(M(2)));

        (double roof, double walls, double load) = (ConcreteWeight * 0.6 * OuterWidth, ConcreteWeight * 2 * 0.6 * 1.7, 100e3);
        double overturning = 0.2 * ((roof * 2) + (walls * 0.85) + (load * 5));
        Near.Relative(0.2 * (roof + walls + load), left.V + right.V, 1e-3, "shear");
        Near.Relative(roof + walls + load, left.N + right.N, 0.035, "axial force, which steps from element to element");
        Near.Relative(overturning, ((right.N - left.N) * 3) - left.M - right.M, 2e-3, "moment");
    }

    [Fact]
    public void AClosedFrameHasTheMomentsOfTheSlopeDeflectionMethod()
    {
        // A square frame above the ground, on soft uniform springs, with w on its roof and so w under its base: the corners
        // take w L² / 24, and the middle of the roof w L² / 12.
        var load = new SurfaceLoad { Name = "w", Intensity = Pressure.FromKilopascals(50), From = M(0), To = M(6) };
        BuriedBox plain = OneCell(6, 6, thickness: 0.1, cover: -6);
        BuriedBox box = plain with
        {
            HasRigidZones = false,
            UnitWeight = SpecificWeight.FromNewtonsPerCubicMeter(1e-3),
            Storeys = [plain.Storeys[0] with { Slab = Slab("roof", 0.1, load) }],
        };
        var options = new BoxOptions { BaseModulus = SubgradeModulus.FromKilonewtonsPerCubicMeter(2), ElementLength = M(0.2) };
        MemberResponse roof = new BoxAnalysis(box, Dry, options).Rest(isNonlinear: false, default).State["slab1.span1"];

        Near.Relative(-50e3 * 36 / 24, roof.ForcesAt(M(0)).M, 0.015, "corner");
        Near.Relative(50e3 * 36 / 12, roof.ForcesAt(M(3)).M, 0.01, "middle");
        Near.Relative(50e3 * 3, roof.ForcesAt(M(0)).V, 1e-3, "shear at the corner");
        Near.Relative(50e3 * 1.75, roof.ForcesAt(M(1.25)).V, 1e-3, "shear between nodes");
    }

    [Theory]
    [MemberData(nameof(EveryMethod))]
    public void AMirroredBoxMirrorsTheResults(BoxMethod method, MotionLevel level)
    {
        BoxResponse original = Solve(Lopsided(1), Layered, level, method);
        BoxResponse mirrored = Solve(Lopsided(-1), Layered, level, method);

        Assert.True(
            Math.Abs((original.Cases[0].Storeys[1].Angle / original.Cases[1].Storeys[1].Angle).SiValue - 1) > 0.01, "the box is lopsided");
        for (int i = 0; i < original.Cases.Count; i++)
        {
            (BoxState one, BoxState other) = (original.Cases[i], mirrored.Cases[i ^ 1]);
            Near.Relative(one.Storeys[1].Racking, -other.Storeys[1].Racking, 1e-3, "drift");
            Near.Relative(one.InPlaneWalls[0].Shear.Newtons, -other.InPlaneWalls[0].Shear.Newtons, 1e-3, "in-plane wall");
            Near.Relative(one.BaseLoads.Moment.NewtonMeters, -other.BaseLoads.Moment.NewtonMeters, 1e-3, "base moment");
            Near.Relative(one["storey1.wall1"].Sections[0].M, -other["storey1.wall3"].Sections[0].M, 1e-3, "wall");
            Near.Relative(one["slab1.span1"].Sections[0].M, other["slab1.span2"].Sections[^1].M, 1e-3, "floor");
        }
    }

    [Theory]
    [MemberData(nameof(EveryMethod))]
    public void ThePlusCaseLeansToTheRight(BoxMethod method, MotionLevel level)
    {
        BoxResponse response = Solve(OneCell(), Dry, level, method);

        Assert.Equal(["plus", "minus"], response.Cases.Select(state => state.Id));
        Assert.True(response.Cases[0].Storeys[0].Racking > 0);
        Near.Relative(response.Cases[0].Storeys[0].Racking, -response.Cases[1].Storeys[0].Racking, 1e-3);
        Assert.NotEmpty(response.Describe().Chapters[0].Blocks.OfType<Drawing>());
    }

    [Fact]
    public void ABoxAsStiffAsTheGroundItReplacesRacksWithTheFreeField()
    {
        // With F = 1 the peripheral shear alone racks the frame as much as the ground, so the springs have nothing to correct.
        // Taking the shear away, or turning it round on one face, would show here. The box is deep and small, so τ is nearly even.
        Site site = SiteOf(60, Sand(30, 10));
        FirstModeResponse mode = FirstModeResponse.Of(site, MotionLevel.Level1);
        double modulus = mode.ShearModulusAt(M(26)).SiValue;
        double thickness = Math.Cbrt(12 * modulus * 2 * 27 / 24 / Section(0.3).Strip.Modulus.Pascals);
        BuriedBox box = OneCell(3, 3, thickness, cover: 24.5) with
        {
            HasRigidZones = false,
            UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(1),
        };
        BoxResponse response =
            Solve(box, site, MotionLevel.Level1, BoxMethod.ResponseDisplacement, new BoxOptions { SlipsAndSeparates = false });

        double roof = 24.5 + (thickness / 2);
        double freeField = (mode.DisplacementAt(M(roof)).SiValue - mode.DisplacementAt(M(roof + 3)).SiValue) / 3;

        // The shear acts on the outer faces, which are longer than the axes by the thickness.
        Near.Relative(freeField * (3 + thickness) / 3, response.Cases[0].Storeys[0].Racking, 0.04);
    }
}
