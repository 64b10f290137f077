using System.Text;
using System.Text.RegularExpressions;

namespace RiverSeismic.Reporting;

/// <summary>Turns text into HTML, SVG or MathML that shows the same text.</summary>
internal static partial class Markup
{
    public static string Escape(string text) => Printable(text)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal)
        .Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>Escapes a heading or a remark, and sets the symbols in it with their subscripts.</summary>
    public static string Prose(string text) => SymbolInProse().Replace(Escape(text), "$1<sub>$2</sub>");

    /// <summary>Replaces the characters that XML cannot hold, such as control codes, with the replacement character.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isAllowed = rune.Value is '\t' or '\n' or '\r' or (>= ' ' and not (0xFFFE or 0xFFFF));
            printable.Append(units[..(isAllowed ? rune : Rune.ReplacementChar).EncodeToUtf16(units)]);
        }

        return printable.ToString();
    }

    /// <summary>A symbol such as <c>F_L</c> among words: one letter, then its subscript.</summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9_])([A-Za-zΑ-ω]['′]?)_([A-Za-z0-9Α-ω]{1,5})(?![A-Za-z0-9_])")]
    public static partial Regex SymbolInProse();
}
