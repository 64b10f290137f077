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

        // Each formula is worked where its inputs are known, to stand beside a given value. The validation has made sure that one of
        // the two exists wherever it is needed.
        Traced<double>? concentration =
            slope is null || friction is null ? null : SabouDamFormulas.Concentration(slope, friction, constants);
        Concentration = Chosen("C_d", flow.Concentration, FlowTitles.Concentration, concentration);
        Traced<VolumeFlow>? discharge =
            volume is null || Concentration is null ? null : SabouDamFormulas.PeakDischarge(volume, Concentration, constants);
        PeakDischarge = Chosen("Q_sp", flow.PeakDischarge, FlowTitles.Discharge, discharge);
        Traced<Length>? uniform = PeakDischarge is null || width is null || slope is null
            ? null
            : SabouDamFormulas.FlowDepth(PeakDischarge, width, slope, constants);
        Traced<Length>? depth = Chosen("D_d", flow.Depth, FlowTitles.Depth, uniform);
        Traced<Speed>? manning = depth is null || slope is null ? null : SabouDamFormulas.FlowVelocity(depth, slope, constants);
        Velocity = Chosen("U", flow.Velocity, FlowTitles.Velocity, manning);

        // With a given velocity the depth follows from continuity, and not from uniform flow.
        Depth = flow.Velocity is null || PeakDischarge is null || width is null
            ? depth!
            : Traced.Formula("D_d", PeakDischarge / (width * Velocity!), Units.Meter, Cite.Statics, FlowTitles.Depth).Or(flow.Depth);
        Traced<SpecificWeight>? weight = Concentration is null ? null : SabouDamFormulas.FlowUnitWeight(Concentration, constants);
        UnitWeight = Chosen("γ_d", flow.UnitWeight, FlowTitles.UnitWeight, weight)!;
        Traced<ForcePerLength>? force = Velocity is null ? null : SabouDamFormulas.FluidForce(UnitWeight, Depth, Velocity, constants);
        FluidForce = Chosen("F", flow.FluidForce, FlowTitles.FluidForce, force)!;

        Term packed = constants.PackedConcentration * constants.GrainDensity * constants.Gravity;
        DepositUnitWeight = Traced.Formula("γ_e", packed, Units.KilonewtonPerCubicMeter, Deposit, FlowTitles.DepositUnitWeight)
            .Or(flow.DepositUnitWeight);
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

    /// <summary>The constants, each replaced one with its default beside it.</summary>
    internal SabouDamConstants Constants => constants;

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
        return new DebrisLoad(flow, constants.BesideDefaults());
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

    private static Traced<T>? Chosen<T>(string symbol, T? given, Text title, Traced<T>? derived)
        where T : struct => derived?.Or(given) ?? (given is T value ? Traced.Given(symbol, value, title) : null);
}
