using System.Globalization;

namespace RiverSeismic.Core.Tests;

public class TracingTests
{
    private static readonly Traced<Force> Weight = Traced.Input("W", Force.FromKilonewtons(500));
    private static readonly Traced<double> Coefficient = Traced.Constant("k_h", 0.2, WallReport.Clause);

    [Fact]
    public void One_expression_gives_the_number_the_symbols_and_the_values()
    {
        var force = Traced.Formula("H", Coefficient * Weight, Units.Kilonewton, WallReport.Clause);

        Near.Relative(100, force.Value.Kilonewtons, 1e-12);
        Assert.Equal("H = k_h × W = 0.2 × 500 kN = 100 kN", force.ToString());
        Assert.Equal([Coefficient, Weight], force.Inputs);
    }

    [Fact]
    public void Brackets_follow_the_order_of_evaluation()
    {
        var (a, b, c) = (Traced.Input("a", 1.0), Traced.Input("b", 2.0), Traced.Input("c", 3.0));

        Assert.Equal("a - (b - c)", (a - (b - c)).ToString());
        Assert.Equal("a / (b × c)", (a / (b * c)).ToString());
        Assert.Equal("(a + b) × c", ((a + b) * c).ToString());
        Assert.Equal("(-a)^2", Term.Pow(-a, 2).ToString());
    }

    [Fact]
    public void Unlike_dimensions_are_refused()
    {
        var height = Traced.Input("h", Length.FromMeters(2));

        Assert.Throws<ArgumentException>(() => Weight + height);
        Assert.Throws<ArgumentException>(() => Traced.Formula("M", Weight / height, Units.KilonewtonMeter, WallReport.Clause));
        Assert.Throws<ArgumentException>(() => Term.Round(height, 2));
    }

    [Fact]
    public void An_empirical_formula_gives_the_same_result_in_any_input_unit()
    {
        static double Tension(Pressure strength)
        {
            var power = Term.Pow(Traced.Input("σ_ck", strength).In(Units.NewtonPerSquareMillimeter), 2.0 / 3);
            return (0.23 * power).WithUnit(Units.NewtonPerSquareMillimeter).SiValue;
        }

        Near.Relative(2.07e6, Tension(Pressure.FromMegapascals(27)), 1e-12);
        Near.Relative(2.07e6, Tension(Pressure.FromKilopascals(27_000)), 1e-12);
    }

    [Fact]
    public void A_result_that_is_not_a_number_survives_max_and_is_never_handed_out()
    {
        var root = Traced.Formula("r", Term.Max(Term.Sqrt(-Coefficient), 1), Units.None, WallReport.Clause);

        Assert.Contains("r = max(√(-k_h), 1)", Assert.Throws<CalculationException>(() => root.Value).Message);
    }

    [Theory]
    [InlineData(0.285, 2, 0.29)]
    [InlineData(1.005, 2, 1.01)]
    [InlineData(0.125, 2, 0.13)]
    [InlineData(-0.125, 2, -0.13)]
    [InlineData(0.1249, 2, 0.12)]
    public void Rounding_is_decimal_and_half_up(double value, int decimals, double expected) =>
        Assert.Equal(expected, Numbers.RoundHalfUp(value, decimals));

    [Fact]
    public void Nothing_printed_depends_on_the_culture()
    {
        static string Print() => WallReport.Make() + JsonReport.Render(WallReport.Make());
        var expected = Print();

        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");

        Assert.Equal(expected, Print());
    }

    [Fact]
    public void Every_unit_can_be_found_again_by_its_symbol_and_quantity()
    {
        var declared = typeof(Units).GetProperties().Select(property => (Unit)property.GetValue(null)).ToList();

        Assert.Equal(declared.ToHashSet(), Units.All.ToHashSet());
        Assert.Equal(declared.Count, declared.DistinctBy(unit => (unit.Symbol, unit.Quantity)).Count());
    }
}
