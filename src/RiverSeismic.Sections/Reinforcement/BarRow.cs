namespace RiverSeismic.Sections;

/// <summary>
/// A row of bars along one face of a rectangle, as a drawing calls it out. The cover runs to the centres of the bars.
/// Counted rows at the top and bottom include the corner bars; those at the left and right lie between the corners.
/// </summary>
public sealed class BarRow
{
    private const int PointsOfLumpedRow = 4;

    private readonly SectionFace face;
    private readonly Length cover;
    private readonly BarSize? size;
    private readonly int? count;
    private readonly Length? spacing;
    private readonly Area? area;

    private BarRow(SectionFace face, Length cover, BarSize? size, int? count, Length? spacing, Area? area) =>
        (this.face, this.cover, this.size, this.count, this.spacing, this.area) = (face, cover, size, count, spacing, area);

    /// <summary>A number of bars, such as 15-D29.</summary>
    public static BarRow Of(SectionFace face, int count, BarSize size, Length cover) =>
        new(face, cover, size ?? throw new ArgumentNullException(nameof(size)), count, null, null);

    /// <summary>
    /// Bars of a wall or slab, such as D29@125. The area is that of the face's length over the spacing, fractions included.
    /// </summary>
    public static BarRow AtSpacing(SectionFace face, BarSize size, Length spacing, Length cover) =>
        new(face, cover, size ?? throw new ArgumentNullException(nameof(size)), null, spacing, null);

    /// <summary>A total area of steel, spread along the face.</summary>
    public static BarRow OfArea(SectionFace face, Area area, Length cover) => new(face, cover, null, null, null, area);

    internal IEnumerable<Bar> Place(double width, double depth, BarGrade grade, InputFaults faults, int number)
    {
        bool isLevel = face is SectionFace.Top or SectionFace.Bottom;
        (double length, double across) = isLevel ? (width, depth) : (depth, width);
        if (!IsValid(faults, $"row {number}", length, across))
        {
            return [];
        }

        double level = ((across / 2) - cover.Meters) * (face is SectionFace.Top or SectionFace.Right ? 1 : -1);
        double bars = count ?? (spacing is { } pitch ? length / pitch.Meters : PointsOfLumpedRow);
        int points = Math.Max(1, (int)Math.Round(bars));
        Area each = area is { } total ? total / points : size!.Area * (bars / points);
        double span = length - (2 * Math.Min(cover.Meters, length / 4));
        double step = count is null ? length / points : span / (isLevel ? Math.Max(1, points - 1) : points + 1);
        return Enumerable.Range(0, points)
            .Select(i => (i - ((points - 1) / 2.0)) * step)
            .Select(along => new Bar(isLevel ? Point2.FromMeters(along, level) : Point2.FromMeters(level, along), each, grade, size));
    }

    private bool IsValid(InputFaults faults, string row, double length, double across)
    {
        double radius = (size?.Diameter.Meters ?? 0) / 2;
        bool valid = faults.Defined(face, $"The face of {row}");
        valid &= faults.Require(
            cover.Meters > radius && cover.Meters < across - radius,
            $"The cover of {row} is {cover.Millimeters:G5} mm, which puts its bars outside the concrete, {across * 1000:G5} mm deep.");
        valid &= count is not { } bars || faults.InRange(bars, 1, Math.Floor(length / (2 * radius)), $"The bar count of {row}");
        valid &= spacing is not { } pitch
            || faults.Require(pitch.Meters >= 2 * radius, $"The spacing of {row} is {pitch}; it must be at least the bars' diameter.");
        return valid & (area is not { } total || faults.Positive(total, $"The area of {row}"));
    }
}
