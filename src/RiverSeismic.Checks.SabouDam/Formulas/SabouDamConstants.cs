namespace RiverSeismic.Checks.SabouDam;

/// <summary>
/// The constants that were not checked against the original manuals, or are modelling choices. Replace one with
/// <see cref="Traced.Given"/>, or with <see cref="Traced.Constant"/> and your own citation.
/// </summary>
public sealed partial record SabouDamConstants
{
    private static readonly Citation Flow = Cite.Planning("properties of the debris flow", "土石流諸元");
    private static readonly Citation Loads = Cite.Design("design loads", "設計外力");
    private static readonly Citation Stability = Cite.Design("stability", "安定条件");
    private static readonly Citation Allowables = Cite.Handbook("load combinations", "荷重の組合せ");
    private static readonly Citation Impact = Cite.Handbook("boulder impact", "礫の衝突");
    private static readonly Citation Local = Cite.SteelBridges("local buckling of tubes", "鋼管の局部座屈");
    private static readonly Citation Column = Cite.SteelBridges("column curve", "基準耐荷力曲線");
    private static readonly Citation Strain = Cite.Ports("limit strain of steel pipes", "鋼管の限界ひずみ");
    private static readonly Citation Dent = Cite.Choice("a deeper dent absorbs no energy", "これを超えるへこみの吸収エネルギーは見込まない");
    private static readonly Citation Pushover = Cite.Choice("the fibre model of the tubes", "鋼管のファイバーモデル");
    private static readonly Citation Loss = Cite.Choice("a damaged dam carries the design surge", "部材喪失後も設計流体力を支える");

    /// <summary>The acceleration of gravity (重力加速度): 9.8 m/s².</summary>
    public Traced<Acceleration> Gravity { get; init; } =
        Traced.Constant("g", Acceleration.FromMetersPerSecondSquared(9.8), Flow, new("Acceleration of gravity", "重力加速度"));

    /// <summary>The density of the gravel (礫の密度): 2.6 t/m³.</summary>
    public Traced<Density> GrainDensity { get; init; } =
        Traced.Constant("σ", Density.FromTonnesPerCubicMeter(2.6), Flow, new("Density of the gravel", "礫の密度"));

    /// <summary>The density of the muddy water (水の密度): 1.2 t/m³.</summary>
    public Traced<Density> WaterDensity { get; init; } =
        Traced.Constant("ρ", Density.FromTonnesPerCubicMeter(1.2), Flow, new("Density of the muddy water", "水の密度"));

    /// <summary>The concentration of the bed (渓床堆積土砂の容積濃度): 0.6.</summary>
    public Traced<double> PackedConcentration { get; init; } =
        Traced.Constant("C_*", 0.6, Flow, new("Concentration of the bed", "渓床堆積土砂の容積濃度"));

    /// <summary>The least concentration (土石流濃度の下限): 0.3.</summary>
    public Traced<double> LeastConcentration { get; init; } =
        Traced.Constant("C_min", 0.3, Flow, new("Least concentration", "土石流濃度の下限"));

    /// <summary>The greatest concentration over that of the bed (土石流濃度の上限の係数): 0.9.</summary>
    public Traced<double> GreatestConcentrationRatio { get; init; } =
        Traced.Constant("k_C", 0.9, Flow, new("Greatest concentration over that of the bed", "土石流濃度の上限の係数"));

    /// <summary>The peak discharge over total volume (ピーク流量の係数): 0.01 per second.</summary>
    public Traced<Frequency> DischargeFactor { get; init; } =
        Traced.Constant("k_Q", Frequency.FromHertz(0.01), Flow, new("Peak discharge over total volume", "ピーク流量の係数"));

    /// <summary>The least sediment of a surge (流出土砂量の下限): 1000 m³.</summary>
    public Traced<Volume> LeastSurgeVolume { get; init; } =
        Traced.Constant("V_min", Volume.FromCubicMeters(1000), Flow, new("Least sediment of a surge", "流出土砂量の下限"));

    /// <summary>Manning's roughness (粗度係数): 0.10, for a natural channel.</summary>
    public Traced<double> Roughness { get; init; } =
        Traced.Constant("K_n", 0.1, Flow, new("Manning's roughness", "粗度係数"));

    /// <summary>The factor on the fluid force (流体力の係数): 1.0.</summary>
    public Traced<double> FluidForceFactor { get; init; } =
        Traced.Constant("K_h", 1.0, Flow, new("Factor on the fluid force", "流体力の係数"));

    /// <summary>The coefficient of sediment pressure (土圧係数): 0.3, the low end of the usual 0.3 to 0.6.</summary>
    public Traced<double> EarthPressureCoefficient { get; init; } =
        Traced.Constant("C_e", 0.3, Loads, new("Coefficient of sediment pressure", "土圧係数"));

