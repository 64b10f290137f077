namespace RiverSeismic.Checks.Gate;

/// <summary>The structure to scale in one vertical plane, with its water and its fill.</summary>
internal static class Elevation
{
    public static Drawing Of(GateLoads loads) =>
        new(new Text("Elevation", "構造図").With(loads.Plane.Direction.ToText()), [.. Surroundings(loads.Plane), .. Body(loads.Plane)]);

    private static Shape Box(ShapeRole role, (double From, double To) span, double bottom, double top) =>
        Shape.Rectangle(role, Point2.FromMeters(span.From, bottom), Point2.FromMeters(span.To, top));

    private static IEnumerable<Shape> Surroundings(GatePlane plane)
    {
        GateStructure structure = plane.Structure;
        double reach = 0.6 * plane.SlabLength;
        double bottom = -plane.Slab.Thickness.Meters;
        double gate = structure.Gate.Offset.Meters;
        (double From, double To) first = plane.PierFaces(0, GateDirection.Transverse);
        (double From, double To) last = plane.PierFaces(plane.PierCount - 1, GateDirection.Transverse);
        (double, double) channel = (plane.Retains(0, -1) ? first.To : -reach, plane.Retains(plane.PierCount - 1, 1) ? last.From : reach);
        ((double, double) Span, double Level)[] pools = plane.IsFlow
            ? [((-reach, gate), structure.Water.Upstream.Meters), ((gate, reach), structure.Water.Downstream.Meters)]
            : [(channel, structure.Water.Upstream.Meters)];
        foreach (((double, double) span, double level) in pools.Where(pool => pool.Level > 0))
        {
            yield return Box(ShapeRole.Water, span, 0, level);
        }

        foreach (int side in ((int[])[-1, 1]).Where(side => !plane.IsFlow && structure.Backfill?.IsOn(side) == true))
        {
            yield return Box(ShapeRole.Soil, side < 0 ? (-reach, first.From) : (last.To, reach), bottom, structure.Backfill!.Level.Meters);
        }
    }

    private static IEnumerable<Shape> Body(GatePlane plane)
    {
        GateStructure structure = plane.Structure;
        yield return Box(ShapeRole.Concrete, (-plane.SlabLength / 2, plane.SlabLength / 2), -plane.Slab.Thickness.Meters, 0);
        for (int i = 0; i < plane.PierCount; i++)
        {
            yield return Box(ShapeRole.Concrete, plane.PierFaces(i, plane.Direction), 0, structure.PierTop);
            if (i > 0 && plane.PiersAreFramed)
            {
                (double, double) span = (plane.PierFaces(i - 1, plane.Direction).To, plane.PierFaces(i, plane.Direction).From);
                yield return Box(ShapeRole.Concrete, span, structure.PierTop - plane.TopSlabThickness, structure.PierTop);
            }
        }

        for (int i = 0; i < plane.Legs.Count; i++)
        {
            yield return Box(ShapeRole.Concrete, plane.LegFaces(i), structure.PierTop, structure.ColumnTop);
        }

        double roof = structure.ColumnTop + structure.Deck.Depth.Meters;
        yield return Box(ShapeRole.Concrete, (plane.LegFaces(0).From, plane.LegFaces(plane.Legs.Count - 1).To), structure.ColumnTop, roof);
        if (plane.IsFlow)
        {
            (double at, double sill) = (structure.Gate.Offset.Meters, structure.Gate.SillLevel.Meters);
            yield return Shape.Line(
                ShapeRole.Steel, Point2.FromMeters(at, sill), Point2.FromMeters(at, sill + structure.Gate.Height.Meters));
        }

        foreach (Attachment attachment in structure.Attachments.Where(each => each.AttachedTo != AttachedTo.Slab))
        {
            var centre =
                new Point2(Length.FromMeters(DeadLoads.PositionOf(structure, attachment).Along(plane.Direction)), attachment.Level);
            yield return Shape.Marker(ShapeRole.Member, centre);
            yield return Shape.Label(attachment.Name, centre);
        }
    }
}
