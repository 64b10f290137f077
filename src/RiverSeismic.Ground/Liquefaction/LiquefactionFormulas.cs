using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The formulas of the liquefaction assessment (液状化の判定式), each of which can be called alone.</summary>
public static class LiquefactionFormulas
{
    /// <summary>The depth in metres below which nothing is assessed.</summary>
    internal const double DeepestPoint = 20;

    /// <summary>The depth in metres at which the table of D_E changes rows.</summary>
    internal const double ShallowBand = 10;

    private static readonly Citation Example2007 = Cite.Weir("3.2.1(3)", Basis.ConfirmedByExample);
    private static readonly Citation Unchecked2007 = new(Sources.HighwayBridgesV, "8.2.3", Basis.NotChecked);
    private static readonly Text CorrectedTitle = new("N value corrected for grading", "粒度の影響を考慮した補正N値");
    private static readonly Text FinesTitle = new("Correction for fines", "細粒分含有率によるN値の補正係数");

    /// <summary>The N value N_1 at an effective overburden of 100 kN/m² (換算N値).</summary>
    public static Traced<double> NormalizedNValue(Edition edition, Traced<double> nValue, Traced<Pressure> effectiveOverburden)
    {
        FormulaRange.NotNegative(nValue, effectiveOverburden);
        Term normalized = 170 * nValue / (effectiveOverburden.In(Units.KilonewtonPerSquareMeter) + 70);
        return Ratio("N_1", normalized, Source(edition, "6.4.11"), new Text("Normalised N value", "有効上載圧100kN/m²相当に換算したN値"));
    }

    /// <summary>The factor on the N value for a fines content in per cent: c_1 in the 2007 edition, c_FC in that of 2024.</summary>
    public static Traced<double> FinesFactor(Edition edition, Traced<double> finesPercent)
    {
        FormulaRange.Require(finesPercent, finesPercent?.SiValue is >= 0 and <= 100, "from 0 to 100");
        Term fines = finesPercent;
        Citation source = Source(edition, "6.4.13");
        (Term factor, Citation citation) = (edition, fines.SiValue) switch
        {
            (_, < 10) => ((Term)1, source),
            (Edition.Draft2007, < 60) => ((fines + 40) / 50, source),
            (Edition.Draft2007, _) => ((fines / 20) - 1, Unchecked2007),
            (_, < 40) => ((fines + 20) / 30, source),
            _ => ((fines - 16) / 12, source),
        };
        Traced<double> result = Ratio(edition == Edition.Draft2007 ? "c_1" : "c_FC", factor, citation, FinesTitle);
        return fines.SiValue < 10 ? result.WithNote("FC < 10 %", finesPercent) : result;
    }

    /// <summary>The corrected N value N_a of a soil with D50 below 2 mm (補正N値).</summary>
    public static Traced<double> SandNValue(Edition edition, Traced<double> normalizedNValue, Traced<double> finesPercent)
    {
        FormulaRange.NotNegative(normalizedNValue);
        Traced<double> factor = FinesFactor(edition, finesPercent);
        Term corrected = edition == Edition.Draft2007
            ? (factor * normalizedNValue) + Ratio("c_2", Term.Max(0, (finesPercent - 10) / 18), Example2007, FinesTitle)
            : (factor * (normalizedNValue + 2.47)) - 2.47;
        return Ratio("N_a", corrected, Source(edition, "6.4.12"), CorrectedTitle);
    }

    /// <summary>The corrected N value N_a of a soil with D50 from 2 to 10 mm (礫質土の補正N値).</summary>
    public static Traced<double> GravelNValue(Edition edition, Traced<double> normalizedNValue, Traced<Length> meanGrainSize)
    {
        FormulaRange.NotNegative(normalizedNValue);
        FormulaRange.Require(meanGrainSize, meanGrainSize?.SiValue is >= 0.002 - 1e-12 and <= 0.010 + 1e-12, "from 2 to 10 mm");
        Term corrected = (1 - (0.36 * Term.Log10(meanGrainSize.In(Units.Millimeter) / 2))) * normalizedNValue;
        return Ratio("N_a", corrected, Source(edition, "6.4.14"), CorrectedTitle);
    }

    /// <summary>The cyclic triaxial strength ratio R_L (繰返し三軸強度比). It has no upper limit.</summary>
    public static Traced<double> CyclicStrength(Edition edition, Traced<double> correctedNValue)
    {
        FormulaRange.NotNegative(correctedNValue);
        Term blows = correctedNValue;
        Citation source = Source(edition, "6.4.10");
        (Term strength, Citation citation) = (edition, blows.SiValue) switch
        {
            (Edition.Draft2007, < 14) => (0.0882 * Term.Sqrt(blows / 1.7), source),
            (_, < 14) => (0.0882 * Term.Sqrt(((0.85 * blows) + 2.1) / 1.7), source),

            // The power term stands outside the root: only so does the worked example of Note 4103 reproduce.
            _ => ((0.0882 * Term.Sqrt(blows / 1.7)) + (1.6e-6 * Term.Pow(blows - 14, 4.5)),
                edition == Edition.Draft2007 ? source : Cite.PumpEquation("6.4.10", Basis.Secondary)),
        };
        return Ratio("R_L", strength, citation, new Text("Cyclic triaxial strength ratio", "繰返し三軸強度比"));
    }

