namespace RiverSeismic.Ground;

/// <summary>A structure in the ground, as the check against floating sees it (浮上がりの照査条件).</summary>
public sealed record BuriedBody
{
    /// <summary>The depth of the underside of the base slab (底版下面の深さ).</summary>
    public required Length BaseDepth { get; init; }

    /// <summary>The area A of the base (底面積).</summary>
    public required Area BaseArea { get; init; }

    /// <summary>The weight W_B of the structure with its machines and house, with no buoyancy taken off (自重).</summary>
    public required Force Weight { get; init; }

    /// <summary>The total weight W_S of the soil and any water on the roof (上載土の全重量).</summary>
    public Force CoverWeight { get; init; }

    /// <summary>The shear resistance Q_S of the soil on the roof, leaving out layers with F_L of 1 or less (上載土のせん断抵抗).</summary>
    public Force CoverShear { get; init; }

    /// <summary>The friction Q_B on the walls, leaving out layers with F_L of 1 or less (側面の摩擦抵抗).</summary>
    public Force SideFriction { get; init; }

    /// <summary>The depth of any water that stands above the ground. It adds to the hydrostatic uplift.</summary>
    public Length StandingWaterDepth { get; init; }

    /// <summary>
    /// The load on the ground around the structure (上載荷重). It adds to the effective overburden of eq. C6.4.16, and so to the uplift.
    /// It is not counted as holding the structure down, nor in F_L.
    /// </summary>
    public Pressure Surcharge { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.Positive(BaseArea, "the area of the base");
        faults.Positive(Weight, "the weight");
        faults.NotNegative(CoverWeight, "the weight of the cover");
        faults.NotNegative(CoverShear, "the shear resistance of the cover");
        faults.NotNegative(SideFriction, "the friction on the walls");
        faults.NotNegative(StandingWaterDepth, "the depth of standing water");
        faults.NotNegative(Surcharge, "the surcharge");
    }
}
