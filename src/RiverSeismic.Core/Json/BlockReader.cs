namespace RiverSeismic;

/// <summary>Reads a chapter's block.</summary>
internal static class BlockReader
{
    public static Block Read(JsonItem block, TraceReader traces) => block["kind"].String() switch
    {
        "paragraph" => new Paragraph(block["text"].Text()),
        "calculation" => new Calculation(block["title"].Text(), [.. block["values"].List(traces.At)]),
        "table" => new Table(block["title"].Text(), [.. block["columns"].List(ReadColumn)]),
        "chart" => new Chart(block["title"].Text(), ReadAxis(block["x"]), ReadAxis(block["y"]), [.. block["curves"].List(ReadCurve)]),
        "drawing" => new Drawing(block["title"].Text(), [.. block["shapes"].List(ReadShape)]),
        string kind => throw block.Fault($"is a \"{kind}\", which this version of RiverSeismic.Core does not know"),
    };

    private static Column ReadColumn(JsonItem column) => column.Optional("texts") is JsonItem texts
        ? Column.Of(column["heading"].Text(), texts.List(text => text.Text()))
        : new Column(column["heading"].Text(), column.Unit(), column["numbers"].List(ReadCell), []);

    private static double? ReadCell(JsonItem cell) => cell.IsNull ? null : cell.Number();

    private static ChartAxis ReadAxis(JsonItem axis) => new(axis["title"].Text(), axis.Unit())
    {
        IsLogarithmic = axis["logarithmic"].Boolean(),
        IsReversed = axis["reversed"].Boolean(),
    };

    private static Curve ReadCurve(JsonItem curve) => new(
        curve["name"].Text(),
        curve["x"].List(number => number.Number()),
        curve["y"].List(number => number.Number()),
        curve["style"].Word<CurveStyle>());

    private static Shape ReadShape(JsonItem shape)
    {
        List<double> x = shape["x"].List(number => number.FiniteNumber());
        List<double> y = shape["y"].List(number => number.FiniteNumber());
        if (x.Count != y.Count)
        {
            throw shape.Fault($"has {x.Count} x values and {y.Count} y values");
        }

        ShapeKind kind = shape["kind"].Word<ShapeKind>();
        Length diameter = kind == ShapeKind.Circle ? Length.FromMeters(shape["diameter"].FiniteNumber()) : default;
        Text? text = kind == ShapeKind.Label ? shape["text"].Text() : null;
        return new Shape(kind, shape["role"].Word<ShapeRole>(), [.. x.Zip(y, Point2.FromMeters)], diameter, text);
    }
}
