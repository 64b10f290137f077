using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The report of a liquefaction assessment.</summary>
internal static class LiquefactionBlocks
{
    public static IEnumerable<Block> Of(LiquefactionAssessment assessment)
    {
        yield return SoilLogDrawing.Of(assessment);
        if (assessment.Points.Count > 0)
        {
            yield return PointTable(assessment);
        }

        if (assessment.Assessed.Count == 0)
        {
            yield return new Paragraph(new Text("No layer needs assessing for liquefaction.", "液状化の判定を行う必要がある土層はない。"));
        }
        else
        {
            LiquefactionPoint weakest = assessment.Assessed.MinBy(point => point.At(MotionLevel.Level21)!.Factor.SiValue)!;
            string depth = LiquefactionWarnings.DepthOf(weakest);
            yield return new Calculation(
                new Text($"F_L at the weakest point, {depth} m deep", $"液状化に対する抵抗率（最小となる深度 {depth} m）"),
                [.. assessment.Levels.Select(level => weakest.At(level)!.Factor)]);
            yield return new Paragraph(Method(assessment));
        }

        IReadOnlyList<Stratum> strata = assessment.Site.Profile.Strata;
        Column Factors(Text heading, MotionLevel level) =>
            Column.Of(heading, strata.Select(stratum => Fraction(assessment.ReductionFactor(stratum, level))));
        yield return new Table(
            new Text("Reduction of the soil constants, D_E", "土質定数の低減係数 D_E"),
            SoilTable.LayerColumn(strata),
            Factors(MotionLevel.Level1.ToText(), MotionLevel.Level1),
            Factors(new Text("Level 2", "レベル2"), MotionLevel.Level21));
    }

    private static Text Method(LiquefactionAssessment assessment)
    {
        Text source = assessment.UsesWeakestPoint
            ? new Text("A layer's D_E is that of its weakest point", "土層の D_E には判定点の最小値を用いた")
            : new Text(
                "A layer's D_E comes from the means of F_L and R over its points, as the example of Note 4103 implies",
                "土層の D_E は、土木研究所資料第4103号の計算例と整合するよう、判定点の F_L 及び R の平均値から求めた");
        Text blows = assessment.Assessed.Any(point => !point.Candidate.IsTest)
            ? new Text(
                " A layer with no test is assessed with its mean N value, which hides any looser bed.",
                "試験のない土層は平均N値で判定しており、より緩い薄層は評価していない。")
            : "";
        return new Text(
            $"{source.English}, apart above and below 10 m. So it depends on where the layers' boundaries are drawn. Neighbouring layers "
            + $"with the same properties take no higher a D_E than they would as one layer.{blows.English}",
            $"{source.Japanese}（深さ 10 m の上下で区分）。このため D_E は土層区分に依存する。"
            + $"土質定数が同じ隣接層の D_E は、一つの土層とした場合の値以下とした。{blows.Japanese}");
    }

    private static Table PointTable(LiquefactionAssessment assessment)
    {
        IReadOnlyList<LiquefactionPoint> points = assessment.Points;
        Column Resistances(MotionLevel level) => Column.Of(
            Text.Join("FL", level.ToText()), Units.None, points.Select(point => point.At(level)?.Factor.Value));
        return new Table(
            Text.Join(new Text("Liquefaction", "液状化の判定"), assessment.Edition.ToText()),
            [
                Column.Of(SoilTable.DepthTitle, Units.Meter, points.Select(point => point.Depth)),
                SoilTable.LayerColumn(points.Select(point => point.Stratum)),
                Column.Of("N", Units.None, points.Select(point => point.NValue)),
                Column.Of("FC (%)", Units.None, points.Select(point => point.Grading?.FinesPercent)),
                Column.Of("σ'v", Units.KilonewtonPerSquareMeter, points.Select(point => point.EffectiveStress.Value)),
                Column.Of("Na", Units.None, points.Select(point => point.CorrectedNValue?.Value)),
                Column.Of("RL", Units.None, points.Select(point => point.CyclicStrength?.Value)),
                .. assessment.Levels.Select(Resistances),
                Column.Of(new Text("Not assessed", "判定対象外の理由"), points.Select(point => point.Exemption ?? "")),
            ]);
    }

    private static Text Fraction(Traced<double> factor)
    {
        string number = Numbers.Format(factor.Value);
        return factor.Origin == Origin.Given
            ? new Text($"{number} (given)", $"{number}（直接入力）")
            : Math.Round(6 * factor.Value) switch
            {
                1 => "1/6",
                2 => "1/3",
                4 => "2/3",
                _ => number,
            };
    }
}
