using CsCheck;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class LinearFrameTests
{
    private const double Exact = 1e-8;

    private readonly FemModel model = FemModel.Plane();

    [Fact]
    public void CantileverFollowsTheClosedFormAndTheSignConvention()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.At(4, 0));
        ModelState state = model.Solve(Load(beam.End, -Direction.Y, 1000).AddForce(beam.End, Direction.X, N(500)));
        Near.Relative(-1000 * 64 / (3 * EI), state.Y(beam.End), Exact);
        Near.Relative(-1000 * 16 / (2 * EI), state.Rotation(beam.End).Radians, Exact);
        Near.Relative(-3000, state.Forces(beam, 0.25).Moment.NewtonMeters, Exact);
        Near.Relative(1000, state.Forces(beam, 0.25).Shear.Newtons, Exact);
        Near.Relative(500, state.Forces(beam, 0.25).Axial.Newtons, Exact);
        Near.Relative(-3000 / EI, state.Curvature(beam, 0.25).PerMeter, Exact);
        Near.Relative(500 / EA, state.AxialStrain(beam), Exact);
        Near.Relative(1000, state.Reaction(beam.Start, Direction.Y).Newtons, Exact);
        Near.Relative(4000, state.ReactionMoment(beam.Start).NewtonMeters, Exact);
    }

    [Fact]
    public void CoupleAtMidspanGivesOppositeReactions()
    {
        Beam beam = model.Join(model.At(0, 0), model.At(5, 0));
        model.Fix(beam.Start, Freedom.Translations);
        model.Fix(beam.End, Freedom.Y);
        ModelState state = model.Solve(new LoadCase("couple").AddPointMoment(beam, Nm(10e3), 0.5));
        Near.Relative(2000, state.Reaction(beam.Start, Direction.Y).Newtons, Exact);
        Near.Relative(-2000, state.Reaction(beam.End, Direction.Y).Newtons, Exact);
        Near.Relative(4000, state.Forces(beam, 0.4).Moment.NewtonMeters, Exact);
        Near.Relative(-4000, state.Forces(beam, 0.6).Moment.NewtonMeters, Exact);
    }

    [Fact]
    public void AxialLineLoadReachesBothEnds()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.FixedAt(5, 0));
        ModelState state = model.Solve(new LoadCase("axial").AddLineLoad(beam, Direction.X, PerMeter(10)));
        Near.Relative(-25, state.Reaction(beam.Start, Direction.X).Newtons, Exact);
        Near.Relative(-25, state.Reaction(beam.End, Direction.X).Newtons, Exact);
        Near.Relative(25, state.Forces(beam, 0).Axial.Newtons, Exact);
        Near.Relative(-25, state.Forces(beam, 1).Axial.Newtons, Exact);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void PinGivesTheSameAnswerOnEitherSide(bool onLeft, bool onRight)
    {
        Beam left = model.Join(model.FixedAt(0, 0), model.At(5, 0), new BeamOptions { PinnedEnd = onLeft });
        Beam right = model.Join(left.End, model.FixedAt(10, 0), new BeamOptions { PinnedStart = onRight });
        ModelState state = model.Solve(Uniform(9000, left, right));
        Near.Relative(45e3, state.Reaction(left.Start, Direction.Y).Newtons, Exact);
        Near.Relative(45e3, state.Reaction(right.End, Direction.Y).Newtons, Exact);
        Near.Relative(-112.5e3, state.Forces(left, 0).Moment.NewtonMeters, Exact);
        Near.Relative(-112.5e3, state.Forces(right, 1).Moment.NewtonMeters, Exact);
    }

    [Fact]
    public void TheTwoSidesOfAHingeTurnOppositeWays()
    {
        Beam left = model.Join(model.FixedAt(0, 0), model.At(5, 0));
        Beam right = model.Join(model.At(5, 0), model.FixedAt(10, 0));
        Hinge hinge = model.AddHinge("hinge", left.End, right.Start, Kr(0));
        ModelState state = model.Solve(Uniform(9000, left, right));
        double slope = 9000 * 125 / (6 * EI);
        Near.Relative(-slope, state.Rotation(left.End).Radians, Exact);
        Near.Relative(slope, state.Rotation(right.Start).Radians, Exact);
        Near.Relative(2 * slope, state.Rotation(hinge).Radians, Exact);
    }

    [Fact]
    public void TriangularLoadGivesTheFixedEndMoments()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.FixedAt(6, 0));
        ModelState state = model.Solve(new LoadCase("triangle").AddLineLoad(beam, -Direction.Y, PerMeter(0), PerMeter(1000)));
        Near.Relative(-1000 * 36 / 30.0, state.Forces(beam, 0).Moment.NewtonMeters, Exact);
        Near.Relative(-1000 * 36 / 20.0, state.Forces(beam, 1).Moment.NewtonMeters, Exact);
    }

    [Fact]
    public void RigidZonesShortenTheSpanAndCarryTheirOwnLoad()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.FixedAt(8, 0), new BeamOptions { RigidStart = M(1), RigidEnd = M(1) });
        ModelState state = model.Solve(Uniform(1000, beam));
        Near.Relative(1500, state.Forces(beam, 0.5).Moment.NewtonMeters, Exact);
        Near.Relative(-3000, state.Forces(beam, 0.125).Moment.NewtonMeters, Exact);
        Near.Relative(-6500, state.Forces(beam, 0).Moment.NewtonMeters, Exact);
        Near.Relative(6500, state.ReactionMoment(beam.Start).NewtonMeters, Exact);
        Assert.Equal(0, state.Curvature(beam, 0.05).PerMeter);
    }

    [Fact]
    public void RigidLinksInALoopMoveAsOneBodyOnACoupledSpring()
    {
        (Node foot, Node top, Node side) = (model.At(0, 0), model.At(0, 5), model.At(2, 3));
        model.AddRigidLink(top, foot);
        model.AddRigidLink(side, top);
        model.AddRigidLink(foot, side);
        var stiffness =
            new FoundationStiffness { Horizontal = K(2e6), Vertical = K(5e6), Rotational = Kr(9e7), HorizontalRotational = N(4e6) };
        FoundationSpring spring = model.AddFoundationSpring("piles", foot, stiffness);
        ModelState state = model.Solve(Load(top, Direction.X, 1000));
        double determinant = 2e6 * 9e7 - 4e6 * 4e6;
        (double sway, double turn) = ((9e7 * 1000 + 4e6 * 5000) / determinant, (-4e6 * 1000 - 2e6 * 5000) / determinant);
        Near.Relative(sway - 5 * turn, state.X(top), Exact);
        Near.Relative(2 * turn, state.Y(side), Exact);
        Near.Relative(1000, state.Force(spring, Direction.X).Newtons, Exact);
        Near.Relative(-5000, state.Moment(spring).NewtonMeters, Exact);
    }

    [Fact]
    public void SettlementBendsAFixedBeam()
    {
        Beam[] beams = model.Member(model.FixedAt(0, 0), model.FixedAt(5, 0), 3);
        ModelState state = model.Solve(new LoadCase("settlement").Displace(beams[^1].End, -Direction.Y, M(0.01)));
        Near.Relative(-6 * EI * 0.01 / 25, state.Forces(beams[0], 0).Moment.NewtonMeters, Exact);
    }

    [Fact]
    public void GroundThatMovesAsOneStrainsNothing()
    {
        Beam[] beams = model.Member(model.At(0, 0), model.At(0, 10), 10);
        model.Fix(beams[0].Start, Freedom.Y);
        var ground = new LoadCase("ground");
        foreach (Node node in model.Nodes)
        {
            ground.DisplaceGround(model.AddGroundSpring("soil", node, Direction.X, K(1e7)), M(0.1));
        }

        ModelState state = model.Solve(ground);
        Near.Relative(0.1, state.X(beams[4].End), Exact);
        Near.Absolute(0, state.Forces(beams[4], 1).Moment.NewtonMeters, 1e-3);
    }

    [Fact]
    public void InstalledSpringsStartFreeOfStressAndFrozenOnesKeepTheirForce()
    {
        Node node = model.At(0, 0);
        model.Fix(node, Freedom.Y);
        Spring first = model.AddGroundSpring("first", node, Direction.X, K(100));
        Spring second = model.AddGroundSpring("second", node, Direction.X, K(300));
        StaticResult result = StaticAnalysis.Run(
            model,
            [Load(node, Direction.X, 100), Load(node, Direction.X, 400).Install(second), Load(node, Direction.X, 300).Freeze(first)]);
        Assert.Equal([1, 2, 3], result.Stages.Select(state => Math.Round(state.X(node), 9)));
        Near.Relative(200, result.Final.Force(first).Newtons, Exact);
        Near.Relative(600, result.Final.Force(second).Newtons, Exact);
    }

    [Fact]
    public void CombinedCasesSuperpose()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.At(4, 0));
        model.AddMass(beam.End, Mass.FromKilograms(10));
        LoadCase one = Uniform(100, beam).AddInertia(-Direction.Y, Acceleration.FromMetersPerSecondSquared(10));
        ModelState state = model.Solve(new LoadCase("sum").AddCase(one, 3).AddCase(Load(beam.End, Direction.Y, 50), -2));
        Near.Relative(-3 * (800 + 400) - 400, state.Forces(beam, 0).Moment.NewtonMeters, Exact);
    }

    [Fact]
    public void SpringForcesBalanceAnyLoad() =>
        Gen.Select(Gen.Double[-1e4, 1e4], Gen.Double[-1e4, 1e4], Gen.Double[0, 1], Gen.Double[-3, 3]).ForAll(
            30,
            sample =>
            {
                (double px, double py, double at, double rise) = sample;
                FemModel frame = FemModel.Plane();
                Beam[] beams = frame.Member(frame.At(0, 0), frame.At(6, rise), 4);
                Spring[] along = [.. frame.Nodes.Select(node => frame.AddGroundSpring("x", node, Direction.X, K(1e6)))];
                Spring[] across = [.. frame.Nodes.Select(node => frame.AddGroundSpring("y", node, Direction.Y, K(3e6)))];
                ModelState state = frame.Solve(
                    new LoadCase("load").AddPointLoad(beams[1], Direction.X, N(px), at).AddLineLoad(beams[2], Direction.Y, PerMeter(py)));
                Near.Absolute(px, along.Sum(spring => state.Force(spring).Newtons), 1e-4);
                Near.Absolute(py * beams[2].Length.Meters, across.Sum(spring => state.Force(spring).Newtons), 1e-4);
            });

    [Fact]
    public void BentCantileverInSpaceTwistsAndBends()
    {
        FemModel space = FemModel.Space();
        Beam root = space.Join(space.FixedAt(0, 0, 0), space.At(3, 0, 0));
        Beam arm = space.Join(root.End, space.At(3, 2, 0));
        ModelState state = space.Solve(Load(arm.End, -Direction.Z, 1000));
        double expected = 1000 * (27 + 8) / (3 * EI) + 1000 * 4 * 3 / (0.8 * EI);
        Near.Relative(-expected, state.Displacement(arm.End, Direction.Z).Meters, Exact);
        Near.Relative(-2000, state.Forces(root, 0).Torsion.NewtonMeters, Exact);
        Near.Relative(3000, state.Forces(root, 0).MomentY.NewtonMeters, Exact);
        Near.Relative(1000, state.Forces(root, 0).ShearZ.Newtons, Exact);
        Near.Relative(3000 / EI, state.CurvatureY(root, 0).PerMeter, Exact);
    }

    private static LoadCase Uniform(double load, params Beam[] beams) =>
        beams.Aggregate(new LoadCase("uniform"), (loads, beam) => loads.AddLineLoad(beam, -Direction.Y, PerMeter(load)));
}
