using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>Says what an assessment lacks, and where it may be on the unsafe side.</summary>
internal static class LiquefactionWarnings
{
    /// <param name="assessment">The assessment.</param>
    /// <param name="skipped">The depths at which a penetration test is missing.</param>
    public static IEnumerable<Warning> On(LiquefactionAssessment assessment, IReadOnlyList<Candidate> skipped)
    {
        Candidate[] all = [.. assessment.Points.Select(point => point.Candidate).Concat(skipped).OrderBy(point => point.Depth)];
        Warning?[] warnings =
        [
            UntestedClay(all),
            WeakPoints(assessment),
            MeanNValues(assessment),
            ShortProfile(assessment.Site.Profile),
            SkippedTests(skipped),
            MissingSamples(all),
        ];
        return warnings.OfType<Warning>().Concat(StatedExemptions(all));
    }

    public static string DepthOf(LiquefactionPoint point) => Numbers.Format(point.Depth.Meters);

    private static Text? LayersOf(IEnumerable<Candidate> points) =>
        points.Select(point => point.Stratum.Label).Distinct().ToArray() is { Length: > 0 } labels ? Text.Join(labels) : null;

    private static string DepthsOf(IEnumerable<Candidate> points) => string.Join(", ", points.Select(point => Numbers.Format(point.Depth)));

    private static Warning? UntestedClay(Candidate[] points)
    {
        Text? layers = LayersOf(points.Where(point => point.Exemption == Candidate.UntestedClay));
        return layers is null ? null : Warning.Unmet(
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

    private static Warning? WeakPoints(LiquefactionAssessment assessment)
    {
        bool IsHidden(LiquefactionPoint point) => Enum.GetValues<MotionLevel>()
            .Any(level => point.ReductionFactor(level).SiValue < assessment.ReductionFactorAt(point.Depth, level).SiValue);
        string hidden = string.Join(", ", assessment.Assessed.Where(IsHidden).Select(DepthOf));
        return hidden.Length == 0 ? null : Warning.Assumption("ground.liquefaction.weak-point", new Text(
            $"At {hidden} m the point's own D_E is lower than the one used for its layer. Consider dividing the layer.",
            $"深さ {hidden} m では、判定点の D_E が土層に用いた値より小さい。土層の細分を検討すること。"));
    }

    private static Warning? MeanNValues(LiquefactionAssessment assessment)
    {
        Text[] spared =
        [
            .. from point in assessment.Assessed
               where point.Candidate is { IsTest: false, CyclicStrength: null }
               group point by point.Stratum into layer
               let levels = assessment.Levels.Where(level => !layer.Any(point => point.At(level)!.Liquefies)).ToArray()
               where levels.Length > 0
               let motions = Text.Join([.. levels.Select(level => level.ToText())])
               select new Text($"{layer.Key.Label.English} [{motions.English}]", $"{layer.Key.Label.Japanese}［{motions.Japanese}］"),
        ];
        if (spared.Length == 0)
        {
            return null;
        }

        Text layers = Text.Join(spared);
        return Warning.Assumption("ground.liquefaction.mean-n-value", new Text(
            $"On a mean N value alone, these are found not to liquefy: {layers.English}. A looser part of a layer may. "
            + "SoilProfile.PenetrationTests gives each depth its own N value.",
            $"次の土層は平均N値のみにより液状化しないと判定した：{layers.Japanese}。層内の緩い部分は液状化するおそれがある。"
            + "SoilProfile.PenetrationTests を与えると、深さごとのN値で判定する。"));
    }

    // No alluvium lies beneath older ground or rock, and none is assessed where the water table is deep.
    private static Warning? ShortProfile(SoilProfile profile)
    {
        bool isShort = profile.Depth.Meters < LiquefactionFormulas.DeepestPoint - SoilProfile.DepthTolerance
            && profile.WaterTableDepth.Meters <= Candidate.DeepestWaterTable + SoilProfile.DepthTolerance
            && profile.Layers[^1] is { IsAlluvial: true, Kind: not SoilKind.Rock };
        string depth = Numbers.Format(profile.Depth.Meters);
        return !isShort ? null : Warning.Unmet(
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

    private static Warning? SkippedTests(IEnumerable<Candidate> skipped)
    {
        string depths = DepthsOf(skipped.Where(point => point is { Exemption: null, CyclicStrength: null }));
        return depths.Length == 0 ? null : Warning.Unmet(
            "ground.liquefaction.depth-not-tested",
            new Text("Soil that may liquefy has an N value about every metre", "液状化の判定に用いる深さ 1 m 程度ごとのN値"),
            new Text(
                $"Soil that needs assessing has no penetration test near {depths} m. It may be looser there than at the tests.",
                $"液状化の判定を行う必要がある土層の深さ {depths} m 付近に標準貫入試験がない。試験位置より緩いおそれがある。"),
            new Text(
                "Add SoilProfile.PenetrationTests at these depths, or give the layer's R_L in LiquefactionOptions.CyclicStrengths.",
                "これらの深さの SoilProfile.PenetrationTests を追加するか、LiquefactionOptions.CyclicStrengths に土層の R_L を与えること。"),
            Cite.Pump("6.4.2(3)"));
    }

    private static Warning? MissingSamples(Candidate[] points)
    {
        string depths = DepthsOf(points.Where(point => point.LacksSample));
        return depths.Length == 0 ? null : Warning.Unmet(
            "ground.liquefaction.grading-not-tested",
            new Text("Soil that may liquefy has a grading about every metre", "液状化の判定に用いる深さ 1 m 程度ごとの粒度・塑性"),
            new Text(
                $"At {depths} m the grading or the plasticity is that of a sample from another depth.",
                $"深さ {depths} m の粒度又は塑性指数には、別の深さの試料の値を用いている。"),
            new Text(
                "Add SoilProfile.Samples at these depths, or give the grading that stands for the whole layer in SoilLayer.Grading.",
                "これらの深さの SoilProfile.Samples を追加するか、土層を代表する粒度を SoilLayer.Grading に与えること。"),
            Cite.Pump("6.4.2(3)"));
    }

    private static IEnumerable<Warning> StatedExemptions(Candidate[] points) =>
        from stratum in points.Where(point => point.IsExemptByStatement).Select(point => point.Stratum).Distinct()
        let reason = stratum.Layer.LiquefactionExemption!
        select Warning.Assumption("ground.liquefaction.stated-exemption", new Text(
            $"The engineer exempts {stratum.Label.English} from the assessment of liquefaction: {reason.English}",
            $"{stratum.Label.Japanese}は設計者の判断により液状化の判定対象外とした：{reason.Japanese}"));
}
