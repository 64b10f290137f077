using RiverSeismic.Piles;

namespace RiverSeismic.SoilStructure;

/// <summary>What a box stands on: <see cref="BoxOnGround"/> or <see cref="BoxOnPiles"/>.</summary>
public abstract record BoxFoundation
{
    private protected BoxFoundation()
    {
    }
}

/// <summary>The base slab bears on the ground (直接基礎).</summary>
public sealed record BoxOnGround : BoxFoundation
{
    /// <summary>How the base meets the ground, for the checks of bearing and sliding.</summary>
    public BaseContact Contact { get; init; } = new();

    /// <summary>The height of the soil above the base that adds to its bearing capacity (有効根入れ深さ). If null, all of it.</summary>
    public Length? Embedment { get; init; }
}

/// <summary>The base slab stands on piles that are fixed in it (杭基礎). The ground beneath it carries nothing.</summary>
public sealed record BoxOnPiles : BoxFoundation
{
    private readonly IReadOnlyList<PilePlacement> piles = [];

    /// <summary>All the piles under the block. X is the position in the section; Y runs along the block.</summary>
    public required IReadOnlyList<PilePlacement> Piles { get => piles; init => piles = [.. value ?? []]; }

    /// <summary>How far the piles reach into the slab (杭の埋込み長), for the checks of the joint: 100 mm unless it is set.</summary>
    public Length PileEmbedment { get; init; } = Length.FromMillimeters(100);
}
