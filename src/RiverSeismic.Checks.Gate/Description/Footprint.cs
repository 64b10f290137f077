using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The area of a section and its reach from its centroid, in metres.</summary>
internal readonly record struct Footprint(double Area, double Left, double Right, double Bottom, double Top)
{
    public static Footprint Of(RcSection section)
    {
        IReadOnlyList<Point2> corners = section.Outline.Corners;
        (double x, double y) = (section.Outline.Centroid.X.Meters, section.Outline.Centroid.Y.Meters);
        return new Footprint(
            section.Area.SquareMeters,
            corners.Min(corner => corner.X.Meters) - x,
            corners.Max(corner => corner.X.Meters) - x,
            corners.Min(corner => corner.Y.Meters) - y,
            corners.Max(corner => corner.Y.Meters) - y);
    }

    /// <summary>The two faces along a direction, with the centroid at a position.</summary>
    public (double From, double To) Faces(GateDirection direction, double at) =>
        direction == GateDirection.Flow ? (at + Left, at + Right) : (at + Bottom, at + Top);

    public double Size(GateDirection direction) => direction == GateDirection.Flow ? Right - Left : Top - Bottom;
}
