namespace RiverSeismic.Checks.SabouDam;

/// <summary>
/// The design debris flow (土石流). Describe the torrent, or give the loads directly: a value that is given replaces its formula,
/// and only what the remaining formulas use is needed.
/// </summary>
public sealed record DebrisFlow
{
    /// <summary>The slope θ of the bed (渓床勾配).</summary>
    public Angle? BedSlope { get; init; }

    /// <summary>The friction angle φ of the bed's sediment (内部摩擦角).</summary>
    public Angle? FrictionAngle { get; init; }

    /// <summary>The sediment V_dqp that one surge carries, voids included (1波の土石流による流出土砂量).</summary>
    public Volume? SurgeVolume { get; init; }

    /// <summary>The width of the flow (流れの幅), whose section is taken as a wide rectangle.</summary>
    public Length? Width { get; init; }

    /// <summary>The size of the design boulder, usually the 95 % size (最大礫径). Without it the impact check is incomplete.</summary>
    public Length? BoulderDiameter { get; init; }

    /// <summary>The concentration C_d (土石流濃度), if given.</summary>
    public double? Concentration { get; init; }

    /// <summary>The peak discharge Q_sp (土石流ピーク流量), if given.</summary>
    public VolumeFlow? PeakDischarge { get; init; }

    /// <summary>The depth D_d (土石流の水深), if given.</summary>
    public Length? Depth { get; init; }

    /// <summary>The velocity U (土石流の流速), if given.</summary>
    public Speed? Velocity { get; init; }

    /// <summary>The unit weight γ_d (土石流の単位体積重量), if given.</summary>
    public SpecificWeight? UnitWeight { get; init; }

    /// <summary>The fluid force F on a metre of the dam's width (土石流流体力), if given.</summary>
    public ForcePerLength? FluidForce { get; init; }

    /// <summary>The effective unit weight γ_e of the deposit (堆砂の単位体積重量), if given.</summary>
    public SpecificWeight? DepositUnitWeight { get; init; }

    internal void Validate(InputFaults faults)
    {
        (IQuantity? Value, string Item)[] values =
        [
            (SurgeVolume, "surge volume"), (Width, "width"), (BoulderDiameter, "boulder diameter"), (PeakDischarge, "peak discharge"),
            (Depth, "depth"), (Velocity, "velocity"), (UnitWeight, "unit weight"), (FluidForce, "fluid force"),
            (DepositUnitWeight, "unit weight of the deposit"),
        ];
        foreach ((IQuantity? value, string item) in values.Where(entry => entry.Value is not null))
        {
            faults.Positive(value!, $"The debris flow's {item}");
        }

        (double? Value, double Least, double Most, string Item)[] ranges =
        [
            (BedSlope?.Degrees, 0.5, 60, "The bed slope, in degrees,"), (FrictionAngle?.Degrees, 10, 60, "The friction angle, in degrees,"),
            (Concentration, 0.01, 0.9, "The concentration"),
        ];
        foreach ((double? value, double least, double most, string item) in ranges.Where(entry => entry.Value is not null))
        {
            faults.InRange(value!.Value, least, most, item);
        }

        void Needs(bool isNeeded, object? value, string name, string alternative) =>
            faults.Require(!isNeeded || value is not null, $"The debris flow's {name} is missing; give it, or {alternative}.");
        bool needsDischarge = Depth is null && PeakDischarge is null;
        bool needsConcentration = Concentration is null && (needsDischarge || UnitWeight is null);
        bool needsVelocity = Velocity is null && (Depth is null || FluidForce is null || BoulderDiameter is not null);
        Needs(needsConcentration || needsVelocity, BedSlope, nameof(BedSlope), "the Depth, Velocity and UnitWeight");
        Needs(needsConcentration, FrictionAngle, nameof(FrictionAngle), "the Concentration");
        Needs(needsDischarge, SurgeVolume, nameof(SurgeVolume), "the PeakDischarge or the Depth");
        Needs(Depth is null, Width, nameof(Width), "the Depth");
    }
}
