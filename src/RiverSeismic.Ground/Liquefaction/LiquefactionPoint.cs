using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>One depth of a liquefaction assessment (液状化の判定点).</summary>
public sealed class LiquefactionPoint
{
    private readonly Dictionary<MotionLevel, LiquefactionResistance> results = [];
    private readonly Edition edition;
    private readonly Traced<Length> depth;

    internal LiquefactionPoint(
        SoilProfile profile,
        Candidate candidate,
        Edition edition,
        IReadOnlyDictionary<MotionLevel, Traced<double>> coefficients,
        Traced<double>? givenStrength)
    {
        Candidate = candidate;
        this.edition = edition;
        depth = Traced.Input("x", Length.FromMeters(candidate.Depth), new Text("Depth", "地表面からの深さ"));
        Stratum = candidate.Stratum;
        NValue = candidate.NValue;
        Grading = candidate.Grading;
        Exemption = candidate.Exemption;
        EffectiveStress = profile.EffectiveStressAt(Depth);
        if (Exemption is not null)
        {
            return;
        }

        if (givenStrength is not null)
        {
            CyclicStrength = givenStrength;
        }
        else
        {
            CorrectedNValue = Correct(candidate, edition, EffectiveStress);
            CyclicStrength = LiquefactionFormulas.CyclicStrength(edition, CorrectedNValue);
        }

        Traced<Pressure> total = profile.TotalStress(EffectiveStress, Depth);
        foreach ((MotionLevel level, Traced<double> coefficient) in coefficients)
        {
            Traced<double> strength = LiquefactionFormulas.Strength(edition, level, CyclicStrength);
            Traced<double> stress = LiquefactionFormulas.StressRatio(edition, coefficient, depth, total, EffectiveStress);
            results[level] = new LiquefactionResistance(strength, stress, LiquefactionFormulas.Resistance(edition, strength, stress));
        }
    }

    /// <summary>The depth.</summary>
    public Length Depth => depth.Value;

    /// <summary>The layer in which the point lies.</summary>
    public Stratum Stratum { get; }

    /// <summary>The N value of the test at this depth, or else that of the layer.</summary>
    public double? NValue { get; }

    /// <summary>The grading that was used: that of a sample, or that of the layer.</summary>
    public Grading? Grading { get; }

    /// <summary>Why the point needs no assessment, or null if it was assessed.</summary>
    public Text? Exemption { get; }

    /// <summary>The effective overburden σ'_v (有効上載圧).</summary>
    public Traced<Pressure> EffectiveStress { get; }

    /// <summary>The corrected N value N_a, or null if the point is exempt or its strength was given.</summary>
    public Traced<double>? CorrectedNValue { get; }

    /// <summary>The cyclic triaxial strength ratio R_L, or null if the point is exempt.</summary>
    public Traced<double>? CyclicStrength { get; }

    internal Candidate Candidate { get; }

    internal bool IsDeep => depth.SiValue > LiquefactionFormulas.ShallowBand + SoilProfile.DepthTolerance;

    internal Traced<Length> TracedDepth => depth;

    /// <summary>R, L and F_L under a motion, or null if the point is exempt.</summary>
    /// <exception cref="InvalidInputException">
    /// The edition does not assess this level: see <see cref="LiquefactionAssessment.Levels"/>.
    /// </exception>
    public LiquefactionResistance? At(MotionLevel level) => Exemption is not null
        ? null
        : results.GetValueOrDefault(level)
            ?? throw new InvalidInputException(
                $"The {edition.ToText()} assesses liquefaction for {string.Join(" and ", results.Keys)}, not {level}.");

    /// <summary>
    /// D_E of this point alone, under one motion. Level 1 of the 2007 edition takes the smaller from the level 2 motions.
    /// </summary>
    public Traced<double> ReductionFactor(MotionLevel level) => Exemption is not null
        ? SoilReduction.None(edition, Exemption)
        : SoilReduction.FromMeans(edition, level, results.ContainsKey(level) ? [level] : SoilReduction.MotionsFor(edition, level), [this]);

    /// <summary>A layer's given R_L, beside the lowest that the N values give at its points, if they give one.</summary>
    internal static Traced<double> GivenStrength(
        SoilProfile profile, Stratum stratum, double given, IEnumerable<Candidate> candidates, Edition edition)
    {
        Traced<double>? estimate = candidates
            .Where(point => point.Stratum == stratum && point.Exemption is null && !point.MissingForEstimate().Any())
            .Select(point => Correct(point, edition, profile.EffectiveStressAt(Length.FromMeters(point.Depth))))
            .Select(blows => LiquefactionFormulas.CyclicStrength(edition, blows))
            .MinBy(strength => strength.SiValue);
        Traced<double> value = Traced.Given("R_L", given, stratum.Title(new Text("cyclic triaxial strength ratio", "繰返し三軸強度比")));
        return estimate is null ? value : value.InPlaceOf(estimate);
    }

    private static Traced<double> Correct(Candidate candidate, Edition edition, Traced<Pressure> effectiveStress)
    {
        Traced<double> blows =
            candidate.IsTest ? Traced.Input("N", candidate.NValue!.Value, new Text("N value", "N値")) : candidate.Stratum.NValue();
        Grading grading = candidate.Grading!;
        Traced<double> normalized = LiquefactionFormulas.NormalizedNValue(edition, blows, effectiveStress);
        if (candidate.IsGravel)
        {
            Traced<Length> size = Traced.Input("D_50", grading.D50!.Value, new Text("Mean grain size", "50%粒径")).ShownIn(Units.Millimeter);
            return LiquefactionFormulas.GravelNValue(edition, normalized, size);
        }

        Traced<double> fines = Traced.Input("FC", grading.FinesPercent!.Value, new Text("Fines content (%)", "細粒分含有率（%）"));
        return LiquefactionFormulas.SandNValue(edition, normalized, fines);
    }
}

/// <summary>The strength and the load at one point under one motion.</summary>
public sealed class LiquefactionResistance
{
    internal LiquefactionResistance(Traced<double> strength, Traced<double> stressRatio, Traced<double> factor)
    {
        Strength = strength;
        StressRatio = stressRatio;
        Factor = factor;
    }

    /// <summary>The dynamic shear strength ratio R (動的せん断強度比).</summary>
    public Traced<double> Strength { get; }

    /// <summary>The seismic shear stress ratio L (地震時せん断応力比).</summary>
    public Traced<double> StressRatio { get; }

    /// <summary>The resistance to liquefaction F_L (液状化に対する抵抗率).</summary>
    public Traced<double> Factor { get; }

    /// <summary>Whether F_L is 1 or less.</summary>
    public bool Liquefies => Factor.SiValue <= 1;
}
