namespace RiverSeismic.Spectra.Tests;

public class MatchingTests
{
    private static readonly DesignMotion Inland = new(Edition.Revised2024, MotionLevel.Level22, GroundType.II, SeismicZone.A2);

    public static TheoryData<MotionLevel, GroundType> Motions()
    {
        var motions = new TheoryData<MotionLevel, GroundType>();
        foreach (var level in Enum.GetValues<MotionLevel>())
        {
            foreach (var type in Enum.GetValues<GroundType>())
            {
                motions.Add(level, type);
            }
        }

        return motions;
    }

    [Fact]
    public void An_artificial_wave_keeps_its_name_in_both_languages() => Assert.Equal(
        new Text("Artificial wave, seed 2", "模擬地震波、シード 2"),
        ArtificialWave.Create(Inland, new ArtificialWaveOptions { Seed = 2 }).Record.Scale(2).Name);

    [Theory]
    [MemberData(nameof(Motions))]
    public void An_artificial_wave_fits_every_design_spectrum_without_drift(MotionLevel level, GroundType type)
    {
        var motion = new DesignMotion(Edition.Revised2024, level, type, SeismicZone.B2);
        var wave = ArtificialWave.Create(motion, new ArtificialWaveOptions { Seed = (10 * (int)level) + (int)type });
        AssertFits(wave.Record, motion);
    }

    [Fact]
    public void A_record_is_fitted_and_keeps_its_step_length_and_quiet_start()
    {
        var shaking = Waves.Burst(2500, 0.01).LowPass(Frequency.FromHertz(8));
        var record = shaking.With([.. new double[500], .. shaking.Values.SiValues]);
        var fitted = SpectrumMatching.Fit(record, Inland).Record;
        AssertFits(fitted, Inland);
        Assert.Equal((3000, 0.01), (fitted.Count, fitted.TimeStep.Seconds));
        Assert.InRange(fitted.Slice(0, 300).Peak / fitted.Peak, 0, 0.1);
    }

    [Fact]
    public void The_seed_alone_decides_the_wave()
    {
        double[] Make(int seed) => ArtificialWave.Create(Inland, new() { Seed = seed }).Record.Values.SiValues.ToArray();
        var first = Make(5);
        Assert.Equal(first, Make(5));
        Assert.NotEqual(first, Make(6));
    }

    [Fact]
    public void A_tabulated_target_is_straight_on_logarithmic_axes()
    {
        var options =
            new ArtificialWaveOptions { Duration = Duration.FromSeconds(12), Matching = new() { LongestPeriod = Duration.FromSeconds(2) } };
        var wave = ArtificialWave.Create(Table((0.1, 6), (0.5, 8), (2, 2)), options);
        Near.Relative(4, ResponseSpectrum.Of(wave.Record, Waves.Seconds(1)).AbsoluteAcceleration.SiValues[0], 0.1);
        Assert.Equal(2, wave.ToBlocks().OfType<Chart>().Last().Curves.Count);
    }

    [Fact]
    public void A_target_that_no_wave_can_have_is_an_error_with_the_misfit()
    {
        var notch = Table((0.1, 10), (0.2, 10), (0.205, 0.5), (0.21, 10), (0.4, 10));
        var matching = new MatchingOptions { LongestPeriod = Duration.FromSeconds(0.4) };
        var options = new ArtificialWaveOptions { Duration = Duration.FromSeconds(2), Matching = matching };
        Assert.Contains("times the target", Assert.Throws<CalculationException>(() => ArtificialWave.Create(notch, options)).Message);
    }

    [Fact]
    public void All_faults_of_a_fit_are_listed()
    {
        var error = Assert.Throws<InvalidInputException>(() => SpectrumMatching.Fit(Waves.Of(100, 0.05, _ => 0), Table((0.2, 1), (1, 1))));
        Assert.Equal(4, error.Faults.Count);
    }

    [Fact]
    public void A_fit_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => ArtificialWave.Create(Inland, cancellationToken: new CancellationToken(true)));

    private static TargetSpectrum Table(params (double Period, double Value)[] points) => TargetSpectrum.FromTable(
        "Site spectrum", [.. points.Select(
            point => (Duration.FromSeconds(point.Period), Acceleration.FromMetersPerSecondSquared(point.Value)))]);

    private static void AssertFits(AccelerationRecord record, DesignMotion motion)
    {
        var periods = Waves.Seconds([.. Enumerable.Range(0, 491).Select(i => 0.1 + (0.01 * i))]);
        var spectrum = ResponseSpectrum.Of(record, periods);
        for (var i = 0; i < periods.Length; i++)
        {
            Near.Relative(
                motion.SpectralAcceleration(periods[i]).SiValue, spectrum.AbsoluteAcceleration.SiValues[i], 0.1, $"S at {periods[i]}");
        }

        Near.Absolute(0, record.Velocity().SiValues[^1], 1e-9);
        Near.Absolute(0, record.Displacement().SiValues[^1], 1e-9);

        // Ground that wandered would move far more than the oscillators on it.
        Assert.True(record.Displacement().Peak < spectrum.RelativeDisplacement.Peak * 1.5, $"{record.Displacement().Peak}");
    }
}
