namespace RiverSeismic;

/// <summary>A point in a plane: <see cref="X"/> to the right and <see cref="Y"/> up.</summary>
public readonly record struct Point2
{
    private readonly double xMeters;
    private readonly double yMeters;

    /// <summary>Creates a point.</summary>
    public Point2(Length x, Length y)
        : this(x.Meters, y.Meters)
    {
    }

    private Point2(double x, double y)
    {
        xMeters = Finite.Require(x, "The x of a point");
        yMeters = Finite.Require(y, "The y of a point");
    }

    /// <summary>The horizontal coordinate.</summary>
    public Length X => Length.FromMeters(xMeters);

    /// <summary>The vertical coordinate.</summary>
    public Length Y => Length.FromMeters(yMeters);

    /// <summary>Creates a point from coordinates in metres.</summary>
    public static Point2 FromMeters(double x, double y) => new(x, y);

    /// <summary>Creates a point from coordinates in millimetres.</summary>
    public static Point2 FromMillimeters(double x, double y) => new(x / 1000, y / 1000);

    /// <summary>The coordinates in metres.</summary>
    public override string ToString() => $"({Numbers.Format(xMeters)}, {Numbers.Format(yMeters)}) m";
}
