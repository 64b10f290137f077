using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace RiverSeismic.Ground;

/// <summary>The records of a borehole XML file, read in one pass with no DTD and no resolver.</summary>
internal sealed partial class BoreholeXml
{
    private const string Root = "ボーリング情報";
    private const string HeaderName = "標題情報";
    private const string CoreName = "コア情報";

    private readonly string? fileName;
    private readonly List<XmlRecord> records = [];

    private BoreholeXml(string? fileName)
    {
        this.fileName = fileName;
        Header = new XmlRecord(HeaderName, fileName, 1);
    }

    public string? Version { get; private set; }

    public XmlRecord Header { get; }

    /// <summary>Whether some bytes were no character of code page 932, and were replaced.</summary>
    public bool HasBrokenCharacters { get; private set; }

    public static BoreholeXml Parse(byte[] bytes, string? fileName)
    {
        var xml = new BoreholeXml(fileName);
        string text = xml.Decode(bytes).Replace("\r\r\n", "\n", StringComparison.Ordinal);
        if (!text.AsSpan().TrimStart().TrimStart('\uFEFF').StartsWith("<", StringComparison.Ordinal))
        {
            throw xml.Fault(string.IsNullOrWhiteSpace(text) ? "The file is empty." : "This is not an XML file.");
        }

        // The text is decoded already, so the declaration has no use, and blank lines before it need not be an error.
        text = ControlCharacter().Replace(Declaration().Replace(text, match => new string('\n', match.ValueSpan.Count('\n')), 1), " ");
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };
            using var reader = XmlReader.Create(new StringReader(text), settings);
            xml.ReadRoot(reader);
            xml.ReadRecords(reader);
            return xml;
        }
        catch (XmlException error)
        {
            string cause = text.Contains(Root, StringComparison.Ordinal)
                ? $"The XML is broken or cut short. {error.Message[..Math.Min(error.Message.Length, 200)]}"
                : $"No {Root} is found: this is not a borehole log, or it is not valid Shift_JIS or Unicode.";
            throw new FileReadException(cause, fileName, error.LineNumber > 0 ? error.LineNumber : null, error);
        }
    }

    /// <summary>The records of one kind. Some writers put out one empty record of every unused kind, and those are left out.</summary>
    public IEnumerable<XmlRecord> Records(string name) => records.Where(record => record.Name == name);

    public FileReadException Fault(string cause, int? line = null) => new(cause, fileName, line);

    private static int LineOf(XmlReader reader) => ((IXmlLineInfo)reader).LineNumber;

    [GeneratedRegex(@"\A[\s\uFEFF]*(?:<\?xml\s[^>]*>)?")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[\x01-\x08\x0B\x0C\x0E-\x1F]")]
    private static partial Regex ControlCharacter();

    private string Decode(byte[] bytes)
    {
        Encoding lenient = CodePagesEncodingProvider.Instance.GetEncoding(
            932, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;
        if (bytes.AsSpan().IndexOf(lenient.GetBytes("<" + Root)) < 0)
        {
            return TextDecoding.Decode(bytes, fileName);
        }

        // One character cut in half in a remark must not make the whole log unreadable.
        string text = lenient.GetString(bytes).TrimEnd('\u001A', '\0');
        HasBrokenCharacters = text.Contains('\uFFFD', StringComparison.Ordinal);
        return text;
    }

    private void ReadRoot(XmlReader reader)
    {
        reader.MoveToContent();
        if (reader.LocalName != Root)
        {
            throw Fault(
                $"The root element is {TextFile.Quote(reader.LocalName)}, not {Root}: this is no borehole log, or its encoding is damaged.",
                LineOf(reader));
        }

        Version = reader.GetAttribute("DTD_version")?.Trim();
    }

    private void ReadRecords(XmlReader reader)
    {
        string section = "";
        XmlRecord? record = null;
        (string Name, int Line)? field = null;
        var text = new StringBuilder();
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                section = reader.Depth == 1 ? reader.LocalName : section;
                if (reader.Depth <= 2)
                {
                    Keep(record);
                    record = (section, reader.Depth) switch
                    {
                        (CoreName, 2) => new XmlRecord(reader.LocalName, fileName, LineOf(reader)),
                        (HeaderName, _) => Header,
                        _ => null,
                    };
                }

                field = (reader.LocalName, LineOf(reader));
                text.Clear();
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                text.Append(reader.Value);
            }
            else if (reader.NodeType == XmlNodeType.EndElement && field is (string name, int line))
            {
                record?.Add(name, name == reader.LocalName ? text.ToString() : "", line);
                field = null;
            }
        }

        Keep(record);
    }

    private void Keep(XmlRecord? record)
    {
        if (record is not null && record != Header && !record.IsEmpty)
        {
            records.Add(record);
        }
    }
}
