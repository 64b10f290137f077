namespace RiverSeismic.Piles;

/// <summary>A foundation in equilibrium under one set of loads. Displacements are positive along the positive axis.</summary>
public sealed class FoundationState
{
    internal FoundationState(BaseLoads loads, double coefficient, double sway, double rotation, double height)
    {
        Loads = loads;
        Coefficient = coefficient;
        BaseDisplacement = Length.FromMeters(sway);
        Rotation = Angle.FromRadians(rotation);
        Displacement = Length.FromMeters(sway + (rotation * height));
    }

    /// <summary>The loads at the centre of the slab's base.</summary>
    public BaseLoads Loads { get; }

    /// <summary>The seismic coefficient: the mean over the parts above the ground, where some are capped.</summary>
    public double Coefficient { get; }

    /// <summary>The horizontal displacement of the slab's base.</summary>
    public Length BaseDisplacement { get; }

    /// <summary>The rotation of the slab, positive when it lowers the positive side.</summary>
    public Angle Rotation { get; }

    /// <summary>The horizontal displacement at the load case's height that follows from the slab's movement.</summary>
    public Length Displacement { get; }

    /// <summary>The rows of piles by position. It is empty for other foundations.</summary>
    public IReadOnlyList<PileForces> Piles { get; internal init; } = [];

    internal CaissonForces? Caisson { get; init; }
}
