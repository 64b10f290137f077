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

    /// <summary>A material constant that the user replaces. A report shows the SDK's own value beside it.</summary>
    public static Traced<Pressure> Replace(Traced<Pressure> present, Traced<Pressure> value) =>
        Beside(present, Positive(value), FromPascals);

    /// <inheritdoc cref="Replace(Traced{Pressure}, Traced{Pressure})"/>
    public static Traced<double> Replace(Traced<double> present, Traced<double> value) => Beside(present, Positive(value), si => si);

    /// <summary>The value with the one that it replaces. A constant or a formula has a source of its own, and stays as it is.</summary>
    public static Traced<T> Beside<T>(Traced<T> present, Traced<T> value, Func<double, T> fromSi)
        where T : struct
    {
        if (value is not { Origin: Origin.Given or Origin.Input } || ReferenceEquals(value, present))
        {
            return value;
        }

        Traced<T> given = value.Origin == Origin.Given
            ? value
            : Traced.Given(value.Symbol, value.Value, value.Title).ShownIn((Unit<T>)value.Unit);
        double? derived = present.Origin == Origin.Given ? present.DerivedSiValue : present.SiValue;
        return derived is double known ? given.InPlaceOf(fromSi(known)) : given;
    }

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
