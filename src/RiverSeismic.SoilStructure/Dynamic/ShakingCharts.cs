namespace RiverSeismic.SoilStructure;

/// <summary>The charts of one shaking that need more than its result keeps.</summary>
internal static class ShakingCharts
{
    private const int MostPoints = 3000;

    private static readonly Text Response = new("Response", "応答");

    public static IEnumerable<Chart> Of(BoxWatch watch, IReadOnlyList<SectionYield> yieldMap)
    {
        double[] depths = [.. watch.Rows.Select(row => (row.TopDepth + row.BottomDepth) / 2)];
        var strain = new ChartAxis(new Text("Shear strain", "せん断ひずみ"), Units.Percent);
        yield return new Chart(
            new Text("Peak shear strain of the soil", "地盤の最大せん断ひずみ分布"),
            strain,
            new ChartAxis(new Text("Depth", "深さ"), Units.Meter) { IsReversed = true },
            new Curve(new Text("Next to the box", "構造物近傍"), watch.NearStrains.Select(peak => 100 * peak), depths),
            new Curve(new Text("Free field", "自由地盤"), watch.FarStrains.Select(peak => 100 * peak), depths, CurveStyle.Dashed));

        int row = Array.IndexOf(watch.NearStrains, watch.NearStrains.Max());
        string depth = Numbers.Format(Math.Round(depths[row], 2));
        yield return new Chart(
            new Text($"τ-γ loops next to the box, {depth} m deep", $"構造物近傍地盤のτ-γ履歴（深さ {depth} m）"),
            strain,
            new ChartAxis(new Text("Shear stress", "せん断応力"), Units.KilonewtonPerSquareMeter),
            Loop(watch.NearLoops[row], 100));

        if (yieldMap.Count > 0)
        {
            (BoxMember member, List<(float Curvature, float Moment)> loop) = watch.Members
                .SelectMany(each => each.EndLoops.Select(loop => (each.Member, loop)))
                .MaxBy(end => end.loop.Max(point => Math.Abs(point.Curvature)));
            yield return new Chart(
                new Text($"M-φ loops of the member end that bends most: {member.Name.English}", $"曲率が最大の部材端のM-φ履歴：{member.Name.Japanese}"),
                new ChartAxis(new Text("Curvature", "曲率"), Units.CurvaturePerMeter),
                new ChartAxis(new Text("Moment", "曲げモーメント"), Units.KilonewtonMeterPerMeter),
                Loop(loop, 1));
        }
    }

    private static Curve Loop(List<(float X, float Y)> points, double xScale)
    {
        (float X, float Y)[] shown =
            [.. points.Chunk(1 + (points.Count / MostPoints)).Select(run => run.MaxBy(point => Math.Abs(point.X)))];
        return new Curve(Response, shown.Select(point => xScale * point.X), shown.Select(point => point.Y / 1e3));
    }
}
