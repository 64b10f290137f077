using Microsoft.Extensions.Logging;
using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The earthquake, the soil curves, the modelling choices and the safety factors of a verification.</summary>
public sealed record IntakePitOptions
{
    /// <summary>The design motion (基準地震動), and where it is defined.</summary>
    public required GroundInput Input { get; init; }

    /// <summary>The strain dependence of each layer. Ramberg-Osgood curves are used as they are; any others are fitted.</summary>
    public required Func<Stratum, SoilCurves> SoilCurves { get; init; }

    /// <summary>
    /// The mesh, the interface and the time history. The usual model has elements of 1 m and, as the source has, a bonded interface.
    /// The vertical ratio is 0.5 unless it is given here. The inputs and soil curves of the pump-station methods must be left out.
    /// </summary>
    public BoxOptions Model { get; init; } = UsualModel;

    /// <summary>The safety factors.</summary>
    public PitSafetyFactors Factors { get; init; } = new();

    /// <summary>Receives the steps that were cut, and the reason for a failure.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>The usual <see cref="Model"/>, to change with a <c>with</c> expression.</summary>
    public static BoxOptions UsualModel { get; } = new() { ElementLength = Length.FromMeters(1), SlipsAndSeparates = false };

    internal void Validate(InputFaults faults)
    {
        faults.Given(Input?.Record, "the record");
        faults.Given(SoilCurves, "the function of soil curves");
        if (faults.Given(Model, "the model"))
        {
            faults.Require(
                Model is { SoilCurves: null, Inputs: null or { Count: 0 } },
                $"the model has inputs or soil curves, which would not be used; give them as Input and SoilCurves.");
        }

        if (faults.Given(Factors, "the set of safety factors"))
        {
            Factors.Validate(faults);
        }
    }
}
