namespace RiverSeismic.Piles;

/// <summary>A foundation to scale, in plan and in its ground.</summary>
internal static class FoundationDrawings
{
    public static Drawing Plan(Support support)
    {
        Slab slab = support.Slab;
        (double x, double y) = (slab.Length.Meters / 2, slab.Width.Meters / 2);
        List<Shape> shapes = [Shape.Rectangle(ShapeRole.Concrete, Point2.FromMeters(-x, -y), Point2.FromMeters(x, y)), .. support.Plan()];
        if (slab.HasPier)
        {
            (double left, double right) = (-slab.Face(LoadDirection.NegativeX), slab.Face(LoadDirection.PositiveX));
            (double low, double high) = (-slab.Face(LoadDirection.NegativeY), slab.Face(LoadDirection.PositiveY));
            (double X, double Y)[] corners = [(left, low), (right, low), (right, high), (left, high), (left, low)];
            shapes.Add(Shape.Line(ShapeRole.Member, [.. corners.Select(corner => Point2.FromMeters(corner.X, corner.Y))]));
        }

        shapes.Add(Shape.Label($"X: {Numbers.Format(2 * x)} m", Point2.FromMeters(0, -1.12 * y)));
        shapes.Add(Shape.Label($"Y: {Numbers.Format(2 * y)} m", Point2.FromMeters(1.12 * x, 0)));
        return new Drawing(new Text("Plan of the foundation", "基礎の平面図"), [.. shapes]);
    }

    public static Drawing Elevation(Support support, PlanAxis axis)
    {
        Slab slab = support.Slab;
        (double half, double depth) = (slab.Extent(axis) / 2, slab.BaseDepth.Meters);
        Shape[] below = [.. support.Elevation(axis)];
        double reach = 1.25 * below.SelectMany(shape => shape.Points).Select(at => Math.Abs(at.X.Meters)).Append(half).Max();
        double deepest = depth + (0.5 * half) - below.SelectMany(shape => shape.Points).Select(at => at.Y.Meters).Append(0).Min();
        List<Shape> shapes = [];
        var ground = new DesignGround(support.Site, support.Options, SoilState.LiquefiedLevel2, 0);
        foreach (SoilSlice slice in ground.Between(slab.SurfaceDepth, deepest))
        {
            ShapeRole role = slice.Reduction is null ? ShapeRole.Soil : ShapeRole.LiquefiedSoil;
            Text label = slice.Reduction is { } factor
                ? Text.Join(slice.Stratum.Label, $"D_E = {Numbers.Format(factor.Value)}")
                : slice.Stratum.Label;
            shapes.Add(Shape.Rectangle(role, Point2.FromMeters(-reach, depth - slice.Top), Point2.FromMeters(reach, depth - slice.Bottom)));
            shapes.Add(Shape.Label(label, Point2.FromMeters(1.15 * reach, depth - ((slice.Top + slice.Bottom) / 2))));
        }

        shapes.AddRange(below);
        shapes.Add(Shape.Rectangle(ShapeRole.Concrete, Point2.FromMeters(-half, 0), Point2.FromMeters(half, slab.Thickness.Meters)));
        bool StepsUp(SlabOverhang overhang) => slab.HasPier && overhang.Side.Axis() == axis && overhang.Thickness > slab.Thickness;
        foreach (SlabOverhang overhang in slab.Overhangs.Where(StepsUp))
        {
            int sign = overhang.Side.Sign();
            Point2 atPier = Point2.FromMeters(sign * slab.Face(overhang.Side), slab.Thickness.Meters);
            shapes.Add(Shape.Rectangle(ShapeRole.Concrete, atPier, Point2.FromMeters(sign * half, slab.ThicknessOn(overhang.Side))));
        }

        return new Drawing(new Text($"The foundation in its ground, along {axis}", $"基礎と地盤（{axis}方向）"), [.. shapes]);
    }
}
