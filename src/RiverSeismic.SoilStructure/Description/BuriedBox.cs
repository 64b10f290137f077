namespace RiverSeismic.SoilStructure;

/// <summary>
/// The cross-section of one analysis block (構造解析ブロック) of a buried reinforced concrete box: a base slab and its storeys.
/// Positions run to the right from any origin. Depths run down from the ground surface.
/// </summary>
public sealed record BuriedBox
{
    private readonly IReadOnlyList<BoxStorey> storeys = [];

    /// <summary>
    /// The length of the block at right angles to the section (奥行き). Point loads, piles and in-plane walls spread over it.
    /// </summary>
    public required Length BlockLength { get; init; }

    /// <summary>
    /// The depth of the underside of the base slab. The soil cover (土被り) follows from it; the box may stand out of the ground.
    /// </summary>
    public required Length BaseDepth { get; init; }

    /// <summary>The base slab (底版).</summary>
    public required BoxSlab BaseSlab { get; init; }

    /// <summary>The storeys, from the bottom up.</summary>
    public required IReadOnlyList<BoxStorey> Storeys { get => storeys; init => storeys = [.. value ?? []]; }

    /// <summary>What the box stands on.</summary>
    public required BoxFoundation Foundation { get; init; }

    /// <summary>The load that is sure to lie on the ground surface in an earthquake, q′ (地表載荷荷重). It has no live load.</summary>
    public Pressure Surcharge { get; init; }

    /// <summary>
    /// The depth of open water that stands on the ground on both sides of the box (外水の水深). The water table must then be at the surface.
    /// </summary>
    public Length OpenWaterDepth { get; init; }

    /// <summary>The unit weight of reinforced concrete: 24.5 kN/m³ unless given.</summary>
    public SpecificWeight UnitWeight { get; init; } = SpecificWeight.FromKilonewtonsPerCubicMeter(24.5);

    /// <summary>Whether the joints of walls and slabs are rigid zones (剛域). They are, unless this is set to false.</summary>
    public bool HasRigidZones { get; init; } = true;

    /// <summary>Refuses a box that cannot be analysed.</summary>
    /// <exception cref="InvalidInputException">It lists every fault.</exception>
    public void Validate() => BoxValidation.Run(this);
}
