namespace RiverSeismic.Sections;

/// <summary>
/// Concrete of a design strength, with the constants that follow from it. Replace any of them with a <c>with</c> expression and
/// <see cref="Traced.Given"/>. Tables are interpolated, held constant above their range and scaled down below it.
/// </summary>
public sealed record Concrete
{
    private static readonly DesignTable Moduli =
        new((18, 22000), (21, 23500), (24, 25000), (27, 26500), (30, 28000), (40, 31000), (50, 33000), (60, 35000));

    private static readonly DesignTable ShearStrengths = new((21, 0.33), (24, 0.35), (27, 0.36), (30, 0.37), (40, 0.41));
    private static readonly DesignTable CrushingStresses = new((21, 2.8), (24, 3.2), (27, 3.6), (30, 4.0), (40, 5.3), (50, 6.0));
    private static readonly DesignTable BendingAllowables = new((21, 7), (30, 10), (40, 13), (50, 16), (60, 18));
    private static readonly DesignTable AxialAllowables = new((21, 5.5), (24, 6.5), (27, 7.5), (30, 8.5));
    private static readonly DesignTable ShearAllowables = new((21, 0.36), (24, 0.39), (27, 0.42), (30, 0.45));
    private static readonly DesignTable StirrupAllowables = new((21, 1.6), (24, 1.7), (27, 1.8), (30, 1.9));
    private static readonly DesignTable PunchingAllowables = new((21, 0.85), (24, 0.90), (27, 0.95), (30, 1.00));

    private static readonly Citation BelowTable = Citation.OwnChoice(new Text(
        "below the table's least strength, its first value is scaled with the strength", "表の範囲を下回る強度では、表の下限値を強度に応じて低減"));

    private static readonly Citation AboveTable = Citation.OwnChoice(new Text(
        "above the table's greatest strength τ_a2 is unknown, and the table's last value is only a lower bound",
        "表の範囲を上回る強度の τ_a2 は不明であり、表の最大値を安全側の目安としてのみ用いる"));

    private static readonly Citation ShearAllowableSource = new(
        Sources.PwriNote4103, new Text("table 3.2.23, extended to other strengths", "表-3.2.23（他の強度へ拡張）"), Basis.NotChecked);

    private readonly Traced<Pressure> modulus;
    private readonly Traced<Pressure> tensileStrength;
    private readonly Traced<Pressure> shearStrength;
    private readonly Traced<Pressure> crushingShearStress;
    private readonly Traced<Pressure> allowableBending;
    private readonly Traced<Pressure> allowableAxial;
    private readonly Traced<Pressure> allowableShear;
    private readonly Traced<Pressure> allowableShearWithStirrups;
    private readonly Traced<Pressure> allowablePunching;
    private readonly Traced<double> modularRatio;

    /// <summary>Creates concrete of a design strength σ_ck (設計基準強度) from 5 to 150 N/mm².</summary>
    public Concrete(Pressure strength)
    {
        double grade = strength.NewtonsPerSquareMillimeter;
        var faults = new InputFaults("Concrete");
        faults.InRange(grade, 5, 150, "The design strength in N/mm²");
        faults.ThrowIfAny();

        Strength = Stresses.Input("σ_ck", strength, new Text("Design strength of concrete", "コンクリートの設計基準強度"));
        Term tension = 0.23 * Term.Pow(Strength.In(Units.NewtonPerSquareMillimeter), (Term)2 / 3);
        tensileStrength = Stresses.Formula(
            "σ_bt",
            tension.WithUnit(Units.NewtonPerSquareMillimeter),
            SectionCitations.Cracking,
            new("Flexural tensile strength", "曲げ引張強度"));
        modulus = Read("E_c", Moduli, 0.5, SectionCitations.MaterialConstants, new("Modulus of concrete", "コンクリートのヤング係数"));
        shearStrength = Read("τ_c", ShearStrengths, 0.5, SectionCitations.ShearTables, new("Shear strength of concrete", "平均せん断応力度"));
        crushingShearStress = Read("τ_max", CrushingStresses, 1, SectionCitations.WebCrushing, new("Web crushing stress", "最大せん断応力度"));
        allowableBending = Read("σ_ca0", BendingAllowables, 1, SectionCitations.Allowables, new("Allowable bending stress", "許容曲げ圧縮応力度"));
        allowableAxial = Read("σ_cna", AxialAllowables, 1, SectionCitations.Allowables, new("Allowable axial stress", "許容軸圧縮応力度"));
        allowableShear = Read("τ_a10", ShearAllowables, 1, ShearAllowableSource, new("Allowable shear, concrete alone", "許容せん断応力度"));
        Citation stirrupSource = grade > StirrupAllowables.LastKey + 1e-9 ? AboveTable : SectionCitations.Allowables;
        allowableShearWithStirrups = Read(
            "τ_a20", StirrupAllowables, 1, stirrupSource, new("Allowable shear with stirrups", "斜引張鉄筋と共同の許容せん断応力度"));
        allowablePunching = Read("τ_a3", PunchingAllowables, 1, SectionCitations.Allowables, new("Allowable punching", "許容押抜きせん断応力度"));
        modularRatio = Traced.Constant("n", 15.0, SectionCitations.WorkingStress, new Text("Modular ratio", "ヤング係数比"));

        Traced<Pressure> Read(string symbol, DesignTable table, double power, Citation source, Text title) => grade < table.FirstKey - 1e-9
            ? Stresses.Constant(symbol, table.At(grade) * Math.Pow(grade / table.FirstKey, power), BelowTable, title)
            : Stresses.Constant(symbol, table.At(grade), source, title);
    }

