namespace RiverSeismic.SoilStructure;

/// <summary>The base of a block and the weights on it, as checks of stability need them.</summary>
public sealed class BoxWeights
{
    internal BoxWeights(BoxSetup setup)
    {
        BoxGeometry geometry = setup.Geometry;
        Force Weigh(NodalLoads loads) => Force.FromNewtons(-loads.Vertical.Sum() * geometry.BlockLength);
        BaseWidth = Length.FromMeters(geometry.BaseWidth);
        Concrete = Weigh(setup.Permanent.Concrete);
        Equipment = Weigh(setup.Permanent.Equipment);
        InnerWater = Weigh(setup.Permanent.InnerWater);
        Cover = Weigh(setup.Permanent.OnOuterFaces(
            member => !member.IsWall && member.Outward > 0, depth => Math.Max(0, setup.Ground.Cover(depth) - setup.Ground.Surcharge)));
        Buoyancy = -Weigh(setup.Permanent.OuterWater);
    }

    /// <summary>The width of the base slab, over the outer faces of the walls.</summary>
    public Length BaseWidth { get; }

    /// <summary>The slabs, walls, haunches and in-plane walls.</summary>
    public Force Concrete { get; }

    /// <summary>The loads on the slabs.</summary>
    public Force Equipment { get; }

    /// <summary>The water in the cells.</summary>
    public Force InnerWater { get; }

    /// <summary>The soil over the box, without the surcharge.</summary>
    public Force Cover { get; }

    /// <summary>The net upward force of the water outside.</summary>
    public Force Buoyancy { get; }
}
