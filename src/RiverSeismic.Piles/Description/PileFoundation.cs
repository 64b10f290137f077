using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>A slab on piles whose heads are fixed in it (杭基礎).</summary>
public sealed record PileFoundation : Foundation
{
    private readonly IReadOnlyList<PilePlacement> piles = [];

    /// <summary>The piles, in any layout and of any mix of types. See <see cref="PilePlacement.Grid"/>.</summary>
    public required IReadOnlyList<PilePlacement> Piles
    {
        get => piles;
        init => piles = value is null ? [] : [.. value];
    }

    private protected override void ValidateSupport(InputFaults faults, SoilProfile profile) =>
        PilePlacement.Validate(faults, Piles, profile, Slab.BaseDepth, Slab);
}
