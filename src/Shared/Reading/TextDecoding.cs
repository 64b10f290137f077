using System.Text;

namespace RiverSeismic;

/// <summary>Finds a file's encoding from its bytes: UTF-8, UTF-16, UTF-32, code page 932, EUC-JP, or else Windows Latin.</summary>
internal static class TextDecoding
{
    private static readonly Encoding Utf8 = new UTF8Encoding(true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(bigEndian: true, true, throwOnInvalidBytes: true);

    // UTF-32 comes first, because its mark begins with that of UTF-16.
    private static readonly Encoding[] Marked = [new UTF32Encoding(false, true, true), Utf8, Utf16, Utf16BigEndian];

    // EUC-JP text is often valid code page 932 as well, while the reverse hardly ever holds.
    private static readonly Encoding[] Unmarked = [Utf8, CodePage(51932), CodePage(932), CodePage(1252)];

    public static string Decode(ReadOnlySpan<byte> bytes, string? fileName)
    {
        RefuseArchives(bytes, fileName);
        string text = DecodeAny(bytes) ?? throw new FileReadException(
            "The file is cut short within a character, or its encoding is unknown. Save it as UTF-8 or Shift_JIS.", fileName);

        // Old DOS programs end a file with Ctrl-Z, and some pad it with zeros.
        text = text.TrimEnd('\u001A', '\0');
        int zero = text.IndexOf('\0', StringComparison.Ordinal);
        return zero < 0
            ? text
            : throw new FileReadException("The file holds binary data, not text.", fileName, 1 + text.AsSpan(0, zero).Count('\n'));
    }

    private static string? DecodeAny(ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return TryDecode(encoding, bytes[encoding.Preamble.Length..]);
            }
        }

        foreach (Encoding encoding in UnmarkedUtf16(bytes) is Encoding wide ? [wide] : Unmarked)
        {
            if (TryDecode(encoding, bytes) is string text)
            {
                return text;
            }
        }

        return null;
    }

    // In UTF-16 every digit and separator has a zero byte, always on the same side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int pairs = Math.Min(bytes.Length, 4096) / 2;
        int lead = 0;
        for (int i = 0; i < pairs; i++)
        {
            lead += (bytes[(2 * i) + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
        }

        return Math.Abs(lead) <= pairs / 4 ? null : lead > 0 ? Utf16 : Utf16BigEndian;
    }

    private static string? TryDecode(Encoding encoding, ReadOnlySpan<byte> bytes)
    {
        // .NET's EUC-JP passes the lead bytes of code page 932 through as control characters.
        if (encoding.CodePage == 51932 && bytes.ContainsAnyInRange((byte)0x80, (byte)0xA0))
        {
            return null;
        }

        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private static void RefuseArchives(ReadOnlySpan<byte> bytes, string? fileName)
    {
        string? cause = bytes switch
        {
            [0x50, 0x4B, 0x03, 0x04, ..] => "This is a zip archive or an Excel workbook. Unpack it, or save the sheet as CSV.",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "This is an Excel workbook or another Office file. Save the sheet as CSV.",
            [0x1F, 0x8B, ..] => "This is a gzip archive. Unpack it first.",
            [0x25, 0x50, 0x44, 0x46, ..] => "This is a PDF document, not a data file.",
            _ => null,
        };
        if (cause is not null)
        {
            throw new FileReadException(cause, fileName);
        }
    }

    // Asking the provider directly leaves the process's list of encodings alone.
    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;
}
