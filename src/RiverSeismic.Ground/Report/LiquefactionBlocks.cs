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
