using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class MeshTests
{
    [Fact]
    public void AMeshWithNoBoxReturnsTheFreeField()
    {
        var setup = new BoxSetup(Lopsided(), Layered, WithRecord);
        var column = new SoilColumn(Layered.Profile, WithRecord.SoilCurves) { BaseDepth = M(16) };
        SiteResponse response =
            SiteResponseAnalysis.Run(column, WithRecord.Inputs[MotionLevel.Level22].Record, WaveLocation.Outcrop(M(16)));
        GroundSnapshot instant = response.AtLargestRelativeDisplacement(setup.RoofAndBase.Upper, setup.RoofAndBase.Lower);

        FemModel model = FemModel.Plane();
        var stage = new LoadCase("inertia");
        FreeField.EquivalentLinear(setup, MotionLevel.Level22, default).Load(new SoilMesh(model, setup, hasBox: false), stage, sign: 1);
        ModelState state = StaticAnalysis.Run(model, [stage]).Final;

        double surface = instant.DisplacementAt(M(0)).Meters;
        Assert.True(Math.Abs(surface) > 0.005);
        foreach (Node node in model.Nodes)
        {
            double expected = Math.Sign(surface) * instant.DisplacementAt(-node.Y).Meters;
            Near.Absolute(expected, state.Displacement(node, Direction.X).Meters, 0.01 * Math.Abs(surface), node.Name);
            Near.Absolute(0, state.Displacement(node, Direction.Y).Meters, 1e-6 * Math.Abs(surface), node.Name);
        }
    }

    // Wang (1993) defines the flexibility ratio F of a one-cell frame. For a bonded box, Penzien (2000) and NCHRP Report 611
    // give the racking ratio R = 4 (1 − ν) F / (3 − 4ν + F). It is a fit, exact for a circle and good to about a tenth for a box.
    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(10)]
    public void AnElasticBoxFollowsThePublishedRackingRatio(double flexibility)
    {
        const double width = 6, height = 5, poisson = 0.4, strain = 1e-4;
        BuriedBox box = OneCell(width, height, thickness: 0.4, cover: 15) with
        {
            HasRigidZones = false,
            UnitWeight = SpecificWeight.FromNewtonsPerCubicMeter(1e-3),
        };
        double rigidity = box.BaseSlab.Section.BendingRigidity;
        double modulus = flexibility * 24 * rigidity / ((height * height * width) + (height * width * width));
        var options = new BoxOptions { SlipsAndSeparates = false, PoissonRatio = poisson, AtRestCoefficient = 1, SideGround = M(80) };
        var analysis = new BoxAnalysis(box, SiteOf(60, Sand(1, 20), Sand(39, 20)), options);

        // Inertia in the top metre alone puts the ground below it in simple shear.
        var field = new FreeField(depth => depth < 1 ? modulus * strain / SoilWeight : 0, _ => modulus);
        var method = new ResponseSeismicCoefficientMethod(analysis.Setup, MotionLevel.Level1, field);
        BoxResponse response = analysis.Run(MotionLevel.Level1, BoxMethod.ResponseSeismicCoefficient, method, null, default);

        double racking = response.Cases[0].Storeys[0].Racking / strain;
        Near.Relative(4 * (1 - poisson) * flexibility / (3 - (4 * poisson) + flexibility), racking, 0.1, "racking ratio");
    }

    [Theory]
    [InlineData(BoxMethod.ResponseDisplacement)]
    [InlineData(BoxMethod.ResponseSeismicCoefficient)]
    [InlineData(BoxMethod.UltimateLateralStrength)]
    public void HalvingTheMeshMovesTheDriftByUnderTwoPerCent(BoxMethod method)
    {
        Site site = SiteOf(30, Sand(5, 18), Sand(11, 35));
        BoxResponse usual = Solve(Lopsided(), site, MotionLevel.Level22, method);
        BoxResponse fine = Solve(Lopsided(), site, MotionLevel.Level22, method, WithRecord with { ElementLength = M(0.25) });

        Assert.Contains(usual.Cases[0].Members.SelectMany(member => member.Sections), section => section.IsCracked);
        Near.Relative(Drift(fine), Drift(usual), 0.02, "drift");
    }

    [Fact]
    public void TheCurvatureOfAHingeDoesNotGrowAsElementsShrink()
    {
        double Ductility(double element)
        {
            var options = new BoxOptions { ElementLength = M(element) };
            BoxResponse response = Solve(OneCell(), SiteOf(30, Sand(9, 8)), MotionLevel.Level22, BoxMethod.ResponseDisplacement, options);
            return response.Cases[0].Members.SelectMany(member => member.Sections)
                .Max(at => Math.Abs(at.Curvature / at.YieldCurvature.Value));
        }

        double usual = Ductility(0.5);

        Assert.InRange(usual, 3, 100);
        Near.Relative(Ductility(0.1), usual, 0.15);
    }

    [Fact]
    public void TheMeshIsWideEnough()
    {
        BoxResponse usual = Solve(OneCell(), Layered, MotionLevel.Level1, BoxMethod.ResponseSeismicCoefficient);
        BoxResponse wide =
            Solve(OneCell(), Layered, MotionLevel.Level1, BoxMethod.ResponseSeismicCoefficient, WithRecord with { SideGround = M(200) });

        Near.Relative(Drift(wide), Drift(usual), 0.01, "drift");
    }
}
