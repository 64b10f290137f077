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
    private static readonly Text Level2 = new("level 2", "レベル2地震動");

    private static readonly Text OtherAnalysis = new(
        "Verify the liquefied state by an effective-stress analysis, or give tested strengths in LiquefactionOptions.CyclicStrengths.",
        "有効応力解析により液状化時の照査を行うか、試験による繰返し三軸強度比を LiquefactionOptions.CyclicStrengths に与えること。");

    /// <summary>Under the guideline's motion of one level, and under the motion applied where the level's spectrum is given.</summary>
    public static IEnumerable<Warning> At(BoxSetup setup, MotionLevel level, Acceleration surfacePeak)
    {
        KnownLiquefaction known = setup.KnownLiquefaction;
        if (known.IsAffected(level))
        {
            return Beside(known, level == MotionLevel.Level1
                ? NotModelled(new Text("level 1", "レベル1地震動"), new Text(
                    "Use BoxMethod.SeismicCoefficient, which has a liquefied case, or BoxMethod.ResponseDisplacement, which 6.4.1 excuses.",
                    "液状化時のケースを持つ震度法、又は6.4.1により液状化の考慮を要しない応答変位法を用いること。"))
                : NotModelled(Level2, new Text(
                    "Use BoxMethod.ResponseDisplacement, which 6.4.1 excuses, or verify the liquefied state by an effective-stress "
                    + "analysis.",
                    "6.4.1により液状化の考慮を要しない応答変位法を用いるか、有効応力解析により液状化時の照査を行うこと。")));
        }

        // Table 6.4.1 goes with the standard spectra only.
        bool isGiven = setup.Options.Motion?.SpectrumCurves.ContainsKey(level) == true;
        return Beside(known, isGiven ? UnderPeak(known, surfacePeak, level, level.ToText()) : null);
    }

    /// <summary>Under a record that stands for no level: the guideline's level 2 motions, or the record where it is stronger.</summary>
    public static IEnumerable<Warning> Under(BoxSetup setup, Acceleration surfacePeak)
    {
        // Level 2-1 has c_W = 1, the safer value for a record of unknown type.
        KnownLiquefaction known = setup.KnownLiquefaction;
        return Beside(known, known.IsAffected(MotionLevel.Level21) || known.IsAffected(MotionLevel.Level22)
            ? NotModelled(Level2, OtherAnalysis)
            : UnderPeak(known, surfacePeak, MotionLevel.Level21, "c_W = 1"));
    }

    /// <summary>The peak at the surface of the equivalent-linear column, or of the model that loaded the box if that is more.</summary>
    public static Acceleration SurfacePeak(SiteResponse column, IEnumerable<AccelerationRecord?> motions) =>
        motions.OfType<AccelerationRecord>().Select(motion => motion.Peak).Append(column.Layers[0].PeakAcceleration).Max();

    private static Warning? UnderPeak(KnownLiquefaction known, Acceleration surfacePeak, MotionLevel level, Text basis)
    {
        double peak = surfacePeak.MetersPerSecondSquared / BoxSetup.Gravity;
        string coefficient = Numbers.Format(Math.Round(peak, 2));
        var motion = new Text(
            $"the record's own peak at the surface, {coefficient} g ({basis.English})",
            $"入力波による地表面最大加速度 {coefficient} g（{basis.Japanese}）");
        return known.LiquefiesUnder(peak, level) ? NotModelled(motion, OtherAnalysis) : null;
    }

    private static Warning[] Beside(KnownLiquefaction known, Warning? objection) =>
        [.. new[] { objection }.OfType<Warning>(), .. known.Omissions.Select(NotAssessed), .. known.Warnings];

    private static Warning NotModelled(Text motion, Text remedy) => Warning.Unmet(
        "box.liquefaction.not-modelled",
        new Text("The analysis allows for liquefaction", "液状化の影響の考慮"),
        new Text(
            $"The ground liquefies under {motion.English}. The analysis is in total stress, and cannot represent that.",
            $"地盤は{motion.Japanese}に対して液状化する。本解析は全応力解析であり、その影響を表現できない。"),
        remedy,
        Clause);

    private static Warning NotAssessed(Text omission) => Warning.Unmet(
        "box.liquefaction.not-assessed",
        new Text("Liquefaction is assessed", "液状化の判定"),
        new Text(
            $"The analysis holds only in ground that does not liquefy. {omission.English}",
            $"本解析は液状化しない地盤にのみ適用できる。{omission.Japanese}"),
        new Text(
            "Give NValue and Grading for each saturated alluvial layer, or its strength in LiquefactionOptions.CyclicStrengths.",
            "飽和した沖積層ごとに NValue 及び Grading を与えるか、繰返し三軸強度比を LiquefactionOptions.CyclicStrengths に与えること。"),
        Cite.Clause("6.4.2"));
}
