using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>A rectangular base on the ground, seen in one vertical plane (直接基礎の底面).</summary>
public sealed record SpreadBase
{
    /// <summary>The size B along the load.</summary>
    public required Length Length { get; init; }

    /// <summary>The size D across the load. For a strip, give the real size and the loads on all of it.</summary>
    public required Length Width { get; init; }

    /// <summary>The depth of the base below the top of the soil profile.</summary>
    public required Length Depth { get; init; }

    /// <summary>The height of the soil above the base that can be relied on (有効根入れ深さ). None is counted unless it is given.</summary>
    public Length Embedment { get; init; }

    /// <summary>How the base meets the ground.</summary>
    public BaseContact Contact { get; init; } = new();

    /// <summary>Checks bearing, overturning and sliding (支持・転倒・滑動).</summary>
    /// <param name="loads">The loads at the centre of the base.</param>
    /// <param name="site">The site.</param>
    /// <param name="options">The edition and the safety factors.</param>
    /// <param name="state">Normal, or seismic for the level 1 earthquake. Ground that liquefies under the base withholds a pass.</param>
    /// <exception cref="InvalidInputException">With every fault of the description.</exception>
    public SpreadStability Check(BaseLoads loads, Site site, FoundationOptions options, SoilState state = SoilState.Seismic)
    {
        ArgumentNullException.ThrowIfNull(loads);
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        var faults = new InputFaults("The spread base");
        faults.Include(options.Validate);
        faults.Positive(Length, "the length");
        faults.Positive(Width, "the width");
        faults.Require(state is SoilState.Normal or SoilState.Seismic, $"the soil state is {state}; it must be Normal or Seismic.");
        Slab.ValidateDepth(faults, "the base", Depth, Embedment, site.Profile);
        if (faults.Given(Contact, "the base contact"))
        {
            Contact.Validate(faults);
        }

        faults.ThrowIfAny();
        return new SpreadStability(this, loads, site, options, state);
    }
}
