namespace RiverSeismic.Sections;

/// <content>The part of the section that carries shear.</content>
public sealed partial class RcSection
{
    /// <summary>The web that carries shear when a face is compressed. Replace any of its sizes with a <c>with</c> expression.</summary>
    /// <remarks>
    /// The width is the least one over the middle 80 % of the depth, so that projections do not count. The tension steel is the bars
    /// within a tenth of the depth of the outermost one, and the effective depth runs to their centroid. A circle becomes the square
    /// of equal area, with half of its bars.
    /// </remarks>
    /// <exception cref="InvalidInputException">There are no bars on the tension side.</exception>
    public ShearSection Web(SectionFace compressed, params IEnumerable<Stirrups> stirrups)
    {
        Profile profile = Outline.From(compressed);
        SteelLayer[] steel = LayersFrom(compressed);
        double outermost = steel.Max(layer => layer.Depth);
        if (outermost < profile.CentroidDepth - 1e-6)
        {
            throw new InvalidInputException($"{Name}: There are no bars on the side opposite the {compressed} face, so no effective depth.");
        }

        SteelLayer[] tension = [.. steel.Where(layer => layer.Depth >= outermost - (0.1 * profile.Depth))];
        double area = tension.Sum(layer => layer.Area);
        double depth = tension.Sum(layer => layer.Area * layer.Depth) / area;
        double width = profile.LeastWidth(0.1 * profile.Depth, 0.9 * profile.Depth);
        if (Outline.IsRound)
        {
            Vertex center = Vertex.Of(Outline.Centroid);
            double total = SteelArea.SquareMeters;
            width = Math.Sqrt(profile.Area);
            depth = (width / 2) + (ShearSection.QuarterArcCentroid * Bars.Sum(bar => bar.SquareMeters * center.DistanceTo(bar.Position)) / total);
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
    }
}
