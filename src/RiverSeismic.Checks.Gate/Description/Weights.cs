namespace RiverSeismic.Checks.Gate;

/// <summary>A weight at a level on the axis of a member, as a weight table gives it (節点重量).</summary>
public sealed record LumpedWeight
{
    /// <summary>Creates the weight. The level is measured from the top of the slab.</summary>
    public LumpedWeight(Length level, Force weight)
    {
        Level = level;
        Weight = weight;
    }

    /// <summary>The level above the top of the slab.</summary>
    public Length Level { get; }

    /// <summary>The weight.</summary>
    public Force Weight { get; }
}

/// <summary>What carries an <see cref="Attachment"/>.</summary>
public enum AttachedTo
{
    /// <summary>The deck, as a hoist or a control house.</summary>
    Deck,

    /// <summary>The nearest pier, as a stair tower.</summary>
    Pier,

    /// <summary>The slab, as a raised sill. It moves with the ground.</summary>
    Slab,
}

/// <summary>A rigid body on the structure (付帯設備): a hoist (巻上げ機), a control house (操作室), stairs.</summary>
public sealed record Attachment
{
    /// <summary>Its name in the report.</summary>
    public required Text Name { get; init; }

    /// <summary>Its weight.</summary>
    public required Force Weight { get; init; }

    /// <summary>The level of its centre of gravity.</summary>
    public required Length Level { get; init; }

    /// <summary>Its centre of gravity in plan. By default it is the middle of what carries it.</summary>
    public Point2? Position { get; init; }

    /// <summary>What carries it.</summary>
    public AttachedTo AttachedTo { get; init; } = AttachedTo.Deck;

    internal void Validate(InputFaults faults)
    {
        faults.Given(Name, "The name of an attachment");
        faults.Positive(Weight, $"The weight of \"{Name}\"");
        faults.NotNegative(Level, $"The level of \"{Name}\"");
        faults.Defined(AttachedTo, $"What carries \"{Name}\"");
    }
}

/// <summary>How a bearing holds a bridge in one direction (支承条件).</summary>
public enum BearingKind
{
    /// <summary>It passes on the whole inertia (固定).</summary>
    Fixed,

    /// <summary>It slides (可動).</summary>
    Movable,
}

/// <summary>A line of bearings of the service bridge (管理橋) on top of a pier. The bridge runs across the flow.</summary>
public sealed record BridgeBearing
{
    /// <summary>The dead-load reaction (死荷重反力).</summary>
    public required Force Reaction { get; init; }

    /// <summary>The level of the bridge's centre of gravity, at which its inertia acts along the flow.</summary>
    public required Length CenterLevel { get; init; }

    /// <summary>How far downstream of the slab's centre the bearings are.</summary>
    public Length Offset { get; init; }

    /// <summary>The condition along the flow.</summary>
    public BearingKind Flow { get; init; } = BearingKind.Fixed;

    /// <summary>The condition along the bridge, where its inertia acts at the top of the pier.</summary>
    public required BearingKind Transverse { get; init; }

    /// <summary>
    /// The weight whose inertia a fixed bearing takes along the bridge: the whole span where the far end slides.
    /// It is needed where <see cref="Transverse"/> is fixed.
    /// </summary>
    public Force? RestrainedWeight { get; init; }

    internal void Validate(InputFaults faults, string name, Length pierHeight)
    {
        faults.Positive(Reaction, $"{name}: the reaction");
        faults.Defined(Flow, $"{name}: the condition along the flow");
        faults.Defined(Transverse, $"{name}: the transverse condition");
        faults.Require(CenterLevel >= pierHeight, $"{name}: the bridge, at {CenterLevel.Meters} m, is below the top of the pier.");
        if (Transverse == BearingKind.Fixed && faults.Given(RestrainedWeight, $"{name} is fixed along the bridge, so RestrainedWeight"))
        {
            faults.Positive(RestrainedWeight!.Value, $"{name}: the restrained weight");
        }
    }
}
