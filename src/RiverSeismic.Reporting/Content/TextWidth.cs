namespace RiverSeismic.Reporting;

/// <summary>Estimates the width of text without a font, since the reader's fonts are unknown.</summary>
internal static class TextWidth
{
    private const char FirstWideCharacter = '\u2E80';

    public static double InEms(string text) => text.Sum(letter => letter >= FirstWideCharacter ? 1 : letter is ' ' or '.' ? 0.3 : 0.6);
}
