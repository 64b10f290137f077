using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>How the plastic hinges of one kind of member are modelled.</summary>
internal enum HingeModel
{
    /// <summary>There are none, and the section is uncracked.</summary>
    None,

    /// <summary>They keep their yield stiffness under any moment.</summary>
    Elastic,

    /// <summary>They are very soft, as in a mechanism that no longer props its neighbours.</summary>
    Released,

    /// <summary>They yield at the moment that their axial force allows.</summary>
    Plastic,
}

/// <summary>Which model of a plane to build.</summary>
internal sealed record FrameKind
{
    /// <summary>The hinges, which a level 2 model needs.</summary>
    public HingeLayout? Hinges { get; init; }

    public HingeModel Columns { get; init; }

    public HingeModel Piers { get; init; }

    /// <summary>The state of the ground under the slab, or null for piers that are fixed at their feet.</summary>
    public SoilState? Soil { get; init; }

    /// <summary>Whether the ground under an elastic slab takes no tension.</summary>
    public bool Lifts { get; init; }

    /// <summary>
    /// Whether a hinge whose axial force is more than its section carries goes on with no moment. The axial forces must then be checked.
    /// </summary>
    public bool PassesAxialLimits { get; init; }

    /// <summary>Whether beams are also probed at the axes of their columns, as the level 1 check asks.</summary>
    public bool ProbesAxes { get; init; }
}
