using System.Text;

namespace RiverSeismic.Reporting;

/// <summary>A drawing as inline SVG, to scale, with a scale bar and a legend.</summary>
internal sealed class DrawingFigure
{
    private const double Width = 660;
    private const double WidestSubject = 520;
    private const double TallestSubject = 400;
    private const double Margin = 28;

    private readonly double scale;
    private readonly double middle;
    private readonly double top;
    private readonly double height;

    private DrawingFigure(IReadOnlyList<Shape> shapes)
    {
        static double Radius(Shape shape) => Math.Abs(shape.Diameter.Meters) / 2;
        double left = shapes.Min(shape => shape.Points.Min(point => point.X.Meters) - Radius(shape));
        double right = shapes.Max(shape => shape.Points.Max(point => point.X.Meters) + Radius(shape));
        double bottom = shapes.Min(shape => shape.Points.Min(point => point.Y.Meters) - Radius(shape));
        top = shapes.Max(shape => shape.Points.Max(point => point.Y.Meters) + Radius(shape));
        middle = (left + right) / 2;

        // A subject that is about square, such as a section, needs less of the page.
        double tallest = Math.Abs(right - left - (top - bottom)) < 0.1 * (right - left) ? 0.6 * TallestSubject : TallestSubject;
        double fitted = Math.Min(WidestSubject / (right - left), tallest / (top - bottom));
        scale = double.IsFinite(fitted) && fitted > 0 ? fitted : 1;
        height = ((top - bottom) * scale) + (2 * Margin);
    }

    public static string Render(Drawing drawing, Language language) =>
        drawing.Shapes.Count == 0 ? "" : new DrawingFigure(drawing.Shapes).Draw(drawing.Shapes, language) + Legend(drawing, language);

    private static string Legend(Drawing drawing, Language language) => Svg.Legend(
        from role in drawing.Shapes.Select(shape => shape.Role).Distinct().Order()
        let paint = ShapePaint.Of(role)
        where paint.Name is not null
        select ($"<path d=\"M0 6h24\" {paint.AsLine}/>", paint.Name!.In(language)));

    private string Draw(IReadOnlyList<Shape> shapes, Language language)
    {
        var body = new StringBuilder();
        string? paintInUse = null;
        foreach (Shape shape in shapes.Where(shape => shape.Kind != ShapeKind.Label))
        {
            // A mesh has thousands of shapes, so each run of one paint shares a group.
            ShapePaint paints = ShapePaint.Of(shape.Role);
            string paint = shape.Kind == ShapeKind.Line ? paints.AsLine : shape.Kind == ShapeKind.Marker ? paints.AsMarker : paints.AsArea;
            if (paint != paintInUse)
            {
                body.Append(paintInUse is null ? "" : "</g>").Append("<g ").Append(paint).Append('>');
                paintInUse = paint;
            }

            body.Append(Element(shape));
        }

        body.Append(paintInUse is null ? "" : "</g>");
        var labels = new LabelPlacer(Width, height);
        foreach (Shape label in shapes.Where(shape => shape.Kind == ShapeKind.Label))
        {
            body.Append(labels.Place(label.Text!.In(language), X(label.Points[0]), Y(label.Points[0])));
        }

        return Svg.Document(Width, labels.Height + 16, body + ScaleBar(labels.Height + 10));
    }

    private double X(Point2 point) => (Width / 2) + ((point.X.Meters - middle) * scale);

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
        return $"<g transform=\"translate(70 {Svg.Number(y)})\"><path d=\"M0-4v4h{length}v-4\" fill=\"none\" stroke=\"#4c5560\"/>"
            + $"<text x=\"{length}\" dx=\"5\" font-size=\"10\" fill=\"#4c5560\">{ShownNumbers.Number(meters)} m</text></g>";
    }
}
