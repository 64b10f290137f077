namespace RiverSeismic.Piles;

/// <summary>Inputs that may be left out.</summary>
internal static class OptionalInputs
{
    public static bool PositiveIfGiven(this InputFaults faults, IQuantity? value, string item) =>
        value is null || faults.Positive(value, item);

    public static bool PositiveIfGiven(this InputFaults faults, double? value, string item) =>
        value is not double number || faults.Positive(number, item);

    /// <summary>The user's value, marked as given beside the usual one, or else the usual one.</summary>
    public static Traced<T> OrGiven<T>(this Traced<T> usual, T? given)
        where T : struct => given is T value ? Traced.Given(usual.Symbol, value, usual.Title).InPlaceOf(usual) : usual;

    /// <summary>A given value beside the derived one. It may well have been given because nothing can be derived.</summary>
    public static Traced<T> Beside<T>(this Traced<T> given, Func<Traced<T>?> derive)
        where T : struct
    {
        try
        {
            return derive() is { } derived ? given.InPlaceOf(derived) : given;
        }
        catch (RiverSeismicException)
        {
            return given;
        }
    }
}
