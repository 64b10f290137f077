namespace RiverSeismic.Checks.Gate;

/// <summary>Where a gate stands during the earthquake (ゲートの開閉状態).</summary>
public enum GatePosition
{
    /// <summary>On its sill, holding the water (全閉).</summary>
    Closed,

    /// <summary>Raised, hanging from the hoist (全開).</summary>
    Open,

    /// <summary>Both are analysed, and each check takes the worse.</summary>
    Either,
}

/// <summary>The lift gate of one span (扉体). Every span has the same.</summary>
public sealed record GateLeaf
{
    /// <summary>The weight of one gate.</summary>
    public required Force Weight { get; init; }

    /// <summary>The clear span between piers (純径間).</summary>
    public required Length ClearSpan { get; init; }

    /// <summary>The height of the leaf (扉高).</summary>
    public required Length Height { get; init; }

    /// <summary>The level of the sill (敷高). By default it is the top of the slab.</summary>
    public Length SillLevel { get; init; }

    /// <summary>How far downstream of the slab's centre the gate stands.</summary>
    public Length Offset { get; init; }

    /// <summary>The position to verify: the usual one, or either where the gate is worked often.</summary>
    public GatePosition Position { get; init; } = GatePosition.Closed;

    /// <summary>How far the open gate is raised (揚程). By default it is the height of the leaf.</summary>
    public Length? Lift { get; init; }

    /// <summary>The main rollers in their guide. Performance 2 needs it.</summary>
    public GateGuide? FlowGuide { get; init; }

    /// <summary>The side rollers between the guides of two piers. Performance 2 needs it.</summary>
    public GateGuide? TransverseGuide { get; init; }

    internal GatePosition[] Positions => Position == GatePosition.Either ? [GatePosition.Closed, GatePosition.Open] : [Position];

    internal double ClosedCentre => SillLevel.Meters + (Height.Meters / 2);

    internal double OpenCentre => ClosedCentre + (Lift ?? Height).Meters;

    internal void Validate(InputFaults faults)
    {
        faults.Positive(Weight, "The gate's weight");
        faults.Positive(ClearSpan, "The gate's clear span");
        faults.Positive(Height, "The gate's height");
        faults.NotNegative(SillLevel, "The sill level");
        faults.Defined(Position, "The gate's position");
        if (Lift is Length lift)
        {
            faults.Positive(lift, "The gate's lift");
        }

        FlowGuide?.Validate(faults, "The flow guide");
        TransverseGuide?.Validate(faults, "The transverse guide");
    }
}

/// <summary>The fit of a gate in its guide (戸当り), in one direction.</summary>
public sealed record GateGuide
{
    /// <summary>The width of the guide: b along the flow, or B between the guides of two piers (戸当り幅).</summary>
    public required Length GuideWidth { get; init; }

    /// <summary>What runs in it: the roller diameter or leaf thickness t, or the distance L over the side rollers.</summary>
    public required Length GateWidth { get; init; }

    /// <summary>The vertical distance h between rollers, or the height of a leaf that has none (ローラ間隔).</summary>
    public required Length RollerSpacing { get; init; }

    internal void Validate(InputFaults faults, string name)
    {
        faults.Positive(GateWidth, $"{name}: the gate width");
        faults.Positive(RollerSpacing, $"{name}: the roller spacing");
        faults.Require(GuideWidth > GateWidth, $"{name} is {GuideWidth.Meters} m wide; it must exceed the gate's {GateWidth.Meters} m.");
    }
}
