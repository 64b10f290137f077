namespace RiverSeismic.Piles;

/// <summary>Inputs that may be left out.</summary>
internal static class OptionalInputs
{
    public static bool PositiveIfGiven(this InputFaults faults, IQuantity? value, string item) =>
        value is null || faults.Positive(value, item);

    public static bool PositiveIfGiven(this InputFaults faults, double? value, string item) =>
        value is not double number || faults.Positive(number, item);

    /// <summary>The user's value, marked as given, or else the constant.</summary>
    public static Traced<T> OrGiven<T>(this Traced<T> usual, T? given)
        where T : struct => given is T value ? Traced.Given(usual.Symbol, value, usual.Title) : usual;
}
