using BenchmarkDotNet.Attributes;
using RiverSeismic.Checks.Gate;
using RiverSeismic.Reporting;
using RiverSeismic.Samples;

namespace RiverSeismic.Benchmarks;

/// <summary>The three forms of the weir's report, the longest of the samples.</summary>
public class ReportBenchmarks
{
    private readonly CheckReport report =
        GateRules.Standard.Evaluate(GateAnalysis.Run(NoteWeir.Structure, NoteFoundation.Site, NoteWeir.Options));

    [Benchmark]
    public string Json() => JsonReport.Render(report);

    [Benchmark]
    public string Html() => HtmlReport.Render(report, Language.Japanese);

    [Benchmark]
    public byte[] Xlsx() => XlsxReport.Render(report, Language.Japanese);
}
