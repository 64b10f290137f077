using Microsoft.Extensions.Logging;
using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Build;

namespace RiverSeismic.FrameFem.Tests;

public sealed class BeamElementTests
{
    /// <summary>A corotational beam in space keeps only the symmetric part of its tangent, so its buckling loads test it instead.</summary>
    [Theory]
    [InlineData(true, Kinematics.SmallDisplacements, false)]
    [InlineData(true, Kinematics.Corotational, true)]
    [InlineData(false, Kinematics.SmallDisplacements, false)]
    [InlineData(false, Kinematics.SmallDisplacements, true)]
    public void TangentIsTheDerivativeOfTheForces(bool isPlane, Kinematics kinematics, bool isOwnSection)
    {
        FemModel model = isPlane ? FemModel.Plane(kinematics) : FemModel.Space(kinematics);
        BeamSection section = isOwnSection ? new OwnSection(Tube(0.05)) : Tube(0.05);
        model.Member(model.At(0, 0), model.At(1, 2, isPlane ? 0 : 2), 1, section, new BeamOptions { IntegrationPoints = 3 });
        var structure = new Structure(model, []);
        var random = new Random(3);
        double[] at = [.. structure.Freedoms.Select(_ => 0.03 * (random.NextDouble() - 0.5))];
        at[model.FreedomsPerNode + 1] = at[1] + 0.004;
        double[] heading = [.. at.Select(_ => random.NextDouble() - 0.5)];
        double[] ForcesAt(double shift)
        {
            structure.Update([.. at.Zip(heading, (value, move) => value + shift * move)]);
            return [.. structure.Resisting];
        }

        double[] slope = [.. ForcesAt(1e-8).Zip(ForcesAt(-1e-8), (ahead, behind) => (ahead - behind) / 2e-8)];
        (double[] tangent, double[] product) = (new double[structure.InitialStiffness.Length], new double[at.Length]);
        structure.AddTangents(tangent, ofLinear: false);
        structure.Assembler.Pattern.Multiply(tangent, heading, product);
        Assert.NotEqual(structure.InitialStiffness, tangent);
        Assert.All(slope.Zip(product), pair => Near.Absolute(pair.First, pair.Second, 1e-6 * slope.Max(Math.Abs)));
    }

    /// <summary>The user's section visits every fibre, where the engine skips those of sections that are still elastic.</summary>
    [Fact]
    public void AUsersSectionGivesTheSameCycleAsTheBuiltInOne()
    {
        static double[] Cycle(BeamSection section)
        {
            FemModel model = FemModel.Space();
            Node top = model.Member(model.FixedAt(0, 0, 0), model.At(0, 0, 4), 6, section)[^1].End;
            LoadCase[] stages =
            [
                Load(top, -Direction.Z, 1e6),
                Load(top, Direction.X, 1.3e5),
                Load(top, Direction.Of(-2, 1), 2.5e5),
                Load(top, -Direction.Y, 2e5),
            ];
            return [.. StaticAnalysis.Run(model, stages).Stages.SelectMany(state => new[] { state.X(top), state.Y(top) })];
        }

        (double[] builtIn, double[] own) = (Cycle(Tube(0.05)), Cycle(new OwnSection(Tube(0.05))));
        Assert.Equal(8, builtIn.Length);
        Assert.True(builtIn[2] > 1.5 * 1.3e5 * 64 / (3 * 2e11 * Math.PI * 0.008 * 0.01), "The column should have yielded.");
        Assert.All(builtIn.Zip(own), pair => Near.Absolute(pair.First, pair.Second, 1e-7));
    }

    [Fact]
    public void SteelThatTakesNoTensionIsNotTreatedAsElastic()
    {
        FemModel model = FemModel.Plane();
        Fibre[] fibres =
            [.. new[] { -0.1, 0.1 }.Select(y => new Fibre(new ElasticPlasticLaw(2e11, -3e8, 0), Area.FromSquareMeters(0.01), M(y)))];
        Node tip = model.Member(model.FixedAt(0, 0), model.At(1, 0), 1, new FibreSection(fibres))[0].End;
        var log = new Lines();
        Assert.False(StaticAnalysis.Run(model, [Load(tip, Direction.X, 1000)], new SolverOptions { Logger = log }).Converged);
        Assert.StartsWith("Cutting a step", log[0]);
        Assert.StartsWith("No equilibrium", log[^1]);
    }

    private sealed class OwnSection(FibreSection fibres) : BeamSection
    {
        public override int StateSize => fibres.StateSize;

        public override bool IsSpatial => true;

        public override void Update(
            ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces,
            Span<double> tangent) =>
            fibres.Update(deformation, committed, trial, forces, tangent);
    }

    private sealed class Lines : List<string>, ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Add(formatter(state, exception));
    }
}
