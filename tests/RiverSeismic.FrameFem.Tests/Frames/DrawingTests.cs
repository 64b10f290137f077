using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class DrawingTests
{
    private readonly FemModel model = FemModel.Plane();

    [Fact]
    public void MomentsAreDrawnOnTheTensionSideWithTheirPeaksWritten()
    {
        Beam[] beams = model.Member(model.FixedAt(0, 0), model.FixedAt(6, 0), 6);
        ModelState state = model.Solve(
            beams.Aggregate(new LoadCase("w"), (load, beam) => load.AddLineLoad(beam, -Direction.Y, PerMeter(1e4))));
        Drawing drawing = FrameDrawings.Moments("Moments", state);
        Shape[] labels = [.. drawing.Shapes.Where(shape => shape.Kind == ShapeKind.Label)];
        Assert.Equal("Moments (kN·m)", drawing.Title.English);
        Assert.Equal(["-30", "-30", "15"], labels.Select(label => label.Text.English));
        Assert.Equal([0.6, 0.6, -0.3], labels.Select(label => Math.Round(label.Points[0].Y.Meters, 6)));
        Assert.Equal(["-30", "30"], Labels(FrameDrawings.Shears("Shears", state)).Order(StringComparer.Ordinal));
        Assert.Empty(Labels(FrameDrawings.AxialForces("Axial", state)));
    }

    [Fact]
    public void AConstantForceIsWrittenOnce()
    {
        Node top = model.Member(model.FixedAt(0, 0), model.At(0, 6), 6)[^1].End;
        Assert.Equal(["-5"], Labels(FrameDrawings.AxialForces("Axial", model.Solve(Load(top, -Direction.Y, 5000)))));
    }

    [Fact]
    public void DeformedShapeFollowsTheElasticCurveAtAStatedScale()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.At(4, 0));
        Drawing drawing = FrameDrawings.Deformed("Shape", model.Solve(Load(beam.End, -Direction.Y, 3000)));
        Assert.Equal("Shape (displacements × 100)", drawing.Title.English);
        Assert.All(drawing.Shapes.Single(shape => shape.Role == ShapeRole.Deformed).Points, point =>
            Near.Absolute(-100 * 3000 * Math.Pow(point.X.Meters, 2) * (12 - point.X.Meters) / (6 * EI), point.Y.Meters, 1e-9));
    }

    [Fact]
    public void SpaceModelIsProjectedWithZUp()
    {
        FemModel space = FemModel.Space();
        Beam beam = space.Join(space.FixedAt(2, 7, 0), space.At(2, 7, 5));
        var front = new FrameDrawingOptions { ViewFrom = -Direction.Y, RoleOf = _ => ShapeRole.Yielded };
        Shape line = FrameDrawings.Model("Model", space, front).Shapes.Single(shape => shape.Role == ShapeRole.Yielded);
        Assert.Equal([Point2.FromMeters(2, 0), Point2.FromMeters(2, 5)], line.Points);
        Assert.Equal(["25"], Labels(FrameDrawings.Moments("Moments", space.Solve(Load(beam.End, Direction.Of(3, 4), 5000)))));
    }

    [Fact]
    public void CapacityCurveMarksItsEventsAndWhereItFailed()
    {
        Beam pier = model.Join(model.FixedAt(0, 0), model.At(0, 5), new BeamOptions { StartJoint = new BilinearLaw(1e9, 1e5, 0) });
        PushoverResult result = PushoverAnalysis.Run(
            model, [], Load(pier.End, Direction.X, 1000), new PushoverOptions { Control = PushoverControl.ByLoad(33), Steps = 4 });
        Chart chart = result.ToChart(
            "Curve", new ChartAxis("x", Units.Meter), new ChartAxis("P", Units.Kilonewton), state => (state.X(pier.End), state.LoadFactor));
        Assert.Equal(result.States.Count, chart.Curves[0].X.Count);
        Assert.Equal("No equilibrium beyond", chart.Curves[^1].Name.English);
        Near.Relative(20, result.Find(pier.Joints[0]).State.LoadFactor, 1e-6);
        Near.Relative(20, chart.Curves[1].Y[0], 1e-6);
    }

    private static IEnumerable<string> Labels(Drawing drawing) =>
        drawing.Shapes.Where(shape => shape.Kind == ShapeKind.Label).Select(shape => shape.Text.English);
}
