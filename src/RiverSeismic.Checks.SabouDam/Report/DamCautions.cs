using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>What the engineer should know before signing, and what keeps the report from passing.</summary>
internal static class DamCautions
{
    public static Text Outcome(DamPushover pushover) =>
        new($"Pushover, {pushover.Name.English}: {pushover.Ending.English}",
            $"プッシュオーバー解析（{pushover.Name.Japanese}）：{pushover.Ending.Japanese}");

    public static Text? ThinWall(DamMember member, SabouDamConstants constants)
    {
        double ratio = member.Tube.NetDiameter.SiValue / member.Tube.NetThickness.SiValue;
        string found = Numbers.Format(ratio);
        string limit = Numbers.Format(constants.GreatestDiameterRatio.SiValue);
        return ratio <= constants.GreatestDiameterRatio.SiValue ? null : new Text(
            $"{member.Name} has D/t = {found}, above {limit}: its wall may buckle before it yields.",
            $"{member.Name} の径厚比 {found} が {limit} を超え、降伏前に局部座屈するおそれがある。");
    }

    public static Text? WideBase(SabouDamResponse response)
    {
        double loaded = new SurgeSpread(response.Dam.Frame, response.Load).Width;
        double width = response.Dam.Base?.Width.Meters ?? 0;
        return width <= loaded + DamFrame.SamePlace
            ? null
            : new Text(
                $"The weight of a base {Numbers.Format(width)} m wide resists the surge on only {Numbers.Format(loaded)} m.",
                $"幅 {Numbers.Format(width)} m の底版の重量で、幅 {Numbers.Format(loaded)} m 分だけの流体力に抵抗させている。");
    }

    public static IEnumerable<Text> Gaps(SabouDamResponse response) =>
    [
        .. response.Pushovers.Concat(response.MemberLosses).Where(pushover => pushover.MaximumCapacity is null).Select(Outcome),
        .. response.Dam.Frame.Members.DistinctBy(member => member.Tube).Select(member => ThinWall(member, response.Options.Constants))
            .OfType<Text>(),
    ];

    public static IEnumerable<Warning> Warnings(SabouDamResponse response)
    {
        DamFrame frame = response.Dam.Frame;
        SabouDamOptions options = response.Options;
        double loaded = new SurgeSpread(frame, response.Load).Width;
        double across = frame.Nodes.Max(node => node.Position.Y) - frame.Nodes.Min(node => node.Position.Y);
        (bool Applies, string Id, string English, string Japanese)[] cautions =
        [
            (true, "unchecked",
                "The loads and the primary design follow formulas that were not checked against the original manuals.",
                "荷重と1次設計の式は原典と照合していない。"),
            (true, "scope",
                "The concrete of the base, the anchorage of the feet, the wing walls, driftwood and earthquakes are not checked.",
                "底版コンクリート、柱脚の定着、袖部、流木及び地震は照査していない。"),
            (frame.IsPlane, "plane",
                "The frame is analysed in its plane: oblique flow and sideways sway are not checked.",
                "平面骨組として解析しており、斜め方向の荷重と面外の横倒れは照査していない。"),
            (!frame.IsPlane && response.Pushovers.Count == 1, "head-on",
                "Only a centred, head-on flow is checked.", "正面から偏心なく作用する土石流だけを照査している。"),
            (options.Kinematics == Kinematics.SmallDisplacements, "small-displacements",
                "The pushover takes displacements as small, so it misses the sway buckling of the frame.",
                "微小変位解析のため、骨組全体の座屈は考慮していない。"),
            (!options.HoldsPermanentLoads, "no-permanent-loads",
                "The pushover leaves out self weight and sediment pressure.", "プッシュオーバー解析に自重と堆砂圧を含めていない。"),
            (options.Ultimate.Gauge is null, "drift-only",
                "The ultimate state is a chosen drift. Whether the tubes survive it is not checked.",
                "終局を変位率で定めており、鋼管がその変形に耐えるかは照査していない。"),
            (frame.Members.Any(member => IsLenient(options.Ultimate, member.Tube.Diameter.Meters)), "gauge-length",
                "The gauge length is over one diameter for a strain, or under one for a rotation, which may overstate the ductility.",
                "区間長がひずみでは管径より長く、または回転角では管径より短いため、塑性率を過大に評価するおそれがある。"),
            (response.Load.Depth.SiValue > frame.Height.Meters, "deep-flow",
                "The flow is deeper than the frame is high. All its force is put on the frame.",
                "土石流の水深が鋼製高を超える。流体力の全量を鋼製部に作用させている。"),
            (loaded < across - DamFrame.SamePlace, "loaded-width",
                $"The members take the surge of {Numbers.Format(loaded)} m of a frame that is {Numbers.Format(across)} m wide.",
                $"幅 {Numbers.Format(across)} m の骨組に対し、部材の荷重分担幅の合計は {Numbers.Format(loaded)} m である。"),
        ];
        return cautions
            .Where(caution => caution.Applies)
            .Select(caution => new Warning($"sabou.{caution.Id}", new Text(caution.English, caution.Japanese)))
            .Concat(WideBase(response) is Text wide ? [new Warning("sabou.base-width", wide)] : [])
            .Concat(response.HeadOn.Assessment is CapacityAssessment assessment ? CapacityBlocks.Warnings(assessment) : []);
    }

    private static bool IsLenient(UltimateCriterion criterion, double diameter) =>
        criterion.LimitsRotation ? criterion.Gauge < diameter - DamFrame.SamePlace : criterion.Gauge > diameter + DamFrame.SamePlace;
}