    /// <summary>The unit weight of steel (鋼材の単位体積重量): 77 kN/m³.</summary>
    public Traced<SpecificWeight> SteelUnitWeight { get; init; } =
        Traced.Constant("γ_s", SpecificWeight.FromKilonewtonsPerCubicMeter(77), Loads, new("Unit weight of steel", "鋼材の単位体積重量"));

    /// <summary>The unit weight of the base (底版の単位体積重量): 22.56 kN/m³.</summary>
    public Traced<SpecificWeight> ConcreteUnitWeight { get; init; } =
        Traced.Constant("γ_c", SpecificWeight.FromKilonewtonsPerCubicMeter(22.56), Loads, new("Unit weight of the base", "底版の単位体積重量"));

    /// <summary>The free thermal strain (温度ひずみ): that of ±30 °C at 12 × 10⁻⁶.</summary>
    public Traced<double> ThermalStrain { get; init; } =
        Traced.Constant("ε_T", 12e-6 * 30, Allowables, new("Free thermal strain", "温度ひずみ"));

    /// <summary>The increase of allowables in a debris flow (土石流時の割増し係数): 1.5.</summary>
    public Traced<double> DebrisFlowIncrease { get; init; } =
        Traced.Constant("k", 1.5, Allowables, new("Increase of allowables in a debris flow", "土石流時の割増し係数"));

    /// <summary>The increase of allowables when filled (満砂時の割増し係数): 1.0.</summary>
    public Traced<double> FilledIncrease { get; init; } =
        Traced.Constant("k", 1.0, Allowables, new("Increase of allowables when filled", "満砂時の割増し係数"));

    /// <summary>The increase of allowables with temperature (温度変化時の割増し係数): 1.15.</summary>
    public Traced<double> TemperatureIncrease { get; init; } =
        Traced.Constant("k", 1.15, Allowables, new("Increase of allowables with temperature", "温度変化時の割増し係数"));

    /// <summary>a in the column curve χ = a − b λ ≤ 1, for λ up to 1 (基準耐荷力曲線の切片): 1.109.</summary>
    public Traced<double> ColumnCurveIntercept { get; init; } =
        Traced.Constant("a_χ", 1.109, Column, new("Intercept of the column curve", "基準耐荷力曲線の切片"));

    /// <summary>b in that line (基準耐荷力曲線の勾配): 0.545.</summary>
    public Traced<double> ColumnCurveSlope { get; init; } =
        Traced.Constant("b_χ", 0.545, Column, new("Slope of the column curve", "基準耐荷力曲線の勾配"));

    /// <summary>c in the column curve χ = 1 / (c + λ²), for λ above 1 (基準耐荷力曲線の定数): 0.773.</summary>
    public Traced<double> ColumnCurveOffset { get; init; } =
        Traced.Constant("c_χ", 0.773, Column, new("Offset of the column curve from Euler's", "基準耐荷力曲線の定数"));

    /// <summary>The greatest D/t without local buckling (径厚比の上限): 80. A thinner tube does not pass.</summary>
    public Traced<double> GreatestDiameterRatio { get; init; } =
        Traced.Constant("(D/t)_max", 80.0, Local, new("Greatest D/t without local buckling", "径厚比の上限"));

    /// <summary>The safety factor against sliding on gravel (滑動の所要安全率（砂礫）): 1.2.</summary>
    public Traced<double> SlidingFactor { get; init; } =
        Traced.Constant("n_a", 1.2, Stability, new("Safety factor against sliding on gravel", "滑動の所要安全率（砂礫）"));

    /// <summary>The safety factor against sliding of a high dam (滑動の所要安全率（高い堰堤）): 1.5.</summary>
    public Traced<double> HighDamSlidingFactor { get; init; } =
        Traced.Constant("n_a", 1.5, Stability, new("Safety factor against sliding of a high dam", "滑動の所要安全率（高い堰堤）"));

    /// <summary>The safety factor against sliding on rock (滑動の所要安全率（岩盤）): 4.0.</summary>
    public Traced<double> RockSlidingFactor { get; init; } =
        Traced.Constant("n_a", 4.0, Stability, new("Safety factor against sliding on rock", "滑動の所要安全率（岩盤）"));

    /// <summary>The height from which a dam is high (高い堰堤とする堤高): 15 m.</summary>
    public Traced<Length> HighDamHeight { get; init; } =
        Traced.Constant("H_high", Length.FromMeters(15), Stability, new("Height from which a dam is high", "高い堰堤とする堤高"));

    /// <summary>The factor of the dent formula (へこみの実験定数): 161.</summary>
    public Traced<double> DentFactor { get; init; } =
        Traced.Constant("K_0", 161.0, Impact, new("Factor of the dent formula", "へこみの実験定数"));

