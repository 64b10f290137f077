namespace RiverSeismic.SoilStructure;

/// <summary>The drawings of a box and of its states.</summary>
internal static class BoxDrawings
{
    // The largest ordinate of a diagram, as a part of the shortest storey.
    private const double DiagramScale = 0.3;
    private const double DeformationScale = 0.15;

    public static IEnumerable<Shape> Body(BoxGeometry geometry)
    {
        foreach (Bay storey in geometry.Storeys)
        {
            yield return Rectangle(ShapeRole.Void, storey);
        }

        foreach (CellGeometry cell in geometry.Cells.Where(cell => cell.Cell.WaterDepth.Meters > 0))
        {
            yield return Rectangle(ShapeRole.Water, cell.Clear with { Top = cell.Axes.Bottom + cell.WetStretch.To });
        }

        foreach (BoxMember member in geometry.Members)
        {
            (double first, double last) = member.Solid;
            double[] ends = [first, .. member.ZoneEnds().Where(at => at > first && at < last).Order(), last];
            foreach ((double from, double to) in ends.Zip(ends.Skip(1)))
            {
                double half = member.ThicknessAt((from + to) / 2) / 2;
                yield return Shape.Rectangle(ShapeRole.Concrete, Beside(member, from, -half), Beside(member, to, half));
            }
        }

        foreach (CellGeometry cell in geometry.Cells)
        {
            Point2[] corners = [.. cell.Clear.Corners.Select(corner => Point2.FromMeters(corner.X, corner.Y))];
            if (cell.Cell.InPlaneWall is not null)
            {
                yield return Shape.Line(ShapeRole.Guide, corners[0], corners[2]);
                yield return Shape.Line(ShapeRole.Guide, corners[1], corners[3]);
            }

            double haunch = cell.Cell.Haunch.Meters;
            foreach ((double x, double y) in haunch > 0 ? cell.Clear.Corners : [])
            {
                double across = x == cell.Clear.Left ? haunch : -haunch;
                double up = y == cell.Clear.Bottom ? haunch : -haunch;
                yield return Shape.Polygon(
                    ShapeRole.Concrete, Point2.FromMeters(x, y), Point2.FromMeters(x + across, y), Point2.FromMeters(x, y + up));
            }
        }
    }

    public static Drawing InGround(BoxSetup setup)
    {
        BoxGeometry geometry = setup.Geometry;
        Bay box = geometry.Extent;
        (double left, double right) = (box.Left - (box.Width / 3) - 2, box.Right + (box.Width / 3) + 2);
        double bottom = Math.Min(setup.Site.Profile.Depth.Meters, setup.StructureDepth.Meters + 2);
        var shapes = new List<Shape>();
        foreach (Ground.Stratum stratum in setup.Site.Profile.Strata.Where(stratum => stratum.Top.Meters < bottom))
        {
            var layer = new Bay(left, right, -Math.Min(bottom, stratum.Bottom.Meters), -stratum.Top.Meters);
            shapes.AddRange(
                [Rectangle(ShapeRole.Soil, layer), Shape.Label(stratum.Label, Point2.FromMeters(right, (layer.Top + layer.Bottom) / 2))]);
        }

        double water = setup.Ground.OpenWater - setup.Site.Profile.WaterTableDepth.Meters;
        if (water > -bottom)
        {
            shapes.Add(Shape.Line(ShapeRole.Water, Point2.FromMeters(left, water), Point2.FromMeters(right, water)));
            Text name = water > 0 ? new Text("Open water", "外水位") : new Text("Water table", "地下水位");
            shapes.Add(Shape.Label(name, Point2.FromMeters(left, water)));
        }

        shapes.AddRange(BoxPiles.Outlines(geometry));
        shapes.AddRange(Body(geometry));
        for (int level = 0; level < geometry.Slabs.Count; level++)
        {
            foreach (PointLoad load in geometry.Slabs[level].Loads.OfType<PointLoad>())
            {
                double y = geometry.Levels[level];
                var centre = Point2.FromMeters(load.Positions.Average(foot => foot.Meters), y + load.CenterHeight.Meters);
                shapes.AddRange(load.Positions.Select(foot => Shape.Line(ShapeRole.Guide, Point2.FromMeters(foot.Meters, y), centre)));
                shapes.AddRange([Shape.Marker(ShapeRole.Steel, centre), Shape.Label(load.Name, centre)]);
            }
        }

        return new Drawing(new Text("The section of the block in its ground", "構造解析ブロックの断面と地盤"), [.. shapes]);
    }

