namespace RiverSeismic.SoilStructure;

/// <summary>The parts of a report that only the dynamic method has.</summary>
internal static class DynamicBlocks
{
    private static readonly Text Case = new("Case", "ケース");

    public static IEnumerable<Block> Model(BoxTimeHistory history)
    {
        BoxSetup setup = history.Ground.Setup;
        DynamicConstants constants = history.Ground.Constants;
        yield return new Paragraph(new Text(
            "One metre of the block is a frame in a plane-strain mesh with a viscous base and sides. The ground starts from its K0 "
            + "stresses. Self weight and the vertical coefficient act on a smooth interface. The shaking is integrated by Newmark's "
            + "method (β = 1/4, γ = 1/2) in total stress, with damping in proportion to stiffness. Members are elastic at level 1. "
            + "Otherwise they follow Takeda's rule and are damped on their secant stiffness to yield; where a preliminary run with "
            + "that stiffness passes yield, their M-φ curves follow its M/N, and elsewhere they hold its axial force.",
            "ブロックの奥行き1mの骨組を、底面・側方を粘性境界とする平面ひずみ要素の地盤に置く。地盤の初期応力はK0状態とし、自重と鉛直震度は境界面のせん断を解放して作用させる。"
            + "全応力解析とし、Newmark法（β = 1/4、γ = 1/2）と剛性比例型減衰を用いる。部材はレベル1では弾性とする。それ以外では武田モデルとし、減衰は降伏時割線剛性に比例させる。"
            + "M-φ関係は、降伏時割線剛性による予備解析で降伏を超える箇所ではそのM/N一定の経路で、その他の箇所ではその軸力一定で求める。"));
        yield return new Paragraph(setup.Options.SlipsAndSeparates
            ? new Text("In the shaking the ground may slip on the box and part from it.", "加振時は、地盤と構造物の間のすべり・剥離をジョイント要素で考慮する。")
            : new Text("In the shaking the ground is bonded to the box.", "加振時は、地盤と構造物の間のすべり・剥離を考慮しない。"));
        yield return new Paragraph(setup.Options.Dynamic.AddsWaterToMemberWeight
            ? new Text("The water inside is an added mass in both directions.", "内容水は、水平・鉛直の両方向に働く付加質量とする。")
            : new Text("The water inside is an added mass at right angles to each member.", "内容水は、部材直角方向に働く付加質量とする。"));
        foreach (Block block in history.MeshBlocks)
        {
            yield return block;
        }

        yield return new Calculation(
            new Text("Constants of the time history", "時刻歴解析の諸定数"),
            [.. new Traced?[]
            {
                history.VerticalCoefficient,
                history.FirstFrequency,
                constants.MemberDamping,
                constants.SoilDamping,
                constants.SaturatedPoissonRatio,
                history.Ground.Laws.Any(law => law.Stratum.Layer.PoissonRatio is null) ? SoilMesh.UsualPoissonRatio(setup.Options) : null,
                constants.GroundBelow,
                constants.HighestFrequency,
                constants.StrainLimit,
                Traced.Input("Δt", history.Ground.TimeStep, new Text("Time step", "積分時間間隔")),
            }.OfType<Traced>().Concat(new GroundSprings(setup, needsModuli: false).Values)]);
    }

    public static IEnumerable<Block> Histories(BoxTimeHistory history)
    {
        IReadOnlyList<BoxShaking> shakings = history.Shakings;
        if (shakings.Count == 0)
        {
            return history.Gaps.Select(gap => new Paragraph(gap));
        }

        BoxGeometry geometry = history.Ground.Setup.Geometry;
        BoxShaking worst = shakings.MaxBy(shaking => shaking.Sways.Max(sway => Math.Abs(sway.Peak.Value.Meters)))!;
        Text Titled(Text what) => new($"{what.English}, {worst.Title.English}", $"{what.Japanese}：{worst.Title.Japanese}");
        return
        [
            Peaks(geometry, shakings),
            Energies(shakings),
            .. worst.Sways.Select((sway, i) => sway.ToChart(Titled(SwayOf(i)), new Text("Sway", "層間変位"))),
            .. worst.Accelerations.Select((acceleration, i) =>
                acceleration.ToChart(Titled(AccelerationOf(geometry.Slabs[i])), new Text("Acceleration", "加速度"))),
            .. worst.Charts,
            .. worst.YieldMap.Count == 0 ? Array.Empty<Block>() : [Skeletons(worst)],
            .. shakings.Where(shaking => shaking.YieldMap.Count > 0).Select(shaking => YieldMap(geometry, shaking)),
        ];
    }

    private static Text SwayOf(int storey) => new($"Sway of storey {storey + 1}", $"第{storey + 1}層の層間変位");

    private static Text AccelerationOf(BoxSlab slab) => new($"Acceleration of {slab.Name.English}", $"{slab.Name.Japanese}中央の加速度");

