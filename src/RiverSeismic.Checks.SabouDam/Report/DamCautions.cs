namespace RiverSeismic.Checks.SabouDam;

/// <summary>The findings that keep a check or the report from passing.</summary>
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
}
