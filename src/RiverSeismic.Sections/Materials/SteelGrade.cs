namespace RiverSeismic.Sections;

/// <summary>A grade of steel for pipe piles (SKK, JIS A 5525) and structural tubes (STK, JIS G 3444).</summary>
public sealed record SteelGrade
{
    private readonly Traced<Pressure> modulus;
    private readonly Traced<Pressure> allowableStress;
    private readonly Traced<Pressure> allowableShear;

    /// <summary>Creates a grade of your own. The allowable shear stress is the allowable stress over √3.</summary>
    public SteelGrade(string name, Pressure yieldStrength, Pressure allowableStress)
        : this(
            name, yieldStrength, allowableStress.NewtonsPerSquareMillimeter, allowableStress.NewtonsPerSquareMillimeter / Math.Sqrt(3)) =>
        this.allowableStress = Stresses.Input("σ_a0", allowableStress, new Text("Allowable stress of steel", "鋼材の許容応力度"));

    private SteelGrade(string name, Pressure yieldStrength, double allowable, double shear)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        YieldStrength = Stresses.Input("σ_y", yieldStrength, new Text($"Yield strength of {name}", $"鋼材の降伏点（{name}）"));
        modulus = Stresses.Constant("E", 200000, SectionCitations.MaterialConstants, new("Modulus of steel", "鋼材のヤング係数"));
        allowableStress = Stresses.Constant("σ_a0", allowable, SectionCitations.Allowables, new("Allowable stress of steel", "鋼材の許容応力度"));
        allowableShear = Stresses.Constant("τ_a0", shear, SectionCitations.Allowables, new("Allowable shear of steel", "鋼材の許容せん断応力度"));
    }

    /// <summary>Pipe piles of yield strength 235 N/mm².</summary>
    public static SteelGrade SKK400 { get; } = new("SKK400", Stresses.FromMegapascals(235), 140, 80);

    /// <summary>Pipe piles of yield strength 315 N/mm².</summary>
    public static SteelGrade SKK490 { get; } = new("SKK490", Stresses.FromMegapascals(315), 185, 105);

    /// <summary>Tubes of yield strength 235 N/mm².</summary>
    public static SteelGrade STK400 { get; } = new("STK400", Stresses.FromMegapascals(235), 140, 80);

    /// <summary>Tubes of yield strength 315 N/mm².</summary>
    public static SteelGrade STK490 { get; } = new("STK490", Stresses.FromMegapascals(315), 185, 105);

    /// <summary>The name of the grade.</summary>
    public string Name { get; }

    /// <summary>The yield strength σ_y (降伏点).</summary>
    public Traced<Pressure> YieldStrength { get; }

    /// <summary>Young's modulus.</summary>
    public Traced<Pressure> Modulus
    {
        get => modulus;
        init => modulus = Stresses.Replace(modulus, value);
    }

    /// <summary>The allowable normal stress (許容応力度), before any increase and without buckling.</summary>
    public Traced<Pressure> AllowableStress
    {
        get => allowableStress;
        init => allowableStress = Stresses.Replace(allowableStress, value);
    }

    /// <summary>The allowable shear stress, before any increase.</summary>
    public Traced<Pressure> AllowableShear
    {
        get => allowableShear;
        init => allowableShear = Stresses.Replace(allowableShear, value);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
