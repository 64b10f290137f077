using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The chapters on the pushovers.</summary>
internal static class SecondaryChapters
{
    private static readonly Text EndingTitle = new("What ends the curve", "終局の要因");

    public static IEnumerable<Chapter> Of(SabouDamResponse response)
    {
        yield return new Chapter(new Text("Secondary design", "2次設計"), [Method(response.Options), .. Results(response.HeadOn)]);
        if (response.Pushovers.Count > 1)
        {
            yield return new Chapter(new Text("Oblique and eccentric flow", "斜め方向・偏心荷重"), [.. Directions(response)]);
        }

        if (response.MemberLosses.Count > 0)
        {
            yield return new Chapter(new Text("Loss of one member", "1部材の喪失"), [.. Losses(response)]);
        }
    }

    private static Paragraph Method(SabouDamOptions options)
    {
        Text size = options.Kinematics == Kinematics.Corotational ? new("large", "有限変位") : new("small", "微小変位");
        Text held = options.HoldsPermanentLoads
            ? new("on top of self weight and sediment pressure", "自重と堆砂圧を載荷したうえで")
            : new("alone", "他の荷重を載荷せずに");
        Text criterion = options.Ultimate.Describe();
        return new Paragraph(new Text(
            $"The tubes are fibre beams of bilinear steel, with {size.English} displacements. The surge grows {held.English}, and the "
            + $"displacement that it adds is measured along it. The ultimate criterion is {criterion.English}.",
            $"鋼管はバイリニア型のファイバー要素とし、{size.Japanese}解析を行う。{held.Japanese}流体力を漸増させ、"
            + $"それによる作用方向の変位をとる。終局は{criterion.Japanese}で定める。"));
    }

    private static IEnumerable<Block> Results(DamPushover pushover) =>
    [
        new Paragraph(DamCautions.Outcome(pushover)),
        .. Damage(pushover),
        .. pushover.Assessment is CapacityAssessment assessment ? CapacityBlocks.Of(assessment) : [],
    ];

    private static IEnumerable<Block> Damage(DamPushover pushover)
    {
        if (pushover.Damage is DamageMap damage)
        {
            var title = new Text(
                $"Yielding at the ultimate state, {pushover.Name.English}; the curve follows node {damage.ControlNode}",
                $"終局時の損傷図（{pushover.Name.Japanese}、着目点 {damage.ControlNode}）");
            ShapeRole? RoleOf(Element element) => damage.Roles.TryGetValue(element, out ShapeRole role) ? role : null;
            yield return FrameDrawings.Deformed(title, damage.Ultimate, new FrameDrawingOptions { RoleOf = RoleOf });
        }
    }

    private static IEnumerable<Block> Directions(SabouDamResponse response)
    {
        IReadOnlyList<DamPushover> all = response.Pushovers;
        Column Forces(string symbol, Func<DamPushover, Traced<ForcePerLength>?> force) =>
            Column.Of(symbol, Units.KilonewtonPerMeter, all.Select(pushover => force(pushover)?.Value));
        DamPushover worst = response.WorstDirection;
        return
        [
            new Paragraph(new Text(
                "Every direction must carry the same level II elastic force as the head-on flow, so that a weak direction does not "
                + "lower its own demand.",
                "弱い方向で必要保有耐力が小さくならないよう、レベルII弾性耐力はすべての方向で正面と同じ値とする。")),
            new Table(
                new Text("Capacity in each direction", "方向ごとの保有耐力"),
                Column.Of(new Text("Angle", "角度"), Units.Degree, all.Select(pushover => pushover.Direction.Angle)),
                Column.Of(new Text("Offset", "偏心"), Units.Meter, all.Select(pushover => pushover.Direction.Eccentricity)),
                Forces("F_0", pushover => pushover.Curve?.InitialCapacity),
                Forces("F_y", pushover => pushover.Curve?.YieldCapacity),
                Forces("F_max", pushover => pushover.Curve?.MaximumCapacity),
                Column.Of("μ_u", Units.None, all.Select(pushover => pushover.Assessment?.UltimateDuctility.Value)),
                Forces("F_n", pushover => pushover.Assessment?.RequiredCapacity),
                Column.Of(EndingTitle, all.Select(pushover => pushover.Ending))),
            new Chart(
                new Text("Head-on and in the worst direction", "正面と最不利方向の耐力-変位関係"),
                CapacityBlocks.DisplacementAxis,
                CapacityBlocks.ForceAxis,
                [.. new[] { response.HeadOn, worst }.Distinct().Where(pushover => pushover.Curve is not null)
                    .Select(pushover => CapacityBlocks.Line(pushover.Name, pushover.Curve!))]),
            .. worst == response.HeadOn ? [] : Damage(worst),
        ];
    }

    private static IEnumerable<Block> Losses(SabouDamResponse response)
    {
        DamPushover[] worst =
        [
            .. response.MemberLosses
                .OrderBy(loss => (float)(loss.MaximumCapacity?.NewtonsPerMeter ?? -1))
                .DistinctBy(loss => loss.LostMember!.Name),
        ];
        ForcePerLength? whole = response.HeadOn.MaximumCapacity;
        double? Share(DamPushover loss) => whole?.NewtonsPerMeter > 0 ? loss.MaximumCapacity / whole : null;
        return
        [
            new Paragraph(new Text(
                "Each member is left out in turn, and its load is passed to its nodes. The loss is static: the jolt of a sudden break "
                + "is not included.",
                "部材を1本ずつ除き、その部材の荷重は両端の格点に作用させる。静的な検討であり、破断時の動的効果は含まない。")),
            new Table(
                new Text("Capacity without each member, weakest first", "部材喪失後の保有耐力（小さい順）"),
                Column.Of(new Text("Lost member", "喪失部材"), worst.Select(loss => loss.LostMember!.Name)),
                Column.Of(new Text("Flow", "作用方向"), worst.Select(loss => loss.Direction.Name)),
                Column.Of("F_max", Units.KilonewtonPerMeter, worst.Select(loss => loss.MaximumCapacity)),
                Column.Of(new Text("Of the whole frame, head-on", "健全時（正面）との比"), Units.Percent, worst.Select(Share)),
                Column.Of(EndingTitle, worst.Select(loss => loss.Ending))),
        ];
    }
}
