namespace RiverSeismic.Checks.Gate;

/// <summary>The water and silt at the gate. Levels are measured from the top of the slab.</summary>
public sealed record GateWater
{
    /// <summary>The level upstream of the closed gate (上流側水位).</summary>
    public required Length Upstream { get; init; }

    /// <summary>The level downstream of the closed gate (下流側水位).</summary>
    public required Length Downstream { get; init; }

    /// <summary>The level on both sides of the open gate. By default it is the higher of the other two.</summary>
    public Length? WhenOpen { get; init; }

    /// <summary>The unit weight of water.</summary>
    public SpecificWeight UnitWeight { get; init; } = SpecificWeight.FromKilonewtonsPerCubicMeter(9.8);

    /// <summary>The depth of silt on the sill, upstream of the closed gate (堆砂深).</summary>
    public Length SiltDepth { get; init; }

    /// <summary>The submerged unit weight of the silt.</summary>
    public SpecificWeight SiltUnitWeight { get; init; } = SpecificWeight.FromKilonewtonsPerCubicMeter(9.8);

    /// <summary>The coefficient of silt pressure (泥圧係数).</summary>
    public double SiltCoefficient { get; init; } = 0.5;

    /// <summary>Whether the water downstream of the closed gate adds its mass along the flow, as that upstream does.</summary>
    public bool AddsDownstreamMass { get; init; } = true;

    /// <summary>The weight of water and silt on the slab with the gate closed, in place of the derived one.</summary>
    public Force? GivenWeightOnSlab { get; init; }

    /// <summary>How far downstream of the slab's centre <see cref="GivenWeightOnSlab"/> acts.</summary>
    public Length GivenWeightOffset { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.Positive(UnitWeight, "The unit weight of water");
        faults.NotNegative(SiltDepth, "The silt depth");
        faults.Positive(SiltUnitWeight, "The unit weight of silt");
        faults.Positive(SiltCoefficient, "The coefficient of silt pressure");
        faults.NotNegative(GivenWeightOnSlab ?? Force.Zero, "The given weight on the slab");
    }
}

/// <summary>The outer faces that retain soil.</summary>
public enum BackfillSide
{
    /// <summary>Both end piers, as in a U-shaped or box gate.</summary>
    Both,

    /// <summary>The face toward negative Y.</summary>
    Negative,

    /// <summary>The face toward positive Y.</summary>
    Positive,
}

/// <summary>Level fill behind the end piers (背面土).</summary>
public sealed record GateBackfill
{
    /// <summary>The level of its surface.</summary>
    public required Length Level { get; init; }

    /// <summary>The kind of fill, which sets the seismic earth pressure.</summary>
    public required Ground.Backfill Kind { get; init; }

    /// <summary>The unit weight above the water table.</summary>
    public required SpecificWeight UnitWeight { get; init; }

    /// <summary>The saturated unit weight. By default it is 1 kN/m³ more than <see cref="UnitWeight"/>.</summary>
    public SpecificWeight? SaturatedUnitWeight { get; init; }

    /// <summary>The level of the water table in the fill (残留水位). Zero or less is dry.</summary>
    public required Length WaterLevel { get; init; }

    /// <summary>The surcharge that is certain to act in an earthquake (地震時の地表載荷荷重).</summary>
    public Pressure Surcharge { get; init; }

    /// <summary>The faces that retain it.</summary>
    public BackfillSide Side { get; init; } = BackfillSide.Both;

    internal bool IsOn(int side) => Side == BackfillSide.Both || (Side == BackfillSide.Positive) == (side > 0);

    internal SpecificWeight Saturated => SaturatedUnitWeight ?? UnitWeight + SpecificWeight.FromKilonewtonsPerCubicMeter(1);

    internal void Validate(InputFaults faults, Length pierHeight, SpecificWeight water)
    {
        faults.Positive(Level, "The backfill level");
        faults.Positive(UnitWeight, "The backfill's unit weight");
        faults.NotNegative(Surcharge, "The surcharge");
        faults.Defined(Side, "The backfill side");
        faults.Defined(Kind, "The backfill kind");
        faults.Require(Saturated > water, $"The saturated backfill weighs {Saturated}; it must be heavier than water.");
        faults.Require(WaterLevel <= Level, $"The water in the backfill, at {WaterLevel.Meters} m, is above its surface.");
        faults.Require(Level <= pierHeight, $"The backfill, at {Level.Meters} m, is above the top of the piers at {pierHeight.Meters} m.");
    }
}
