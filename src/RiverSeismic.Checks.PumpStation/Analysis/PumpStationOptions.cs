using Microsoft.Extensions.Logging;
using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The methods, limits and modelling choices of a verification. A value that is null takes the usual one.</summary>
public sealed record PumpStationOptions
{
    /// <summary>The edition of the guideline. The pump-station volume exists in the 2024 edition only.</summary>
    public Edition Edition { get; init; } = Edition.Revised2024;

    /// <summary>The method for level 2: the response displacement method unless given.</summary>
    public BoxMethod Method { get; init; } = BoxMethod.ResponseDisplacement;

    /// <summary>The method for level 1: the seismic coefficient method unless given.</summary>
    public BoxMethod Level1Method { get; init; } = BoxMethod.SeismicCoefficient;

    /// <summary>The springs, the mesh, the input records and the limits of the foundation.</summary>
    public BoxOptions Model { get; init; } = new();

    /// <summary>
    /// The least ratio, at any period, of the spectrum that a record gives at the surface to the design one: 0.9. A record that only
    /// a lower value lets by leaves a requirement to close, such as <c>pump.records.l2-1</c>.
    /// </summary>
    public double? LeastSpectrumRatio { get; init; }

    /// <summary>The weight of a house over that of the body up to which it counts as light (6.3.2), from 0 to 1: 0.1.</summary>
    public double? LightHouseRatio { get; init; }

    /// <summary>The natural period up to which a house counts as stiff (6.3.2), from 0 to 0.5 s: 0.05 s.</summary>
    public Duration? StiffHousePeriod { get; init; }

    /// <summary>The limit on storey drift: 1/100.</summary>
    public double? DriftLimit { get; init; }

    /// <summary>The safety factor α in the limit on curvature ductility: 1.5.</summary>
    public double? DuctilitySafetyFactor { get; init; }

    /// <summary>How far from the face of a support shear is first checked, over the member's thickness: 0.5.</summary>
    public double? ShearOffsetRatio { get; init; }

    /// <summary>Whether p_t in the shear capacity is A_s / (b h), as in the case study, and not A_s / (b d).</summary>
    public bool TakesSteelRatioOnFullDepth { get; init; }

    /// <summary>
    /// The spacing, grade and effectiveness of added shear bars: SD345 at 250 mm, fully effective. Their area is ignored.
    /// </summary>
    public Stirrups AddedBars { get; init; } = new(1, BarSize.D16, Length.FromMillimeters(250), BarGrade.SD345);

    /// <summary>Receives a line for each case.</summary>
    public ILogger? Logger { get; init; }

    internal BoxMethod MethodAt(MotionLevel level) => level == MotionLevel.Level1 ? Level1Method : Method;

    internal void Validate(InputFaults faults)
    {
        faults.Require(Edition == Edition.Revised2024, $"the edition is {Edition}; pump stations are verified to {Edition.Revised2024}.");
        faults.Defined(Method, "the level 2 method");
        faults.Defined(Level1Method, "the level 1 method");
        faults.Require(
            Method != BoxMethod.SeismicCoefficient,
            $"the level 2 method is {Method}, which is for level 1; its level 2 form is {BoxMethod.UltimateLateralStrength}.");
        faults.Require(
            Level1Method != BoxMethod.UltimateLateralStrength,
            $"the level 1 method is {Level1Method}, which is for level 2; its level 1 form is {BoxMethod.SeismicCoefficient}.");
        faults.Given(Model, "the model options");
        faults.Given(AddedBars, "the kind of added bars");
        faults.InRange(LeastSpectrumRatio ?? 1, 0, 2, "the least ratio of a record to the design spectrum");
        faults.InRange(LightHouseRatio ?? 0, 0, 1, "the weight ratio of a light house");
        faults.InRange(StiffHousePeriod?.Seconds ?? 0, 0, 0.5, "the period of a stiff house (s)");
        faults.InRange(DriftLimit ?? 0.01, 1e-5, 0.05, "the drift limit");
        faults.InRange(DuctilitySafetyFactor ?? 1, 1, 100, "the safety factor on ductility");
        faults.InRange(ShearOffsetRatio ?? 0, 0, 1, "the shear offset ratio");
    }
}
