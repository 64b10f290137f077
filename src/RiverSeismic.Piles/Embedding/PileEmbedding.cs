using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>How piles are put into another package's plane model, whose x runs along <see cref="Axis"/> and whose y is up.</summary>
public sealed record PileEmbedding
{
    private readonly IReadOnlyList<Length> nodeDepths = [];

    /// <summary>The axis of the plan that lies in the model's plane.</summary>
    public required PlanAxis Axis { get; init; }

    /// <summary>The depth of the heads below the top of the soil profile.</summary>
    public required Length HeadDepth { get; init; }

    /// <summary>The height of the design ground surface above the heads. Its weight raises the limits of the soil springs.</summary>
    public Length Embedment { get; init; }

    /// <summary>The state of the ground.</summary>
    public required SoilState Soil { get; init; }

    /// <summary>Gives the model's node for the heads at a position along the axis. The heads are fixed to it.</summary>
    public required Func<Length, Node> HeadAt { get; init; }

    /// <summary>Whether the piles follow M-φ and the springs have limits, as at level 2. It needs <see cref="PermanentLoad"/>.</summary>
    public bool IsNonlinear { get; init; }

    /// <summary>The axial force in each pile under permanent loads, for its M-φ relation and its shear capacity.</summary>
    public Force? PermanentLoad { get; init; }

    /// <summary>The direction of a pushover. If given, piles behind the group's centroid take their M-φ at no axial force.</summary>
    public LoadDirection? Push { get; init; }

    /// <summary>The part of the piles that the model holds: 1 for all, or the width of a strip over that of the structure.</summary>
    public double Share { get; init; } = 1;

    /// <summary>
    /// Gives the node of a soil mesh that holds the far end of a spring at a point of the model. If null, the ground does.
    /// </summary>
    public Func<Point2, Node>? GroundAt { get; init; }

    /// <summary>
    /// Depths at which the piles get nodes, such as those of a soil mesh. The longest element of the options divides further.
    /// </summary>
    public IReadOnlyList<Length> NodeDepths
    {
        get => nodeDepths;
        init => nodeDepths = value is null ? [] : [.. value];
    }

    /// <summary>Whether the piles have their mass, for a dynamic analysis.</summary>
    public bool HasMass { get; init; }

    internal void Validate(InputFaults faults, Ground.SoilProfile profile)
    {
        faults.Defined(Axis, "the axis");
        faults.Defined(Soil, "the soil state");
        faults.Given(HeadAt, "the source of the head nodes");
        faults.Positive(Share, "the share");
        Slab.ValidateDepth(faults, "the heads", HeadDepth, Embedment, profile);
        faults.Require(!IsNonlinear || PermanentLoad is not null, $"nonlinear piles need their permanent axial force.");
        faults.Require(
            Push is not { } push || (Enum.IsDefined(push) && push.Axis() == Axis), $"the push is {Push}, which is not along {Axis}.");
    }
}