    private static Table Peaks(BoxGeometry geometry, IReadOnlyList<BoxShaking> shakings) => new(
        new Text("Peak response", "最大応答値"),
        [
            Column.Of(Case, shakings.Select(shaking => shaking.Title)),
            .. geometry.Storeys.Select(
                (_, i) => Column.Of(SwayOf(i), Units.Millimeter, shakings.Select(each => each.Sways[i].Peak.Value.Abs()))),
            .. geometry.Slabs.Select((slab, i) =>
                Column.Of(AccelerationOf(slab), Units.Gal, shakings.Select(each => each.Accelerations[i].Peak.Value.Abs()))),
            Column.Of(new Text("Soil strain next to the box", "近傍地盤のせん断ひずみ"), Units.Percent, shakings.Select(each => each.PeakSoilStrain)),
        ]);

    private static Table Energies(IReadOnlyList<BoxShaking> shakings) => new(
        new Text("Energy balance of one metre of the model", "エネルギー収支（奥行き1m当たり）"),
        Column.Of(Case, shakings.Select(shaking => shaking.Title)),
        Column.Of(new Text("Solved up to", "解析終了時刻"), Units.Second, shakings.Select(shaking => shaking.Reached)),
        Column.Of(new Text("Input", "入力"), Units.Kilojoule, shakings.Select(shaking => shaking.Energy.Input)),
        Column.Of(new Text("Kinetic", "運動"), Units.Kilojoule, shakings.Select(shaking => shaking.Energy.Kinetic)),
        Column.Of(new Text("Viscous", "粘性減衰"), Units.Kilojoule, shakings.Select(shaking => shaking.Energy.Viscous)),
        Column.Of(new Text("Strain and hysteresis", "ひずみ・履歴"), Units.Kilojoule, shakings.Select(shaking => shaking.Energy.Internal)),
        Column.Of(new Text("Imbalance", "収支の誤差"), Units.Percent, shakings.Select(shaking => Math.Round(shaking.Energy.Imbalance, 6))));

    private static Table Skeletons(BoxShaking shaking)
    {
        (SectionYield At, int Sign, SkeletonSide Side)[] rows =
        [
            .. shaking.YieldMap.GroupBy(section => section.Member.SectionAt(section.Distance))
                .Select(alike => alike.MaxBy(section => section.Ratio)!)
                .SelectMany(at => new[] { (at, 1, at.Skeleton.Positive), (at, -1, at.Skeleton.Negative) }),
        ];
        Column Curvatures(Text heading, Func<SkeletonSide, Sections.LawPoint> point) =>
            Column.Of(heading, Units.CurvaturePerMeter, rows.Select(row => Curvature.FromPerMeter(row.Sign * point(row.Side).Strain)));
        Column Moments(Text heading, Func<SkeletonSide, Sections.LawPoint> point) => Column.Of(
            heading,
            Units.KilonewtonMeterPerMeter,
            rows.Select(row => TorquePerLength.FromNewtonMetersPerMeter(row.Sign * point(row.Side).Stress)));
        return new Table(
            new Text("M-φ curves where each section bends most", "各断面の曲率塑性率が最大となる位置のM-φ関係"),
            Column.Of(new Text("Member", "部材"), rows.Select(row => row.At.Member.Name)),
            Column.Of(new Text("From its start", "始端からの距離"), Units.Meter, rows.Select(row => row.At.Distance)),
            Curvatures("φ_cr", side => side.Crack),
            Moments("M_cr", side => side.Crack),
            Curvatures("φ_y", side => side.Yield),
            Moments("M_y", side => side.Yield),
            Column.Of("φ_max / φ_y", Units.None, rows.Select(row => row.Sign > 0 ? row.At.PositiveRatio : row.At.NegativeRatio)));
    }

    private static Drawing YieldMap(BoxGeometry geometry, BoxShaking shaking)
    {
        static Point2 Place(SectionYield section) => section.Member.PointAt(section.Distance.Meters);
        return new Drawing(
            new Text(
                $"Cracking and yield over the whole record (×2: both faces), {shaking.Title.English}",
                $"断面降伏状況（全時刻、×2は両側降伏）：{shaking.Title.Japanese}"),
            [
                .. geometry.Members.Select(member => Shape.Line(ShapeRole.Member, member.Start, member.End)),
                .. shaking.YieldMap.Where(section => section.IsCracked).OrderBy(section => section.Ratio)
                    .Select(section => Shape.Marker(section.HasYielded ? ShapeRole.Yielded : ShapeRole.Cracked, Place(section))),
                .. shaking.YieldMap.Where(section => section.HasYieldedBothWays)
                    .GroupBy(section => (section.Member, section.Distance < section.Member.Length / 2))
                    .Select(end => Shape.Label("×2", Place(end.MaxBy(section => section.Ratio)!))),
            ]);
    }
}
