namespace RiverSeismic.SoilStructure;

/// <summary>The part of an outer face that one node stands for, with the mean properties of the ground against it.</summary>
/// <param name="Node">The node of the grid.</param>
/// <param name="Normal">The unit vector out of the box.</param>
/// <param name="Area">The area per metre of block.</param>
/// <param name="Depth">The depth of the patch's centre.</param>
internal sealed record ContactPatch(int Node, (int X, int Y) Normal, double Area, double Depth)
{
    public bool IsBase => Normal.Y < 0;

    public bool IsRoof => Normal.Y > 0;

    /// <summary>The seismic subgrade modulus normal to the face.</summary>
    public double Modulus { get; init; }

    /// <summary>The effective pressure at rest.</summary>
    public double Pressure { get; init; }

    /// <summary>The passive pressure, or null where the pressure has no limit.</summary>
    public double? PressureLimit { get; init; }

    public double Cohesion { get; init; }

    /// <summary>The tangent of the friction angle.</summary>
    public double Friction { get; init; }
}
