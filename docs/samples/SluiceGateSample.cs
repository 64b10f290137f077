using RiverSeismic.Checks.Gate;
using RiverSeismic.Spectra;

namespace RiverSeismic.Samples;

internal sealed class SluiceGateSample : ISample
{
    private static readonly GateOptions Revised = new() { Edition = Edition.Revised2024 };

    private static readonly (string Name, Func<GateStructure, GateStructure> Apply)[] Measures =
    [
        ("RC jackets on the columns", SluiceGate.WithColumnJackets),
        ("shear bars through the walls", SluiceGate.WithWallShearBars),
    ];

    public string Name => "sluice-gate";

    public string Usage => "[--out DIR]";

    public string Summary => "Verifies an existing U-shaped gate under two editions, retrofits it, and confirms that by time history.";

    public void Run(Arguments arguments)
    {
        GateStructure gate = SluiceGate.Existing;
        CheckReport draft = Verify(gate, Revised with { Edition = Edition.Draft2007 });
        Console.WriteLine($"As built, under the 2007 motions: {Outcome(draft)}");
        CheckReport report = Verify(gate, Revised);
        Console.WriteLine($"As built, under the revised motions: {Outcome(report)}\n{new ReportComparison(draft, report)}");

        foreach ((string name, Func<GateStructure, GateStructure> apply) in Measures)
        {
            if (report.Verdict != Verdict.Pass)
            {
                (CheckReport before, gate) = (report, apply(gate));
                report = Verify(gate, Revised);
                Console.WriteLine($"With {name}: {Outcome(report)}\n{new ReportComparison(before, report)}");
            }
        }

        Console.WriteLine("The retrofitted gate, with time histories under three artificial waves for each motion:\n");
        var records = new GateRecords { Level21 = Waves(MotionLevel.Level21), Level22 = Waves(MotionLevel.Level22) };
        SampleReport.Publish(Verify(gate, Revised with { Records = records }), Name, arguments);
    }

    private static CheckReport Verify(GateStructure gate, GateOptions options) =>
        GateRules.Standard.Evaluate(GateAnalysis.Run(gate, SluiceGate.Site, options));

    private static string Outcome(CheckReport report) =>
        $"{report.Verdict}, with {report.Checks.Count(check => check.Verdict == Verdict.Fail)} of {report.Checks.Count} checks failing.";

    private static AccelerationRecord[] Waves(MotionLevel level)
    {
        var motion = new DesignMotion(Revised.Edition, level, SluiceGate.Site.GroundType, SluiceGate.Site.Zone);
        return [.. Enumerable.Range(1, 3).Select(seed => ArtificialWave.Create(motion, new ArtificialWaveOptions { Seed = seed }).Record)];
    }
}
