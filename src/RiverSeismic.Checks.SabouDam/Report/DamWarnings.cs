using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>What the engineer should know before signing, by kind.</summary>
internal static class DamWarnings
{
    public static IEnumerable<Warning> Of(SabouDamResponse response) =>
    [
        .. Unmet(response),
        .. Assumptions(response),
        .. Notes(response),
        .. response.HeadOn.Assessment is CapacityAssessment assessment ? CapacityBlocks.Warnings(assessment) : [],
    ];

    private static IEnumerable<Warning> Unmet(SabouDamResponse response)
    {
        if (!response.Options.HoldsPermanentLoads)
        {
            yield return Warning.Unmet(
                "sabou.no-permanent-loads",
                new Text("Self weight and sediment pressure in the pushover", "プッシュオーバー解析における自重と堆砂圧"),
                new Text("The pushover leaves out self weight and sediment pressure.", "プッシュオーバー解析に自重と堆砂圧を含めていない。"),
                new Text("Set SabouDamOptions.HoldsPermanentLoads to true.", "SabouDamOptions.HoldsPermanentLoads を true とすること。"),
                Cite.Design("the loads that act together in a debris flow", "土石流時の荷重の組合せ"));
        }

        if (response.Options.Ultimate.Gauge is null)
        {
            yield return Warning.Unmet(
                "sabou.drift-only",
                new Text("The ultimate state of the tubes", "鋼管の終局限界"),
                new Text(
                    "The ultimate state is a chosen drift. Whether the tubes survive it is not checked.",
                    "終局を変位率で定めており、鋼管がその変形に耐えるかは照査していない。"),
                new Text(
                    "Give UltimateCriterion.CompressiveStrain or HingeRotation as SabouDamOptions.Ultimate. "
                    + "Its GreatestDrift still limits the drift.",
                    "SabouDamOptions.Ultimate に UltimateCriterion.CompressiveStrain または HingeRotation を与えること。変位率は GreatestDrift で制限できる。"),
                Cite.Paper("2.3, the ultimate state is where a member reaches its limit in compression", "2.3 部材が圧縮限界に達したときを終局限界とする"));
        }

        DamFrame frame = response.Dam.Frame;
        double loaded = new SurgeSpread(frame, response.Load).Width;
        double across = frame.Nodes.Max(node => node.Position.Y) - frame.Nodes.Min(node => node.Position.Y);
        if (loaded < across - DamFrame.SamePlace)
        {
            yield return Warning.Unmet(
                "sabou.loaded-width",
                new Text("The debris flow on the frame's whole width", "骨組の全幅への土石流荷重の載荷"),
                new Text(
                    $"The members take the surge of {Numbers.Format(loaded)} m of a frame that is {Numbers.Format(across)} m wide.",
                    $"幅 {Numbers.Format(across)} m の骨組に対し、部材の荷重分担幅の合計は {Numbers.Format(loaded)} m である。"),
                new Text(
                    "Give DamMember.LoadedWidth for every member that the flow presses on.",
                    "土石流を受けるすべての部材に DamMember.LoadedWidth を与えること。"),
                Cite.Design("design loads", "設計外力"));
        }
    }

    private static IEnumerable<Warning> Assumptions(SabouDamResponse response)
    {
        DamFrame frame = response.Dam.Frame;
        SabouDamOptions options = response.Options;
        (bool Applies, string Id, string English, string Japanese)[] assumptions =
        [
            (true, "unchecked",
                "The loads and the primary design follow formulas that were not checked against the original manuals.",
                "荷重と1次設計の式は原典と照合していない。"),
            (frame.IsPlane, "plane",
                "The frame is analysed in its plane: oblique flow and sideways sway are not checked.",
                "平面骨組として解析しており、斜め方向の荷重と面外の横倒れは照査していない。"),
            (!frame.IsPlane && response.Pushovers.Count == 1, "head-on",
                "Only a centred, head-on flow is checked.", "正面から偏心なく作用する土石流だけを照査している。"),
            (options.Kinematics == Kinematics.SmallDisplacements, "small-displacements",
                "The pushover takes displacements as small, so it misses the sway buckling of the frame.",
                "微小変位解析のため、骨組全体の座屈は考慮していない。"),
            (frame.Members.Any(member => IsLenient(options.Ultimate, member.Tube.Diameter.Meters)), "gauge-length",
                "The gauge length is over one diameter for a strain, or under one for a rotation, which may overstate the ductility.",
                "区間長がひずみでは管径より長く、または回転角では管径より短いため、塑性率を過大に評価するおそれがある。"),
            (options.Constants.EarthPressureCoefficient.Citation == new SabouDamConstants().EarthPressureCoefficient.Citation,
                "sediment-coefficient",
                "C_e is 0.3, the low end of the usual 0.3 to 0.6. Give the site's as SabouDamConstants.EarthPressureCoefficient.",
                "土圧係数 C_e は一般的な範囲 0.3～0.6 の下限値 0.3 としている。現地の値は SabouDamConstants.EarthPressureCoefficient で与える。"),
        ];
        return assumptions
            .Where(entry => entry.Applies)
            .Select(entry => Warning.Assumption($"sabou.{entry.Id}", new Text(entry.English, entry.Japanese)))
            .Concat(DamCautions.WideBase(response) is Text wide ? [Warning.Assumption("sabou.base-width", wide)] : []);
    }

    private static IEnumerable<Warning> Notes(SabouDamResponse response)
    {
        yield return Warning.Note("sabou.scope", new Text(
            "The concrete of the base, the anchorage of the feet, the wing walls, driftwood and earthquakes are not checked.",
            "底版コンクリート、柱脚の定着、袖部、流木及び地震は照査していない。"));
        if (response.Load.Depth.SiValue > response.Dam.Frame.Height.Meters)
        {
            yield return Warning.Note("sabou.deep-flow", new Text(
                "The flow is deeper than the frame is high. All its force is put on the frame.",
                "土石流の水深が鋼製高を超える。流体力の全量を鋼製部に作用させている。"));
        }
    }

    private static bool IsLenient(UltimateCriterion criterion, double diameter) =>
        criterion.LimitsRotation ? criterion.Gauge < diameter - DamFrame.SamePlace : criterion.Gauge > diameter + DamFrame.SamePlace;
}
