using RiverSeismic.Checks.Gate;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

/// <summary>A consultancy's xunit tests: of its own rule, and of a design that must keep passing.</summary>
public class DesignRuleTests
{
    private static readonly RuleSet<GateResponse> Rules = GateRules.Standard.Add(OfficeRules.HoistTilt);

    [Theory]
    [InlineData(9.9, Verdict.Pass)]
    [InlineData(10.1, Verdict.Fail)]
    public void AThreeMeterColumnMayLeanTenMillimeters(double millimeters, Verdict expected)
    {
        var residual = Traced.Input("δ_R", Length.FromMillimeters(millimeters));

        Assert.Equal(expected, OfficeRules.CheckTilt(residual, Length.FromMeters(3)).Verdict);
    }

    [Theory]
    [InlineData(Edition.Draft2007)]
    [InlineData(Edition.Revised2024)]
    public void TheStandardDesignPassesUnderBothEditions(Edition edition)
    {
        var response = GateAnalysis.Run(SmallGate.Structure, SmallGate.Site, new GateOptions { Edition = edition });

        Rules.Evaluate(response).ThrowUnlessPassed();
    }

    [Fact]
    public void ALightColumnIsRejected()
    {
        var gate = SmallGate.WithColumn(Length.FromMeters(0.7), BarSize.D16);

        var report = Rules.Evaluate(GateAnalysis.Run(gate, SmallGate.Site, SmallGate.Options));

        Assert.Equal(Verdict.Fail, report["gate.capacity.flow.l2-2"].Verdict);
    }
}
