namespace RiverSeismic.Sections;

/// <summary>The class of a PHC pile (種別) in JIS A 5373, which sets its effective prestress.</summary>
public enum PhcClass
{
    /// <summary>4 N/mm².</summary>
    A = 4,

    /// <summary>8 N/mm².</summary>
    B = 8,

    /// <summary>10 N/mm².</summary>
    C = 10,
}

/// <summary>The concrete and the prestressing steel of a PHC pile. The defaults are those of PWRI Technical Note 4103.</summary>
public sealed record PhcMaterials
{
    /// <summary>The concrete: 80 N/mm², with E_c = 40,000, τ_c = 1.275, σ_ca = 26.7 and τ_a1 = 0.85 N/mm².</summary>
    /// <remarks>The Note prints no τ_a2. Give <see cref="Concrete.AllowableShearWithStirrups"/> where a check asks for it.</remarks>
    public Concrete Concrete { get; init; } = new(Stresses.FromMegapascals(80))
    {
        Modulus = Stresses.Constant("E_c", 40000, SectionCitations.PhcBending, new("Modulus of concrete", "コンクリートのヤング係数")),
        ShearStrength = Stresses.Constant("τ_c", 1.275, SectionCitations.PhcShear, new("Shear strength of concrete", "平均せん断応力度")),
        AllowableBending = Stresses.Constant("σ_ca0", 40 / 1.5, SectionCitations.PhcStress, new("Allowable bending stress", "許容曲げ圧縮応力度")),
        AllowableShear = Stresses.Constant("τ_a10", 0.85, SectionCitations.PhcShear, new("Allowable shear, concrete alone", "許容せん断応力度")),
    };

    /// <summary>The yield strength of the steel: 1275 N/mm².</summary>
    public Pressure SteelYield { get; init; } = Stresses.FromMegapascals(1275);

    /// <summary>The tensile strength of the steel, reached at a strain of 0.015: 1422 N/mm².</summary>
    public Pressure SteelStrength { get; init; } = Stresses.FromMegapascals(1422);

    /// <summary>Young's modulus of the steel: 200,000 N/mm².</summary>
    public Pressure SteelModulus { get; init; } = Stresses.FromMegapascals(200000);

    /// <summary>The strain at which the steel is taken to break: 0.05.</summary>
    public double SteelBreakingStrain { get; init; } = 0.05;

    /// <summary>The allowable tension in an earthquake. By default it is 3 N/mm² from a prestress of 3.9, and 5 from 7.8.</summary>
    public Pressure? AllowableSeismicTension { get; init; }
}
