using System.Globalization;

namespace RiverSeismic;

/// <summary>Rounding and printing as the sources do them.</summary>
public static class Numbers
{
    // Beyond this a double has no fraction left to round.
    private const double LargestWithFraction = 1e15;

    /// <summary>Rounds the decimal value half up (四捨五入), so that 0.285 gives 0.29 although its double lies just below.</summary>
    public static double RoundHalfUp(double value, int decimals) =>
        Math.Abs(value) < LargestWithFraction ? (double)Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero) : value;

    /// <summary>Prints four significant digits, and whole numbers of up to seven digits in full, the same in every culture.</summary>
    public static string Format(double value)
    {
        double size = Math.Abs(value);
        if (size == 0)
        {
            return "0";
        }

        if (size is not (>= 1e-4 and < 1e7))
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        int decimals = Math.Max(0, 3 - (int)Math.Floor(Math.Log10(size)));
        return RoundHalfUp(value, decimals).ToString("0.########", CultureInfo.InvariantCulture);
    }
}
