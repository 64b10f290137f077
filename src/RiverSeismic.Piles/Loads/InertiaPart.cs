namespace RiverSeismic.Piles;

/// <summary>A weight whose inertia reaches the foundation (慣性力を考慮する重量), such as the columns, the pier or added water.</summary>
public sealed record InertiaPart
{
    /// <summary>The name in reports.</summary>
    public required Text Name { get; init; }

    /// <summary>The weight that the seismic coefficient multiplies. It adds nothing to the vertical load.</summary>
    public required Force Weight { get; init; }

    /// <summary>The height of its centre above the slab's base.</summary>
    public required Length Height { get; init; }

    /// <summary>Whether it takes the ground's coefficient k_hg at level 2, as the slab and buried parts do.</summary>
    public bool MovesWithGround { get; init; }

    /// <summary>The part's own coefficient at level 1, above zero, as from a response spectrum. By default it is the load case's.</summary>
    public double? Level1Coefficient { get; init; }

    /// <summary>The part's own coefficient at level 2, above zero, as from a time history. By default it is the load case's.</summary>
    public double? Level2Coefficient { get; init; }

    /// <summary>The coefficient k_hp = c_dF k_hu beyond which a yielding member passes on no more of this part's inertia.</summary>
    public double? Level2Cap { get; init; }
}
