namespace RiverSeismic.Checks.PumpStation;

/// <summary>The horizontal direction of a section and of its shaking.</summary>
public enum PumpStationDirection
{
    /// <summary>Along the flow (流水方向).</summary>
    Flow = 1,

    /// <summary>Across the flow (流水直角方向), which usually governs.</summary>
    Transverse,
}

/// <summary>What a station must still do after a level 2 motion (耐震性能). Every station keeps performance 1 at level 1.</summary>
public enum PumpStationPerformance
{
    /// <summary>Performance 2: it goes on pumping. It is for a station that matters to flood control (治水上重要な揚排水機場).</summary>
    Performance2 = 2,

    /// <summary>Performance 3: its damage is limited and soon repaired.</summary>
    Performance3 = 3,
}

/// <summary>The conditions under which the guideline demands a dynamic analysis.</summary>
[Flags]
public enum ComplexBehavior
{
    /// <summary>Neither condition holds.</summary>
    None = 0,

    /// <summary>The house has complex modes, and its inertia matters to the body.</summary>
    House = 1,

    /// <summary>The strata round the station are steeply inclined.</summary>
    InclinedStrata = 2,
}

/// <summary>How the pump, the gear and the engine stand.</summary>
public enum PumpLayout
{
    /// <summary>A pump with a horizontal shaft (横軸ポンプ).</summary>
    HorizontalShaft = 1,

    /// <summary>A vertical pump whose pump, gear and engine all stand on one floor (一床式).</summary>
    OneFloor,

    /// <summary>A vertical pump whose machines stand on different floors (二床式).</summary>
    SeparateFloors,
}