    /// <summary>A force along every member. A positive value is drawn under a slab and to the right of a wall.</summary>
    public static Drawing Diagram(Text title, BoxGeometry geometry, BoxState state, Func<StripForces, double> value)
    {
        double largest = state.Members.SelectMany(member => member.Sections).Max(section => Math.Abs(value(section)));
        double scale = largest > 0 ? DiagramScale * geometry.Storeys.Min(storey => storey.Height) / largest : 0;
        var shapes = new List<Shape>();
        foreach (MemberResponse response in state.Members)
        {
            BoxMember member = response.Member;
            Point2 Ordinate(StripForces section) => Beside(member, section.At, scale * value(section));
            StripForces peak = response.Sections.MaxBy(section => Math.Abs(value(section)))!;
            (Point2 start, Point2 end) = (member.PointAt(response.Sections[0].At), member.PointAt(response.Sections[^1].At));
            shapes.Add(Shape.Polygon(ShapeRole.Diagram, [start, .. response.Sections.Select(Ordinate), end]));
            shapes.Add(Shape.Label(Numbers.Format(Math.Round(value(peak) / 1e3)), Ordinate(peak)));
        }

        return new Drawing(title, [.. shapes, .. Axes(geometry)]);
    }

    /// <summary>The deformed shape, with the sections that have cracked, yielded or passed their ultimate curvature.</summary>
    public static Drawing Deformed(BoxGeometry geometry, BoxState state)
    {
        Movement origin = state.Members[0].Shape.First().Movement;
        double largest =
            state.Members.SelectMany(member => member.Shape).Max(at => double.Hypot(at.Movement.U - origin.U, at.Movement.V - origin.V));
        double scale =
            largest > 0 ? Math.Max(1, Math.Round(DeformationScale * geometry.Storeys.Min(storey => storey.Height) / largest)) : 1;
        var shapes = new List<Shape>(Axes(geometry));
        foreach (MemberResponse response in state.Members)
        {
            Point2 Moved(double distance, Movement by) => Point2.FromMeters(
                response.Member.At(distance).X + (scale * (by.U - origin.U)), response.Member.At(distance).Y + (scale * (by.V - origin.V)));
            shapes.Add(Shape.Line(ShapeRole.Deformed, [.. response.Shape.Select(at => Moved(at.Distance, at.Movement))]));
            foreach (StripForces at in response.Sections.Where(at => at.IsCracked).OrderBy(at => Math.Abs(at.Phi)))
            {
                ShapeRole role = at.IsPastUltimate ? ShapeRole.Failed : at.HasYielded ? ShapeRole.Yielded : ShapeRole.Cracked;
                shapes.Add(Shape.Marker(role, Moved(at.At, response.MovementAt(at.Distance))));
            }
        }

        string times = Numbers.Format(scale);
        return new Drawing(
            new Text($"Deformation (× {times}), cracking and yield, {state.Title.English}", $"変形図（{times}倍）と損傷分布：{state.Title.Japanese}"),
            [.. shapes]);
    }

    private static IEnumerable<Shape> Axes(BoxGeometry geometry) =>
        geometry.Members.Select(member => Shape.Line(ShapeRole.Member, member.Start, member.End));

    private static Shape Rectangle(ShapeRole role, Bay bay) =>
        Shape.Rectangle(role, Point2.FromMeters(bay.Left, bay.Bottom), Point2.FromMeters(bay.Right, bay.Top));

    private static Point2 Beside(BoxMember member, double distance, double offset)
    {
        (double x, double y) = member.At(distance);
        return member.IsWall ? Point2.FromMeters(x + offset, y) : Point2.FromMeters(x, y - offset);
    }
}
