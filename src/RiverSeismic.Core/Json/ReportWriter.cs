using System.Text.Json;

namespace RiverSeismic;

/// <summary>
/// Writes a report: the verdict and the checks first, then what they rest on. A field that release 1.0 did not know is written only
/// where it says something, and never changes how the verdict follows from the checks. So every release reads every file.
/// </summary>
internal static class ReportWriter
{
    public static void Write(CheckReport report, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, JsonWriting.Compact with { Indented = true });
        var traces = new TraceWriter(json, report.Values);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", JsonReport.FormatVersion);
        json.Text("title", report.Title);
        json.Text("edition", report.Edition);
        if (report.NotVerified.Count > 0)
        {
            json.List("notVerified", report.NotVerified, JsonWriting.TextValue);
        }

        json.Word("verdict", report.Verdict);
        json.WriteString("governing", report.Governing?.Id);
        json.Objects("checks", report.Checks, check => WriteCheck(json, check, traces));
        json.Objects("warnings", report.Warnings, warning => WriteWarning(json, warning));
        json.Objects("packages", report.Packages, package =>
        {
            json.WriteString("name", package.Key);
            json.WriteString("version", package.Value);
        });
        json.Objects("chapters", report.Chapters, chapter =>
        {
            json.Text("title", chapter.Title);
            json.Objects("blocks", chapter.Blocks, block => BlockWriter.Write(json, block, traces));
        });
        traces.WriteAll();
        json.WriteEndObject();
    }

    private static void WriteWarning(Utf8JsonWriter json, Warning warning)
    {
        json.WriteString("id", warning.Id);
        if (warning.Kind != WarningKind.Unstated)
        {
            json.Word("kind", warning.Kind);
        }

        json.Text("title", warning.Title);
        json.Text("message", warning.Message);
        json.Text("remedy", warning.Remedy);
        if (warning.Citation is not null)
        {
            json.Citation(warning.Citation);
        }
    }

    private static void WriteCheck(Utf8JsonWriter json, Check check, TraceWriter traces)
    {
        json.WriteString("id", check.Id);
        json.Word("verdict", check.Verdict);
        if (check.IsUnmetRequirement)
        {
            json.WriteBoolean("unmetRequirement", true);
        }

        json.Text("closingReason", check.ClosingReason);
        json.Number("ratio", check.Ratio);
        json.Text("title", check.Title);
        json.Text("case", check.Case);
        json.Citation(check.Citation);

        // Both sides stand in one unit, so that a reader can compare the numbers as they are.
        traces.WriteSide("demand", check.Demand, check.Capacity?.Unit);
        traces.WriteSide("capacity", check.Capacity, check.Capacity?.Unit);
        json.WriteBoolean("strict", check.IsStrict);
        json.List("notes", check.Notes, JsonWriting.TextValue);
        traces.WriteIndexes("details", check.Details);
    }
}
