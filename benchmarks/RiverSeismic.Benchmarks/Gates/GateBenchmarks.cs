using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.Gate;
using RiverSeismic.Samples;
using RiverSeismic.Spectra;

namespace RiverSeismic.Benchmarks;

/// <summary>The weir of PWRI Technical Note 4103 from description to verdict, one 30 s record on it, and a small gate.</summary>
[MemoryDiagnoser]
public class GateBenchmarks
{
    private AccelerationRecord record = null!;
    private GateContext context = null!;
    private GateResponse response = null!;

    [GlobalSetup(Targets = [nameof(RecordAlongTheFlow), nameof(RecordAcrossTheFlow), nameof(WholeWeirWithRecord)])]
    public void Prepare()
    {
        var motion = new DesignMotion(Edition.Draft2007, MotionLevel.Level22, NoteFoundation.Site.GroundType, NoteFoundation.Site.Zone);
        record = ArtificialWave.Create(motion, new ArtificialWaveOptions { Duration = Duration.FromSeconds(30) }).Record;
        response = GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, NoteWeir.Options);
        GateOptions options = NoteWeir.Options with { Records = new GateRecords { Level22 = [record] } };
        context = new GateContext(response.Structure, response.Site, options, CancellationToken.None);
    }

    /// <summary>
    /// Both directions, both signs, levels 1 and 2, the piles with and without liquefaction, the checks and the report's content.
    /// </summary>
    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "A benchmark is an instance method.")]
    public CheckReport WholeWeir() =>
        GateRules.Standard.Evaluate(GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, NoteWeir.Options));

    /// <summary>The same with one record, as a user runs it: four time histories, in both directions and both signs.</summary>
    [Benchmark]
    public CheckReport WholeWeirWithRecord() =>
        GateRules.Standard.Evaluate(GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, context.Options));

    /// <summary>
    /// A gate that needs a time history and has no records: six waves are fitted, and run in both directions and both signs.
    /// </summary>
    [Benchmark]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "A benchmark is an instance method.")]
    public CheckReport SmallGateWithFittedWaves() =>
        GateRules.Standard.Evaluate(GateAnalysis.Run(SmallGate.Structure, SmallGate.Site, SmallGate.Options));

    /// <summary>One time history, with the building of its model. The columns yield.</summary>
    [Benchmark]
    public DynamicCase RecordAlongTheFlow() => new DynamicAnalysis(context, response.Flow.Level22.Cases[0]).Run([record]);

    /// <summary>One time history, with the building of its model. The pier yields.</summary>
    [Benchmark]
    public DynamicCase RecordAcrossTheFlow() => new DynamicAnalysis(context, response.Transverse.Level22.Cases[0]).Run([record]);
}
