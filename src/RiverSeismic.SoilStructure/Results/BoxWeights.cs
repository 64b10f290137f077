namespace RiverSeismic.SoilStructure;

/// <summary>The base of a block and the weights on it, as checks of stability need them.</summary>
public sealed class BoxWeights
{
    internal BoxWeights(BoxSetup setup)
    {
        BoxGeometry geometry = setup.Geometry;
        Force Weigh(NodalLoads loads) => Force.FromNewtons(-loads.Vertical.Sum() * geometry.BlockLength);
        BaseWidth = Length.FromMeters(geometry.BaseWidth);
        UpliftArea = Area.FromSquareMeters((geometry.BaseWidth + Overhangs(geometry, setup.Ground)) * geometry.BlockLength);
        Concrete = Weigh(setup.Permanent.Concrete);
        Equipment = Weigh(setup.Permanent.Equipment);
        InnerWater = Weigh(setup.Permanent.InnerWater);
        Cover = Weigh(setup.Permanent.OnOuterFaces(
            member => !member.IsWall && member.Outward > 0,
            depth => Math.Max(0, setup.Ground.Cover(depth) - setup.Ground.Surcharge) + setup.Ground.Pore(Math.Min(depth, 0))));
        Buoyancy = -Weigh(setup.Permanent.OuterWater);
    }

    /// <summary>The width of the base slab, over the outer faces of the walls.</summary>
    public Length BaseWidth { get; }

    /// <summary>The area of the base, plus that under each wider storey in proportion to the pressure at its depth.</summary>
    public Area UpliftArea { get; }

    /// <summary>The slabs, walls, haunches and in-plane walls.</summary>
    public Force Concrete { get; }

    /// <summary>The loads on the slabs.</summary>
    public Force Equipment { get; }

    /// <summary>The water in the cells.</summary>
    public Force InnerWater { get; }

    /// <summary>The soil and any open water over the box, without the surcharge.</summary>
    public Force Cover { get; }

    /// <summary>The net upward force of the water outside.</summary>
    public Force Buoyancy { get; }

    // Hydrostatic uplift grows with the pore pressure, and excess uplift with the overburden. The greater share covers both.
    private static double Overhangs(BoxGeometry geometry, Overburden ground)
    {
        double Share(double depth) => ground.Pore(depth) <= 0 ? 0 : Math.Max(
            ground.Pore(depth) / ground.Pore(geometry.BaseDepth), ground.Effective(depth) / ground.Effective(geometry.BaseDepth));

        return geometry.Spans.Skip(1).SelectMany(spans => spans).Where(span => span.Outward < 0)
            .Sum(span => (span.OuterFace.To - span.OuterFace.From) * Share(span.FaceDepthAt(span.Span / 2)));
    }
}
