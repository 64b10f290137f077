using System.Text;

namespace RiverSeismic.Ground.Tests;

/// <summary>Our own small files, as text to change and as streams in any encoding.</summary>
internal static class FixtureText
{
    public static string Log { get; } = File.ReadAllText(Repository.Fixture("log.xml"));

    public static string Layers { get; } = File.ReadAllText(Repository.Fixture("layers.csv"));

    public static string Samples { get; } = File.ReadAllText(Repository.Fixture("samples.csv"));

    public static MemoryStream Saved(this string text, int codePage = 65001) =>
        new((CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetBytes(text));

    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static int LineOf(this string text, string words) =>
        1 + text.AsSpan(0, text.IndexOf(words, StringComparison.Ordinal)).Count('\n');
}
