using Microsoft.Extensions.Logging;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>How a dam is analysed.</summary>
public sealed record SabouDamOptions
{
    private const int FinestMesh = 16;

    /// <summary>What ends the capacity curve. There is no default, because the verdict turns on it.</summary>
    public required UltimateCriterion Ultimate { get; init; }

    /// <summary>The demand and the safety factor of the capacity check.</summary>
    public CapacityOptions Capacity { get; init; } = new();

    /// <summary>Whether the pushover follows large displacements (有限変位), with bowed members that can buckle. By default it does.</summary>
    public Kinematics Kinematics { get; init; } = Kinematics.Corotational;

    /// <summary>Whether self weight and sediment pressure act while the surge grows. By default they do.</summary>
    /// <remarks>Leaving them out is an unmet requirement.</remarks>
    public bool HoldsPermanentLoads { get; init; } = true;

    /// <summary>The directions that are checked beside the head-on flow; see <see cref="FlowDirection.Sweep"/>.</summary>
    public IReadOnlyList<FlowDirection> Directions { get; init; } = [];

    /// <summary>The directions in which the frame is pushed again without each of its members in turn (部材喪失). By default none.</summary>
    public IReadOnlyList<FlowDirection> MemberLossDirections { get; init; } = [];

    /// <summary>Into how many parts each element of the standard mesh is cut, from 1 to 16. Use 2 to check convergence.</summary>
    public int MeshRefinement { get; init; } = 1;

    /// <summary>The constants that can be replaced.</summary>
    public SabouDamConstants Constants { get; init; } = new();

    /// <summary>Receives the steps that were cut, and the reason for a failure.</summary>
    public ILogger? Logger { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.Given(Ultimate, "The ultimate criterion");
        faults.Given(Capacity, "The capacity options");
        faults.Given(Constants, "The set of constants");
        faults.Given(Directions, "The list of directions");
        faults.Given(MemberLossDirections, "The list of directions for member loss");
        faults.Defined(Kinematics, "The kinematics");
        faults.InRange(MeshRefinement, 1, FinestMesh, "The mesh refinement");
        Ultimate?.Validate(faults);
        Capacity?.Validate(faults);
        Constants?.Validate(faults);
    }
}
