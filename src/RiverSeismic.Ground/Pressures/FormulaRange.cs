using System.Diagnostics.CodeAnalysis;

namespace RiverSeismic.Ground;

/// <summary>Refuses an input outside a formula's range, in words that show the input. NaN is in no range.</summary>
internal static class FormulaRange
{
    public static void Positive(Traced value) => Require(value, value?.SiValue > 0, "above zero");

    public static void NotNegative(params ReadOnlySpan<Traced> values)
    {
        foreach (Traced value in values)
        {
            Require(value, value?.SiValue >= 0, "zero or more");
        }
    }

    public static void AtMost(Traced value, Traced limit) =>
        Require(value, value.SiValue <= limit.SiValue + SoilProfile.DepthTolerance, $"at most {limit.Symbol}, {Show(limit)}");

    public static void Require([NotNull] Traced? value, bool holds, string allowed)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (!holds || !double.IsFinite(value.SiValue))
        {
            string name = value.Title is null ? value.Symbol : $"{value.Title} ({value.Symbol})";
            throw new InvalidInputException($"{name} is {Show(value)}; it must be {allowed}.");
        }
    }

    private static string Show(Traced value) => $"{Numbers.Format(value.SiValue / value.Unit.SiFactor)} {value.Unit}".TrimEnd();
}