    /// <summary>The exponent of the boulder's size (礫径の指数): 0.11.</summary>
    public Traced<double> DentSizeExponent { get; init; } =
        Traced.Constant("a", 0.11, Impact, new("Exponent of the boulder's size", "礫径の指数"));

    /// <summary>The exponent of the dent's depth (へこみ率の指数): 0.8.</summary>
    public Traced<double> DentExponent { get; init; } =
        Traced.Constant("b", 0.8, Impact, new("Exponent of the dent's depth", "へこみ率の指数"));

    /// <summary>The deepest dent over the diameter (へこみ率の上限): 0.4.</summary>
    public Traced<double> GreatestDent { get; init; } =
        Traced.Constant("(δ/D)_max", 0.4, Dent, new("Deepest dent over the diameter", "へこみ率の上限"));

    /// <summary>The limit rotation over t/D (許容塑性回転角の係数): 1.355.</summary>
    public Traced<double> LimitRotationFactor { get; init; } =
        Traced.Constant("k_θ", 1.355, Impact, new("Limit rotation over t/D", "許容塑性回転角の係数"));

    /// <summary>The limit compressive strain over t/D (限界圧縮ひずみの係数): 0.44.</summary>
    public Traced<double> LimitStrainFactor { get; init; } =
        Traced.Constant("k_ε", 0.44, Strain, new("Limit compressive strain over t/D", "限界圧縮ひずみの係数"));

    /// <summary>The limit tensile strain (限界引張ひずみ): 5 %.</summary>
    public Traced<double> LimitTensileStrain { get; init; } =
        Traced.Constant("ε_tu", 0.05, Pushover, new("Limit tensile strain", "限界引張ひずみ"));

    /// <summary>The slope of steel after yield over its modulus (鋼材の二次勾配比): 0.01.</summary>
    public Traced<double> SteelHardening { get; init; } =
        Traced.Constant("E_2/E", 0.01, Pushover, new("Slope of steel after yield over its modulus", "鋼材の二次勾配比"));

    /// <summary>The initial bow over a member's length (部材の初期たわみ比): 1/1000, with large displacements only.</summary>
    public Traced<double> InitialBow { get; init; } =
        Traced.Constant("e_0/L", 0.001, Pushover, new("Initial bow over a member's length", "部材の初期たわみ比"));

    /// <summary>The multiple of the fluid force to carry after a loss (部材喪失後に支える流体力の倍率): 1.0.</summary>
    public Traced<double> MemberLossFactor { get; init; } =
        Traced.Constant("k_r", 1.0, Loss, new("Multiple of the fluid force to carry after a loss", "部材喪失後に支える流体力の倍率"));

    internal void Validate(InputFaults faults)
    {
        Traced[] all =
        [
            Gravity, GrainDensity, WaterDensity, PackedConcentration, LeastConcentration, GreatestConcentrationRatio, DischargeFactor,
            LeastSurgeVolume, Roughness, FluidForceFactor, EarthPressureCoefficient, SteelUnitWeight, ConcreteUnitWeight, ThermalStrain,
            DebrisFlowIncrease, FilledIncrease, TemperatureIncrease, GreatestDiameterRatio, SlidingFactor, HighDamSlidingFactor,
            RockSlidingFactor, HighDamHeight, DentFactor, DentSizeExponent, DentExponent, GreatestDent, LimitRotationFactor,
            LimitStrainFactor, LimitTensileStrain, SteelHardening, InitialBow, MemberLossFactor,
            ColumnCurveIntercept, ColumnCurveSlope, ColumnCurveOffset,
        ];
        if (!faults.Require(all.All(constant => constant is not null), $"A constant is missing."))
        {
            return;
        }

        foreach (Traced constant in all)
        {
            faults.Positive(constant.SiValue, $"The constant {constant.Symbol}");
        }

        faults.Require(GrainDensity.SiValue > WaterDensity.SiValue, $"The gravel must be denser than the water.");
        faults.Require(
            LeastConcentration.SiValue <= GreatestConcentrationRatio.SiValue * PackedConcentration.SiValue,
            $"The least concentration is above the greatest.");
        faults.Require(
            ColumnCurveIntercept.SiValue > ColumnCurveSlope.SiValue, $"The column curve's slope must be less than its intercept.");
        faults.InRange(PackedConcentration.SiValue, 0, 1, "The concentration of the bed");
        faults.InRange(GreatestDent.SiValue, 0, 1, "The deepest dent over the diameter");
        faults.InRange(SteelHardening.SiValue, 0, 0.1, "The hardening of steel");
        faults.InRange(InitialBow.SiValue, 0, 0.02, "The initial bow");
    }
}
