namespace RiverSeismic.Checks.SabouDam;

/// <summary>
/// The loads of a debris flow (設計外力). The surge acts evenly over one flow depth below the crest, and rides on a deposit that
/// fills the rest of the height. No water presses on the open frame.
/// </summary>
public sealed class DebrisLoad
{
    private static readonly Citation Deposit = Cite.Design("sediment pressure", "堆砂圧");

    private readonly SabouDamConstants constants;

    private DebrisLoad(DebrisFlow flow, SabouDamConstants constants)
    {
        this.constants = constants;
        Traced<Angle>? slope = Input("θ", flow.BedSlope, new("Bed slope", "渓床勾配"))?.ShownIn(Units.Degree);
        Traced<Angle>? friction = Input("φ", flow.FrictionAngle, new("Friction angle of the bed", "内部摩擦角"))?.ShownIn(Units.Degree);
        Traced<Volume>? volume = Input("V_dqp", flow.SurgeVolume, new("Sediment of one surge", "1波の流出土砂量"));
        Traced<Length>? width = Input("B_da", flow.Width, new("Width of the flow", "流れの幅"));
        Traced<Speed>? velocity = Given("U", flow.Velocity, FlowTitles.Velocity);

        // The validation has made sure that each formula which is needed has its inputs.
        Concentration = Given("C_d", flow.Concentration, FlowTitles.Concentration)
            ?? (slope is null || friction is null ? null : SabouDamFormulas.Concentration(slope, friction, constants));
        PeakDischarge = Given("Q_sp", flow.PeakDischarge, FlowTitles.Discharge)
            ?? (volume is null || Concentration is null ? null : SabouDamFormulas.PeakDischarge(volume, Concentration, constants));
        Depth = Given("D_d", flow.Depth, FlowTitles.Depth) ?? (velocity is null
            ? SabouDamFormulas.FlowDepth(PeakDischarge!, width!, slope!, constants)
            : Traced.Formula("D_d", PeakDischarge! / (width! * velocity), Units.Meter, Cite.Statics, FlowTitles.Depth));
        Velocity = velocity ?? (slope is null ? null : SabouDamFormulas.FlowVelocity(Depth, slope, constants));
        UnitWeight = Given("γ_d", flow.UnitWeight, FlowTitles.UnitWeight) ?? SabouDamFormulas.FlowUnitWeight(Concentration!, constants);
        FluidForce = Given("F", flow.FluidForce, FlowTitles.FluidForce)
            ?? SabouDamFormulas.FluidForce(UnitWeight, Depth, Velocity!, constants);

        Term packed = constants.PackedConcentration * constants.GrainDensity * constants.Gravity;
        DepositUnitWeight = Given("γ_e", flow.DepositUnitWeight, FlowTitles.DepositUnitWeight)
            ?? Traced.Formula("γ_e", packed, Units.KilonewtonPerCubicMeter, Deposit, FlowTitles.DepositUnitWeight);
        Surcharge = Traced.Formula("q", UnitWeight * Depth, Units.KilonewtonPerSquareMeter, Deposit, new("Weight of the flow", "土石流の上載荷重"));
        BoulderDiameter = Input("D_0", flow.BoulderDiameter, new("Size of the boulder", "礫径"));
        BoulderEnergy = BoulderDiameter is null ? null : SabouDamFormulas.BoulderEnergy(BoulderDiameter, Velocity!, constants);
    }

    /// <summary>The concentration C_d, or null if it was neither given nor derivable.</summary>
    public Traced<double>? Concentration { get; }

    /// <summary>The peak discharge Q_sp, or null if it was neither given nor derivable.</summary>
    public Traced<VolumeFlow>? PeakDischarge { get; }

    /// <summary>The depth D_d.</summary>
    public Traced<Length> Depth { get; }

    /// <summary>The velocity U, or null if it was neither given nor derivable.</summary>
    public Traced<Speed>? Velocity { get; }

    /// <summary>The unit weight γ_d of the flow.</summary>
    public Traced<SpecificWeight> UnitWeight { get; }

    /// <summary>The fluid force F on a metre of the dam's width.</summary>
    public Traced<ForcePerLength> FluidForce { get; }

    /// <summary>The unit weight γ_e of the deposit.</summary>
    public Traced<SpecificWeight> DepositUnitWeight { get; }

    /// <summary>The kinetic energy of the design boulder, or null if the flow names none.</summary>
    public Traced<Energy>? BoulderEnergy { get; }

    internal Traced<Length>? BoulderDiameter { get; }

    private Traced<Pressure> Surcharge { get; }

    /// <summary>Derives what the description does not give.</summary>
    /// <exception cref="InvalidInputException">With every value that is missing or out of range.</exception>
    public static DebrisLoad Of(DebrisFlow flow, SabouDamConstants? constants = null)
    {
        ArgumentNullException.ThrowIfNull(flow);
        constants ??= new SabouDamConstants();
        var faults = new InputFaults("The debris flow");
        flow.Validate(faults);
        constants.Validate(faults);
        faults.ThrowIfAny();
        return new DebrisLoad(flow, constants);
    }

    /// <summary>The sediment pressure (堆砂圧) at a depth below the top of the deposit, while the surge rides on it.</summary>
    public Traced<Pressure> SedimentPressure(Length depth) => SedimentPressure(depth, isUnderSurge: true);

    internal Traced<Pressure> SedimentPressure(Length depth, bool isUnderSurge)
    {
        Traced<Pressure> surcharge = isUnderSurge ? Surcharge : Traced.Input("q", Pressure.Zero, new Text("No surcharge", "上載荷重なし"));
        Traced<Length> z = Traced.Input("z", depth, new Text("Depth in the deposit", "堆砂面からの深さ"));
        return SabouDamFormulas.SedimentPressure(surcharge, DepositUnitWeight, z, constants);
    }

    private static Traced<T>? Input<T>(string symbol, T? value, Text title)
        where T : struct => value is T known ? Traced.Input(symbol, known, title) : null;

    private static Traced<T>? Given<T>(string symbol, T? value, Text title)
        where T : struct => value is T known ? Traced.Given(symbol, known, title) : null;
}
