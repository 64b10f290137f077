using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class BadModelTests
{
    private readonly FemModel model = FemModel.Plane();

    [Fact]
    public void AMechanismNamesItsNodeAndDirection()
    {
        Beam beam = model.Join(model.At(0, 0), model.At(5, 0));
        model.Fix(beam.Start, Freedom.Y);
        model.Fix(beam.End, Freedom.Y);
        model.AddMass(beam.End, Mass.FromKilograms(1));
        const string Expected = "mechanism: nothing holds node \"n[01]\" in x";
        Assert.Matches(Expected, Assert.Throws<CalculationException>(() => model.Solve(Load(beam.End, Direction.Y, 1))).Message);
        Assert.Matches(Expected, Assert.Throws<CalculationException>(() => ModalAnalysis.Run(model, 1)).Message);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(500)]
    public void AMechanismThatTheLoadDoesNotMoveIsStillFound(int parts)
    {
        Beam[] beams = model.Member(model.At(0, 0), model.At(37.1, 23.3), parts);
        model.Fix(beams[0].Start, Freedom.Translations);
        LoadCase along = Load(beams[^1].End, beams[0].LocalX, 1000);
        Assert.Contains("mechanism", Assert.Throws<CalculationException>(() => model.Solve(along)).Message);
    }

    [Fact]
    public void AVeryStiffMemberIsNotTakenForAMechanism()
    {
        Beam soft = model.Join(model.FixedAt(0, 0), model.At(0, 5));
        Node top = model.Member(soft.End, model.At(0, 6), 1, Stiffness(1e6 * EA, 1e6 * EI))[0].End;
        Near.Relative(1000 * (216 - 1) / (3 * EI), model.Solve(Load(top, Direction.X, 1000)).X(top), 1e-5);
    }

    [Fact]
    public void AMomentOnAPinIsAMechanism()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.At(5, 0), new BeamOptions { PinnedEnd = true });
        LoadCase moment = new LoadCase("moment").AddMoment(beam.End, Nm(1));
        Assert.Contains("\"n1\" in rotation", Assert.Throws<CalculationException>(() => model.Solve(moment)).Message);
    }

    [Fact]
    public void AllTheFaultsOfABeamAreReportedAtOnce()
    {
        var error = Assert.Throws<InvalidInputException>(() => model.AddBeam("B1", model.At(0, 0), model.At(0, 0), Stiffness(-1, 0)));
        Assert.Equal(3, error.Faults.Count);
        Assert.All(error.Faults, fault => Assert.Contains("B1", fault));
    }

    [Fact]
    public void ALawThatAnswersNaNGivesNoResult()
    {
        Node node = model.At(0, 0);
        model.Fix(node, Freedom.Y);
        model.AddGroundSpring("spring", node, Direction.X, new BreaksAtOne());
        StaticResult result = StaticAnalysis.Run(model, [Load(node, Direction.X, 4)]);
        Assert.False(result.Converged);
        Near.Relative(1, result.LastConverged.X(node), 1e-3);
    }

    [Fact]
    public void PartsOfAnotherModelOrOfALaterOneAreRefused()
    {
        Beam beam = model.Join(model.FixedAt(0, 0), model.At(5, 0));
        Node stranger = FemModel.Plane().At(1, 1);
        ModelState state = model.Solve(Load(beam.End, Direction.Y, 1));
        Assert.Throws<InvalidInputException>(() => model.Join(beam.End, stranger));
        Assert.Throws<InvalidInputException>(() => model.Solve(Load(stranger, Direction.X, 1)));
        Assert.Throws<InvalidInputException>(() => state.X(stranger));
        Assert.Throws<InvalidInputException>(() => state.X(model.At(9, 9)));
        Assert.Throws<InvalidInputException>(() => state.Reaction(beam.End, Direction.Y));
        Assert.Throws<InvalidInputException>(() => state.Forces(beam, double.NaN));
    }

    [Fact]
    public void APushoverThatCannotStartIsRefused()
    {
        Node tip = model.Join(model.FixedAt(0, 0), model.At(5, 0)).End;
        string Refusal(LoadCase pattern, PushoverOptions options) =>
            Assert.Throws<InvalidInputException>(() => PushoverAnalysis.Run(model, [], pattern, options)).Message;
        Assert.Contains("does not move", Refusal(Load(tip, Direction.Y, 1), Push(tip, Direction.X, 1)));
        Assert.Contains("has no load", Refusal(new LoadCase("empty"), Push(tip, Direction.Y, 1)));
        Assert.Contains("steps", Refusal(Load(tip, Direction.Y, 1), Push(tip, Direction.Y, 1, 0)));
        Assert.Contains(
            "tolerance", Refusal(Load(tip, Direction.Y, 1), Push(tip, Direction.Y, 1) with { Solver = new() { Tolerance = 0.5 } }));
        Assert.Throws<InvalidInputException>(() => PushoverControl.ByLoad(double.NaN));
    }

    [Fact]
    public void AModelPastTheSizeLimitIsRefusedWhileItIsBuilt()
    {
        FemModel space = FemModel.Space();
        for (int i = 0; i < FemModel.MaximumFreedoms / 6; i++)
        {
            space.AddNode("node", default(Vec3));
        }

        Assert.Contains("limit", Assert.Throws<InvalidInputException>(() => space.At(0, 0)).Message);
    }

    [Fact]
    public void WorkThatWouldNotFitInMemoryIsRefusedAtOnce()
    {
        Node tip = model.Member(model.FixedAt(0, 0), model.At(5, 0), 100)[^1].End;
        Assert.Contains("4 GB", Assert.Throws<InvalidInputException>(() =>
            PushoverAnalysis.Run(model, [], Load(tip, Direction.Y, 1), Push(tip, Direction.Y, 1, 1_000_000))).Message);
        Assert.Contains("500", Assert.Throws<InvalidInputException>(() => ModalAnalysis.Run(model, 501)).Message);

        FibreSection dense = Tube(0, 10_000);
        Assert.Contains("limit", Assert.Throws<InvalidInputException>(() => model.Member(tip, model.At(99, 0), 10_001, dense)).Message);
    }

    private sealed class BreaksAtOne : UniaxialLaw
    {
        public override int StateSize => 0;

        public override double InitialTangent => 1;

        public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial) =>
            strain > 1 ? new LawResponse(double.NaN, double.NaN) : new LawResponse(strain, 1);
    }
}
