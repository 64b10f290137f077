using System.Globalization;
using CsCheck;

namespace RiverSeismic.Spectra.Tests;

public class ResponseSpectrumTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    [InlineData(0.6)]
    public void A_sudden_steady_acceleration_overshoots_as_the_closed_form_says(double damping)
    {
        var spectrum = ResponseSpectrum.Of(Waves.Of(3000, 0.001, _ => 2), Waves.Seconds(1), damping);
        var overshoot = 1 + Math.Exp(-Math.PI * damping / Math.Sqrt(1 - (damping * damping)));
        Near.Relative(2 * overshoot, spectrum.PseudoAcceleration.SiValues[0], 1e-5);
        Near.Relative(2 * overshoot / (2 * Math.PI), spectrum.PseudoVelocity.SiValues[0], 1e-5);
        Near.Relative(2 * overshoot / (4 * Math.PI * Math.PI), spectrum.RelativeDisplacement.SiValues[0], 1e-5);
    }

    [Fact]
    public void At_resonance_the_absolute_and_pseudo_accelerations_differ_as_they_should()
    {
        var spectrum = ResponseSpectrum.Of(Waves.Of(30_000, 0.001, time => Math.Sin(2 * Math.PI * time)), Waves.Seconds(1), 0.2);
        Near.Relative(2.5, spectrum.PseudoAcceleration.SiValues[0], 1e-4);
        Near.Relative(2.5 * Math.Sqrt(1.16), spectrum.AbsoluteAcceleration.SiValues[0], 1e-4);
        Near.Relative(2.5 / (2 * Math.PI), spectrum.RelativeVelocity.SiValues[0], 1e-4);
    }

    [Fact]
    public void A_stiff_oscillator_on_a_coarse_record_follows_the_ground()
    {
        var record = Waves.Burst(400, 0.05);
        var spectrum = ResponseSpectrum.Of(record, Waves.Seconds(0.01, 0));
        Near.Relative(record.Peak.MetersPerSecondSquared, spectrum.AbsoluteAcceleration.SiValues[0], 0.01);
        Assert.Equal(record.Peak.MetersPerSecondSquared, spectrum.AbsoluteAcceleration.SiValues[1]);
    }

    [Fact]
    public void A_very_soft_oscillator_stays_behind_by_the_ground_displacement()
    {
        var record = Waves.Burst(5000, 0.001);
        var spectrum = ResponseSpectrum.Of(record, Waves.Seconds(10_000), 0);
        Near.Relative(record.Displacement().Peak.Meters, spectrum.RelativeDisplacement.SiValues[0], 1e-5);
    }

    [Fact]
    public void A_period_gives_the_same_answer_alone_or_among_others_and_in_either_direction()
    {
        var record = Waves.Burst(300, 0.01);
        Gen.Double[0.02, 10].Array[1, 20].ForAll(
            30,
            periods =>
            {
                var together = ResponseSpectrum.Of(record, Waves.Seconds(periods)).AbsoluteAcceleration.SiValues.ToArray();
                double Alone(double period) =>
                    ResponseSpectrum.Of(record.Scale(-1), Waves.Seconds(period)).AbsoluteAcceleration.SiValues[0];
                Assert.All(periods.Zip(together), pair => Near.Relative(Alone(pair.First), pair.Second, 1e-10));
            });
    }

    [Fact]
    public void Damping_in_per_cent_and_a_negative_period_are_both_named()
    {
        var error = Assert.Throws<InvalidInputException>(() => ResponseSpectrum.Of(Waves.Burst(10, 0.01), Waves.Seconds(1, -2), 5));
        Assert.Collection(error.Faults, fault => Assert.Contains("0.05 for 5 %", fault), fault => Assert.Contains("-2 s", fault));
    }

    [Fact]
    public void The_table_chart_and_csv_hold_the_same_numbers()
    {
        var spectrum = ResponseSpectrum.Of(Waves.Burst(500, 0.01), Waves.Seconds(1, 0.5));
        var gals = spectrum.AbsoluteAcceleration.ToArray(Units.Gal);
        var chart = spectrum.ToChart(new DesignMotion(Edition.Revised2024, MotionLevel.Level1, GroundType.I, SeismicZone.A2));
        var csv = new StringWriter();
        spectrum.WriteCsv(csv);
        Assert.Equal([gals[1], gals[0]], chart.Curves[0].Y);
        Assert.Equal([200, 200], chart.Curves[1].Y);
        Assert.Equal(gals[0], spectrum.ToTable().Columns[1].Numbers[0]);
        Near.Relative(gals[1] / 100, double.Parse(csv.ToString().Split("\r\n")[2].Split(',')[2], CultureInfo.InvariantCulture), 1e-13);
    }
}
