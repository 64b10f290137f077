using System.Globalization;

namespace RiverSeismic.Reporting;

/// <summary>Numbers as a page shows them: four significant digits, and more only where fewer would mislead.</summary>
internal static class ShownNumbers
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const int MostDecimals = 8;

    // Below this share of a column's largest number, a value is the round-off of an analysis.
    private const double Noise = 1e-10;

    public static string Number(double value)
    {
        string[] parts = Numbers.Format(value).Replace('-', '−').Split('e');
        return parts is [string digits, string exponent]
            ? $"{digits}×10{string.Concat(exponent.Select(digit => digit == '−' ? '⁻' : Superscripts[digit - '0']))}"
            : parts[0];
    }

    public static string Quantity(double siValue, Unit unit) =>
        Number(siValue / unit.SiFactor) + (unit.Symbol is "" or "°" ? unit.Symbol : "\u00A0" + unit.Symbol);

    /// <summary>Three decimals, or as many as show on which side of one the ratio lies.</summary>
    public static string Ratio(double? ratio)
    {
        if (ratio is not double value || Math.Abs(value) >= 1000)
        {
            return ratio is null ? "" : Number(ratio.Value);
        }

        int decimals = 3;
        while (value != 1 && decimals < MostDecimals && Numbers.RoundHalfUp(value, decimals) == 1)
        {
            decimals++;
        }

        return Fixed(value, decimals);
    }

    /// <summary>A column with its decimal points in line, unless that would leave some number under two digits.</summary>
    public static IReadOnlyList<string> Column(IReadOnlyList<double?> cells)
    {
        double[] sizes = [.. cells.OfType<double>().Where(double.IsFinite).Select(Math.Abs)];
        double largest = sizes.DefaultIfEmpty().Max();
        double[] meaningful = [.. sizes.Where(size => size > largest * Noise)];
        int? decimals = CommonDecimals(meaningful);
        string Show(double value) => decimals is int common && double.IsFinite(value) ? Fixed(value, common) : Number(value);
        return [.. cells.Select(cell => cell is double value ? Show(Math.Abs(value) <= largest * Noise ? 0 : value) : "–")];
    }

    private static int? CommonDecimals(double[] sizes)
    {
        if (sizes.Length == 0 || sizes.Max() is < 1e-3 or >= 1e7)
        {
            return null;
        }

        int decimals = Math.Max(0, 3 - (int)Math.Floor(Math.Log10(sizes.Max())));
        if (sizes.Any(size => Math.Abs(Numbers.RoundHalfUp(size, decimals) - size) > 0.05 * size))
        {
            return null;
        }

        int needed = 0;
        while (sizes.Any(size => Numbers.RoundHalfUp(size, needed) != Numbers.RoundHalfUp(size, decimals)))
        {
            needed++;
        }

        return needed;
    }

    private static string Fixed(double value, int decimals)
    {
        double rounded = Numbers.RoundHalfUp(value, decimals);
        return (rounded < 0 ? "−" : "") + Math.Abs(rounded).ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }
}
