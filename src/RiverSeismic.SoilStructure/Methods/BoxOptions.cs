using System.Collections.Immutable;
using Microsoft.Extensions.Logging;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// How a box and its ground are modelled. A value that is null takes the usual one; a report lists those that were given.
/// </summary>
public sealed partial record BoxOptions
{
    /// <summary>The longest element of a member, and of the soil next to it: 0.5 m.</summary>
    public Length ElementLength { get; init; } = Length.FromMeters(0.5);

    /// <summary>The coefficient of earth pressure at rest K_0 (静止土圧係数): 0.5.</summary>
    public double? AtRestCoefficient { get; init; }

    /// <summary>The seismic subgrade modulus k_H on the walls, for every layer. If null, it follows from each layer's modulus.</summary>
    public SubgradeModulus? SideModulus { get; init; }

    /// <summary>The seismic subgrade modulus k_V under the base and over the roof. Half of it serves at rest.</summary>
    public SubgradeModulus? BaseModulus { get; init; }

    /// <summary>The shear spring of a face over its normal spring: 0.3.</summary>
    public double? ShearSpringRatio { get; init; }

    /// <summary>The factor α_p on the passive pressure that limits a wall's springs: 1 + 0.5 z / (block length), at most 3.</summary>
    public double? PassiveFactor { get; init; }

    /// <summary>The strength of the face between soil and concrete over that of the soil, c + σ′ tan φ: 1.</summary>
    public double? InterfaceStrengthRatio { get; init; }

    /// <summary>Whether the ground slips on the box, parts from it and yields (すべり・剥離). If false, it is bonded and linear.</summary>
    public bool SlipsAndSeparates { get; init; } = true;

    /// <summary>The line of equation C6.3.25 that gives the seismic earth pressure.</summary>
    public Backfill Backfill { get; init; } = Backfill.SandyOnConcrete;

    /// <summary>Whether the ground in front of the box resists it in the two methods that use seismic earth pressure.</summary>
    public bool HasSideResistance { get; init; } = true;

    /// <summary>Whether hydrodynamic pressure is reduced for the width of its tank (池幅による補正).</summary>
    public bool UsesTankFactor { get; init; }

    /// <summary>The factor on the stiffness of in-plane walls: 1/25.</summary>
    public double? InPlaneWallFactor { get; init; }

    /// <summary>The length over which curvature past yield is averaged (塑性ヒンジ長), over the member's thickness: 0.5.</summary>
    public double? HingeLengthRatio { get; init; }

    /// <summary>
    /// The safety factors and limits of the foundation, and the element length of piles. If null, piles are divided like members.
    /// </summary>
    public FoundationOptions? Foundation { get; init; }

    /// <summary>Zone factors and spectra that replace the guideline's.</summary>
    public MotionOptions? Motion { get; init; }

    /// <summary>The choices and given values of the liquefaction assessment.</summary>
    public LiquefactionOptions? Liquefaction { get; init; }

    /// <summary>Seismic velocities and damping ratios of the layers for the response displacement method, by level.</summary>
    public IReadOnlyDictionary<MotionLevel, FirstModeOptions> FirstModes { get; init; } =
        ImmutableDictionary<MotionLevel, FirstModeOptions>.Empty;

    /// <summary>The choices of the equivalent-linear ground response.</summary>
    public SiteResponseOptions? SiteResponse { get; init; }

    /// <summary>The input of the ground response for each level, which the response seismic coefficient method needs.</summary>
    public IReadOnlyDictionary<MotionLevel, GroundInput> Inputs { get; init; } = ImmutableDictionary<MotionLevel, GroundInput>.Empty;

    /// <summary>The strain dependence of each layer, which the response seismic coefficient method needs.</summary>
    public Func<Stratum, SoilCurves>? SoilCurves { get; init; }

    /// <summary>Poisson's ratio of the mesh, for the layers that give none: 0.45.</summary>
    public double? PoissonRatio { get; init; }

    /// <summary>How far the mesh reaches on each side of the box: three times its depth or the box's width, whichever is more.</summary>
    public Length? SideGround { get; init; }

    /// <summary>Receives a line for each case.</summary>
    public ILogger? Logger { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.InRange(ElementLength.Meters, 0.05, 2, "the element length (m)");
        faults.InRange(AtRestCoefficient ?? 1, 0.1, 2, "the coefficient of earth pressure at rest");
        faults.Positive(SideModulus?.KilonewtonsPerCubicMeter ?? 1, "the side modulus (kN/m³)");
        faults.Positive(BaseModulus?.KilonewtonsPerCubicMeter ?? 1, "the base modulus (kN/m³)");
        faults.InRange(ShearSpringRatio ?? 1, 0.01, 1, "the shear spring ratio");
        faults.InRange(PassiveFactor ?? 1, 1, 3, "the passive factor");
        faults.InRange(InterfaceStrengthRatio ?? 1, 0.01, 1, "the interface strength ratio");
        faults.Defined(Backfill, "the backfill");
        faults.InRange(InPlaneWallFactor ?? 1, 0.001, 1, "the factor on in-plane walls");
        faults.InRange(HingeLengthRatio ?? 1, 0.05, 2, "the hinge length ratio");
        faults.InRange(PoissonRatio ?? 0, 0, 0.499, "Poisson's ratio");
        faults.InRange(SideGround?.Meters ?? 1, 1, 2000, "the side ground (m)");
        faults.Require(
            Foundation is null or { Edition: Edition.Revised2024 },
            $"the edition of the foundation options is {Foundation?.Edition}; it must be {Edition.Revised2024}.");
        faults.Defined(FreeField, "the method of the free field");
        if (faults.Given(Dynamic, "the set of dynamic options"))
        {
            Dynamic.Validate(faults);
        }

        faults.Given(FirstModes, "the table of first modes");
        if (faults.Given(Inputs, "the table of inputs"))
        {
            foreach ((MotionLevel level, GroundInput input) in Inputs)
            {
                faults.Given(input?.Record, $"the record for {level.ToText()}");
            }
        }
    }
}

/// <summary>A record and the place where it was recorded or is defined (入力地震動).</summary>
public sealed record GroundInput
{
    /// <summary>The horizontal acceleration in the plane of the section.</summary>
    public required AccelerationRecord Record { get; init; }

    /// <summary>Where the record applies. If null, on an outcrop of the engineering base (2E).</summary>
    public WaveLocation? Location { get; init; }
}
