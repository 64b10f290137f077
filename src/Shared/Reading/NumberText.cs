using System.Globalization;

namespace RiverSeismic;

/// <summary>Numbers as people type them and as old programs print them.</summary>
internal static class NumberText
{
    private const int LongestNumber = 64;

    /// <summary>Turns full-width letters, digits and signs, and the unusual blanks, into their ASCII forms.</summary>
    public static string ToHalfWidth(string text) => System.Text.Ascii.IsValid(text)
        ? text
        : string.Create(text.Length, text, (target, source) =>
        {
            for (int i = 0; i < source.Length; i++)
            {
                target[i] = ToHalfWidth(source[i]);
            }
        });

    /// <summary>Reads a finite number. A comma counts as the decimal mark only if asked; Fortran's 1.5D-3 is understood.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value, bool decimalComma = false)
    {
        text = text.Trim();
        value = 0;
        if (text.Length > LongestNumber)
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = ToHalfWidth(text[i]) switch
            {
                'D' or 'd' => 'E',
                ',' when decimalComma => '.',
                char other => other,
            };
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static char ToHalfWidth(char letter) => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        '\u2212' or '\u2010' or '\u2013' => '-',
        '\u3000' or '\u00A0' or '\uFEFF' or '\u200B' => ' ',
        _ => letter,
    };
}
