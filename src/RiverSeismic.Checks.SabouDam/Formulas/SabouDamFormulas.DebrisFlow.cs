namespace RiverSeismic.Checks.SabouDam;

public static partial class SabouDamFormulas
{
    private static readonly Citation Manning = Cite.Planning("velocity and depth", "土石流の流速と水深");

    /// <summary>The equilibrium concentration C_d (土石流濃度), within its limits. Not checked against the original.</summary>
    public static Traced<double> Concentration(Traced<Angle> bedSlope, Traced<Angle> frictionAngle, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(bedSlope, frictionAngle);
        Term greatest = constants.GreatestConcentrationRatio * constants.PackedConcentration;
        Term equilibrium = constants.WaterDensity * Term.Tan(bedSlope)
            / ((constants.GrainDensity - constants.WaterDensity) * (Term.Tan(frictionAngle) - Term.Tan(bedSlope)));

        // On a bed as steep as its friction angle the formula changes sign, although the flow is at its densest.
        Term limited = bedSlope.SiValue < frictionAngle.SiValue
            ? Term.Min(greatest, Term.Max(constants.LeastConcentration, equilibrium))
            : greatest;
        return Traced.Formula("C_d", limited, Units.None, Cite.Planning("concentration", "土石流濃度"), FlowTitles.Concentration);
    }

    /// <summary>The peak discharge Q_sp (土石流ピーク流量). Not checked against the original.</summary>
    public static Traced<VolumeFlow> PeakDischarge(Traced<Volume> surgeVolume, Traced<double> concentration, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(surgeVolume, concentration);
        Term volume = Term.Max(surgeVolume, constants.LeastSurgeVolume);
        Term discharge = constants.DischargeFactor * constants.PackedConcentration * volume / concentration;
        return Traced.Formula("Q_sp", discharge, Units.CubicMeterPerSecond, Cite.Planning("peak discharge", "ピーク流量"), FlowTitles.Discharge);
    }

    /// <summary>The depth D_d (水深) of uniform flow in a wide rectangle. Not checked against the original.</summary>
    public static Traced<Length> FlowDepth(
        Traced<VolumeFlow> discharge, Traced<Length> width, Traced<Angle> bedSlope, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(discharge, width, bedSlope);
        Term section = constants.Roughness * discharge.In(Units.CubicMeterPerSecond)
            / (width.In(Units.Meter) * Term.Sqrt(Term.Sin(bedSlope)));
        return Traced.Formula("D_d", Term.Pow(section, 0.6).WithUnit(Units.Meter), Units.Meter, Manning, FlowTitles.Depth);
    }

    /// <summary>The velocity U (流速) by Manning's formula. Not checked against the original.</summary>
    public static Traced<Speed> FlowVelocity(Traced<Length> depth, Traced<Angle> bedSlope, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(depth, bedSlope);
        Term velocity = Term.Pow(depth.In(Units.Meter), (Term)2 / 3) * Term.Sqrt(Term.Sin(bedSlope)) / constants.Roughness;
        return Traced.Formula("U", velocity.WithUnit(Units.MeterPerSecond), Units.MeterPerSecond, Manning, FlowTitles.Velocity);
    }

    /// <summary>The unit weight γ_d of the flow (単位体積重量). Not checked against the original.</summary>
    public static Traced<SpecificWeight> FlowUnitWeight(Traced<double> concentration, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(concentration);
        Term weight = ((constants.GrainDensity * concentration) + (constants.WaterDensity * (1 - concentration))) * constants.Gravity;
        return Traced.Formula("γ_d", weight, Units.KilonewtonPerCubicMeter, Cite.Planning("unit weight", "単位体積重量"), FlowTitles.UnitWeight);
    }

    /// <summary>The fluid force F (土石流流体力). Not checked against the original.</summary>
    public static Traced<ForcePerLength> FluidForce(
        Traced<SpecificWeight> unitWeight, Traced<Length> depth, Traced<Speed> velocity, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(unitWeight, depth, velocity);
        Term force = constants.FluidForceFactor * unitWeight / constants.Gravity * depth * Term.Pow(velocity, 2);
        return Traced.Formula("F", force, Units.KilonewtonPerMeter, Cite.Planning("fluid force", "土石流流体力"), FlowTitles.FluidForce);
    }

    /// <summary>The sediment pressure (堆砂圧) at a depth in a deposit under a surcharge. Not checked against the original.</summary>
    public static Traced<Pressure> SedimentPressure(
        Traced<Pressure> surcharge, Traced<SpecificWeight> depositUnitWeight, Traced<Length> depth, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequireNotNegative(surcharge, depositUnitWeight, depth);
        Term pressure = constants.EarthPressureCoefficient * (surcharge + (depositUnitWeight * depth));
        return Traced.Formula(
            "p_e", pressure, Units.KilonewtonPerSquareMeter, Cite.Design("sediment pressure", "堆砂圧"), new("Sediment pressure", "堆砂圧"));
    }

    /// <summary>The kinetic energy of a round boulder (礫の運動エネルギー). Not checked against the original.</summary>
    public static Traced<Energy> BoulderEnergy(Traced<Length> diameter, Traced<Speed> velocity, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(diameter, velocity);
        Term sphere = constants.GrainDensity * Math.PI * Term.Pow(diameter, 3) / 6;
        Traced<Mass> mass = Traced.Formula("m", sphere, Units.Tonne, Impact, new("Mass of the boulder", "礫の質量"));
        return Traced.Formula("E_R", mass * Term.Pow(velocity, 2) / 2, Units.Kilojoule, Impact, new("Energy of the boulder", "礫の運動エネルギー"));
    }
}
