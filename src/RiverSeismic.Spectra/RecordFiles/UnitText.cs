using System.Text.RegularExpressions;
using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>Units and quantities as headers spell them.</summary>
internal static partial class UnitText
{
    /// <summary>The unit of acceleration that a text names, or null if it names none or several.</summary>
    public static AccelerationUnit? Find(string text)
    {
        AccelerationUnit[] named = [.. Spelling().Matches(text).Select(UnitOf).Distinct()];
        return named.Length == 1 ? named[0] : null;
    }

    /// <summary>Whether a text speaks of velocity or displacement, and not of acceleration.</summary>
    public static bool NamesOtherQuantity(string text) =>
        OtherQuantity().IsMatch(text) && !AccelerationWord().IsMatch(text) && !Spelling().IsMatch(text);

    public static string NameOf(AccelerationUnit unit) => unit switch
    {
        AccelerationUnit.StandardGravity => "g",
        AccelerationUnit.CentimeterPerSecondSquared => "gal",
        AccelerationUnit.MeterPerSecondSquared => "m/s2",
        _ => unit.ToString(),
    };

    private static AccelerationUnit UnitOf(Match match) => match.Groups["unit"].Value.ToUpperInvariant() switch
    {
        "G" => AccelerationUnit.StandardGravity,
        "M" => AccelerationUnit.MeterPerSecondSquared,
        "MM" => AccelerationUnit.MillimeterPerSecondSquared,
        _ => AccelerationUnit.CentimeterPerSecondSquared,
    };

    // A lone g counts only in brackets or after "units of". A unit after a factor, as in "0.01 gal", is not that unit.
    [GeneratedRegex(
        @"(?<![a-zμµ]|[0-9%] ?)(?:(?<unit>gal|ガル)s?|(?<unit>[cm]?m)/s(?:ec)?(?:\^?2|\*\*2|²|/s(?:ec)?))(?![a-z0-9])"
        + @"|(?:[(\[]|units? of |unit *[=:] *)(?<unit>g)(?:'?s)?(?![a-z0-9/*])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Spelling();

    [GeneratedRegex(
        @"\b(?:vel|velocity|disp|displacement|kine)(?![a-z])|速度|変位|[(\[][cm]?m/s(?:ec)?[)\]]|^\W*(?:\w+\W*)?[(\[][cm]?m[)\]]\W*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(@"\bacc|加速度", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AccelerationWord();
}
