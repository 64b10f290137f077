namespace RiverSeismic.Piles;

/// <summary>The report blocks of piles.</summary>
internal static class PileBlocks
{
    private static readonly ChartAxis Depth = new(new Text("Distance below the head", "杭頭からの深さ"), Units.Meter) { IsReversed = true };

    public static IEnumerable<Block> Conditions(PileGroup group, IReadOnlyList<SoilState> states)
    {
        foreach (SunkPile pile in group.Types)
        {
            Text name = Text.Join(pile.Pile.Name, Method(pile.Pile.Method));
            yield return new Table(
                name,
                Column.Of(new Text("Segment", "区間"), pile.Bodies.Select(body => body.Name)),
                Column.Of(new Text("Section", "断面"), pile.Bodies.Select(body => body.Section.Name)),
                Column.Of(new Text("Length", "長さ"), Units.Meter, pile.Pile.Segments.Select(segment => segment.Length)),
                Column.Of("D", Units.Millimeter, pile.Bodies.Select(_ => pile.Diameter.Value)),
                Column.Of("EI", Units.KilonewtonSquareMeter, pile.Bodies.Select(body => body.Section.Rigidity())),
                Column.Of(
                    new Text("Hoop spacing", "帯鉄筋間隔"), Units.Millimeter, pile.Pile.Segments.Select(segment => segment.Hoops?.Spacing)));
            yield return pile.Bodies[0].Section.ToDrawing(pile.Bodies[0].Name);

            PileCapacity[] each = [.. states.Select(state => group.Capacity(pile, state))];
            yield return new Calculation(
                Text.Join(new Text("Capacity", "支持力"), pile.Pile.Name, Label(states[0])),
                [
                    each[0].AllowableBearing,
                    each[0].AllowablePullOut,
                    each[0].PushLimit,
                    each[0].PullLimit,
                    pile.AxialSpring,
                    pile.Characteristic.Width,
                ]);
            yield return new Table(
                Text.Join(new Text("Capacity by state of the ground", "地盤の状態別の支持力"), pile.Pile.Name),
                Column.Of(new Text("Ground", "地盤"), states.Select(Label)),
                Column.Of("R_u", Units.Kilonewton, each.Select(capacity => capacity.UltimateBearing.Value)),
                Column.Of("R_a", Units.Kilonewton, each.Select(capacity => capacity.AllowableBearing.Value)),
                Column.Of("P_a", Units.Kilonewton, each.Select(capacity => capacity.AllowablePullOut.Value)),
                Column.Of("P_NU", Units.Kilonewton, each.Select(capacity => capacity.PushLimit.Value)),
                Column.Of("P_TU", Units.Kilonewton, each.Select(capacity => capacity.PullLimit.Value)));
        }
    }

    public static Table Soil(Text title, IReadOnlyList<SoilResistance> layers) => new(
        title,
        Column.Of(new Text("Layer", "地層"), layers.Select(layer => layer.Stratum.Label)),
        Column.Of(new Text("Top", "上端深度"), Units.Meter, layers.Select(layer => layer.Top)),
        Column.Of(new Text("Bottom", "下端深度"), Units.Meter, layers.Select(layer => layer.Bottom)),
        Column.Of("k_H", Units.SubgradeKilonewtonPerCubicMeter, layers.Select(layer => layer.Modulus.Value)),
        Column.Of(new Text("p_HU at the top", "p_HU 上端"), Units.KilonewtonPerSquareMeter, layers.Select(layer => layer.LimitAtTop?.Value)),
        Column.Of(
            new Text("p_HU at the bottom", "p_HU 下端"), Units.KilonewtonPerSquareMeter, layers.Select(layer => layer.LimitAtBottom?.Value)));

    /// <summary>One chart of all the M-φ relations, or nothing if there are none.</summary>
    public static IEnumerable<Block> Skeletons(IEnumerable<(Text Name, Bending Bending)> relations)
    {
        Curve[] curves =
        [
            .. from each in relations.DistinctBy(each => (each.Name, Math.Round(each.Bending.Relation.Ultimate.AxialForce.Kilonewtons)))
               let points = each.Bending.Skeleton.Prepend(default)
               let name =
                   Text.Join(each.Name, $"N = {Numbers.Format(Math.Round(each.Bending.Relation.Ultimate.AxialForce.Kilonewtons))} kN")
               select new Curve(name, points.Select(point => point.Strain), points.Select(point => point.Stress / 1e3)),
        ];
        var curvature = new ChartAxis(new Text("Curvature φ", "曲率 φ"), Units.CurvaturePerMeter);
        var moment = new ChartAxis(new Text("Moment M", "曲げモーメント M"), Units.KilonewtonMeter);
        return curves.Length == 0 ? [] : [new Chart(new Text("Moment and curvature", "M-φ関係"), curvature, moment, curves)];
    }

