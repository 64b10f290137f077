using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>What was applied, and what a pass says nothing of.</summary>
internal static class DamScope
{
    private static readonly Text Earthquakes = new("Earthquakes, floods and driftwood", "地震時、洪水時および流木");

    public static Text CapacityEdition { get; } = new(
        $"{Cite.Proposal.English} (a research proposal, not a standard)", $"{Cite.Proposal.Japanese}（研究上の提案であり、基準ではない）");

    public static Text Edition { get; } = new(
        $"Secondary design: {CapacityEdition.English}. Loads and primary design: after NILIM Technical Notes 904 and 905 (2016) and the "
        + "Design Handbook for Steel Sabo Structures, not checked against the originals",
        $"2次設計：{CapacityEdition.Japanese}。荷重と1次設計：国総研資料 第904号・第905号（2016）および鋼製砂防構造物設計便覧による（原典未確認）");

    /// <summary>For the capacity check alone.</summary>
    public static IReadOnlyList<Text> BeyondCapacity { get; } =
    [
        new("The primary design by allowable stresses, which the capacity check presupposes", "保有耐力照査の前提となる1次設計（許容応力度法）"),
        new("The analysis that gave the curve, and any other direction of load", "耐力-変位関係を求めた解析、および他の荷重方向"),
        new("Joints, boulder impact, and the base and its stability", "継手、礫の衝突、底版とその安定"),
        Earthquakes,
    ];

    public static IEnumerable<Text> NotVerified(SabouDamResponse response)
    {
        DamFrame frame = response.Dam.Frame;
        FlowDirection[] directions = [.. response.Pushovers.Select(pushover => pushover.Direction)];
        (bool Applies, Text Phrase)[] phrases =
        [
            (true, new("The concrete of the base, the anchorage of the feet and the wing walls", "底版コンクリート、柱脚の定着および袖部")),
            (true, Earthquakes),
            (true, frame.HasJoints
                ? new("Welds, bolts and flanges, beyond the strengths given for the joints", "溶接・ボルト・フランジ（継手に与えた耐力による照査を除く）")
                : new("Joints and welds", "継手および溶接部")),
            (directions.All(direction => direction.Angle.Degrees == 0), new("Oblique flow", "斜め方向の土石流")),
            (directions.All(direction => direction.Eccentricity.Meters == 0), new("Eccentric flow", "偏心して作用する土石流")),
            (frame.IsPlane, new("Sway out of the frame's plane", "骨組の面外への横倒れ")),
            (response.Options.Kinematics == Kinematics.SmallDisplacements,
                new("Sway buckling of the frame in the secondary design", "2次設計における骨組全体の座屈")),
            (response.MemberLosses.Count == 0, new("The loss of a member", "部材の喪失")),
            (response.Options.Capacity.ElasticForce is null, new("The level II debris flow of the site", "現地のレベルII荷重")),
        ];
        return phrases.Where(entry => entry.Applies).Select(entry => entry.Phrase);
    }
}
