using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The liquefaction of a site as far as its data go, so that a layer that cannot be assessed hides none that can.</summary>
internal sealed class KnownLiquefaction
{
    // A layer with a strength needs no other data. This one lowers no D_E, and no F_L that rests on it is used or shown.
    private const double StandInStrength = 1000;

    private const Edition Guideline = Edition.Revised2024;

    private readonly LiquefactionAssessment assessment;
    private readonly LiquefactionOptions options;
    private readonly Stratum[] lacking = [];
    private readonly Text[] refusals = [];

    public KnownLiquefaction(BoxSetup setup)
    {
        options = setup.LiquefactionOptions;
        try
        {
            assessment = setup.Liquefaction;
        }
        catch (InvalidInputException error)
        {
            Site site = setup.Site;
            IReadOnlyList<Stratum> strata = site.Profile.Strata;
            if (options.CyclicStrengths is null || !CanAssess(site, StandingIn(options, strata)))
            {
                options = new LiquefactionOptions();
                refusals =
                [
                    new Text(
                        $"BoxOptions.Liquefaction and its motion were not used. {string.Join(" ", error.Faults)}",
                        "BoxOptions.Liquefaction 又はその地震動の指定に範囲外の値があるため、これらを用いずに判定した。"),
                ];
            }

            lacking = [.. strata.Where(stratum => !CanAssess(site, StandingIn(options, strata.Except([stratum]))))];
            assessment = LiquefactionAssessment.Of(site, Guideline, StandingIn(options, lacking));
        }
    }

    /// <summary>A sentence for each thing that kept the assessment from being whole.</summary>
    public IReadOnlyList<Text> Omissions => [.. refusals, .. lacking.Select(WhatIsMissing)];

    public IReadOnlyList<Warning> Warnings => assessment.Warnings;

    private IEnumerable<LiquefactionPoint> Points => assessment.Points.Where(point => point.Exemption is null);

    /// <summary>Whether the ground liquefies at a level. A given D_E below 1 says as much as F_L does.</summary>
    public bool IsAffected(MotionLevel level) => assessment.Reduces(level) || Points.Any(point => FactorAt(point, level) <= 1);

    /// <summary>Whether it liquefies under a seismic coefficient at the surface, with the c_W of a level.</summary>
    public bool LiquefiesUnder(double coefficient, MotionLevel level)
    {
        // F_L falls in proportion to the coefficient.
        var motion = new DesignMotion(Guideline, level, assessment.Site.GroundType, assessment.Site.Zone, options.Motion);
        double scale = motion.LiquefactionCoefficient().Value / coefficient;
        return Points.Any(point => FactorAt(point, level) * scale <= 1);
    }

    public IReadOnlyList<Block> ToBlocks() => Omissions.Count == 0 ? assessment.ToBlocks() :
    [
        .. Omissions.Select(omission => new Paragraph(omission)),
        .. Points.Any(point => FactorAt(point, MotionLevel.Level1) is not null) ? [FactorTable()] : Array.Empty<Block>(),
    ];

    private static bool CanAssess(Site site, LiquefactionOptions options)
    {
        try
        {
            _ = LiquefactionAssessment.Of(site, Guideline, options);
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    private static LiquefactionOptions StandingIn(LiquefactionOptions options, IEnumerable<Stratum> strata)
    {
        var strengths = new Dictionary<int, double>(options.CyclicStrengths);
        foreach (Stratum stratum in strata)
        {
            strengths.TryAdd(stratum.Number, StandInStrength);
        }

        return options with { CyclicStrengths = strengths };
    }

    private static bool IsGravel(LiquefactionPoint point) =>
        point.Grading?.D50 is Length size ? size.Millimeters >= 2 : point.Stratum.Layer.Kind == SoilKind.Gravel;

    private static IEnumerable<Text> MissingAt(LiquefactionPoint point)
    {
        if (point.NValue is null)
        {
            yield return new Text("an N value", "N値");
        }

        if (IsGravel(point) ? point.Grading?.D50 is null : point.Grading?.FinesPercent is null)
        {
            yield return IsGravel(point) ? new Text("the mean grain size D50", "50%粒径") : new Text("the fines content", "細粒分含有率");
        }
    }

    private static Traced<double> EstimatedStrength(LiquefactionPoint point)
    {
        Traced<double> blows =
            LiquefactionFormulas.NormalizedNValue(Guideline, Traced.Input("N", point.NValue!.Value), point.EffectiveStress);
        Traced<double> corrected = IsGravel(point)
            ? LiquefactionFormulas.GravelNValue(Guideline, blows, Traced.Input("D_50", point.Grading!.D50!.Value))
            : LiquefactionFormulas.SandNValue(Guideline, blows, Traced.Input("FC", point.Grading!.FinesPercent!.Value));
        return LiquefactionFormulas.CyclicStrength(Guideline, corrected);
    }

    // A layer may lack data at some of its points only.
    private double? FactorAt(LiquefactionPoint point, MotionLevel level)
    {
        LiquefactionResistance resistance = point.At(level)!;
        if (!lacking.Contains(point.Stratum))
        {
            return resistance.Factor.Value;
        }

        return MissingAt(point).Any()
            ? null
            : LiquefactionFormulas.Strength(Guideline, level, EstimatedStrength(point)).Value / resistance.StressRatio.Value;
    }

    private Text WhatIsMissing(Stratum stratum)
    {
        Text[] missing = [.. Points.Where(point => point.Stratum == stratum).SelectMany(MissingAt).Distinct()];
        string english = string.Join(" and ", missing.Select(item => item.English));
        string japanese = string.Join("及び", missing.Select(item => item.Japanese));
        return new Text(
            $"Liquefaction is not assessed where {stratum.Label.English} lacks {english}.",
            $"{stratum.Label.Japanese}は、{japanese}が不明な深さで液状化の判定を行っていない。");
    }

    private Table FactorTable()
    {
        LiquefactionPoint[] known = [.. Points.Where(point => FactorAt(point, MotionLevel.Level1) is not null)];
        return new Table(
            new Text("Liquefaction at the points that have data", "液状化の判定（データのある判定点）"),
            [
                Column.Of(new Text("Depth", "深さ"), Units.Meter, known.Select(point => point.Depth)),
                Column.Of(new Text("Layer", "土層"), known.Select(point => point.Stratum.Label)),
                Column.Of("N", Units.None, known.Select(point => point.NValue)),
                .. assessment.Levels.Select(level =>
                    Column.Of(Text.Join("FL", level.ToText()), Units.None, known.Select(point => FactorAt(point, level)))),
            ]);
    }
}
