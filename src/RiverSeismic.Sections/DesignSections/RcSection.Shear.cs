namespace RiverSeismic.Sections;

/// <content>The part of the section that carries shear.</content>
public sealed partial class RcSection
{
    /// <summary>The web that carries shear when a face is compressed. Replace any of its sizes with a <c>with</c> expression.</summary>
    /// <remarks>
    /// The width is the least one over the middle 80 % of the depth, so that projections do not count. The effective depth runs to
    /// the centroid of the bars beyond the section's centroid, side bars left out: those are one or two bars at a level more than a
    /// tenth of the depth from the outermost bar. A circle becomes the square of equal area, with half of its bars.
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

        Bar[] tension = [.. Bars
            .GroupBy(bar => Math.Round(profile.DepthOf(bar.Position), 6))
            .Where(level => level.Key >= outermost - (0.1 * profile.Depth) || (level.Key > profile.CentroidDepth + 1e-5 && IsRow(level)))
            .SelectMany(level => level)];
        double area = tension.Sum(bar => bar.SquareMeters);
        double depth = tension.Sum(bar => bar.SquareMeters * profile.DepthOf(bar.Position)) / area;
        double width = profile.LeastWidth(0.1 * profile.Depth, 0.9 * profile.Depth);
        if (Outline.IsRound)
        {
            Vertex center = Vertex.Of(Outline.Centroid);
            double total = SteelArea.SquareMeters;
            width = Math.Sqrt(profile.Area);
            double radius = Bars.Sum(bar => bar.SquareMeters * center.DistanceTo(bar.Position)) / total;
            depth = (width / 2) + (ShearSection.QuarterArcCentroid * radius);
            area = total / 2;
        }

        return new ShearSection
        {
            Name = Name,
            Width = Length.FromMillimeters(width * 1e3),
            EffectiveDepth = Length.FromMillimeters(depth * 1e3),
            TensionSteel = Area.FromSquareMillimeters(area * 1e6),
            Concrete = Concrete,
            Stirrups = [.. stirrups ?? []],
        };

        static bool IsRow(IEnumerable<Bar> level) => level.Count() > 2 || level.Any(bar => bar.Size is null);
    }
}
