using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>Says where an assessment may be on the unsafe side.</summary>
internal static class LiquefactionWarnings
{
    public static IEnumerable<Warning> On(LiquefactionAssessment assessment)
    {
        Text[] untested =
        [
            .. assessment.Points.Where(point => point.Exemption == Candidate.UntestedClay).Select(point => point.Stratum.Label).Distinct(),
        ];
        if (untested.Length > 0)
        {
            Text layers = Text.Join(untested);
            yield return new Warning("ground.liquefaction.plasticity-not-tested", new Text(
                $"Cohesive soil with no plasticity index was not assessed: {layers.English}. Silt with Ip of 15 or less can liquefy.",
                $"塑性指数が不明な粘性土は液状化の判定対象外とした：{layers.Japanese}。Ip が15以下のシルトは液状化するおそれがある。"));
        }

        string hidden = string.Join(", ", assessment.Assessed.Where(point => IsHidden(assessment, point)).Select(DepthOf));
        if (hidden.Length > 0)
        {
            yield return new Warning("ground.liquefaction.weak-point", new Text(
                $"At {hidden} m the point's own D_E is lower than the one used for its layer. Consider dividing the layer.",
                $"深さ {hidden} m では、判定点の D_E が土層に用いた値より小さい。土層の細分を検討すること。"));
        }

        SoilProfile profile = assessment.Site.Profile;
        if (profile.Depth.Meters < LiquefactionFormulas.DeepestPoint - SoilProfile.DepthTolerance
            && profile.Layers[^1] is { IsAlluvial: true, Kind: not SoilKind.Rock })
        {
            string depth = Numbers.Format(profile.Depth.Meters);
            yield return new Warning("ground.liquefaction.short-profile", new Text(
                $"The profile ends in alluvium at {depth} m. Liquefaction from there down to 20 m was not assessed.",
                $"地盤モデルは深さ {depth} m の沖積層で終わっている。それ以深 20 m までの液状化は判定していない。"));
        }
    }

    public static string DepthOf(LiquefactionPoint point) => Numbers.Format(point.Depth.Meters);

    private static bool IsHidden(LiquefactionAssessment assessment, LiquefactionPoint point) => Enum.GetValues<MotionLevel>()
        .Any(level => point.ReductionFactor(level).SiValue < assessment.ReductionFactorAt(point.Depth, level).SiValue);
}
