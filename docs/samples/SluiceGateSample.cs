using RiverSeismic.Checks.Gate;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

internal sealed class SluiceGateSample : ISample
{
    // The static method is quick, and enough to find what fails. It cannot pass this gate, which needs a time history.
    private static readonly GateOptions Static = new() { Edition = Edition.Revised2024, SkipsAutomaticDynamicAnalysis = true };

    private static readonly (string Name, Func<GateStructure, GateStructure> Apply)[] Measures =
    [
        ("RC jackets on the columns", SluiceGate.WithColumnJackets),
        ("shear bars through the walls", SluiceGate.WithWallShearBars),
    ];

    public string Name => "sluice-gate";

    public string Usage => "[--out DIR]";

    public string Summary => "Verifies an existing U-shaped gate under two editions, retrofits it, and verifies that by time history.";

    public void Run(Arguments arguments)
    {
        GateStructure gate = SluiceGate.Existing;
        CheckReport draft = Verify(gate, Static with { Edition = Edition.Draft2007 });
        Console.WriteLine($"As built, under the 2007 motions: {Outcome(draft)}");
        CheckReport report = Verify(gate, Static);
        Console.WriteLine($"As built, under the revised motions: {Outcome(report)}\n{new ReportComparison(draft, report)}");

        foreach ((string name, Func<GateStructure, GateStructure> apply) in Measures)
        {
            if (report.Verdict == Verdict.Fail)
            {
                (CheckReport before, gate) = (report, apply(gate));
                report = Verify(gate, Static);
                Console.WriteLine($"With {name}: {Outcome(report)}\n{new ReportComparison(before, report)}");
            }
        }

        Console.WriteLine("The retrofitted gate, with time histories under three artificial waves for each motion:\n");
        SampleReport.Publish(Verify(gate, Static with { SkipsAutomaticDynamicAnalysis = false }), Name, arguments);
    }

    private static CheckReport Verify(GateStructure gate, GateOptions options) =>
        GateRules.Standard.Evaluate(GateAnalysis.Run(gate, SluiceGate.Site, options));

    private static string Outcome(CheckReport report) =>
        $"{report.Verdict}, with {report.Checks.Count(check => check.Verdict == Verdict.Fail)} of {report.Checks.Count} checks failing.";
}
