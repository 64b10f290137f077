using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The uplift on a buried structure under the level 1 motion, and its safety against floating (液状化による浮上がり).</summary>
public sealed class LiquefactionUplift
{
    private const double LeastEmbedment = 1;

    private static readonly Citation Source = Cite.PumpEquation("C6.4.15");

    private LiquefactionUplift(LiquefactionAssessment assessment, BuriedBody body)
    {
        SoilProfile profile = assessment.Site.Profile;
        double underside = body.BaseDepth.Meters - SoilProfile.DepthTolerance;
        LiquefactionPoint[] below = [.. assessment.Assessed.Where(point => point.Depth.Meters >= underside)];
        LiquefactionPoint[] loose = [.. below.Where(point => point.At(MotionLevel.Level1)!.Liquefies)];
        Exemption = loose.Length > 0 ? null : FindExemption(assessment, body.BaseDepth.Meters);
        MeanResistanceBelowBase = below.Length > 0 ? UpliftMean.BelowBase(below) : null;
        MeanResistance = assessment.Assessed.Count > 0 ? UpliftMean.Safest(assessment.Assessed, below) : null;
        var ratioTitle = new Text("Excess pore pressure ratio", "過剰間隙水圧比");
        Traced<double> derived = MeanResistance is null
            ? Traced.Constant("L_U", 0.0, Cite.Pump("6.4.3"), ratioTitle)
            : LiquefactionFormulas.PorePressureRatio(MeanResistance);
        PorePressureRatio =
            assessment.GivenPorePressureRatio is double given ? Traced.Given("L_U", given, ratioTitle).InPlaceOf(derived) : derived;

        Traced<Area> area = Traced.Input("A", body.BaseArea, new Text("Area of the base", "底面積"));
        HydrostaticUplift = ForceOf("U_S", BasePressure(profile, body) * area, Source, new Text("Hydrostatic uplift", "静水圧による揚圧力"));
        ExcessUplift = ForceOf(
            "U_D",
            PorePressureRatio * Overburden(profile, body) * area,
            Cite.PumpEquation("C6.4.16"),
            new Text("Uplift from excess pore pressure", "過剰間隙水圧による揚圧力"));
        Resistance = ResistanceOf(body);
        Term uplift = HydrostaticUplift + ExcessUplift;
        var title = new Text("Safety factor against floating", "浮上がりに対する安全率");
        SafetyFactor = uplift.SiValue > 0 ? Traced.Formula("F_S", Resistance / uplift, Units.None, Source, title) : null;
        Warnings = loose.Length > 0 && MeanResistance!.SiValue > 1 ? [HiddenByMean(loose)] : [];
    }

    /// <summary>The safety factor that the guideline asks for, 1.1.</summary>
    public Traced<double> RequiredSafetyFactor { get; } =
        Traced.Constant("F_Sa", 1.1, Cite.Pump("6.4.3"), new Text("Required safety factor against floating", "浮上がりに対する所要安全率"));

    /// <summary>Why clause 6.4.3 asks for no check, or null if it asks for one. The forces are computed either way.</summary>
    public Text? Exemption { get; }

    /// <summary>
    /// The mean F_L that gives L_U, or null if no point is assessed. Clause 6.4.3 can be read as the mean below the base, or as that
    /// from the water table down. This is the lower, and its trace shows both.
    /// </summary>
    public Traced<double>? MeanResistance { get; }

    /// <summary>The mean F_L over the assessed points below the base alone, or null if there is none.</summary>
    public Traced<double>? MeanResistanceBelowBase { get; }

    /// <summary>The excess pore pressure ratio L_U (過剰間隙水圧比).</summary>
    public Traced<double> PorePressureRatio { get; }

    /// <summary>The uplift U_S from hydrostatic pressure.</summary>
    public Traced<Force> HydrostaticUplift { get; }

    /// <summary>The uplift U_D from excess pore pressure.</summary>
    public Traced<Force> ExcessUplift { get; }

    /// <summary>The sum of the weights and of the friction that hold the structure down.</summary>
    public Traced<Force> Resistance { get; }

    /// <summary>The safety factor F_S, or null if there is no uplift.</summary>
    public Traced<double>? SafetyFactor { get; }

