using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class ModeTests
{
    private const double Euler = Math.PI * Math.PI * EI / 100;

    private readonly FemModel model = FemModel.Plane();

    [Fact]
    public void UniformCantileverHasItsClosedFormPeriodsAndEffectiveMasses()
    {
        var options = new BeamOptions { MassPerLength = LinearDensity.FromKilogramsPerMeter(100) };
        Node top = model.Member(model.FixedAt(0, 0), model.At(0, 10), 100, options: options)[^1].End;
        ModalResult result = ModalAnalysis.Run(model, 3);
        Near.Relative(Math.Tau / 3.51602 * Math.Sqrt(100 * 1e4 / EI), result.Modes[0].Period.Seconds, 1e-3);
        Near.Relative(Math.Tau / 22.0345 * Math.Sqrt(100 * 1e4 / EI), result.Modes[1].Period.Seconds, 1e-3);
        Near.Relative(613.1, result.Modes[0].EffectiveMass(Direction.X).Kilograms, 1e-3);
        Near.Relative(188.3, result.Modes[1].EffectiveMass(Direction.X).Kilograms, 1e-3);
        Near.Relative(1.566, result.Modes[0].ParticipationFactor(Direction.X), 1e-3);
        Near.Relative(995, result.FreeMass(Direction.X).Kilograms, 1e-9);
        Near.Relative(1, result.Modes[0].Shape.X(top), 1e-9);
        Assert.Equal(1, result.Dominant(Direction.X).Number);
        Assert.Equal(3, result.ToTable("Modes", Direction.X).RowCount);
    }

    [Fact]
    public void MassOnARigidArmRocks()
    {
        (Node foot, Node top) = (model.At(0, 0), model.At(0, 5));
        model.Fix(foot, Freedom.Translations);
        model.AddRigidLink(foot, top);
        model.AddGroundHinge("rocking", foot, Kr(1e8));
        model.AddMass(top, Mass.FromKilograms(1000));
        model.AddRotaryInertia(top, MassMomentOfInertia.FromKilogramSquareMeters(5000));
        NaturalMode mode = Assert.Single(ModalAnalysis.Run(model, 5).Modes);
        Near.Relative(Math.Tau * Math.Sqrt(30000 / 1e8), mode.Period.Seconds, 1e-9);
        Near.Relative(25.0 / 30, mode.MassRatio(Direction.X), 1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void SpectrumGivesTheBaseShearOfATwoStoreyFrame(double damping)
    {
        (Node first, Node second) = (model.At(0, 0), model.At(1, 0));
        Spring lower = model.AddGroundSpring("lower", first, Direction.X, K(1e6));
        model.AddSpring("upper", first, second, Direction.X, K(1e6));
        foreach (Node node in model.Nodes)
        {
            model.Fix(node, Freedom.Y);
            model.AddMass(node, Mass.FromKilograms(1000));
        }

        ResponseSpectrumResult result = ResponseSpectrumAnalysis.Run(ModalAnalysis.Run(model, 2), Direction.X, Flat, damping);
        (double one, double two) = (3 * 1000 * (1 + 2 / Math.Sqrt(5)), 3 * 1000 * (1 - 2 / Math.Sqrt(5)));
        double correlation = damping == 0 ? 0 : 0.008856;
        Near.Relative(
            Math.Sqrt(one * one + two * two + 2 * correlation * one * two), result.Combine(state => state.Force(lower).Newtons), 1e-6);
        Near.Relative(1, result.MassRatio, 1e-9);
    }

    [Fact]
    public void RepeatedModesOfAYieldingTubeCombineToTheElasticAnswer()
    {
        FemModel space = FemModel.Space(Kinematics.Corotational);
        Beam beam = space.Member(space.FixedAt(0, 0, 0), space.At(0, 0, 5), 1, Tube(0.01))[0];
        space.AddMass(beam.End, Mass.FromKilograms(1e5));
        ResponseSpectrumResult result = ResponseSpectrumAnalysis.Run(ModalAnalysis.Run(space, 3), Direction.Y, Flat);
        Near.Relative(3e5 * 5, result.Forces(beam, 0).Moment.NewtonMeters, 1e-5);
        Near.Absolute(0, result.Displacement(beam.End, Direction.X).Meters, 1e-6);
    }

    [Fact]
    public void SpectrumRefusesAModelThatIsNotLinearAboutZero()
    {
        Node node = model.At(0, 0);
        model.Fix(node, Freedom.Y);
        model.AddGroundSpring("gap", node, Direction.X, GapLaw.CompressionOnly(1e6));
        model.AddMass(node, Mass.FromKilograms(1000));
        Assert.Throws<InvalidInputException>(() => ResponseSpectrumAnalysis.Run(ModalAnalysis.Run(model, 1), Direction.X, Flat));
    }

    [Fact]
    public void PinnedColumnBucklesAtEulersLoads()
    {
        Beam[] beams = model.Member(model.At(0, 0), model.At(0, 10), 16);
        model.Fix(beams[0].Start, Freedom.Translations);
        model.Fix(beams[^1].End, Freedom.X);
        LoadCase unit = Load(beams[^1].End, -Direction.Y, 1);
        IReadOnlyList<BucklingMode> modes = BucklingAnalysis.Run(model, [], unit, 2);
        Near.Relative(Euler, modes[0].LoadFactor, 1e-5);
        Near.Relative(4 * Euler, modes[1].LoadFactor, 1e-4);
        Near.Relative(Math.Sqrt(0.5), modes[0].Shape.X(beams[4].Start), 1e-4);
        Near.Relative(
            0.7 * Euler, BucklingAnalysis.Run(model, [new LoadCase("held").AddCase(unit, 0.3 * Euler)], unit)[0].LoadFactor, 1e-5);
        Assert.Throws<CalculationException>(() => BucklingAnalysis.Run(model, [new LoadCase("held").AddCase(unit, 2 * Euler)], unit));
        Assert.Throws<CalculationException>(() => BucklingAnalysis.Run(model, [], new LoadCase("pull").AddCase(unit, -1)));
    }

    [Fact]
    public void HeavyColumnInSpaceBucklesAboutEachAxis()
    {
        FemModel space = FemModel.Space();
        Beam[] beams = space.Member(space.FixedAt(0, 0, 0), space.At(0, 0, 10), 30, Elastic with { BendingY = Rigidity(2 * EI) });
        LoadCase weight = beams.Aggregate(new LoadCase("weight"), (load, beam) => load.AddLineLoad(beam, -Direction.Z, PerMeter(1)));
        IReadOnlyList<BucklingMode> modes = BucklingAnalysis.Run(space, [], weight, 2);
        Near.Relative(7.837 * EI / 1000, modes[0].LoadFactor, 1e-3);
        Near.Relative(2 * 7.837 * EI / 1000, modes[1].LoadFactor, 1e-3);
    }

    [Fact]
    public void AStrongTieElsewhereDoesNotHideABucklingColumn()
    {
        Node column = model.Member(model.FixedAt(0, 0), model.At(0, 10), 8)[^1].End;
        Node tie = model.Member(model.FixedAt(5, 0), model.At(5, 10), 40)[^1].End;
        LoadCase load = Load(column, -Direction.Y, 1).AddForce(tie, Direction.Y, N(1000));
        Near.Relative(Euler / 4, BucklingAnalysis.Run(model, [], load)[0].LoadFactor, 1e-4);
    }

    private static Acceleration Flat(Duration period) => Acceleration.FromMetersPerSecondSquared(3);
}
