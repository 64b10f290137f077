using System.Text;

namespace RiverSeismic.Ground;

/// <summary>Folds the ways in which Japanese text is typed into one, without the platform's Unicode tables.</summary>
internal static class Spelling
{
    // Half-width katakana from U+FF65 to U+FF9D, in order.
    private const string Katakana = "・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

    /// <summary>Lower case, with ASCII for full-width signs, full-width katakana, and unit signs spelt out.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char letter in NumberText.ToHalfWidth(text))
        {
            bool followsKana = folded.Length > 0 && folded[^1] is >= 'ぁ' and <= 'ヶ';
            if (followsKana && letter is 'ﾞ' or '\u3099' or 'ﾟ' or '\u309A')
            {
                // A voiced kana stands one place after its plain form, and a semi-voiced one two.
                folded[^1] += (char)(letter is 'ﾞ' or '\u3099' ? 1 : 2);
            }
            else if (Spelt(letter) is string word)
            {
                folded.Append(word);
            }
            else
            {
                folded.Append(letter switch
                {
                    >= '･' and <= 'ﾝ' => Katakana[letter - '･'],
                    '-' or '―' or '—' or '─' when followsKana => 'ー',
                    _ => char.ToLowerInvariant(letter),
                });
            }
        }

        return folded.ToString().Trim();
    }

    private static string? Spelt(char letter) => letter switch
    {
        '㎜' => "mm",
        '㎝' => "cm",
        '㎡' => "m2",
        '㎥' => "m3",
        '㎠' => "cm2",
        '㎤' => "cm3",
        '²' => "2",
        '³' => "3",
        '′' or '’' => "'",
        'ϕ' => "φ",
        '〜' => "~",
        '№' => "no",
        _ => null,
    };
}
