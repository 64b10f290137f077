namespace RiverSeismic.Checks.Gate;

/// <summary>The response to level 1 in one direction, for one position of the gate and one sign of the inertia.</summary>
public sealed class Level1Case
{
    internal Level1Case()
    {
    }

    /// <summary>The position of the gate.</summary>
    public GatePosition Position { get; internal init; }

    /// <summary>+1 for inertia downstream or toward +Y, and −1 for the reverse.</summary>
    public int Sign { get; internal init; }

    /// <summary>The periods, with uncracked sections.</summary>
    public Vibration Vibration { get; internal init; } = null!;

    /// <summary>The seismic coefficient k_h (水平震度).</summary>
    public Traced<double> Coefficient { get; internal init; } = null!;

    /// <summary>
    /// The forces at the sections that are checked, by <see cref="GateOptions.Level1Method"/>. A section is listed more than once where
    /// the ground has two states, and where the response spectrum leaves the sign of its axial force open.
    /// </summary>
    public IReadOnlyList<MemberForces> Forces { get; internal init; } = [];

    /// <summary>
    /// The forces by the response spectrum, where it was chosen or 2.5 requires it. The checks take the worse of both lists.
    /// </summary>
    public IReadOnlyList<MemberForces> SpectrumForces { get; internal init; } = [];

    internal IEnumerable<MemberForces> AllForces => Forces.Union(SpectrumForces);

    /// <summary>The coefficients raised to what the response spectrum puts on the slab, where that is the larger.</summary>
    internal Shaking? DynamicOnFoundation { get; init; }

    /// <summary>The states under the coefficients that the foundation takes.</summary>
    internal IReadOnlyList<FrameState> FoundationStates { get; init; } = [];

    internal GateLoads Loads { get; init; } = null!;

    /// <summary>The states under the seismic coefficient, one for each state of the ground.</summary>
    internal IReadOnlyList<FrameState> States { get; init; } = [];

    internal Text Name => Text.Join(Position.ToText(), Loads.Plane.Direction.Toward(Sign));
}

/// <summary>A model in one state of equilibrium.</summary>
internal sealed record FrameState(GateFrame Frame, FrameFem.ModelState State, Shaking Shaking)
{
    public MemberForces[] Forces => Frame.Read(State, Shaking);
}
