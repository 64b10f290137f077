namespace RiverSeismic;

/// <summary>Curves on a pair of axes.</summary>
public sealed class Chart : Block
{
    /// <summary>Creates a chart. The numbers of its curves are in the units of its axes.</summary>
    public Chart(Text title, ChartAxis x, ChartAxis y, params Curve[] curves)
    {
        Title = title ?? throw new ArgumentNullException(nameof(title));
        X = x ?? throw new ArgumentNullException(nameof(x));
        Y = y ?? throw new ArgumentNullException(nameof(y));
        Curves = [.. curves];
    }

    /// <summary>The caption.</summary>
    public Text Title { get; }

    /// <summary>The horizontal axis.</summary>
    public ChartAxis X { get; }

    /// <summary>The vertical axis.</summary>
    public ChartAxis Y { get; }

    /// <summary>The curves and marked points.</summary>
    public IReadOnlyList<Curve> Curves { get; }
}

/// <summary>An axis of a chart.</summary>
public sealed record ChartAxis
{
    /// <summary>Creates a linear axis.</summary>
    public ChartAxis(Text title, Unit unit)
    {
        Title = title ?? throw new ArgumentNullException(nameof(title));
        Unit = unit ?? throw new ArgumentNullException(nameof(unit));
    }

    /// <summary>The title, without the unit.</summary>
    public Text Title { get; }

    /// <summary>The unit.</summary>
    public Unit Unit { get; }

    /// <summary>Whether the scale is logarithmic.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>Whether values grow downward or leftward, as depth does.</summary>
    public bool IsReversed { get; init; }
}

/// <summary>How a curve is drawn.</summary>
public enum CurveStyle
{
    /// <summary>A solid line.</summary>
    Line,

    /// <summary>A dashed line, for a limit or an idealisation.</summary>
    Dashed,

    /// <summary>Markers alone, for events and measured values.</summary>
    Points,
}

/// <summary>A named run of points, in the units of its chart's axes.</summary>
public sealed class Curve
{
    /// <summary>Creates a curve.</summary>
    public Curve(Text name, IEnumerable<double> x, IEnumerable<double> y, CurveStyle style = CurveStyle.Line)
    {
        Name = name ?? throw new ArgumentNullException(nameof(name));
        X = [.. x];
        Y = [.. y];
        Style = style;
        if (X.Count != Y.Count)
        {
            throw new ArgumentException($"The curve \"{name}\" has {X.Count} x values and {Y.Count} y values.", nameof(y));
        }
    }

    /// <summary>The name in the legend.</summary>
    public Text Name { get; }

    /// <summary>The horizontal coordinates.</summary>
    public IReadOnlyList<double> X { get; }

    /// <summary>The vertical coordinates.</summary>
    public IReadOnlyList<double> Y { get; }

    /// <summary>How the curve is drawn.</summary>
    public CurveStyle Style { get; }

    /// <summary>One marked point, such as first yield.</summary>
    public static Curve Marker(Text name, double x, double y) => new(name, [x], [y], CurveStyle.Points);
}
