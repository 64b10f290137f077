using RiverSeismic.Spectra;

namespace RiverSeismic.Verification;

/// <summary>The spectra, coefficients and zones of the 2024 pump-station volume.</summary>
public class PumpMotionFigures
{
    private static readonly double[] Periods = [0.03, 0.08, 0.15, 0.25, 0.5, 1.0, 1.45, 2.0, 3.0];
    private static readonly double[] Depths = [0, 2, 5, 10, 15, 20];

    [Theory]
    [InlineData(MotionLevel.Level1, GroundType.I, 0.1, 1.1)]
    [InlineData(MotionLevel.Level1, GroundType.II, 0.2, 1.3)]
    [InlineData(MotionLevel.Level1, GroundType.III, 0.34, 1.5)]
    [InlineData(MotionLevel.Level21, GroundType.I, 0.16, 0.6)]
    [InlineData(MotionLevel.Level21, GroundType.II, 0.22, 0.9)]
    [InlineData(MotionLevel.Level21, GroundType.III, 0.34, 1.4)]
    [InlineData(MotionLevel.Level22, GroundType.I, 0.3, 0.7)]
    [InlineData(MotionLevel.Level22, GroundType.II, 0.4, 1.2)]
    [InlineData(MotionLevel.Level22, GroundType.III, 0.5, 1.5)]
    public void Spectra_and_coefficients(MotionLevel level, GroundType type, double plateauStart, double plateauEnd)
    {
        double Standard(double period) => Units.Gal.NumberOf(Of(level, type).StandardAcceleration(Duration.FromSeconds(period)));
        Figures.PumpStation.Match($"spectrum.{Id(level)}.{type}.corners", [Standard(plateauStart - 1e-9), Standard(plateauEnd + 1e-9)]);
        Figures.PumpStation.Match($"spectrum.{Id(level)}.{type}.standard", Periods.Select(Standard));
        foreach (var zone in new[] { SeismicZone.A1, SeismicZone.B2, SeismicZone.C })
        {
            var motion = Of(level, type, zone);
            Figures.PumpStation.Match(
                $"k_hg.{Id(level)}.{type}.{zone}", Depths.Select(z => motion.GroundCoefficient(Length.FromMeters(z)).Value));
        }
    }

    [Theory]
    [InlineData(MotionLevel.Level1, 0.2, 1.0)]
    [InlineData(MotionLevel.Level21, 0.16, 0.6)]
    [InlineData(MotionLevel.Level22, 0.4, 0.8)]
    public void Damped_and_velocity_spectra(MotionLevel level, double firstCorner, double secondCorner)
    {
        var motion = Of(level, GroundType.II, SeismicZone.B1);
        double Damped(double period) => Units.Gal.NumberOf(motion.SpectralAcceleration(Duration.FromSeconds(period), 0.1));
        double Velocity(double period) => Of(level, GroundType.II).BaseVelocity(Duration.FromSeconds(period)).Value.CentimetersPerSecond;
        Figures.PumpStation.Match($"spectrum.{Id(level)}.II.B1.h10", Periods.Select(Damped));
        Figures.PumpStation.Match($"S_V.{Id(level)}.corners", [Velocity(firstCorner - 1e-9), Velocity(secondCorner)]);
        Figures.PumpStation.Match($"S_V.{Id(level)}.standard", Periods.Select(Velocity));
    }

    [Fact]
    public void Damping_corrections()
    {
        Figures.PumpStation.Match("c_D", new[] { 0.02, 0.05, 0.1, 0.15, 0.2 }.Select(damping => DesignMotion.DampingFactor(damping).Value));
        Figures.PumpStation.Match(
            "c_D0",
            new[] { MotionLevel.Level21, MotionLevel.Level22 }.Select(level => Of(level, GroundType.I).VelocityDampingFactor().Value));
    }

    [Theory]
    [InlineData("静岡県")]
    [InlineData("三重県四日市市")]
    [InlineData("三重県津市")]
    [InlineData("愛知県北設楽郡東栄町")]
    [InlineData("愛知県北設楽郡設楽町")]
    [InlineData("高知県高知市")]
    [InlineData("高知県土佐郡土佐町")]
    [InlineData("宮崎県児湯郡木城町")]
    [InlineData("北海道上川郡美瑛町")]
    [InlineData("北海道上川郡当麻町")]
    [InlineData("北海道上川郡新得町")]
    [InlineData("鹿児島県奄美市")]
    [InlineData("福岡県")]
    [InlineData("北海道二海郡八雲町")]
    public void Zone_factors(string place) => Figures.PumpStation.Match(
        "zone." + place, Enum.GetValues<MotionLevel>().Select(level => Of(level, GroundType.I, SeismicZones.Find(place)).ZoneFactor.Value));

    private static string Id(MotionLevel level) => level.ToId().ToUpperInvariant();

    private static DesignMotion Of(MotionLevel level, GroundType type, SeismicZone zone = SeismicZone.A2) =>
        new(Edition.Revised2024, level, type, zone);
}