    /// <summary>σ_ck = 18 N/mm².</summary>
    public static Concrete C18 { get; } = new(Stresses.FromMegapascals(18));

    /// <summary>σ_ck = 21 N/mm².</summary>
    public static Concrete C21 { get; } = new(Stresses.FromMegapascals(21));

    /// <summary>σ_ck = 24 N/mm².</summary>
    public static Concrete C24 { get; } = new(Stresses.FromMegapascals(24));

    /// <summary>σ_ck = 27 N/mm².</summary>
    public static Concrete C27 { get; } = new(Stresses.FromMegapascals(27));

    /// <summary>σ_ck = 30 N/mm².</summary>
    public static Concrete C30 { get; } = new(Stresses.FromMegapascals(30));

    /// <summary>σ_ck = 40 N/mm².</summary>
    public static Concrete C40 { get; } = new(Stresses.FromMegapascals(40));

    /// <summary>The design strength σ_ck (設計基準強度).</summary>
    public Traced<Pressure> Strength { get; }

    /// <summary>Young's modulus E_c (ヤング係数).</summary>
    public Traced<Pressure> Modulus
    {
        get => modulus;
        init => modulus = Stresses.Replace(modulus, value);
    }

    /// <summary>The flexural tensile strength σ_bt (曲げ引張強度).</summary>
    public Traced<Pressure> TensileStrength
    {
        get => tensileStrength;
        init => tensileStrength = Stresses.Replace(tensileStrength, value);
    }

    /// <summary>The mean shear stress τ_c that the concrete can carry (平均せん断応力度).</summary>
    public Traced<Pressure> ShearStrength
    {
        get => shearStrength;
        init => shearStrength = Stresses.Replace(shearStrength, value);
    }

    /// <summary>The mean shear stress τ_max at which the web crushes (斜め圧縮破壊).</summary>
    public Traced<Pressure> CrushingShearStress
    {
        get => crushingShearStress;
        init => crushingShearStress = Stresses.Replace(crushingShearStress, value);
    }

    /// <summary>The allowable compressive stress in bending σ_ca (許容曲げ圧縮応力度), before any increase.</summary>
    public Traced<Pressure> AllowableBending
    {
        get => allowableBending;
        init => allowableBending = Stresses.Replace(allowableBending, value);
    }

    /// <summary>The allowable axial compressive stress (許容軸圧縮応力度), before any increase.</summary>
    public Traced<Pressure> AllowableAxial
    {
        get => allowableAxial;
        init => allowableAxial = Stresses.Replace(allowableAxial, value);
    }

    /// <summary>The allowable shear stress τ_a1 of the concrete alone (許容せん断応力度), before any increase.</summary>
    public Traced<Pressure> AllowableShear
    {
        get => allowableShear;
        init => allowableShear = Stresses.Replace(allowableShear, value);
    }

    /// <summary>The allowable shear stress τ_a2 together with stirrups, before any increase.</summary>
    /// <remarks>Above 30 N/mm² it is unknown, and this is only a lower bound. A check that needs more asks for the value.</remarks>
    public Traced<Pressure> AllowableShearWithStirrups
    {
        get => allowableShearWithStirrups;
        init => allowableShearWithStirrups = Stresses.Replace(allowableShearWithStirrups, value);
    }

    /// <summary>The allowable punching shear stress τ_a3 (許容押抜きせん断応力度), which takes no increase.</summary>
    public Traced<Pressure> AllowablePunching
    {
        get => allowablePunching;
        init => allowablePunching = Stresses.Replace(allowablePunching, value);
    }

    /// <summary>The ratio n of the moduli of bars and concrete in working-stress design (ヤング係数比).</summary>
    public Traced<double> ModularRatio
    {
        get => modularRatio;
        init => modularRatio = Stresses.Replace(modularRatio, value);
    }

    internal bool KnowsShearWithStirrups => allowableShearWithStirrups.Citation != AboveTable;

    /// <summary>The design strength.</summary>
    public override string ToString() => Strength.ToString();
}
