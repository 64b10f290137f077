namespace RiverSeismic.Sections;

/// <summary>Makes and guards the traced stresses of the material catalogues.</summary>
internal static class Stresses
{
    public static Pressure FromMegapascals(double value) => Pressure.FromNewtonsPerSquareMillimeter(value);

    public static Pressure FromPascals(double value) => FromMegapascals(value / 1e6);

    public static Traced<Pressure> Constant(string symbol, double megapascals, Citation citation, Text title) =>
        Traced.Constant(symbol, FromMegapascals(megapascals), citation, title);

    public static Traced<Pressure> Input(string symbol, Pressure value, Text title) =>
        Positive(Traced.Input(symbol, value, title).ShownIn(Units.NewtonPerSquareMillimeter));

    public static Traced<Pressure> Formula(string symbol, Term expression, Citation citation, Text title) =>
        Traced.Formula(symbol, expression, Units.NewtonPerSquareMillimeter, citation, title);

    public static Traced<T> Positive<T>(Traced<T> value)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(value);
        string item = value.Title?.English ?? "A material constant";
        return value.SiValue is > 0 and < double.PositiveInfinity
            ? value
            : throw new InvalidInputException($"{item}: {value}; it must be above zero.");
    }
}
