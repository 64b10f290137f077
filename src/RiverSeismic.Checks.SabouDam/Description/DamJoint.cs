namespace RiverSeismic.Checks.SabouDam;

/// <summary>A joint (継手) of limited stiffness and strength at the end of a member. It is alike in every direction of bending.</summary>
/// <remarks>It yields as a ring of bolts does: it is elastic up to π/4 of its strength, and then approaches that strength.</remarks>
public sealed record DamJoint
{
    /// <summary>The moment for a unit rotation.</summary>
    public required RotationalStiffness Stiffness { get; init; }

    /// <summary>The greatest moment.</summary>
    public required Torque Strength { get; init; }

    /// <summary>The rotation at which the joint breaks, which is an ultimate state of the dam.</summary>
    public required Angle RotationCapacity { get; init; }

    /// <summary>The tension at which the joint breaks. Without it, the joint is as strong along its axis as the tube.</summary>
    public Force? TensileStrength { get; init; }

    internal void Validate(InputFaults faults, string item)
    {
        faults.Positive(Stiffness, $"The stiffness of {item}");
        faults.Positive(Strength, $"The strength of {item}");
        faults.Positive(RotationCapacity, $"The rotation capacity of {item}");
        if (TensileStrength is Force tension)
        {
            faults.Positive(tension, $"The tensile strength of {item}");
        }
    }
}