    /// <summary>What the engineer should know, such as that the mean F_L hides a point that liquefies.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Computes the uplift, from an assessment by the 2024 edition.</summary>
    public static LiquefactionUplift Of(LiquefactionAssessment assessment, BuriedBody body)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        ArgumentNullException.ThrowIfNull(body);
        var faults = new InputFaults("The check against floating");
        faults.Require(
            assessment.Levels.Contains(MotionLevel.Level1), $"it needs F_L for level 1, which the 2007 edition does not assess.");
        faults.Include(() => assessment.Site.Profile.RequireWithin(body.BaseDepth, "the base of the structure"));
        body.Validate(faults);
        faults.ThrowIfAny();
        return new LiquefactionUplift(assessment, body);
    }

    private static Text? FindExemption(LiquefactionAssessment assessment, double baseDepth)
    {
        if (assessment.Assessed.Count == 0)
        {
            return new Text("No layer needs assessing for liquefaction.", "液状化の判定を行う必要がある土層がない。");
        }

        // Soil above the water table needs no assessment, yet it seals nothing: only whole exempt layers count as embedment.
        double top = baseDepth - LeastEmbedment + SoilProfile.DepthTolerance;
        double bottom = baseDepth + SoilProfile.DepthTolerance;
        bool isEmbedded = top > 0
            && baseDepth > assessment.Site.Profile.WaterTableDepth.Meters
            && !assessment.Assessed.Any(point => point.Stratum.BottomMeters > top && point.Stratum.TopMeters <= bottom);
        return isEmbedded
            ? new Text(
                "The base is 1 m or more into soil that needs no assessment, and nothing below it liquefies at level 1.",
                "液状化の判定を行う必要がない土層に1m以上根入れされ、底版下面以深の土層はレベル1地震動で液状化しない。")
            : null;
    }

    private static Traced<Pressure> Overburden(SoilProfile profile, BuriedBody body)
    {
        Traced<Pressure> soil = profile.EffectiveStressAt(body.BaseDepth);
        Traced<Pressure> surcharge = Traced.Input("q", body.Surcharge, new Text("Surcharge", "上載荷重"));
        var title = new Text("Effective overburden with the surcharge", "上載荷重を含む有効上載圧");
        return surcharge.SiValue > 0
            ? Traced.Formula("σ'_vq", soil + surcharge, Units.KilonewtonPerSquareMeter, Cite.PumpEquation("C6.4.16"), title)
            : soil;
    }

    private static Traced<Pressure> BasePressure(SoilProfile profile, BuriedBody body)
    {
        Traced<Pressure> pore = profile.PorePressureAt(body.BaseDepth);
        Traced<Length> standing = Traced.Input("h_0", body.StandingWaterDepth, new Text("Depth of standing water", "地表面上の水深"));
        return standing.SiValue > 0
            ? Traced.Formula("u_B", pore + (profile.Water * standing), Units.KilonewtonPerSquareMeter, Cite.Statics, pore.Title)
            : pore;
    }

    private static Traced<Force> ResistanceOf(BuriedBody body) => ForceOf(
        "W_R",
        Term.Sum(
            Traced.Input("W_S", body.CoverWeight, new Text("Weight of the cover", "上載土の全重量")),
            Traced.Input("W_B", body.Weight, new Text("Weight of the structure", "構造物の自重")),
            Traced.Input("Q_S", body.CoverShear, new Text("Shear resistance of the cover", "上載土のせん断抵抗")),
            Traced.Input("Q_B", body.SideFriction, new Text("Friction on the walls", "側面の摩擦抵抗"))),
        Source,
        new Text("Resistance to floating", "浮上がりに対する抵抗力"));

    private static Traced<Force> ForceOf(string symbol, Term force, Citation citation, Text title) =>
        Traced.Formula(symbol, force, Units.Kilonewton, citation, title);

    private static Warning HiddenByMean(LiquefactionPoint[] loose)
    {
        string depths = string.Join(", ", loose.Select(LiquefactionWarnings.DepthOf));
        return Warning.Assumption("ground.uplift.weak-point", new Text(
            $"The mean F_L is above 1, yet the soil below the base liquefies at {depths} m. The uplift may be larger than computed.",
            $"F_L の平均値は1を上回るが、底版下面以深の深さ {depths} m では液状化する。揚圧力を過小に評価しているおそれがある。"));
    }
}
