using System.Text.Json;

namespace RiverSeismic;

/// <summary>Writes the properties of a chapter's block.</summary>
internal static class BlockWriter
{
    public static void Write(Utf8JsonWriter json, Block block, TraceWriter traces)
    {
        switch (block)
        {
            case Paragraph paragraph:
                json.WriteString("kind", "paragraph");
                json.Text("text", paragraph.Text);
                break;
            case Calculation calculation:
                WriteHead(json, "calculation", calculation.Title);
                traces.WriteIndexes("values", calculation.Values);
                break;
            case Table table:
                WriteHead(json, "table", table.Title);
                json.Objects("columns", table.Columns, column => WriteColumn(json, column));
                break;
            case Chart chart:
                WriteHead(json, "chart", chart.Title);
                WriteAxis(json, "x", chart.X);
                WriteAxis(json, "y", chart.Y);
                json.Objects("curves", chart.Curves, curve => WriteCurve(json, curve));
                break;
            case Drawing drawing:
                WriteHead(json, "drawing", drawing.Title);
                json.List("shapes", drawing.Shapes, WriteShape);
                break;
        }
    }

    private static void WriteHead(Utf8JsonWriter json, string kind, Text title)
    {
        json.WriteString("kind", kind);
        json.Text("title", title);
    }

    private static void WriteColumn(Utf8JsonWriter json, Column column)
    {
        json.Text("heading", column.Heading);
        if (column.Unit is Unit unit)
        {
            json.Unit(unit);
            json.List("numbers", column.Numbers, JsonWriting.NumberValue);
        }
        else
        {
            json.List("texts", column.Texts, JsonWriting.TextValue);
        }
    }

    private static void WriteAxis(Utf8JsonWriter json, string name, ChartAxis axis)
    {
        json.WriteStartObject(name);
        json.Text("title", axis.Title);
        json.Unit(axis.Unit);
        json.WriteBoolean("logarithmic", axis.IsLogarithmic);
        json.WriteBoolean("reversed", axis.IsReversed);
        json.WriteEndObject();
    }

    private static void WriteCurve(Utf8JsonWriter json, Curve curve)
    {
        json.Text("name", curve.Name);
        json.Word("style", curve.Style);
        json.List("x", curve.X, (line, number) => line.NumberValue(number));
        json.List("y", curve.Y, (line, number) => line.NumberValue(number));
    }

    private static void WriteShape(Utf8JsonWriter json, Shape shape)
    {
        json.WriteStartObject();
        json.Word("kind", shape.Kind);
        json.Word("role", shape.Role);
        json.List("x", shape.Points, (line, point) => line.WriteNumberValue(point.X.Meters));
        json.List("y", shape.Points, (line, point) => line.WriteNumberValue(point.Y.Meters));
        if (shape.Kind == ShapeKind.Circle)
        {
            json.Number("diameter", shape.Diameter.Meters);
        }

        json.Text("text", shape.Text);
        json.WriteEndObject();
    }
}
