using System.Text;
using OxyPlot;

namespace RiverSeismic.Reporting;

/// <summary>A drawing as inline SVG, to scale, with a scale bar and a legend.</summary>
internal sealed class DrawingFigure
{
    private const double FullWidth = 660;
    private const double HalfWidth = 325;
    private const double WidestSubject = 520;
    private const double TallestSubject = 330;
    private const double NarrowSubject = 220;
    private const int FewLabels = 8;
    private const double Margin = 28;

    private readonly double scale;
    private readonly double middle;
    private readonly double top;
    private readonly double width;
    private readonly double height;

    private DrawingFigure(IReadOnlyList<Shape> shapes)
    {
        static double Radius(Shape shape) => Math.Abs(shape.Diameter.Meters) / 2;
        double left = shapes.Min(shape => shape.Points.Min(point => point.X.Meters) - Radius(shape));
        double right = shapes.Max(shape => shape.Points.Max(point => point.X.Meters) + Radius(shape));
        double bottom = shapes.Min(shape => shape.Points.Min(point => point.Y.Meters) - Radius(shape));
        top = shapes.Max(shape => shape.Points.Max(point => point.Y.Meters) + Radius(shape));
        middle = (left + right) / 2;

        double fitted = Math.Min(WidestSubject / (right - left), TallestSubject / (top - bottom));
        fitted = double.IsFinite(fitted) && fitted > 0 ? fitted : 1;

        // A subject that is little wider than tall, such as a section, takes half the page, and two stand side by side.
        bool isNarrow = right - left <= 1.25 * (top - bottom) && shapes.Count(shape => shape.Kind == ShapeKind.Label) <= FewLabels;
        scale = isNarrow && right > left ? Math.Min(fitted, NarrowSubject / (right - left)) : fitted;
        width = isNarrow ? HalfWidth : FullWidth;
        height = ((top - bottom) * scale) + (2 * Margin);
    }

    public static string Render(Drawing drawing, Language language) =>
        drawing.Shapes.Count == 0 ? "" : new DrawingFigure(drawing.Shapes).Draw(drawing.Shapes, language) + Legend(drawing, language);

    private static string Legend(Drawing drawing, Language language) => Svg.Legend(
        from shape in drawing.Shapes.DistinctBy(shape => shape.Role).OrderBy(shape => shape.Role)
        let name = ShapePaint.Of(shape.Role).Name
        where name is not null
        select ($"<path d=\"{Swatch(shape.Kind)}\" {PaintOf(shape)}/>", name!.In(language)));

    private static string Swatch(ShapeKind kind) => kind switch
    {
        ShapeKind.Line => "M0 6h24",
        ShapeKind.Polygon => "M2 1h20v10h-20z",
        _ => "M8 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    };

    private static string PaintOf(Shape shape) => shape.Kind switch
    {
        ShapeKind.Line => ShapePaint.Of(shape.Role).AsLine,
        ShapeKind.Marker => ShapePaint.Of(shape.Role).AsMarker,
        _ => ShapePaint.Of(shape.Role).AsArea,
    };

    private string Draw(IReadOnlyList<Shape> shapes, Language language)
    {
        var body = new StringBuilder();
        string? paintInUse = null;
        foreach (Shape shape in shapes.Where(shape => shape.Kind != ShapeKind.Label))
        {
            // A mesh has thousands of shapes, so each run of one paint shares a group.
            string paint = PaintOf(shape);
            if (paint != paintInUse)
            {
                body.Append(paintInUse is null ? "" : "</g>").Append("<g ").Append(paint).Append('>');
                paintInUse = paint;
            }

            body.Append(Element(shape));
        }

        body.Append(paintInUse is null ? "" : "</g>");
        var labels = new LabelPlacer(width, height, [.. shapes.SelectMany(Edges)]);
        foreach (Shape label in shapes.Where(shape => shape.Kind == ShapeKind.Label))
        {
            body.Append(labels.Place(label.Text!.In(language), X(label.Points[0]), Y(label.Points[0])));
        }

        return Svg.Document(width, labels.Height + 16, body + ScaleBar(labels.Height + 10));
    }

    private IEnumerable<(ScreenPoint From, ScreenPoint To)> Edges(Shape shape)
    {
        ScreenPoint[] corners = [.. shape.Points.Select(point => new ScreenPoint(X(point), Y(point)))];
        return corners.Zip(shape.Kind == ShapeKind.Polygon ? [.. corners.Skip(1), corners[0]] : corners.Skip(1));
    }

    private double X(Point2 point) => (width / 2) + ((point.X.Meters - middle) * scale);

    private double Y(Point2 point) => Margin + ((top - point.Y.Meters) * scale);

    private string Element(Shape shape)
    {
        if (shape.Kind is ShapeKind.Circle or ShapeKind.Marker)
        {
            double radius = shape.Kind == ShapeKind.Marker ? 4 : Math.Max(0.6, Math.Abs(shape.Diameter.Meters) * scale / 2);
            return $"<circle cx=\"{Svg.Number(X(shape.Points[0]))}\" cy=\"{Svg.Number(Y(shape.Points[0]))}\" r=\"{Svg.Number(radius)}\"/>";
        }

        string points = string.Join(' ', shape.Points.Select(point => $"{Svg.Number(X(point))},{Svg.Number(Y(point))}"));
        return $"<path d=\"M{points}{(shape.Kind == ShapeKind.Polygon ? "z" : "")}\"/>";
    }

    private string ScaleBar(double y)
    {
        const double LongestBar = 100;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(LongestBar / scale)));
        double meters = decade * (5 * decade * scale <= LongestBar ? 5 : 2 * decade * scale <= LongestBar ? 2 : 1);
        string length = Svg.Number(meters * scale);
        return $"<g transform=\"translate(30 {Svg.Number(y)})\"><path d=\"M0-4v4h{length}v-4\" fill=\"none\" stroke=\"#4c5560\"/>"
            + $"<text x=\"{length}\" dx=\"5\" font-size=\"10\" fill=\"#4c5560\">{ShownNumbers.Number(meters)} m</text></g>";
    }
}
