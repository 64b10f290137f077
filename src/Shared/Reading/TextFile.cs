namespace RiverSeismic;

/// <summary>A line that is not blank, with its number counted from 1.</summary>
internal readonly record struct TextLine(int Number, string Text);

/// <summary>A text file in any usual encoding and with any line ends. Full-width letters and digits read as ASCII.</summary>
internal sealed class TextFile
{
    private const int LongestQuote = 40;

    private TextFile(byte[] bytes, string? name)
    {
        Name = name;

        // CR CR LF is what a second conversion to Windows line ends leaves.
        Content = NumberText.ToHalfWidth(TextDecoding.Decode(bytes, name))
            .Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .ReplaceLineEndings("\n");
        if (string.IsNullOrWhiteSpace(Content))
        {
            throw Fault("The file is empty.");
        }
    }

    public string? Name { get; }

    /// <summary>The whole text, with LF line ends.</summary>
    public string Content { get; }

    public static TextFile Open(string path) => new(FileBytes.Read(path), path);

    public static TextFile Open(Stream stream, string? name = null) => new(FileBytes.Read(stream, name), name);

    /// <summary>A piece of the file, short and printable enough for a message.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        string shown = string.Concat(text[..Math.Min(text.Length, LongestQuote)].ToArray().Select(c => char.IsControl(c) ? ' ' : c));
        return text.Length > LongestQuote ? $"\"{shown}…\"" : $"\"{shown}\"";
    }

    public IEnumerable<TextLine> Lines()
    {
        for (int start = 0, number = 1; start < Content.Length; number++)
        {
            int end = Content.IndexOf('\n', start);
            end = end < 0 ? Content.Length : end;
            if (!Content.AsSpan(start, end - start).IsWhiteSpace())
            {
                yield return new TextLine(number, Content[start..end]);
            }

            start = end + 1;
        }
    }

    public FileReadException Fault(string cause, int? line = null) => new(cause, Name, line);
}
