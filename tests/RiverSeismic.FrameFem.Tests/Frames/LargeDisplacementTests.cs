using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class LargeDisplacementTests
{
    private const double CantileverEuler = Math.PI * Math.PI * EI / 400;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EndMomentBendsACantileverIntoACircle(bool isPlane)
    {
        FemModel model = Corotational(isPlane);
        Beam[] beams = model.Member(model.FixedAt(0, 0), model.At(10, 0), 20);
        Node tip = beams[^1].End;
        var half = new LoadCase("half") { Steps = 20 }.AddMoment(tip, Nm(Math.PI * EI / 10), Direction.Z);
        StaticResult result = StaticAnalysis.Run(model, [half, half]);
        Assert.Null(result.Failure);
        Near.Relative(-10, result.Stages[0].X(tip), 1e-6);
        Near.Relative(20 / Math.PI, result.Stages[0].Y(tip), 0.002);
        Near.Relative(-10, result.Final.X(tip), 1e-6);
        Near.Absolute(0, result.Final.Y(tip), 1e-5);
        Near.Relative(Math.Tau, result.Final.Rotation(tip, Direction.Z).Radians, 1e-6);
    }

    /// <summary>Bathe and Bolourchi's 45° bend (1979). Simo and Vu-Quoc (1986) give the tip as (47.23, 15.79, 53.37).</summary>
    [Fact]
    public void CurvedCantileverBendsAndTwistsOutOfItsPlane()
    {
        FemModel model = Corotational(false);
        var stiffness = new BeamStiffness(N(1e7), Rigidity(1e7 / 12)) { BendingY = Rigidity(1e7 / 12), Torsion = Rigidity(5e6 / 6) };
        Node tip = model.FixedAt(0, 0);
        for (int i = 1; i <= 8; i++)
        {
            (double sin, double cos) = Math.SinCos(Math.PI / 32 * i);
            tip = model.AddBeam("arc", tip, model.At(100 * sin, 100 * (1 - cos)), stiffness).End;
        }

        ModelState state = model.Solve(Load(tip, Direction.Z, 600));
        Near.Relative(47.23, tip.X.Meters + state.X(tip), 0.01);
        Near.Relative(15.79, tip.Y.Meters + state.Y(tip), 0.01);
        Near.Relative(53.37, state.Displacement(tip, Direction.Z).Meters, 0.01);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ShallowTrussSnapsThrough(bool byArcLength)
    {
        FemModel model = Corotational(true);
        Node apex = model.At(10, 1);
        model.Fix(apex, Freedom.X);
        model.Join(model.FixedAt(0, 0), apex, new BeamOptions { PinnedStart = true, PinnedEnd = true });
        var options = new PushoverOptions
        {
            Control = byArcLength
                ? PushoverControl.ByArcLength(apex, -Direction.Y, M(2.5))
                : PushoverControl.ByDisplacement(apex, -Direction.Y, M(2.5)),
        };
        PushoverResult result = PushoverAnalysis.Run(model, [], Load(apex, -Direction.Y, 1), options);
        Assert.Equal(PushoverOutcome.Completed, result.Outcome);
        Assert.Contains(result.States, state => state.LoadFactor < -7e5);
        Assert.Null(result.Bifurcation);
        Assert.All(result.States, state =>
        {
            double rise = 1 + state.Y(apex);
            double length = Math.Sqrt(100 + rise * rise);
            Near.Absolute(EA * (1 - length / Math.Sqrt(101)) * rise / length, state.LoadFactor, 1);
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AStraightColumnIsNotCarriedPastItsBucklingLoad(bool isPlane)
    {
        FemModel model = Corotational(isPlane);
        Node top = model.Member(model.FixedAt(0, 0), model.At(0, 10), 10)[^1].End;
        LoadCase load = Load(top, -Direction.Y, 2 * CantileverEuler);
        StaticResult result = StaticAnalysis.Run(model, [load]);
        Assert.Contains("unstable", result.Failure.English);
        Near.Relative(0.5, result.LastConverged.LoadFactor, 0.005);

        PushoverResult pushed = PushoverAnalysis.Run(model, [], load, Push(top, -Direction.Y, 20 * CantileverEuler / EA, 40));
        Assert.InRange(pushed.Bifurcation.LoadFactor, 0.5, 0.56);
    }

    /// <summary>Prandtl's load for a narrow cantilever, 4.013 √(EIy GJ) / L².</summary>
    [Fact]
    public void ADeepCantileverIsNotCarriedPastLateralTorsionalBuckling()
    {
        FemModel model = Corotational(false);
        Node tip = model.Member(
            model.FixedAt(0, 0), model.At(10, 0), 20, Elastic with { BendingY = Rigidity(2e4), Torsion = Rigidity(2e4) })[^1].End;
        StaticResult result = StaticAnalysis.Run(model, [Load(tip, -Direction.Y, 2000)]);
        Assert.Contains("unstable", result.Failure.English);
        Near.Relative(4.013 * 2e4 / 100, 2000 * result.LastConverged.LoadFactor, 0.005);
    }

    [Fact]
    public void WeightTakesAPierPastItsPeak()
    {
        FemModel model = Corotational(true);
        Beam pier = model.Member(model.At(0, 0), model.At(0, 5), 1, Stiffness(100 * EA, 1000 * EI))[0];
        Hinge hinge = model.AddHinge("base", model.FixedAt(0, 0), pier.Start, new BilinearLaw(1e8, 1e6, 0));
        PushoverResult result = PushoverAnalysis.Run(
            model, [Load(pier.End, -Direction.Y, 5e5)], Load(pier.End, Direction.X, 1), Push(pier.End, Direction.X, 1.5));
        Assert.Same(result.Find(hinge).State, result.Peak);
        Assert.Null(result.Bifurcation);
        Near.Relative((1e6 - 5e5 * 1.5) / Math.Sqrt(25 - 1.5 * 1.5), result.Last.LoadFactor, 1e-4);
    }

    [Theory]
    [InlineData(Kinematics.SmallDisplacements)]
    [InlineData(Kinematics.Corotational)]
    public void PlaneFrameGivesTheSameAnswerInSpace(Kinematics kinematics)
    {
        // In space the frame stands in a vertical plane that is skew to the axes.
        PushoverResult plane = PushPortal(FemModel.Plane(kinematics), Vec3.UnitX, Vec3.UnitY);
        PushoverResult space = PushPortal(FemModel.Space(kinematics), new Vec3(0.6, 0.8, 0), Vec3.UnitZ);
        Assert.Equal(PushoverOutcome.Completed, space.Outcome);
        Assert.Equal(plane.States.Count, space.States.Count);
        Assert.All(plane.States.Zip(space.States), pair => Near.Absolute(pair.First.LoadFactor, pair.Second.LoadFactor, 1));
    }

    [Fact]
    public void FibreTubeYieldsThenReachesItsPlasticMoment()
    {
        FemModel model = FemModel.Space();
        Beam beam = model.Member(model.FixedAt(0, 0), model.At(2, 0), 1, Tube(0, 96))[0];
        LoadCase bending = new LoadCase("bending").AddMoment(beam.End, Nm(1), Direction.Of(0, -1, 1));
        PushoverResult result = PushoverAnalysis.Run(
            model, [], bending, Push(beam.End, Direction.Of(0, 1, 1), 0.3) with { Watched = [beam] });
        Near.Relative(3e8 * Math.PI * 0.04 * 0.01, result.Find(beam).State.LoadFactor, 0.001);
        Near.Relative(3e8 * 4 * 0.04 * 0.01, result.Last.LoadFactor, 0.001);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void PerfectlyPlasticTubeFollowsItsInteractionCurve(double axialRatio)
    {
        FemModel model = FemModel.Plane();
        Beam beam = model.Member(model.FixedAt(0, 0), model.At(2, 0), 1, Tube(0, 192))[0];
        LoadCase thrust = Load(beam.End, -Direction.X, axialRatio * 3e8 * Math.Tau * 0.2 * 0.01);
        PushoverResult result = PushoverAnalysis.Run(
            model, [thrust], new LoadCase("bending").AddMoment(beam.End, Nm(1)), Push(beam.End, Direction.Y, 2, 40));
        Assert.Equal(PushoverOutcome.Completed, result.Outcome);
        Near.Relative(3e8 * 4 * 0.04 * 0.01 * Math.Cos(Math.PI / 2 * axialRatio), result.Last.LoadFactor, 0.005);
    }

    [Fact]
    public void JointsLimitTheStiffnessAndStrengthOfASpaceBeam()
    {
        FemModel model = FemModel.Space();
        Beam beam = model.Join(model.FixedAt(0, 0, 0), model.At(0, 0, 3), new BeamOptions { StartJoint = new BilinearLaw(1e7, 6e4, 0) });
        foreach (Direction direction in new[] { Direction.X, Direction.Y })
        {
            PushoverResult result = PushoverAnalysis.Run(model, [], Load(beam.End, direction, 1), Push(beam.End, direction, 0.2));
            Near.Relative(2e4 * (9 / EI + 9 / 1e7), Assert.Single(result.Events).State.Displacement(beam.End, direction).Meters, 1e-6);
            Near.Relative(2e4, result.Last.LoadFactor, 1e-6);
        }
    }

    [Theory]
    [InlineData(Kinematics.SmallDisplacements)]
    [InlineData(Kinematics.Corotational)]
    public void AStepAllocatesNothing(Kinematics kinematics)
    {
        FemModel model = FemModel.Space(kinematics);
        Beam[] column = model.Member(model.FixedAt(0, 0, 0), model.At(0, 0, 4), 4, Tube(0.01));
        Node top = column[^1].End;
        model.AddGroundSpring("stay", top, Direction.X, new ElasticPlasticLaw(1e6, -5e4, 5e4));
        var allocated = new List<long>(200);
        PushoverOptions options = Push(top, Direction.X, 0.4, 100) with
        {
            KeepsStates = false,
            Observer = _ => allocated.Add(GC.GetAllocatedBytesForCurrentThread()),
        };
        PushoverResult result = PushoverAnalysis.Run(model, [Load(top, -Direction.Z, 1e5)], Load(top, Direction.Of(1, 0.3), 1), options);
        Assert.Equal(2, result.States.Count);
        Near.Relative(0.4, result.Last.X(top), 1e-9);
        Assert.Equal(allocated[2], allocated[^1]);
    }

    private static FemModel Corotational(bool isPlane) =>
        isPlane ? FemModel.Plane(Kinematics.Corotational) : FemModel.Space(Kinematics.Corotational);

    private static PushoverResult PushPortal(FemModel model, Vec3 along, Vec3 up)
    {
        Node At(double x, double y) => model.AddNode("joint", x * along + y * up);
        (Node left, Node corner, Node far, Node right) = (At(0, 0), At(0, 4), At(5, 4), At(5, 0));
        model.Fix(left);
        model.Fix(right);
        var options = new BeamOptions { IntegrationPoints = 3, LocalY = model.IsPlane ? null : new Direction(along.Cross(up)) };
        FibreSection tube = Tube(0.01);
        model.Member(left, corner, 4, tube, options);
        model.Member(right, far, 4, tube, options);
        var weight = Load(far, new Direction(-up), 5e5);
        Array.ForEach(model.Member(corner, far, 4, tube, options), beam => weight.AddLineLoad(beam, new Direction(-up), PerMeter(5e4)));
        PushoverOptions push = Push(corner, new Direction(along), 0.3, 30);
        return PushoverAnalysis.Run(model, [weight], Load(corner, new Direction(along), 1), push);
    }
}
