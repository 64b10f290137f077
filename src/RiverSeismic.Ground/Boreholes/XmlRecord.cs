namespace RiverSeismic.Ground;

/// <summary>One element of a log, with the text of the elements within it. A field's key leaves out the record's own name.</summary>
internal sealed class XmlRecord(string name, string? fileName, int line)
{
    private const double Largest = 1e5;

    private readonly Dictionary<string, (string Text, int Line)> fields = [];

    public string Name => name;

    public int Line => line;

    public bool IsEmpty => fields.Values.All(field => string.IsNullOrWhiteSpace(field.Text));

    public IEnumerable<string> Keys => fields.Keys;

    public void Add(string element, string text, int textLine)
    {
        string key = element.StartsWith(name + "_", StringComparison.Ordinal) ? element[(name.Length + 1)..] : element;
        if (Text(key) is null)
        {
            fields[key] = (text.Trim(), textLine);
        }
    }

    public string? Text(string key) =>
        fields.TryGetValue(key, out (string Text, int Line) field) && field.Text.Length > 0 ? field.Text : null;

    /// <summary>The number in a field, or null if it holds none.</summary>
    public double? NumberOrNull(string key) =>
        NumberText.TryParse(Text(key), out double value) && Math.Abs(value) < Largest ? value : null;

    /// <summary>The number in a field, or null if the field is blank or a dash. Any other text is a fault.</summary>
    public double? Number(string key, double least = -Largest)
    {
        if (Text(key) is not string text || EmptyCell.Is(text))
        {
            return null;
        }

        double value = NumberOrNull(key) ?? throw Fault($"{name}_{key} is {TextFile.Quote(text)}, which is not a usable number.", key);
        return value >= least
            ? value
            : throw Fault($"{name}_{key} is {TextFile.Quote(text)}; it must be {Numbers.Format(least)} or more.", key);
    }

    public FileReadException Fault(string cause, string? key = null) =>
        new(cause, fileName, key is not null && fields.TryGetValue(key, out (string Text, int Line) field) ? field.Line : line);
}
