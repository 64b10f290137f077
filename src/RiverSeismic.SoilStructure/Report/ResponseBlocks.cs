namespace RiverSeismic.SoilStructure;

/// <summary>The part of a report that shows a response, whichever method gave it.</summary>
internal static class ResponseBlocks
{
    public static IEnumerable<Block> Of(BoxResponse response)
    {
        foreach (Text gap in response.Gaps)
        {
            yield return new Paragraph(gap);
        }

        if (response.Cases.Count == 0)
        {
            yield break;
        }

        yield return Drifts(response);
        yield return Envelope(response);
        BoxState worst = response.Cases.MaxBy(state => state.Storeys.Max(storey => storey.Angle.SiValue))!;
        Text Titled(string english, string japanese) => new($"{english}, {worst.Title.English}", $"{japanese}：{worst.Title.Japanese}");
        yield return BoxDrawings.Deformed(response.Geometry, worst);
        yield return BoxDrawings.Diagram(Titled("Moment (kN·m/m)", "曲げモーメント図（kN·m/m）"), response.Geometry, worst, forces => forces.M);
        yield return BoxDrawings.Diagram(Titled("Shear (kN/m)", "せん断力図（kN/m）"), response.Geometry, worst, forces => forces.V);
        if (MostBent(response) is Chart chart)
        {
            yield return chart;
        }

        foreach (Block block in worst.Piles?.ToBlocks(Titled("Piles", "杭")) ?? [])
        {
            yield return block;
        }
    }

    private static Table Drifts(BoxResponse response)
    {
        static IEnumerable<(BoxState State, StoreyDrift Storey)> Each(IEnumerable<BoxState> cases) =>
            cases.SelectMany(state => state.Storeys.Select(storey => (state, storey)));

        // A time history has hundreds of cases, so only the worst of each shaking and storey is listed.
        (BoxState State, StoreyDrift Storey)[] rows =
        [
            .. response.TimeHistory?.Shakings.SelectMany(shaking => Each(shaking.Cases)
                .GroupBy(row => row.Storey.Storey)
                .Select(alike => alike.MaxBy(row => row.Storey.Angle.SiValue))) ?? Each(response.Cases),
        ];
        return new Table(
            new Text("Storey drift", "層間変形角"),
            Column.Of(new Text("Case", "ケース"), rows.Select(row => row.State.Title)),
            Column.Of(new Text("Storey", "階"), Units.None, rows.Select(row => (double)row.Storey.Storey)),
            Column.Of(new Text("Sway", "層間変位"), Units.Millimeter, rows.Select(row => row.Storey.Sway)),
            Column.Of(new Text("Drift", "層間変形角"), Units.Percent, rows.Select(row => row.Storey.Angle.Value)));
    }

    private static Table Envelope(BoxResponse response)
    {
        StripForces[][] all =
            [.. response.Members.Select((_, i) => response.Cases.SelectMany(state => state.Members[i].Sections).ToArray())];
        Column Forces(Text heading, Func<StripForces[], double> value) =>
            Column.Of(heading, Units.KilonewtonPerMeter, all.Select(sections => ForcePerLength.FromNewtonsPerMeter(value(sections))));
        Column Moments(Text heading, Func<StripForces[], double> value) =>
            Column.Of(
                heading, Units.KilonewtonMeterPerMeter, all.Select(sections => TorquePerLength.FromNewtonMetersPerMeter(value(sections))));
        return new Table(
            new Text("Extreme forces between the rigid zones, over all cases", "剛域間の断面力の最大・最小値（全ケース）"),
            Column.Of(new Text("Member", "部材"), response.Members.Select(member => member.Name)),
            Moments("M_max", sections => sections.Max(at => at.M)),
            Moments("M_min", sections => sections.Min(at => at.M)),
            Forces("|S|_max", sections => sections.Max(at => Math.Abs(at.V))),
            Forces("N_max", sections => sections.Max(at => at.N)),
            Forces("N_min", sections => sections.Min(at => at.N)),
            Column.Of("φ / φ_y0", Units.None, all.Select(sections => sections.Max(YieldRatio))));
    }

    private static double? YieldRatio(StripForces at) => Math.Abs(at.Phi) / at.YieldCurvature?.PerMeter;

    private static Chart? MostBent(BoxResponse response)
    {
        (BoxMember member, StripForces at) = response.Cases.SelectMany(state => state.Members)
            .SelectMany(each => each.Sections.Select(section => (each.Member, section)))
            .MaxBy(each => YieldRatio(each.section) ?? 0);
        if (at.Skeleton?.Side(at.Phi) is not SkeletonSide side)
        {
            return null;
        }

        return new Chart(
            new Text($"M-φ of the most strained section: {member.Name.English}", $"曲率塑性率が最大の断面のM-φ関係：{member.Name.Japanese}"),
            new ChartAxis(new Text("Curvature", "曲率"), Units.CurvaturePerMeter),
            new ChartAxis(new Text("Moment", "曲げモーメント"), Units.KilonewtonMeterPerMeter),
            new Curve(
                new Text("Skeleton", "骨格曲線"),
                side.Corners.Select(point => point.Strain).Prepend(0),
                side.Corners.Select(point => point.Stress / 1e3).Prepend(0)),
            Curve.Marker(new Text("Response", "応答値"), Math.Abs(at.Phi), Math.Abs(at.M) / 1e3));
    }
}
