namespace RiverSeismic.Sections;

/// <summary>A side of a section as it is drawn, with x to the right and y up. Bending is named by the face that it compresses.</summary>
public enum SectionFace
{
    /// <summary>The side of largest y (上縁).</summary>
    Top,

    /// <summary>The side of least y (下縁).</summary>
    Bottom,

    /// <summary>The side of least x.</summary>
    Left,

    /// <summary>The side of largest x.</summary>
    Right,
}

internal static class SectionFaces
{
    public static SectionFace Opposite(this SectionFace face) => face switch
    {
        SectionFace.Top => SectionFace.Bottom,
        SectionFace.Bottom => SectionFace.Top,
        SectionFace.Left => SectionFace.Right,
        SectionFace.Right => SectionFace.Left,
        _ => throw Undefined(face),
    };

    /// <summary>The point after the section is turned to bring the face to the top.</summary>
    public static Vertex Turn(this SectionFace face, Vertex point) => face switch
    {
        SectionFace.Top => point,
        SectionFace.Bottom => new(-point.X, -point.Y),
        SectionFace.Left => new(point.Y, -point.X),
        SectionFace.Right => new(-point.Y, point.X),
        _ => throw Undefined(face),
    };

    public static InvalidInputException Undefined(SectionFace face) => new($"The face is {face}; it must be Top, Bottom, Left or Right.");
}
