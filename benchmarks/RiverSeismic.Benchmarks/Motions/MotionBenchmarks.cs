using System.Text;
using BenchmarkDotNet.Attributes;
using RiverSeismic.Spectra;

namespace RiverSeismic.Benchmarks;

/// <summary>A response spectrum, a fitted wave, and the reading of a record.</summary>
[MemoryDiagnoser]
public class MotionBenchmarks
{
    private readonly Duration[] periods = [.. Enumerable.Range(0, 300).Select(i => Duration.FromSeconds(0.02 * Math.Pow(500, i / 299.0)))];
    private readonly DesignMotion motion = new(Edition.Revised2024, MotionLevel.Level22, GroundType.II, SeismicZone.A2);
    private readonly AccelerationRecord record;
    private readonly byte[] csv;

    public MotionBenchmarks()
    {
        var random = new Random(1);
        double[] noise = [.. Enumerable.Range(0, 30_000).Select(_ => random.NextDouble() - 0.5)];
        record = new AccelerationRecord(Series.FromSi<Acceleration>(noise), Duration.FromSeconds(0.01));
        using var text = new StringWriter();
        record.WriteCsv(text);
        csv = Encoding.UTF8.GetBytes(text.ToString());
    }

    [Benchmark]
    public ResponseSpectrum Spectrum300PeriodsOf30000Samples() => ResponseSpectrum.Of(record, periods);

    [Benchmark]
    public MatchedRecord ArtificialWaveLevel22() => ArtificialWave.Create(motion);

    [Benchmark]
    public RecordFile ReadCsvOf30000Samples() => RecordFile.Read(new MemoryStream(csv));
}
