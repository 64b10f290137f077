using BenchmarkDotNet.Attributes;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;
using UnitsNet.Units;

namespace RiverSeismic.Benchmarks;

/// <summary>
/// The example of SHAKE91 (Idriss and Sun, 1992): 16 layers, 1900 samples, 4096 points. Its record is read from the public data
/// beside the checkout; where that is absent, an artificial wave of the same length and peak stands in.
/// </summary>
[MemoryDiagnoser]
public class SiteResponseBenchmarks
{
    private const string RecordPath = "../shared/data/site-response/shake91/DIAM.ACC";

    private static readonly double[] Strains = [1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2, 3e-2, 1e-1];
    private static readonly double[] Damping = [0.0024, 0.0042, 0.008, 0.014, 0.028, 0.051, 0.098, 0.155, 0.21, 0.25, 0.28];
    private static readonly double[] SandRatios = [1, 1, 0.99, 0.96, 0.85, 0.64, 0.37, 0.18, 0.08, 0.05, 0.035];
    private static readonly double[] ClayRatios = [1, 1, 1, 0.981, 0.941, 0.847, 0.656, 0.438, 0.238, 0.144, 0.11];
    private static readonly double[] FeetPerSecond =
        [1000, 900, 900, 950, 1000, 1000, 1100, 1100, 1300, 1300, 1400, 1400, 1500, 1500, 1600, 1800];

    // Tight enough that no fewer iterations are made than the example's eight.
    private readonly SiteResponseOptions options = new() { EffectiveStrainRatio = 0.5, MaxIterations = 8, Tolerance = 1e-9 };
    private readonly AccelerationRecord record = Record().Slice(0, 1900).ScaleToPeak(Acceleration.FromStandardGravity(0.1));
    private readonly SoilColumn column = Column();

    [Benchmark]
    public AccelerationRecord Shake91Example() =>
        SiteResponseAnalysis.Run(column, record, WaveLocation.Outcrop(column.BaseDepth), options).Motion(WaveLocation.Surface);

    private static AccelerationRecord Record()
    {
        Duration step = Duration.FromSeconds(0.02);
        return File.Exists(RecordPath)
            ? RecordFile.Read(RecordPath, new RecordFileOptions { Unit = AccelerationUnit.StandardGravity, TimeStep = step }).Record
            : ArtificialWave.Create(
                new DesignMotion(Edition.Revised2024, MotionLevel.Level1, GroundType.I, SeismicZone.A2),
                new ArtificialWaveOptions { Duration = Duration.FromSeconds(38) }).Record.Resample(step);
    }

    private static SoilColumn Column()
    {
        SoilCurves sand = SoilCurves.FromTable(Strains.Zip(SandRatios), Strains.Zip(Damping));
        SoilCurves clay = SoilCurves.FromTable(Strains.Zip(ClayRatios), Strains.Zip(Damping));
        var profile = new SoilProfile(Length.Zero, FeetPerSecond.Select((velocity, i) => new SoilLayer
        {
            Kind = i is >= 4 and < 8 ? SoilKind.Clay : SoilKind.Sand,
            Thickness = Length.FromFeet(i < 2 ? 5 : 10),
            UnitWeight = SpecificWeight.FromPoundsForcePerCubicFoot(i < 8 ? 125 : 130),
            ShearWaveVelocity = Speed.FromFeetPerSecond(velocity),
        }));
        return new SoilColumn(profile, stratum => stratum.Layer.Kind == SoilKind.Clay ? clay : sand)
        {
            MaxSublayerThickness = profile.Depth,
            HalfSpace = new HalfSpace
            {
                ShearWaveVelocity = Speed.FromFeetPerSecond(4000),
                UnitWeight = SpecificWeight.FromPoundsForcePerCubicFoot(140),
                Damping = 0.01,
            },
        };
    }
}
