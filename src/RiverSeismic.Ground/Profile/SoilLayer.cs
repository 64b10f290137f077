namespace RiverSeismic.Ground;

/// <summary>
/// One layer of soil (土層). Null stands for not known: a calculation that needs such a property names it in its error,
/// unless the guideline gives an estimate from the N value.
/// </summary>
public sealed record SoilLayer
{
    private readonly bool isAlluvial = true;

    /// <summary>The name on the log, such as <c>シルト質砂</c> or <c>As1</c>.</summary>
    public string? Name { get; init; }

    /// <summary>The class of soil (土質区分).</summary>
    public required SoilKind Kind { get; init; }

    /// <summary>The thickness (層厚).</summary>
    public required Length Thickness { get; init; }

    /// <summary>The wet unit weight γ_t (湿潤単位体積重量).</summary>
    public required SpecificWeight UnitWeight { get; init; }

    /// <summary>The effective unit weight γ' below the water table (水中単位体積重量). If null, γ_t less that of water.</summary>
    public SpecificWeight? SubmergedUnitWeight { get; init; }

    /// <summary>The mean N value of the standard penetration test (平均N値).</summary>
    public double? NValue { get; init; }

    /// <summary>The shear wave velocity at small strain (せん断弾性波速度). If null, it is estimated from the N value.</summary>
    public Speed? ShearWaveVelocity { get; init; }

    /// <summary>The cohesion c (粘着力). If null, zero for sand and gravel.</summary>
    public Pressure? Cohesion { get; init; }

    /// <summary>The friction angle φ (せん断抵抗角). If null, zero for clay.</summary>
    public Angle? FrictionAngle { get; init; }

    /// <summary>
    /// The deformation modulus αE_0 for normal loads (常時), which earthquakes double. It includes α: 1 for a plate test,
    /// 4 for a borehole or laboratory test. If null, it is estimated as 2800 N kN/m².
    /// </summary>
    public Pressure? DeformationModulus { get; init; }

    /// <summary>The dynamic Poisson's ratio, below 0.5 (動的ポアソン比).</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>The grading that stands for the layer, where no laboratory sample is near.</summary>
    public Grading? Grading { get; init; }

    /// <summary>Whether the layer is alluvium or fill (沖積層). Older layers are not assessed for liquefaction.</summary>
    public bool IsAlluvial
    {
        get => isAlluvial;
        init
        {
            isAlluvial = value;
            IsUndated = false;
        }
    }

    /// <summary>
    /// The engineer's reason why the layer needs no assessment for liquefaction (液状化の判定対象外とする理由), such as a plasticity known
    /// from other borings. It stands in for missing tests only: where a grading shows that 6.4.2 applies, the soil is assessed.
    /// </summary>
    public Text? LiquefactionExemption { get; init; }

    /// <summary>The properties above that hold an estimate and not a measurement. Reports mark them.</summary>
    public SoilProperties Estimated { get; init; }

    /// <summary>Whether the layer is alluvial only because its file gives no age. Setting <see cref="IsAlluvial"/> settles it.</summary>
    internal bool IsUndated { get; init; }

    internal void Validate(InputFaults faults, string item)
    {
        faults.Defined(Kind, $"{item}: the kind of soil");
        faults.Positive(Thickness, $"{item}: the thickness");
        faults.Positive(UnitWeight, $"{item}: the unit weight");
        faults.PositiveIfGiven(SubmergedUnitWeight, $"{item}: the submerged unit weight");
        faults.PositiveIfGiven(ShearWaveVelocity, $"{item}: the shear wave velocity");
        faults.PositiveIfGiven(DeformationModulus, $"{item}: the deformation modulus");
        faults.InRangeIfGiven(FrictionAngle?.Degrees, 0, 60, $"{item}: the friction angle (°)");
        faults.InRangeIfGiven(PoissonRatio, 0, 0.49999, $"{item}: Poisson's ratio");
        Grading?.Validate(faults, item);
        faults.Require(
            LiquefactionExemption is null || !string.IsNullOrWhiteSpace(LiquefactionExemption.English),
            $"{item}: the exemption from liquefaction is blank; it must give a reason.");
        if (NValue is double blows)
        {
            faults.NotNegative(blows, $"{item}: the N value");
        }

        if (Cohesion is Pressure cohesion)
        {
            faults.NotNegative(cohesion, $"{item}: the cohesion");
        }

        if (SubmergedUnitWeight is SpecificWeight submerged && UnitWeight.Value > 0)
        {
            faults.Require(submerged < UnitWeight, $"{item}: the submerged unit weight is {submerged}; it must be below {UnitWeight}.");
        }
    }
}
