namespace RiverSeismic.Sections;

/// <content>The part of the section that carries shear.</content>
public sealed partial class RcSection
{
    /// <summary>The web that carries shear when a face is compressed. Replace any of its sizes with a <c>with</c> expression.</summary>
    /// <remarks>
    /// Projections, notches and a compressed nose do not count (PWRI Technical Note 4103, 2.4). The effective depth runs to the centroid
    /// of the rows of bars beyond the section's centroid and of the bars within a tenth of the depth from the outermost one. Where the
    /// outermost bars form a row, only rows are tension steel. A circle becomes the square of equal area, with half of its bars.
    /// A narrower end with bars counts as the stem of a T-beam if it is as deep as the flange, or has the only bars on its side.
    /// </remarks>
    /// <exception cref="InvalidInputException">There are no bars on the tension side.</exception>
    public ShearSection Web(SectionFace compressed, params Stirrups[] stirrups)
    {
        Profile profile = Outline.From(compressed);
        double outermost = LayersFrom(compressed).Max(layer => layer.Depth);
        if (outermost < profile.CentroidDepth - 1e-6)
        {
            throw new InvalidInputException(
                $"{Name}: There are no bars on the side opposite the {compressed} face, so no effective depth.");
        }

        (double width, double depth, double steel) = Outline.IsRound ? RoundWeb(profile) : PolygonWeb(compressed);
        return ShearSection.Derive(
            Name,
            Length.FromMillimeters(width * 1e3),
            Length.FromMillimeters(depth * 1e3),
            Area.FromSquareMillimeters(steel * 1e6),
            Concrete,
            stirrups);
    }

    // One or two bars at a level are side bars (側方鉄筋).
    private static bool IsRow(IEnumerable<Bar> level) => level.Count() > 2 || level.Any(bar => bar.Size is null);

    private (double Width, double Depth, double Steel) RoundWeb(Profile profile)
    {
        Vertex center = Vertex.Of(Outline.Centroid);
        double total = SteelArea.SquareMeters;
        double side = Math.Sqrt(profile.Area);
        double radius = Bars.Sum(bar => bar.SquareMeters * center.DistanceTo(bar.Position)) / total;
        return (side, (side / 2) + (ShearSection.QuarterArcCentroid * radius), total / 2);
    }

    private Projection ProjectionAt(Profile profile)
    {
        IEnumerable<BarLevel> levels =
            from bar in Bars
            group bar by Math.Round(profile.DepthOf(bar.Position), 6) into level
            orderby level.Key
            select new BarLevel(level.Key, level.Sum(bar => bar.SquareMeters), IsRow(level));
        return Projection.At(profile, [.. levels]);
    }

    private (double Width, double Depth, double Steel) PolygonWeb(SectionFace compressed)
    {
        (Profile near, Profile far) = (Outline.From(compressed), Outline.From(compressed.Opposite()));
        (Projection nearRib, Projection farRib) = (ProjectionAt(near), ProjectionAt(far));
        Profile profile = near.WithoutEnds(nearRib.Depth, farRib.Depth);
        WebExtent web = WebExtent.Of(profile, far.WithoutEnds(farRib.Depth, nearRib.Depth));
        Bar[] bars = [.. Bars.Where(bar => far.DepthOf(bar.Position) >= farRib.BarsFrom - 1e-6)];
        double outermost = bars.Max(bar => profile.DepthOf(bar.Position));
        IGrouping<double, Bar>[] levels = [.. bars
            .GroupBy(bar => Math.Round(profile.DepthOf(bar.Position), 6))
            .Where(level => level.Key >= outermost - (0.1 * profile.Depth) || (level.Key > profile.CentroidDepth + 1e-5 && IsRow(level)))
            .OrderByDescending(level => level.Key)];

        // Bars in a projection lie outside the web, and count only if it has none of its own.
        levels = levels[^1].Key <= web.Bottom ? [.. levels.Where(level => level.Key <= web.Bottom)] : levels;
        Bar[] tension = [.. levels.SelectMany(level => level)];
        double area = tension.Sum(bar => bar.SquareMeters);
        double centroid = tension.Sum(bar => bar.SquareMeters * profile.DepthOf(bar.Position)) / area;
        double steel = IsRow(levels[0]) ? levels.Where(IsRow).Sum(level => level.Sum(bar => bar.SquareMeters)) : area;
        return (web.Width, Math.Min(centroid, web.Bottom) - web.Top, steel);
    }
}
