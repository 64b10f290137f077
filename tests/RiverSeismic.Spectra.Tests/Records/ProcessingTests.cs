using System.Numerics;

namespace RiverSeismic.Spectra.Tests;

public class ProcessingTests
{
    [Fact]
    public void A_ramp_integrates_exactly()
    {
        var record = Waves.Of(21, 0.1, time => 1 + (3 * time));
        Near.Relative(2 + 6, record.Velocity().SiValues[^1], 1e-12);
        Near.Relative(2 + 4, record.Displacement().SiValues[^1], 1e-12);
    }

    [Fact]
    public void Baseline_correction_takes_out_an_offset_and_a_tilt_and_nothing_else()
    {
        // The second derivative of sin⁴, whose velocity and displacement start and end at zero.
        static double Clean(double time) => Math.Cos(2 * Math.PI * time) - Math.Cos(4 * Math.PI * time);
        var corrected = Waves.Of(1001, 0.01, time => Clean(time) + 0.3 - (0.02 * time)).CorrectBaseline();
        AssertSame(Clean, corrected, 1e-6, margin: 0);
        Near.Absolute(0, corrected.Displacement().SiValues[^1], 1e-10);
    }

    [Theory]
    [InlineData(0.005, 1999)]
    [InlineData(0.007, 1428)]
    [InlineData(0.02, 500)]
    public void Resampling_keeps_a_wave_that_both_steps_can_carry(double step, int count)
    {
        var resampled = Waves.Of(1000, 0.01, Sine(12)).Resample(Duration.FromSeconds(step));
        Assert.Equal(count, resampled.Count);
        AssertSame(Sine(12), resampled, 2e-3, margin: 50);
    }

    [Fact]
    public void A_longer_step_does_not_fold_high_frequencies_into_low_ones() =>
        AssertSame(_ => 0, Waves.Of(1000, 0.01, Sine(45)).Resample(Duration.FromSeconds(0.02)), 2e-3, margin: 20);

    [Fact]
    public void Filters_separate_two_waves_without_shifting_them()
    {
        var both = Waves.Of(2000, 0.01, time => Sine(1)(time) + Sine(20)(time));
        AssertSame(Sine(1), both.LowPass(Frequency.FromHertz(4.5)), 1e-3, margin: 200);
        AssertSame(Sine(20), both.HighPass(Frequency.FromHertz(4.5)), 1e-3, margin: 200);
    }

    [Fact]
    public void Scaling_slicing_and_padding_do_what_they_say()
    {
        var record = new AccelerationRecord(Series.From([100, -400, 200, 50], Units.Gal), Duration.FromMilliseconds(20));
        Assert.Equal(0.02, record.PeakTime.Seconds);
        Assert.Equal([0.5, -2, 1, 0.25], record.ScaleToPeak(Acceleration.FromMetersPerSecondSquared(2)).Values.SiValues.ToArray());
        Assert.Equal([-4, 2, 0, 0], record.Slice(1, 2).Pad(Duration.FromSeconds(0.04)).Values.SiValues.ToArray());
    }

    [Fact]
    public void A_transform_of_awkward_length_agrees_with_the_direct_sum()
    {
        var record = Waves.Burst(46_500, 0.01);
        var values = record.Values.SiValues.ToArray();
        var spectrum = FourierSpectrum.Of(record);
        foreach (var term in new[] { 0, 1, 777, 23_250, spectrum.Frequencies.Count - 1 })
        {
            var turn = -2 * Math.PI * spectrum.Frequencies.SiValues[term] * 0.01;
            var sum = values.Select((value, i) => Complex.FromPolarCoordinates(value, turn * i)).Aggregate(Complex.Add);
            Near.Relative(sum.Magnitude * 0.01, spectrum.Amplitudes.SiValues[term], 1e-8);
        }
    }

    [Fact]
    public void A_chart_of_a_long_record_keeps_its_peak()
    {
        var record = Waves.Burst(30_000, 0.01);
        var curve = record.ToChart().Curves[0];
        Assert.InRange(curve.Y.Count, 500, 2000);
        Near.Relative(Units.Gal.NumberOf(record.Peak), curve.Y.Max(Math.Abs), 1e-12);
    }

    [Fact]
    public void Impossible_requests_are_refused()
    {
        var record = Waves.Burst(100, 0.01);
        Assert.Contains("Value 3", Assert.Throws<InvalidInputException>(() => Waves.Of(5, 1, time => time == 2 ? double.NaN : 0)).Message);
        Assert.All(
            new Func<object>[]
            {
                () => Waves.Of(5, 0, _ => 1), () => record.Scale(double.NaN), () => record.Scale(0).ScaleToPeak(record.Peak),
                () => record.Slice(99, 2), () => record.Pad(Duration.FromSeconds(-1)), () => record.Resample(Duration.Zero),
                () => record.Resample(Duration.FromSeconds(5)), () => record.LowPass(Frequency.FromHertz(50)),
            },
            request => Assert.Throws<InvalidInputException>(request));
    }

    private static Func<double, double> Sine(double hertz) => time => Math.Sin(2 * Math.PI * hertz * time);

    private static void AssertSame(Func<double, double> expected, AccelerationRecord record, double tolerance, int margin)
    {
        for (var i = margin; i < record.Count - margin; i++)
        {
            Near.Absolute(expected(i * record.TimeStep.Seconds), record.Values.SiValues[i], tolerance, $"sample {i}");
        }
    }
}
