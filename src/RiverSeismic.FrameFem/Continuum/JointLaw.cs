namespace RiverSeismic.FrameFem;

/// <summary>
/// Contact that slips and opens (すべり・剥離). It carries no tension, and slips at τ = c + σ·tan φ without dilation. So that the
/// strength does not jump as the joint opens, cohesion counts for no more than ten times the pressure.
/// </summary>
public sealed record JointLaw
{
    /// <summary>The pressure for a unit closure, k_n.</summary>
    public required SubgradeModulus NormalStiffness { get; init; }

    /// <summary>The shear stress for a unit movement before slip, k_s. Zero makes the joint smooth.</summary>
    public required SubgradeModulus ShearStiffness { get; init; }

    /// <summary>φ (摩擦角).</summary>
    public required Angle FrictionAngle { get; init; }

    /// <summary>c (粘着力).</summary>
    public Pressure Cohesion { get; init; }

    /// <summary>
    /// The pressure before any movement, such as the earth pressure at rest. It is taken to act on the model already, so the joint
    /// exerts only the change from it, and opens when the whole pressure falls to zero.
    /// </summary>
    public Pressure InitialPressure { get; init; }

    /// <summary>The most that the whole pressure can be, such as the passive pressure. What closes beyond it stays as a gap.</summary>
    public Pressure? PressureLimit { get; init; }
}
