using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The chapter on the primary design.</summary>
internal static class PrimaryChapter
{
    public static Chapter Of(SabouDamResponse response) => new(new Text("Primary design", "1次設計"), [.. Blocks(response)]);

    private static IEnumerable<Block> Blocks(SabouDamResponse response)
    {
        yield return new Paragraph(new Text(
            "The frame is linear and elastic, with its tubes after corrosion. Each member takes its greatest axial force and moment "
            + "together. Its buckling length comes from the lowest buckling mode of the frame under the same loads.",
            "腐食後の断面による線形骨組解析とする。各部材の軸力と曲げモーメントは部材内の最大値を組み合わせ、"
            + "有効座屈長は同じ荷重に対する骨組の最低次座屈固有値から求める。"));
        ModelState headOn = response.Primary[0].State;
        yield return FrameDrawings.Moments(new Text("Moments in the head-on debris flow", "曲げモーメント図（土石流時・正面）"), headOn);
        yield return FrameDrawings.AxialForces(new Text("Axial forces in the head-on debris flow", "軸力図（土石流時・正面）"), headOn);

        MemberStress[] worst =
        [
            .. response.Stresses.GroupBy(stress => stress.Member.Name).Select(cases => cases.MaxBy(stress => stress.StressRatio.SiValue)!),
        ];
        yield return new Table(
            new Text("Each member in its worst case", "各部材の最不利ケース"),
            Column.Of(new Text("Member", "部材"), worst.Select(stress => stress.Member.Name)),
            Column.Of(new Text("Case", "ケース"), worst.Select(stress => stress.Situation.Name(stress.Direction))),
            Column.Of(new Text("Tension", "軸引張力"), Units.Kilonewton, worst.Select(stress => stress.Tension.Value)),
            Column.Of(new Text("Compression", "軸圧縮力"), Units.Kilonewton, worst.Select(stress => stress.Compression.Value)),
            Column.Of(new Text("Moment", "曲げモーメント"), Units.KilonewtonMeter, worst.Select(stress => stress.Moment.Value)),
            Column.Of(new Text("Stress ratio", "応力度比"), Units.None, worst.Select(stress => stress.StressRatio.Value)));

        IReadOnlyList<BaseStability> cases = response.Stability;
        if (cases.Count > 0)
        {
            yield return new Table(
                new Text("Stability of the dam with its base", "安定計算"),
                Column.Of(new Text("Case", "ケース"), cases.Select(stability => stability.Situation.Name(stability.Direction))),
                Column.Of("V", Units.Kilonewton, cases.Select(stability => stability.Vertical.Value)),
                Column.Of("H", Units.Kilonewton, cases.Select(stability => stability.Horizontal.Value)),
                Column.Of(new Text("Eccentricity along", "偏心量（流下）"), Units.Meter, cases.Select(stability => stability.Along.Value)),
                Column.Of(new Text("Eccentricity across", "偏心量（横断）"), Units.Meter, cases.Select(stability => stability.Across.Value)),
                Column.Of(new Text("Sliding factor", "滑動安全率"), Units.None, cases.Select(stability => stability.SlidingFactor.Value)));
        }
    }
}