    /// <summary>The dynamic shear strength ratio R = c_W R_L (動的せん断強度比).</summary>
    public static Traced<double> Strength(Edition edition, MotionLevel level, Traced<double> cyclicStrength)
    {
        FormulaRange.NotNegative(cyclicStrength);
        Citation source = Source(edition, level == MotionLevel.Level22 ? "6.4.9" : "6.4.8");
        Term factor = (level, cyclicStrength.SiValue) switch
        {
            (not MotionLevel.Level22, _) or (_, <= 0.1) => 1,
            (_, <= 0.4) => (3.3 * cyclicStrength) + 0.67,
            _ => 2,
        };
        Traced<double> motion = Ratio("c_W", factor, source, new Text("Correction for the motion", "地震動特性による補正係数"))
            .WithNote(level.ToText());
        return Ratio("R", motion * cyclicStrength, Source(edition, "6.4.2"), new Text("Dynamic shear strength ratio", "動的せん断強度比"));
    }

    /// <summary>The seismic shear stress ratio L (地震時せん断応力比) at a depth of up to 20 m.</summary>
    public static Traced<double> StressRatio(
        Edition edition, Traced<double> seismicCoefficient, Traced<Length> depth, Traced<Pressure> total, Traced<Pressure> effective)
    {
        RequireAssessedDepth(depth);
        FormulaRange.Positive(seismicCoefficient);
        FormulaRange.Positive(effective);
        FormulaRange.Require(total, total?.SiValue >= effective.SiValue, "at least the effective overburden");
        Traced<double> reduction = Ratio(
            "r_d", 1 - (0.015 * depth.In(Units.Meter)), Source(edition, "6.4.4"), new Text("Reduction with depth", "深さ方向の低減係数"));
        Term ratio = reduction * seismicCoefficient * total / effective;
        return Ratio("L", ratio, Source(edition, "6.4.3"), new Text("Seismic shear stress ratio", "地震時せん断応力比"));
    }

    /// <summary>The resistance to liquefaction F_L = R / L (液状化に対する抵抗率). The soil liquefies at 1 or less.</summary>
    public static Traced<double> Resistance(Edition edition, Traced<double> strength, Traced<double> stressRatio)
    {
        FormulaRange.NotNegative(strength);
        FormulaRange.Positive(stressRatio);
        return Ratio("F_L", strength / stressRatio, Source(edition, "6.4.1"), new Text("Resistance to liquefaction", "液状化に対する抵抗率"));
    }

    /// <summary>The factor D_E on subgrade reaction, its upper limit and skin friction (土質定数の低減係数).</summary>
    /// <param name="edition">In the 2007 edition, level 1 has milder values, and takes them from the F_L and R of level 2.</param>
    /// <param name="level">The level that is being verified.</param>
    /// <param name="resistance">F_L, not rounded.</param>
    /// <param name="strength">R, with c_W in it.</param>
    /// <param name="depth">The depth, up to 20 m.</param>
    public static Traced<double> ReductionFactor(
        Edition edition, MotionLevel level, Traced<double> resistance, Traced<double> strength, Traced<Length> depth)
    {
        FormulaRange.NotNegative(resistance, strength);
        RequireAssessedDepth(depth);
        bool deep = depth.SiValue > ShallowBand + SoilProfile.DepthTolerance;
        bool strong = strength.SiValue > 0.3;
        (int level1Sixths, int level2Sixths) = resistance.SiValue switch
        {
            <= 1.0 / 3 => deep ? (4, 2) : strong ? (2, 1) : (1, 0),
            <= 2.0 / 3 => deep || strong ? (6, 4) : (4, 2),
            <= 1 => deep || strong ? (6, 6) : (6, 4),
            _ => (6, 6),
        };
        bool isDraft = IsDraft(edition);
        Citation citation = !isDraft && level == MotionLevel.Level1
            ? Citation.OwnChoice(new Text(
                "D_E for level 1 is read from the level 2 columns of Table 2.8.1 of Note 4103, with the F_L of level 1",
                "レベル1地震動のD_Eは、レベル1地震動のF_Lを用いて土木研究所資料第4103号 表-2.8.1のレベル2の欄から設定"))
            : Cite.WeirTable("2.8.1");
        int sixths = isDraft && level == MotionLevel.Level1 ? level1Sixths : level2Sixths;
        return Traced.Computed("D_E", sixths / 6.0, citation, ReductionTitle, resistance, strength, depth);
    }

    /// <summary>The excess pore pressure ratio L_U (過剰間隙水圧比): F_L to the power −7, and at most 1.</summary>
    public static Traced<double> PorePressureRatio(Traced<double> resistance)
    {
        FormulaRange.NotNegative(resistance);
        Term ratio = Term.Pow(Term.Max(resistance, 1), -7);
        return Ratio("L_U", ratio, Cite.PumpEquation("C6.4.17", Basis.Secondary), new Text("Excess pore pressure ratio", "過剰間隙水圧比"));
    }

    internal static Text ReductionTitle { get; } = new("Reduction of the soil constants", "土質定数の低減係数");

    internal static Citation Source(Edition edition, string equation2024) =>
        IsDraft(edition) ? Example2007 : Cite.PumpEquation(equation2024);

    private static bool IsDraft(Edition edition) => Enum.IsDefined(edition)
        ? edition == Edition.Draft2007
        : throw new InvalidInputException($"The edition is {edition}; it must be one of {string.Join(", ", Enum.GetNames<Edition>())}.");

    private static void RequireAssessedDepth(Traced<Length> depth) =>
        FormulaRange.Require(depth, depth?.SiValue is >= 0 and <= DeepestPoint + SoilProfile.DepthTolerance, "from 0 to 20 m");

    private static Traced<double> Ratio(string symbol, Term term, Citation citation, Text title) =>
        Traced.Formula(symbol, term, Units.None, citation, title);
}
