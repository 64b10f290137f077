namespace RiverSeismic;

/// <summary>A drawing to scale: a model, a section, a moment diagram, a deformed shape. Later shapes cover earlier ones.</summary>
public sealed class Drawing : Block
{
    /// <summary>Creates a drawing.</summary>
    public Drawing(Text title, params Shape[] shapes)
    {
        Title = title ?? throw new ArgumentNullException(nameof(title));
        Shapes = [.. shapes];
    }

    /// <summary>The caption.</summary>
    public Text Title { get; }

    /// <summary>The shapes, from back to front.</summary>
    public IReadOnlyList<Shape> Shapes { get; }
}

/// <summary>One shape of a drawing.</summary>
public sealed class Shape
{
    internal Shape(ShapeKind kind, ShapeRole role, IReadOnlyList<Point2> points, Length diameter = default, Text? text = null)
    {
        Kind = kind;
        Role = role;
        Points = points.Count > 0 ? points : throw new ArgumentException("A shape needs at least one point.", nameof(points));
        Diameter = diameter;
        Text = text;
    }

    /// <summary>The geometry.</summary>
    public ShapeKind Kind { get; }

    /// <summary>What the shape stands for, which decides how it is painted.</summary>
    public ShapeRole Role { get; }

    /// <summary>The vertices, or the one centre of a circle, marker or label.</summary>
    public IReadOnlyList<Point2> Points { get; }

    /// <summary>The diameter of a circle.</summary>
    public Length Diameter { get; }

    /// <summary>The words of a label.</summary>
    public Text? Text { get; }

    /// <summary>A closed, filled outline.</summary>
    public static Shape Polygon(ShapeRole role, params Point2[] points) => new(ShapeKind.Polygon, role, [.. points]);

    /// <summary>A filled rectangle between two opposite corners.</summary>
    public static Shape Rectangle(ShapeRole role, Point2 corner, Point2 opposite) =>
        Polygon(role, corner, new Point2(opposite.X, corner.Y), opposite, new Point2(corner.X, opposite.Y));

    /// <summary>An open line.</summary>
    public static Shape Line(ShapeRole role, params Point2[] points) => new(ShapeKind.Line, role, [.. points]);

    /// <summary>A filled circle, to scale.</summary>
    public static Shape Circle(ShapeRole role, Point2 center, Length diameter) => new(ShapeKind.Circle, role, [center], diameter);

    /// <summary>A dot of fixed size on the page, for a hinge or a mass.</summary>
    public static Shape Marker(ShapeRole role, Point2 at) => new(ShapeKind.Marker, role, [at]);

    /// <summary>Words near a point. The renderer moves them aside where they would overlap others.</summary>
    public static Shape Label(Text text, Point2 at) => new(ShapeKind.Label, ShapeRole.Guide, [at], text: text);
}
