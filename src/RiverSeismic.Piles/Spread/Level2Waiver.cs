namespace RiverSeismic.Piles;

/// <summary>The premises on which 2.8 spares a spread base its stability check at level 2.</summary>
internal static class Level2Waiver
{
    private static readonly Text Granted = new(
        "A spread base on a good bearing layer that is stable under normal loads and at level 1 needs no stability check at level 2.",
        "良好な支持層に支持され、常時及びレベル1地震時の安定照査を満足する直接基礎は、レベル2の安定照査を省略できる。");

    private static readonly Text NotStable = new(
        "Level 2 may be left out only for a base that passes under normal loads and at level 1.",
        "レベル2の照査の省略は、常時及びレベル1地震時の照査を満足することを前提とする。");

    /// <param name="stability">The worst check of the base under normal loads and at level 1, or null if they were not made.</param>
    /// <param name="zone">The soil under the base.</param>
    public static Check Of(Check? stability, BearingZone zone)
    {
        if (stability is not ({ Verdict: Verdict.Pass } or { IsUnmetRequirement: true }))
        {
            return Check.Incomplete(NotStable);
        }

        Text?[] wanting = [stability.IsUnmetRequirement ? NotStable : null, PoorLayer(zone), zone.ShortProfile];
        Text[] reasons = [.. wanting.OfType<Text>()];
        return reasons.Length == 0
            ? Check.Omitted(Granted, Cite.Weir("2.8"))
            : reasons.Skip(1).Aggregate(Check.Unmet(reasons[0]), (check, reason) => check.WithNote(reason));
    }

    private static Text? PoorLayer(BearingZone zone) => zone.Slices.FirstOrDefault(slice => !slice.IsGood).Stratum is not { } poor
        ? null
        : new Text(
            $"Level 2 may be left out only on a good bearing layer. Within one base width below, {poor.Label.English} has no measured "
            + "N ≥ 30 (20 in clay). Give its SoilLayer.NValue, found the base deeper, or show separately that the layer is good.",
            $"レベル2の照査の省略は良好な支持層を前提とするが、基礎幅の深さ以内の{poor.Label.Japanese}で実測N値30（粘性土は20）以上を確認できない。"
            + "SoilLayer.NValue を与えるか、底面を深くするか、良好な支持層であることを別途確認すること。");
}
