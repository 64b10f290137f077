namespace RiverSeismic.Checks.Gate;

internal static class GivenValues
{
    /// <summary>A given value beside the derived one. It may be given just because none can be derived, and then stands alone.</summary>
    public static Traced<T> Beside<T>(this Traced<T> given, Func<Traced<T>> derive)
        where T : struct
    {
        try
        {
            return given.InPlaceOf(derive());
        }
        catch (RiverSeismicException)
        {
            return given;
        }
    }
}