    public static Table Reactions(Text title, IReadOnlyList<PileForces> rows) => new(
        Text.Join(new Text("Pile reactions", "杭頭反力"), title),
        Column.Of(new Text("Pile", "杭"), rows.Select(row => row.Pile.Name)),
        Column.Of(new Text("Position", "位置"), Units.Meter, rows.Select(row => row.Position)),
        Column.Of(new Text("Count", "本数"), Units.None, rows.Select(row => (double)row.Count)),
        Column.Of("P_N", Units.Kilonewton, rows.Select(row => row.Axial)),
        Column.Of("P_H", Units.Kilonewton, rows.Select(row => row.HeadShear)),
        Column.Of("M_t", Units.KilonewtonMeter, rows.Select(row => row.HeadMoment)),
        Column.Of("|M|_max", Units.KilonewtonMeter, rows.Select(row => row.PeakMoments.Max())));

    public static Chart Moments(Text title, IReadOnlyList<PileForces> rows) => new(
        Text.Join(new Text("Moments in the piles", "杭体の曲げモーメント"), title),
        new ChartAxis(new Text("Moment", "曲げモーメント"), Units.KilonewtonMeter),
        Depth,
        [.. Diagrams(rows, diagram => diagram.Moments)]);

    public static Chart Shears(Text title, IReadOnlyList<PileForces> rows) => new(
        Text.Join(new Text("Shears in the piles", "杭体のせん断力"), title),
        new ChartAxis(new Text("Shear", "せん断力"), Units.Kilonewton),
        Depth,
        [.. Diagrams(rows, diagram => diagram.Shears)]);

    public static IEnumerable<Shape> Elevation(PileRow row)
    {
        (double half, double top) = (row.Pile.Diameter.Meters / 2, 0);
        Point2 At(double depth, double side) => Point2.FromMeters(row.Position + (depth * Math.Tan(row.Batter)) + (side * half), -depth);
        foreach (PileSegment segment in row.Pile.Segments)
        {
            double bottom = top + (segment.Length.Meters * row.Verticality);
            yield return Shape.Polygon(ShapeRole.Concrete, At(top, -1), At(top, 1), At(bottom, 1), At(bottom, -1));
            top = bottom;
        }
    }

    public static Text Label(SoilState state) => state switch
    {
        SoilState.LiquefiedLevel1 => new Text("liquefied, level 1", "液状化あり・レベル1"),
        SoilState.LiquefiedLevel2 => new Text("liquefied, level 2", "液状化あり・レベル2"),
        _ => state.Label(),
    };

    /// <summary>The rows that bend differently, and of many only the two outer ones and the one that bends most.</summary>
    private static IEnumerable<Curve> Diagrams(IReadOnlyList<PileForces> rows, Func<PileDiagram, double[]> values)
    {
        PileForces[] shown =
            [.. rows.Reverse().DistinctBy(row => (row.Pile, Math.Round(row.Diagram.Shears[0]), Math.Round(row.Diagram.Moments[0])))];
        shown = shown.Length <= 4
            ? shown
            : [.. new[] { shown[0], shown.MaxBy(row => values(row.Diagram).Max(Math.Abs))!, shown[^1] }.Distinct()];
        foreach (PileForces row in shown)
        {
            double[] stations = row.Diagram.Mesh.Stations;
            yield return new Curve(PileChecks.Place(row), values(row.Diagram).Select(value => value / 1e3), stations);
            if (row.Hinged is PileDiagram hinged)
            {
                Text name = Text.Join(PileChecks.Place(row), new Text("hinged head", "杭頭ヒンジ"));
                yield return new Curve(name, values(hinged).Select(value => value / 1e3), stations, CurveStyle.Dashed);
            }
        }
    }

    private static Text Method(PileMethod method) => method switch
    {
        PileMethod.Driven => new Text("driven", "打込み杭"),
        PileMethod.CastInPlace => new Text("cast in place", "場所打ち杭"),
        _ => new Text("inner excavation", "中掘り杭"),
    };
}
