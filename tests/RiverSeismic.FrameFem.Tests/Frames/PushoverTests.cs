using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class PushoverTests
{
    private const double Mp = 100e3;
    private const double Located = 1e-6;

    private static readonly BilinearLaw Plastic = new(1e9, Mp, 0);

    private readonly FemModel model = FemModel.Plane();

    [Theory]
    [InlineData(0, 4 * Mp / 4)]
    [InlineData(75e3, (6 * Mp - 75e3 * 3) / 4)]
    public void PortalCollapsesAtThePlasticLoad(double gravity, double collapse)
    {
        (Node corner, Node middle) = Portal();
        PushoverResult result = PushoverAnalysis.Run(
            model, [Load(middle, -Direction.Y, gravity)], Load(corner, Direction.X, 1), Push(corner, Direction.X, 0.3));
        Assert.Equal(PushoverOutcome.Completed, result.Outcome);
        Assert.Equal(4, result.Events.Count);
        Near.Relative(collapse, result.Events[^1].State.LoadFactor, Located);
        Near.Relative(collapse, result.Last.LoadFactor, Located);
        Assert.Same(result.Events[^1].State, result.Peak);
        Near.Relative(0.3, result.Last.X(corner) - result.States[0].X(corner), 1e-9);
        Assert.All(result.States, state =>
        {
            Assert.InRange(state.Residual, 0, 1e-8);
            Near.Absolute(-state.LoadFactor, model.Nodes.Take(2).Sum(foot => state.Reaction(foot, Direction.X).Newtons), 0.01);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(-3)]
    public void EventsDoNotDependOnTheStep(int steps)
    {
        (Node corner, Node middle) = Portal();
        PushoverResult Run(PushoverOptions options) =>
            PushoverAnalysis.Run(model, [Load(middle, -Direction.Y, 75e3)], Load(corner, Direction.X, 1), options);
        PushoverResult fine = Run(Push(corner, Direction.X, 0.3, 500));
        PushoverResult coarse = Run(steps > 0
            ? Push(corner, Direction.X, 0.3, steps)
            : new PushoverOptions { Control = PushoverControl.ByArcLength(corner, Direction.X, M(0.3)), Steps = -steps });
        Assert.Equal(fine.Events.Select(found => found.Name), coarse.Events.Select(found => found.Name));
        Assert.All(fine.Events.Zip(coarse.Events), pair => Near.Relative(pair.First.State.X(corner), pair.Second.State.X(corner), Located));
        Near.Relative(fine.Last.Y(middle), coarse.Last.Y(middle), 1e-5);
    }

    [Fact]
    public void LoadControlEndsAtCollapseAndSaysSo()
    {
        (Node corner, _) = Portal();
        var options = new PushoverOptions { Control = PushoverControl.ByLoad(1.5 * Mp), Steps = 10 };
        PushoverResult result = PushoverAnalysis.Run(model, [], Load(corner, Direction.X, 1), options);
        Assert.Equal(PushoverOutcome.NoEquilibrium, result.Outcome);
        Assert.Contains("No equilibrium was found beyond a load factor of", result.Failure.English);
        Assert.InRange(result.Last.LoadFactor, 0.9999 * Mp, 1.00001 * Mp);
        Assert.InRange(result.Last.X(corner), 0, 0.1);
    }

    [Fact]
    public void AnOverloadIsNeverAResult()
    {
        (Node corner, _) = Portal();
        LoadCase overload = Load(corner, Direction.X, 2 * Mp);
        StaticResult result = StaticAnalysis.Run(model, [overload]);
        Assert.False(result.Converged);
        Assert.Empty(result.Stages);
        Assert.Contains(" in x", Assert.Throws<CalculationException>(() => result.Final).Message);
        Near.Relative(0.5, result.LastConverged.LoadFactor, 1e-3);
        Near.Relative(-Mp, model.Nodes.Take(2).Sum(foot => result.LastConverged.Reaction(foot, Direction.X).Newtons), 1e-3);

        PushoverResult pushover = PushoverAnalysis.Run(model, [overload], overload, Push(corner, Direction.X, 1));
        Assert.Equal(PushoverOutcome.NoEquilibrium, pushover.Outcome);
        Assert.Empty(pushover.States);
        Assert.Throws<CalculationException>(() => pushover.Peak);
    }

    [Fact]
    public void LimitsAreLocatedEvenWhereTheyStayAtOne()
    {
        (Hinge hinge, Beam column) = Pier(Plastic);
        var shear = new PushoverLimit("shear", state => Math.Abs(state.Forces(column, 0).Shear.Newtons) / 12e3);
        var moment = new PushoverLimit("moment", state => Math.Abs(state.Moment(hinge).NewtonMeters) / Mp);
        var ultimate = new PushoverLimit("ultimate", state => Math.Abs(state.PlasticRotation(hinge).Radians) / 0.02) { Stops = true };
        var never = new PushoverLimit("never", state => state.LoadFactor / 1e9);
        PushoverOptions options = Push(column.End, Direction.X, 1, 3) with { Watched = [], Limits = [ultimate, moment, shear, never] };
        PushoverResult result = PushoverAnalysis.Run(model, [], Load(column.End, Direction.X, 1), options);
        double yield = Mp / 5 * 125 / (3 * EI) + 5 * Mp / 1e9;
        Assert.Equal(PushoverOutcome.Stopped, result.Outcome);
        Near.Relative(12e3, result.Find(shear).State.LoadFactor, Located);
        Near.Relative(yield, result.Find(moment).State.X(column.End), Located);
        Near.Relative(yield + 0.1, result.Last.X(column.End), Located);
        Assert.Null(result.Find(never));
        Assert.Throws<InvalidInputException>(() => result.Find(hinge));
    }

    [Fact]
    public void ALimitThatIsNotANumberIsAnError()
    {
        (_, Beam column) = Pier(Plastic);
        PushoverOptions options = Push(column.End, Direction.X, 1) with { Limits = [new PushoverLimit("broken", _ => double.NaN)] };
        var error = Assert.Throws<CalculationException>(() => PushoverAnalysis.Run(model, [], Load(column.End, Direction.X, 1), options));
        Assert.Contains("broken", error.Message);
    }

    [Fact]
    public void ALimitThatJumpsIsFoundAtItsJump()
    {
        (_, Beam column) = Pier(Plastic);
        var jump = new PushoverLimit("jump", state => state.X(column.End) > 0.0123 ? double.PositiveInfinity : 0) { Stops = true };
        PushoverResult result = PushoverAnalysis.Run(
            model, [], Load(column.End, Direction.X, 1), Push(column.End, Direction.X, 1) with { Limits = [jump] });
        Near.Relative(0.0123, result.Last.X(column.End), Located);
    }

    [Fact]
    public void MomentCurvatureMemberCracksYieldsAndReachesItsUltimate()
    {
        var law = new MultilinearLaw([new(0.001, 20e3), new(0.01, 80e3), new(0.05, 90e3)], [new(0.002, 40e3), new(0.02, 60e3)]);
        Beam beam = model.Member(model.FixedAt(0, 0), model.At(2, 0), 1, new UncoupledSection(new ElasticLaw(EA), law))[0];
        LoadCase bending = new LoadCase("bending").AddMoment(beam.End, Nm(1));
        PushoverOptions up = Push(beam.End, Direction.Y, 0.2, 2) with { Watched = [beam], StopWhen = events => events[^1].Corner == 3 };
        PushoverResult result = PushoverAnalysis.Run(model, [], bending, up);
        Near.Relative(20e3, result.Find(beam, 1).State.LoadFactor, Located);
        Near.Relative(80e3, result.Find(beam, 2).State.LoadFactor, Located);
        Near.Relative(0.05, result.Last.Curvature(beam, 0.5).PerMeter, Located);
        Assert.Equal(PushoverOutcome.Stopped, result.Outcome);

        PushoverEvent crack = PushoverAnalysis.Run(
            model, [], bending, Push(beam.End, -Direction.Y, 0.01) with { Watched = [beam] }).Find(beam);
        Near.Relative(-40e3, crack.State.LoadFactor, Located);
        Assert.False(crack.IsPositive);
    }

    [Fact]
    public void WhatTheHeldLoadsPassedIsAnEventAtZeroAndUnloadingIsElastic()
    {
        (Hinge hinge, Beam column) = Pier(new BilinearLaw(1e7, Mp, 0.1));
        var options = new PushoverOptions { Control = PushoverControl.ByLoad(-1), Steps = 2 };
        LoadCase load = Load(column.End, Direction.X, 1.5 * Mp / 5);
        PushoverResult result = PushoverAnalysis.Run(model, [load], load, options);
        Assert.Equal(0, result.Find(hinge).State.LoadFactor);
        Near.Relative(-(0.5 * Mp / 1e6 - 0.5 * Mp / 1e7), result.Last.Rotation(hinge).Radians, Located);
    }

    [Fact]
    public void HingesKeepFollowingTheAxialForce()
    {
        // Each column carries half the weight, less or more the overturning; the yield moment is curved, so the two do not cancel.
        static double Strength(double compression) => Mp + 0.4 * compression - 1e-6 * compression * compression;
        (Node left, Node right) = (model.At(0, 4), model.At(3, 4));
        model.Member(left, right, 1, Stiffness(EA, 100 * EI));
        foreach (Node top in new[] { left, right })
        {
            Beam column = model.Join(model.At(top.X.Meters, 0), model.At(top.X.Meters, 4));
            var law = new AxialForceHinge { Member = column, Stiffness = Kr(1e9), YieldMoment = force => Nm(Strength(force.Newtons)) };
            model.AddHinge("foot", model.FixedAt(top.X.Meters, 0), column.Start, law);
            model.AddHinge("head", column.End, top, law);
        }

        LoadCase weight = Load(left, -Direction.Y, 100e3).AddForce(right, -Direction.Y, N(100e3));
        PushoverResult result = PushoverAnalysis.Run(model, [weight], Load(left, Direction.X, 1), Push(left, Direction.X, 0.2, 4));
        double collapse = MathNet.Numerics.FindRoots.OfFunction(
            h => (Strength(100e3 + h * 2 / 3) + Strength(100e3 - h * 2 / 3)) / 2 - h, 0, 3e5);
        Assert.Equal(4, result.Events.Count);
        Near.Relative(collapse, result.Events[^1].State.LoadFactor, Located);
        Near.Relative(collapse, result.Last.LoadFactor, Located);
    }

    [Fact]
    public void AHingeBeyondItsInteractionCurveEndsTheAnalysisWithTheReason()
    {
        Beam column = model.Join(model.At(0, 0), model.At(0, 4));
        var law = new AxialForceHinge { Member = column, Stiffness = Kr(1e9), YieldMoment = force => Nm(Mp - force.Newtons) };
        model.AddHinge("foot", model.FixedAt(0, 0), column.Start, law);
        StaticResult result = StaticAnalysis.Run(model, [new LoadCase("weight").AddLineLoad(column, -Direction.Y, PerMeter(Mp))]);
        Assert.Contains("\"foot\" has no yield moment", result.Failure.English);
        Near.Relative(0.25, result.LastConverged.LoadFactor, 1e-3);
    }

    [Fact]
    public void ArcLengthFollowsASnapBack()
    {
        // The column gives back more as it unloads than the softening hinge adds.
        (Hinge hinge, Beam column) = Pier(new MultilinearLaw([new(0.001, Mp), new(0.003, 0.4 * Mp), new(0.1, 0.4 * Mp)]));
        var options = new PushoverOptions { Control = PushoverControl.ByArcLength(column.End, Direction.X, M(0.1)), Steps = 25 };
        PushoverResult result = PushoverAnalysis.Run(model, [], Load(column.End, Direction.X, 1), options);
        Assert.Equal(PushoverOutcome.Completed, result.Outcome);
        Near.Relative(Mp * 25 / (3 * EI) + 0.005, result.Find(hinge, 1).State.X(column.End), Located);
        Near.Relative(0.4 * Mp * 25 / (3 * EI) + 0.015, result.Find(hinge, 2).State.X(column.End), Located);
        Near.Relative(0.1, result.Last.X(column.End), 1e-9);
        Near.Relative(0.4 * Mp / 5, result.Last.LoadFactor, Located);
    }

    [Fact]
    public void FootingLiftsOffSpringsThatTakeNoTension()
    {
        Node centre = model.At(0, 0);
        model.Fix(centre, Freedom.X);
        Spring[] springs = [.. Enumerable.Range(0, 60).Select(i =>
        {
            Node node = model.At(-3 + 0.1 * (i + 0.5), 0);
            model.AddRigidLink(centre, node);
            return model.AddGroundSpring("soil", node, Direction.Y, GapLaw.CompressionOnly(1e7));
        })];
        ModelState state = model.Solve(Load(centre, -Direction.Y, 1e6), new LoadCase("overturning").AddMoment(centre, Nm(2e6)));
        Assert.Equal(30, springs.Count(spring => state.Force(spring).Newtons < 0));
        Near.Relative(-2 * 1e6 / 3 * 0.1 * (1 - 0.05 / 3), state.Force(springs[0]).Newtons, 0.002);
    }

    [Fact]
    public void MovingGroundPushesAPileWithItsLimitPressure()
    {
        Beam[] pile = model.Member(model.FixedAt(0, 0), model.At(0, 5), 10);
        var soil = new ElasticPlasticLaw(1e7, -1e3, 1e3);
        var flow = new LoadCase("flow");
        Array.ForEach(pile, beam => flow.DisplaceGround(model.AddGroundSpring("soil", beam.End, Direction.X, soil), M(1)));
        Near.Relative(1e3 * 27.5, model.Solve(flow).ReactionMoment(pile[0].Start).NewtonMeters, Located);
    }

    [Fact]
    public void DriftCanBeControlled()
    {
        Beam[] column = model.Member(model.FixedAt(0, 0), model.At(0, 4), 2);
        var options = new PushoverOptions { Control = PushoverControl.ByDisplacement(column[1].End, Direction.X, M(0.01), column[0].End) };
        ModelState last = PushoverAnalysis.Run(model, [], Load(column[1].End, Direction.X, 1), options).Last;
        Near.Relative(0.01, last.X(column[1].End) - last.X(column[0].End), 1e-9);
    }

    [Fact]
    public void ProgressIsReportedAndCancellationIsHonoured()
    {
        (Node corner, _) = Portal();
        using var source = new CancellationTokenSource();
        var progress = new CancelHalfway(source);
        Assert.Throws<OperationCanceledException>(() =>
            PushoverAnalysis.Run(model, [], Load(corner, Direction.X, 1), Push(corner, Direction.X, 0.3), progress, source.Token));
        Assert.InRange(progress.Done, 0.5, 0.6);
    }

    [Fact]
    public void OneModelRunsOnManyThreadsWithIdenticalResults()
    {
        (Node corner, _) = Portal();
        double[] Run() => [.. PushoverAnalysis.Run(model, [], Load(corner, Direction.X, 1), Push(corner, Direction.X, 0.3))
            .States.Select(state => state.LoadFactor)];
        double[] alone = Run();
        Parallel.For(0, 8, _ => Assert.Equal(alone, Run()));
    }

    /// <summary>A portal 4 m high and 6 m wide, with hinges at its feet, its corners and the middle of its beam.</summary>
    private (Node Corner, Node Middle) Portal()
    {
        (Node left, Node right) = (model.FixedAt(0, 0), model.FixedAt(6, 0));
        (Node corner, Node middle, Node far) = (model.At(0, 4), model.At(3, 4), model.At(6, 4));
        var both = new BeamOptions { StartJoint = Plastic, EndJoint = Plastic };
        model.Join(left, corner, both);
        model.Join(right, far, both);
        model.Join(corner, middle, new BeamOptions { EndJoint = Plastic });
        model.Join(middle, far);
        return (corner, middle);
    }

    private (Hinge Hinge, Beam Column) Pier(UniaxialLaw law)
    {
        Beam column = model.Join(model.At(0, 0), model.At(0, 5));
        return (model.AddHinge("base", model.FixedAt(0, 0), column.Start, law), column);
    }

    private sealed class CancelHalfway(CancellationTokenSource source) : IProgress<double>
    {
        public double Done { get; private set; }

        public void Report(double value)
        {
            Done = value;
            if (value >= 0.5)
            {
                source.Cancel();
            }
        }
    }
}
