namespace RiverSeismic.Checks.Gate;

/// <summary>Constants of one pier or one column from another program (直接入力). Whatever is null is derived.</summary>
public sealed record MemberConstants
{
    /// <summary>The rigidity EI at level 1.</summary>
    public FlexuralRigidity? Level1Rigidity { get; init; }

    /// <summary>The rigidity EI at level 2, outside the hinges.</summary>
    public FlexuralRigidity? Level2Rigidity { get; init; }

    /// <summary>The hinge at the foot.</summary>
    public HingeConstants? Foot { get; init; }

    /// <summary>The hinge at the head, where the member is part of a portal.</summary>
    public HingeConstants? Head { get; init; }

    internal void Validate(InputFaults faults, string name)
    {
        faults.Positive(Level1Rigidity?.KilonewtonSquareMeters ?? 1, $"{name}: the given level 1 rigidity");
        faults.Positive(Level2Rigidity?.KilonewtonSquareMeters ?? 1, $"{name}: the given level 2 rigidity");
        Foot?.Validate(faults, $"{name}: the given hinge at the foot");
        Head?.Validate(faults, $"{name}: the given hinge at the head");
    }
}

/// <summary>
/// The rotational spring of a plastic hinge (塑性回転バネ) under the permanent axial force, for both signs. Under another axial force,
/// the values change in the same proportion as the section's own.
/// </summary>
public sealed record HingeConstants
{
    /// <summary>The yield moment M_y.</summary>
    public required Torque YieldMoment { get; init; }

    /// <summary>The yield rotation θ_y.</summary>
    public required Angle YieldRotation { get; init; }

    /// <summary>The ultimate rotation θ_u. If null, the plastic rotation is derived from the section.</summary>
    public Angle? UltimateRotation { get; init; }

    internal void Validate(InputFaults faults, string name)
    {
        faults.Positive(YieldMoment, $"{name}: M_y");
        faults.Positive(YieldRotation, $"{name}: θ_y");
        faults.Require(!(UltimateRotation < YieldRotation), $"{name}: θ_u is {UltimateRotation?.Radians} rad; it must be θ_y or more.");
    }
}
