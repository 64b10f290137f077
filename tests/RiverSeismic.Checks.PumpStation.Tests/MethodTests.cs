using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;
using static RiverSeismic.Checks.PumpStation.Tests.Stations;

namespace RiverSeismic.Checks.PumpStation.Tests;

public class MethodTests
{
    private static readonly PumpStationOptions ByStrength = new() { Method = BoxMethod.UltimateLateralStrength };

    [Theory]
    [InlineData(ComplexBehavior.House)]
    [InlineData(ComplexBehavior.InclinedStrata)]
    public void AComplexStationCannotPassByAStaticMethodUnderAnyRules(ComplexBehavior behaviour)
    {
        PumpStationResponse response = PumpStationAnalysis.Run(Station() with { ComplexBehavior = behaviour }, Firm);
        CheckReport report = PumpStationRules.Standard.Evaluate(response);

        Assert.Equal(Verdict.Incomplete, report.Verdict);
        Assert.Equal("5.6(3)", report["pump.method.l2-1"].Citation.Clause.English);
        Assert.Equal(Verdict.Incomplete, PumpStationRules.Standard.Remove("pump.method").Evaluate(response).Verdict);
        Assert.Equal(Verdict.Incomplete, PumpStationRules.CaseStudy.Evaluate(response).Verdict);
    }

    [Fact]
    public void TheUltimateLateralStrengthMethodIsForSpreadFoundationsOnly()
    {
        Verify(Station(), Firm, ByStrength).ThrowUnlessPassed();

        CheckReport onPiles = Verify(Station().On(Pipes(0.7, 25, 7)), Firm, ByStrength);
        Assert.Equal(Verdict.Incomplete, onPiles.Verdict);
        Assert.Equal(Verdict.Pass, onPiles["pump.method.l1"].Verdict);
        Assert.Equal(Verdict.Incomplete, onPiles["pump.method.l2-2"].Verdict);
    }

    [Fact]
    public void ALevelWithNoEquilibriumPassesNothing()
    {
        PumpStationOptions unsupported =
            ByStrength with { Model = new BoxOptions { HasSideResistance = false, InterfaceStrengthRatio = 0.3 } };
        CheckReport report = Verify(Station(), Firm, unsupported);

        Assert.NotEqual(Verdict.Pass, report.Verdict);
        Assert.Equal(Verdict.Incomplete, report["pump.drift.l2-2"].Verdict);
        Assert.Equal(Verdict.Incomplete, report["pump.shear.l2-2"].Verdict);
        Assert.Equal(Verdict.Incomplete, report["analysis.complete"].Verdict);
    }

    [Fact]
    public void EveryFaultOfTheStationItsBoxAndItsOptionsComesAtOnce()
    {
        PumpStationBlock block =
            Station() with { Performance = 0, Couplings = [Coupling], Box = Station().Box with { BlockLength = M(-1) } };
        var options = new PumpStationOptions { Edition = Edition.Draft2007, Method = BoxMethod.SeismicCoefficient, DriftLimit = 1 };

        Assert.Equal(6, Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(block, Firm, options)).Faults.Count);
    }

    [Fact]
    public void AMisspeltMachineMemberOrAStrayCouplingIsRefused()
    {
        PumpStationBlock block = Station() with
        {
            MachineMembers = ["flor"],
            Layout = PumpLayout.SeparateFloors,
            Couplings = [Coupling with { UpperSlab = 2 }],
        };

        string message = Assert.Throws<InvalidInputException>(() => PumpStationAnalysis.Run(block, Firm)).Message;

        Assert.Contains("\"flor\" is not in the box", message, StringComparison.Ordinal);
        Assert.Contains("no slab 2", message, StringComparison.Ordinal);
    }

    [Fact]
    public void ProgressRisesToOneAndGivenValuesAreListed()
    {
        var progress = new Recorder();
        var options = new PumpStationOptions { DriftLimit = 0.005, Model = new BoxOptions { AtRestCoefficient = 0.6 } };

        CheckReport report = PumpStationRules.Standard.Evaluate(PumpStationAnalysis.Run(Station(), Firm, options, progress));

        Assert.Equal(progress.Values.Order(), progress.Values);
        Assert.Equal(1, progress.Values[^1]);
        Assert.Equal(["K_0", "γ_a"], report.GivenValues.Select(value => value.Symbol));
        Assert.Equal([0.5, 0.01], report.GivenValues.Select(value => value.DerivedSiValue.Value));
    }

    private sealed class Recorder : IProgress<double>
    {
        public List<double> Values { get; } = [];

        public void Report(double value) => Values.Add(value);
    }
}
