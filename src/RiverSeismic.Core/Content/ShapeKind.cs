namespace RiverSeismic;

/// <summary>The geometry of a <see cref="Shape"/>.</summary>
public enum ShapeKind
{
    /// <summary>A closed, filled outline.</summary>
    Polygon,

    /// <summary>An open line.</summary>
    Line,

    /// <summary>A circle to scale.</summary>
    Circle,

    /// <summary>A dot of fixed size.</summary>
    Marker,

    /// <summary>Words.</summary>
    Label,
}
