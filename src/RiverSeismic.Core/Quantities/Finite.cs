namespace RiverSeismic;

internal static class Finite
{
    public static double Require(double value, string what) =>
        double.IsFinite(value) ? value : throw new InvalidInputException(FormattableString.Invariant($"{what} is {value}, not a number."));
}
