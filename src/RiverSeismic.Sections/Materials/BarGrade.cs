namespace RiverSeismic.Sections;

/// <summary>A grade of reinforcing steel (鉄筋の種類) of JIS G 3112. It is elastic and perfectly plastic.</summary>
public sealed record BarGrade
{
    private readonly Traced<Pressure> modulus;
    private readonly Traced<Pressure> allowableTension;
    private readonly Traced<Pressure> allowableTensionInWater;
    private readonly Traced<Pressure> seismicBaseStress;
    private readonly Traced<double> breakingStrain;
    private readonly Traced<Pressure> hoopYieldLimit;

    /// <summary>Creates a grade of your own, such as tested bars of an existing structure.</summary>
    /// <param name="name">The name in reports.</param>
    /// <param name="yieldStrength">The yield strength σ_sy.</param>
    /// <param name="allowableStress">The allowable stress before any increase; in water, 160 N/mm² at most is used.</param>
    public BarGrade(string name, Pressure yieldStrength, Pressure allowableStress)
        : this(name, yieldStrength, allowableStress.NewtonsPerSquareMillimeter, allowableStress.NewtonsPerSquareMillimeter, 0.12)
    {
        allowableTension = Stresses.Input("σ_sa0", allowableStress, AllowableTitle);
        seismicBaseStress = allowableTension;
    }

    private BarGrade(string name, Pressure yieldStrength, double normal, double seismic, double elongation)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        YieldStrength = Stresses.Input("σ_sy", yieldStrength, new Text($"Yield strength of {name}", $"鉄筋の降伏点（{name}）"));
        modulus = Stresses.Constant("E_s", 200000, SectionCitations.MaterialConstants, new("Modulus of bars", "鉄筋のヤング係数"));
        allowableTension = Stresses.Constant("σ_sa0", normal, SectionCitations.Allowables, AllowableTitle);
        allowableTensionInWater = Stresses.Constant("σ_sa0", Math.Min(normal, 160), SectionCitations.Allowables, AllowableTitle);
        seismicBaseStress = Stresses.Constant("σ_sa0", seismic, SectionCitations.Allowables, AllowableTitle);
        breakingStrain = Traced.Constant("ε_su", elongation, SectionCitations.Jis("JIS G 3112"), new("Breaking strain of bars", "鉄筋の破断伸び"));
        hoopYieldLimit = Stresses.Constant(
            "σ_sy,max", 345, SectionCitations.HoopLimit, new("Largest yield strength that counts in hoops", "帯鉄筋の降伏点の上限値"));
    }

    /// <summary>Round bars of yield strength 235 N/mm².</summary>
    public static BarGrade SR235 { get; } = new("SR235", Stresses.FromMegapascals(235), 140, 140, 0.2);

    /// <summary>Deformed bars of yield strength 295 N/mm².</summary>
    public static BarGrade SD295 { get; } = new("SD295", Stresses.FromMegapascals(295), 180, 180, 0.16);

    /// <summary>Deformed bars of yield strength 345 N/mm².</summary>
    public static BarGrade SD345 { get; } = new("SD345", Stresses.FromMegapascals(345), 180, 200, 0.18);

    /// <summary>Deformed bars of yield strength 390 N/mm².</summary>
    public static BarGrade SD390 { get; } = new("SD390", Stresses.FromMegapascals(390), 180, 230, 0.16);

    /// <summary>Deformed bars of yield strength 490 N/mm².</summary>
    public static BarGrade SD490 { get; } = new("SD490", Stresses.FromMegapascals(490), 180, 290, 0.12);

    /// <summary>The name of the grade.</summary>
    public string Name { get; }

    /// <summary>The yield strength σ_sy (降伏点).</summary>
    public Traced<Pressure> YieldStrength { get; }

    /// <summary>Young's modulus E_s.</summary>
    public Traced<Pressure> Modulus
    {
        get => modulus;
        init => modulus = Stresses.Replace(modulus, value);
    }

    /// <summary>The allowable tensile stress under normal loads (許容引張応力度).</summary>
    public Traced<Pressure> AllowableTension
    {
        get => allowableTension;
        init => allowableTension = Stresses.Replace(allowableTension, value);
    }

    /// <summary>The allowable tensile stress under normal loads, in water or below the water table.</summary>
    public Traced<Pressure> AllowableTensionInWater
    {
        get => allowableTensionInWater;
        init => allowableTensionInWater = Stresses.Replace(allowableTensionInWater, value);
    }

    /// <summary>The allowable stress in compression, and the base of that in tension in an earthquake (基本値).</summary>
    public Traced<Pressure> SeismicBaseStress
    {
        get => seismicBaseStress;
        init => seismicBaseStress = Stresses.Replace(seismicBaseStress, value);
    }

    /// <summary>The tensile strain at which a bar is taken to break: the least elongation of its grade.</summary>
    public Traced<double> BreakingStrain
    {
        get => breakingStrain;
        init => breakingStrain = Stresses.Replace(breakingStrain, value);
    }

    /// <summary>
    /// The most of the yield strength that counts in stirrups and hoops: 345 N/mm², the range of the shear and confinement formulas.
    /// </summary>
    public Traced<Pressure> HoopYieldLimit
    {
        get => hoopYieldLimit;
        init => hoopYieldLimit = Stresses.Replace(hoopYieldLimit, value);
    }

    // The limit is unconfirmed, so it enters the trace only where it governs, or where the user has replaced it.
    internal Term HoopYield =>
        ExceedsHoopLimit || HoopYieldLimit.Origin == Origin.Given ? Term.Min(YieldStrength, HoopYieldLimit) : YieldStrength;

    private bool ExceedsHoopLimit => YieldStrength.SiValue > HoopYieldLimit.SiValue * (1 + 1e-12);

    private static Text AllowableTitle => new("Allowable stress of bars, before increase", "鉄筋の許容応力度の基本値");

    /// <summary>The allowable tensile stress σ_sa under a condition, with its increase.</summary>
    public Traced<Pressure> AllowableTensionUnder(StressCondition condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        Traced<Pressure> normal = condition.IsInWater ? AllowableTensionInWater : AllowableTension;
        return condition.Raise("σ_sa", condition.IsSeismic ? SeismicBaseStress : normal, new("Allowable bar tension", "鉄筋の許容引張応力度"));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The allowable stress of a stirrup. Past the limit it is no more than that of a bar which yields there.</summary>
    internal Term HoopAllowable(StressCondition condition) => ExceedsHoopLimit
        ? Term.Min(AllowableTensionUnder(condition), condition.Increase * SeismicBaseStress * HoopYieldLimit / YieldStrength)
        : AllowableTensionUnder(condition);
}
