using System.Collections.Immutable;
using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The choices and given values of a first-mode ground response.</summary>
public sealed record FirstModeOptions
{
    /// <summary>The depth of the structure's base or of its pile tips, whichever is deeper. The base is lowered to it (4.7).</summary>
    public Length? StructureDepth { get; init; }

    /// <summary>Replacements in the design motion, such as a prefecture's own zone factor.</summary>
    public MotionOptions? Motion { get; init; }

    /// <summary>
    /// The site's own level 2 velocity spectrum S_V at the engineering base, by period (4.1). No zone factor is applied to it. Like the
    /// standard one, it is for a damping ratio of 0.10 at level 2-1 and of 0.15 at level 2-2.
    /// </summary>
    public Func<Duration, Speed>? VelocitySpectrum { get; init; }

    /// <summary>Shear wave velocities V_SD during the earthquake, from tests or a response analysis, by layer number from 1.</summary>
    public IReadOnlyDictionary<int, Speed> SeismicVelocities { get; init; } = ImmutableDictionary<int, Speed>.Empty;

    /// <summary>Damping ratios h_e during the earthquake, as fractions, by layer number from 1.</summary>
    public IReadOnlyDictionary<int, double> DampingRatios { get; init; } = ImmutableDictionary<int, double>.Empty;

    internal void Validate(InputFaults faults, SoilProfile profile)
    {
        faults.ByLayer(SeismicVelocities, profile, nameof(SeismicVelocities), (value, item) => faults.Positive(value, item));
        faults.ByLayer(DampingRatios, profile, nameof(DampingRatios), (value, item) => faults.InRange(value, 0, 0.5, item));
        if (StructureDepth is Length depth)
        {
            faults.Include(() => profile.RequireWithin(depth, "the bottom of the structure"));
        }
    }
}
