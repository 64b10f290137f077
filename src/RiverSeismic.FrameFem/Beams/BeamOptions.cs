using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>The ends, mass and orientation of a beam.</summary>
public sealed record BeamOptions
{
    /// <summary>The length of the rigid zone (剛域) at the start node.</summary>
    public Length RigidStart { get; init; }

    /// <summary>The length of the rigid zone at the end node.</summary>
    public Length RigidEnd { get; init; }

    /// <summary>Whether the start of the flexible part takes no bending moment (ピン結合). Torsion is still carried.</summary>
    public bool PinnedStart { get; init; }

    /// <summary>Whether the end of the flexible part takes no bending moment.</summary>
    public bool PinnedEnd { get; init; }

    /// <summary>
    /// The moment-rotation law of a joint of limited stiffness and strength (半剛結合) at the start of the flexible part.
    /// In space it acts about the beam's y and z axes separately.
    /// </summary>
    public UniaxialLaw? StartJoint { get; init; }

    /// <summary>The moment-rotation law of a joint at the end of the flexible part.</summary>
    public UniaxialLaw? EndJoint { get; init; }

    /// <summary>The mass per length, half of which is lumped at each node. It is not a load.</summary>
    public LinearDensity MassPerLength { get; init; }

    /// <summary>
    /// In space, a direction in the beam's x-y plane, on the side of +y. By default y is global Z × x, or global Y for a beam along Z.
    /// </summary>
    public Direction? LocalY { get; init; }

    /// <summary>The number of Gauss points of a nonlinear beam, from 2 to 7.</summary>
    public int IntegrationPoints { get; init; } = 2;
}
