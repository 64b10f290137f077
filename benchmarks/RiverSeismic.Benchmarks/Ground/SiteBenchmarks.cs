using BenchmarkDotNet.Attributes;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Benchmarks;

/// <summary>The design calculations that every verification makes of its site, here one of ten layers.</summary>
public class SiteBenchmarks
{
    private readonly Site site = new(SeismicZone.A2, new SoilProfile(Length.FromMeters(1), Enumerable.Range(1, 10).Select(Layer)));

    [Benchmark]
    public LiquefactionAssessment Liquefaction() => LiquefactionAssessment.Of(site, Edition.Revised2024);

    [Benchmark]
    public FirstModeResponse FirstMode() => FirstModeResponse.Of(site, MotionLevel.Level22);

    private static SoilLayer Layer(int number) => new()
    {
        Kind = SoilKind.Sand,
        Thickness = Length.FromMeters(3),
        UnitWeight = SpecificWeight.FromKilonewtonsPerCubicMeter(18),
        NValue = 3 * number,
        Grading = new Grading { FinesPercent = 15 },
    };
}
