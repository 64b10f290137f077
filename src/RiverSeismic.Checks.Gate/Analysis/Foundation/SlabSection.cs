using RiverSeismic.Piles;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.Gate;

/// <summary>The section of an elastic slab on one side, from the bars that its description gives for that side.</summary>
internal static class SlabSection
{
    /// <summary>
    /// Bending counts the breadth of each pier plus d, the least of the widths of a rigid slab. Shear counts the whole breadth.
    /// </summary>
    public static MemberSection Of(GatePlane plane, int sign)
    {
        LoadDirection side = plane.Direction.ToLoad(sign);
        Slab slab = plane.Slab;
        if (slab.Overhangs.FirstOrDefault(each => each.Side == side) is not { Top: SlabBars top, Bottom: SlabBars bottom } part)
        {
            throw new InvalidInputException($"The slab is elastic, so its Overhangs must give the top and bottom bars on the side {side}.");
        }

        Length thickness = part.Thickness ?? slab.Thickness;
        double depth = thickness.Meters - Math.Max(top.Cover.Meters, bottom.Cover.Meters);
        double piers = plane.Structure.Piers.Sum(pier => Footprint.Of(pier.Section).Size(plane.Direction.Across()) + depth);
        Length width = Length.FromMeters(Math.Min(piers, plane.SlabBreadth));
        var section = new RcSection(Outline.Rectangle(width, thickness), slab.Concrete, [.. Layer(top, 1), .. Layer(bottom, -1)], "Slab");
        Stirrups[] stirrups = part.Stirrups is Stirrups each
            ? [new(each.Area * plane.SlabBreadth, each.Spacing, each.Grade) { Angle = each.Angle, Effectiveness = each.Effectiveness }]
            : [];
        var hoops = new Hoops(stirrups)
        {
            Width = Length.FromMeters(plane.SlabBreadth),
            TensionSteel = new[] { top, bottom }.Min(bars => bars.Size.Area * (plane.SlabBreadth / bars.Spacing.Meters)),
        };
        return new MemberSection(section, hoops, SectionFace.Top, 1) { IsFoundation = true };

        IEnumerable<Bar> Layer(SlabBars bars, int face)
        {
            int count = (int)Math.Ceiling(width / bars.Spacing);
            Area area = bars.Size.Area * (width / bars.Spacing / count);
            Length y = face * ((thickness / 2) - bars.Cover);
            return Enumerable.Range(0, count).Select(i => new Bar(new Point2(width * (((i + 0.5) / count) - 0.5), y), area, bars.Grade));
        }
    }
}
