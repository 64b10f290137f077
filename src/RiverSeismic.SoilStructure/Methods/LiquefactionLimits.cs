using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// Liquefaction for the methods whose mesh is in total stress and cannot represent it. Clause 6.4.1 excuses the response displacement
/// method alone, so these hold only in ground that is shown not to liquefy.
/// </summary>
internal static class LiquefactionLimits
{
    private static readonly Citation Clause = Cite.Clause("6.4.1");

    /// <summary>Under the guideline's motion of one level.</summary>
    public static IEnumerable<Warning> At(BoxSetup setup, MotionLevel level) => Assess(setup, assessment =>
    {
        if (!IsAffected(assessment, level))
        {
            return null;
        }

        return level == MotionLevel.Level1
            ? NotModelled(new Text("level 1", "レベル1地震動"), new Text(
                "Use BoxMethod.SeismicCoefficient, which has a liquefied case, or BoxMethod.ResponseDisplacement, which 6.4.1 excuses.",
                "液状化時のケースを持つ震度法、又は6.4.1により液状化の考慮を要しない応答変位法を用いること。"))
            : NotModelled(new Text("level 2", "レベル2地震動"), new Text(
                "Use BoxMethod.ResponseDisplacement, which 6.4.1 excuses, or verify the liquefied state by an effective-stress analysis.",
                "6.4.1により液状化の考慮を要しない応答変位法を用いるか、有効応力解析により液状化時の照査を行うこと。"));
    });

    /// <summary>Under a record that stands for no level: the guideline's level 2 motions, or the record where it is stronger.</summary>
    public static IEnumerable<Warning> Under(BoxSetup setup, SiteResponse record) => Assess(setup, assessment =>
    {
        var remedy = new Text(
            "Verify the liquefied state by an effective-stress analysis, or give tested strengths in LiquefactionOptions.CyclicStrengths.",
            "有効応力解析により液状化時の照査を行うか、試験による繰返し三軸強度比を LiquefactionOptions.CyclicStrengths に与えること。");
        if (IsAffected(assessment, MotionLevel.Level21) || IsAffected(assessment, MotionLevel.Level22))
        {
            return NotModelled(new Text("level 2", "レベル2地震動"), remedy);
        }

        // Level 2-1 has c_W = 1, the safer value for a record of unknown type, and F_L falls in proportion to the coefficient.
        MotionOptions? given = setup.Options.Liquefaction?.Motion ?? setup.Options.Motion;
        var motion = new DesignMotion(Edition.Revised2024, MotionLevel.Level21, setup.Site.GroundType, setup.Site.Zone, given);
        double peak = record.Layers[0].PeakAcceleration.MetersPerSecondSquared / BoxSetup.Gravity;
        double scale = motion.LiquefactionCoefficient().Value / peak;
        string coefficient = Numbers.Format(Math.Round(peak, 2));
        return assessment.Points.Any(point => point.At(MotionLevel.Level21)?.Factor.Value * scale <= 1)
            ? NotModelled(
                new Text(
                    $"the record's own peak at the surface, {coefficient} g, with c_W = 1", $"入力波による地表面最大加速度 {coefficient} g（c_W = 1）"),
                remedy)
            : null;
    });

    /// <summary>The assessment for a report, or why there is none.</summary>
    public static IReadOnlyList<Block> ToBlocks(BoxSetup setup)
    {
        try
        {
            return setup.Liquefaction.ToBlocks();
        }
        catch (InvalidInputException error)
        {
            return [new Paragraph(NotAssessed(error).Message)];
        }
    }

    // A given D_E below 1 says as much as F_L does.
    private static bool IsAffected(LiquefactionAssessment assessment, MotionLevel level) =>
        assessment.Liquefies(level) || assessment.Reduces(level);

    private static Warning[] Assess(BoxSetup setup, Func<LiquefactionAssessment, Warning?> objection)
    {
        try
        {
            LiquefactionAssessment assessment = setup.Liquefaction;
            return objection(assessment) is Warning unmet ? [unmet, .. assessment.Warnings] : [.. assessment.Warnings];
        }
        catch (InvalidInputException error)
        {
            return [NotAssessed(error)];
        }
    }

    private static Warning NotModelled(Text motion, Text remedy) => Warning.Unmet(
        "box.liquefaction.not-modelled",
        new Text("The analysis allows for liquefaction", "液状化の影響の考慮"),
        new Text(
            $"The ground liquefies under {motion.English}. The analysis is in total stress, and cannot represent that.",
            $"地盤は{motion.Japanese}に対して液状化する。本解析は全応力解析であり、その影響を表現できない。"),
        remedy,
        Clause);

    private static Warning NotAssessed(InvalidInputException error) => Warning.Unmet(
        "box.liquefaction.not-assessed",
        new Text("Liquefaction is assessed", "液状化の判定"),
        new Text(
            $"The analysis holds only in ground that does not liquefy, and that could not be assessed. {string.Join(" ", error.Faults)}",
            $"本解析は液状化しない地盤にのみ適用できるが、液状化の判定に必要なデータが不足している。{string.Join(" ", error.Faults)}"),
        new Text(
            "Give NValue and Grading for each saturated alluvial layer, or its strength in LiquefactionOptions.CyclicStrengths.",
            "飽和した沖積層ごとに NValue 及び Grading を与えるか、繰返し三軸強度比を LiquefactionOptions.CyclicStrengths に与えること。"),
        Cite.Clause("6.4.2"));
}
