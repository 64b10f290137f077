using static RiverSeismic.Ground.Tests.Soils;

namespace RiverSeismic.Ground.Tests;

public class PressureTests
{
    [Fact]
    public void A_smooth_wall_takes_Rankines_pressure_and_no_tension()
    {
        Traced<double> coefficient = EarthPressure.ActiveCoefficient(Degrees(30), Degrees(0));
        Near.Relative(1.0 / 3, coefficient.Value, 1e-12);
        Near.Relative(30 - (20 / Math.Sqrt(3)), EarthPressure.Active(coefficient, Kpa(90), Kpa(10)).Value.Kilopascals, 1e-12);
        Assert.Equal(0, EarthPressure.Active(coefficient, Kpa(9), Kpa(10)).SiValue);
    }

    [Fact]
    public void Clay_resists_with_its_overburden_and_twice_its_cohesion() =>
        Near.Relative(80, EarthPressure.Passive(EarthPressure.PassiveCoefficient(Degrees(0)), Kpa(20), Kpa(30)).Value.Kilopascals, 1e-12);

    [Fact]
    public void Subgrade_reaction_falls_with_the_three_quarter_power_of_the_width()
    {
        Near.Relative(28e6 / 0.3 / 8, SubgradeReaction.Horizontal(Kpa(28000), Meters(16 * 0.3)).SiValue, 1e-12);
        Near.Relative(28e6 / 0.3 / 27, SubgradeReaction.Vertical(Kpa(28000), Meters(81 * 0.3)).SiValue, 1e-12);
    }

    [Fact]
    public void The_added_mass_is_the_integral_of_Westergaards_pressure()
    {
        const int Steps = 200;
        double force = Enumerable.Range(0, Steps)
            .Sum(
                i => WaterPressure.Westergaard(Traced.Input("k", 1.0), Meters(6), Meters(2 + (3 * (i + 0.5) / Steps))).SiValue * 3 / Steps);
        Near.Relative(force / 9.8, WaterPressure.AddedMass(Meters(6), Meters(2), Meters(5), Meters(1)).SiValue, 1e-6);
    }

    [Fact]
    public void Inputs_out_of_range_are_refused_by_name()
    {
        Assert.Contains("φ is 75", Refusal(() => EarthPressure.PassiveCoefficient(Degrees(75))));
        Assert.Contains("at most", Refusal(() => WaterPressure.Westergaard(Traced.Input("k", 0.2), Meters(2), Meters(3))));
        Assert.Contains("above zero", Refusal(() => SubgradeReaction.Horizontal(Kpa(1000), Meters(0))));
    }

    private static Traced<Angle> Degrees(double value) => Traced.Input("φ", Angle.FromDegrees(value)).ShownIn(Units.Degree);

    private static Traced<Pressure> Kpa(double value) => Traced.Input("p", Pressure.FromKilopascals(value));

    private static Traced<Length> Meters(double value) => Traced.Input("l", M(value));
}
