namespace RiverSeismic.Checks.SabouDam;

/// <summary>Keeps the SDK's own value beside one that the user gives.</summary>
internal static class GivenValues
{
    /// <summary>The given value if there is one, and otherwise the derived one.</summary>
    public static Traced<T> Or<T>(this Traced<T> derived, T? given)
        where T : struct => given is T value
            ? Traced.Given(derived.Symbol, value, derived.Title).ShownIn((Unit<T>)derived.Unit).InPlaceOf(derived)
            : derived;

    /// <summary>A constant with the default that it replaces. One with a citation of its own stays as it is.</summary>
    public static Traced<T> Replacing<T>(this Traced<T> constant, Traced<T> usual)
        where T : struct => constant.Origin switch
        {
            Origin.Given => constant.InPlaceOf(usual),
            Origin.Input => usual.Or(constant.Value),
            _ => constant,
        };
}
