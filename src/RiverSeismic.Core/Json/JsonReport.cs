using System.Text;
using System.Text.Json;

namespace RiverSeismic;

/// <summary>Stores a <see cref="CheckReport"/> as JSON, and reads it back without loss.</summary>
public static class JsonReport
{
    internal const int FormatVersion = 1;

    /// <summary>Writes the report in UTF-8. If the write fails, an earlier file at the path stays whole.</summary>
    public static void Save(CheckReport report, string path)
    {
        ArgumentNullException.ThrowIfNull(report);
        WholeFile.Write(path, stream => ReportWriter.Write(report, stream));
    }

    /// <summary>The report as JSON text.</summary>
    public static string Render(CheckReport report)
    {
        ArgumentNullException.ThrowIfNull(report);
        using var stream = new MemoryStream();
        ReportWriter.Write(report, stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    /// <summary>Reads a stored report.</summary>
    /// <exception cref="FileReadException">It is not a report, or its verdicts do not follow from its numbers.</exception>
    public static CheckReport Load(string path) => Read(TextDecoding.Decode(FileBytes.Read(path), path), path);

    /// <summary>Reads a report from JSON text.</summary>
    /// <exception cref="FileReadException">It is not a report, or its verdicts do not follow from its numbers.</exception>
    public static CheckReport Parse(string json) => Read(json ?? throw new ArgumentNullException(nameof(json)), null);

    private static CheckReport Read(string json, string? fileName)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(json.TrimStart('\uFEFF'));
            return ReportReader.Read(new JsonItem(document.RootElement, "$", fileName));
        }
        catch (JsonException error)
        {
            throw new FileReadException("The text is not valid JSON, or is cut short.", fileName, (int?)error.LineNumber + 1, error);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw new FileReadException($"The report's content is impossible. {error.Message}", fileName, null, error);
        }
    }
}
