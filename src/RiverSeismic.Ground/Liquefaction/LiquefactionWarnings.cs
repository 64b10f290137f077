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
            yield return Warning.Unmet(
                "ground.liquefaction.plasticity-not-tested",
                new Text("Cohesive soil is assessed for liquefaction, or shown to be exempt", "粘性土の液状化の判定の要否"),
                new Text(
                    $"Cohesive soil with no plasticity index was not assessed: {layers.English}. Silt with Ip of 15 or less can liquefy.",
                    $"塑性指数が不明な粘性土は液状化の判定を行っていない：{layers.Japanese}。Ip が15以下のシルトは液状化するおそれがある。"),
                new Text(
                    "Give Grading.PlasticityIndex, or state in SoilLayer.LiquefactionExemption why the layer needs no assessment.",
                    "Grading.PlasticityIndex を与えるか、判定対象外とする理由を SoilLayer.LiquefactionExemption に記すこと。"),
                Cite.Pump("6.4.2(1)"));
        }

        string hidden = string.Join(", ", assessment.Assessed.Where(point => IsHidden(assessment, point)).Select(DepthOf));
        if (hidden.Length > 0)
        {
            yield return Warning.Assumption("ground.liquefaction.weak-point", new Text(
                $"At {hidden} m the point's own D_E is lower than the one used for its layer. Consider dividing the layer.",
                $"深さ {hidden} m では、判定点の D_E が土層に用いた値より小さい。土層の細分を検討すること。"));
        }

        SoilProfile profile = assessment.Site.Profile;
        if (profile.Depth.Meters < LiquefactionFormulas.DeepestPoint - SoilProfile.DepthTolerance
            && profile.WaterTableDepth.Meters <= Candidate.DeepestWaterTable + SoilProfile.DepthTolerance
            && profile.Layers[^1] is { IsAlluvial: true, Kind: not SoilKind.Rock })
        {
            string depth = Numbers.Format(profile.Depth.Meters);
            yield return Warning.Unmet(
                "ground.liquefaction.short-profile",
                new Text("Alluvium is assessed for liquefaction down to 20 m", "深さ 20 m までの沖積層の液状化の判定"),
                new Text(
                    $"The profile ends in alluvium at {depth} m. Liquefaction from there down to 20 m was not assessed.",
                    $"地盤モデルは深さ {depth} m の沖積層で終わっている。それ以深 20 m までの液状化は判定していない。"),
                new Text(
                    "Extend the profile to 20 m or to older ground. If its last layer is older, set IsAlluvial to false there.",
                    "地盤モデルを深さ 20 m 又は洪積層まで延長すること。最下層が沖積層でなければ、その IsAlluvial を false とすること。"),
                Cite.Pump("6.4.2(1)"));
        }
    }

    public static string DepthOf(LiquefactionPoint point) => Numbers.Format(point.Depth.Meters);

    private static bool IsHidden(LiquefactionAssessment assessment, LiquefactionPoint point) => Enum.GetValues<MotionLevel>()
        .Any(level => point.ReductionFactor(level).SiValue < assessment.ReductionFactorAt(point.Depth, level).SiValue);
}
