using System.Globalization;
using System.Text.Json.Nodes;

namespace RiverSeismic.Verification;

/// <summary>One figure of a source: as printed, as independently recomputed, and the absolute tolerance.</summary>
internal sealed record Figure(
    string Id, string Status, string Unit, JsonNode Printed, JsonNode Recomputed, double? Tolerance, double? ToleranceToRecomputed)
{
    /// <summary>The printed value where it reproduces; otherwise (an erratum, or not printed) the recomputed one.</summary>
    public JsonNode Expected => Status == "reproduced" ? Printed : Recomputed;

    public static Figure Parse(string line)
    {
        var cells = line.Split('\t');
        return new Figure(cells[0], cells[1], cells[2], Json(cells[3]), Json(cells[4]), Number(cells[5]), Number(cells[6]));
    }

    private static JsonNode Json(string cell) => cell.Length == 0 ? null : JsonNode.Parse(cell);

    private static double? Number(string cell) => cell.Length == 0 ? null : double.Parse(cell, CultureInfo.InvariantCulture);
}
