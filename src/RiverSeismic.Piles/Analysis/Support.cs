using RiverSeismic.Ground;

namespace RiverSeismic.Piles;

/// <summary>What differs between piles, a spread base and a caisson: their springs, their responses and their checks.</summary>
internal abstract class Support(Foundation foundation, Site site, FoundationOptions options)
{
    private readonly RigidSlab? slabChecks = options.ChecksSlab && foundation.Slab.HasPier ? new(foundation.Slab, site.Profile) : null;

    public Slab Slab => foundation.Slab;

    public Site Site => site;

    public FoundationOptions Options => options;

    /// <summary>Whether the foundation is analysed a second time where the ground liquefies.</summary>
    public virtual bool HasLiquefiedCases => true;

    public static Support Of(Foundation foundation, Site site, FoundationOptions options) => foundation switch
    {
        PileFoundation piles => new PileSupport(piles, site, options),
        SpreadFoundation spread => new SpreadSupport(spread, site, options),
        _ => new CaissonSupport((CaissonFoundation)foundation, site, options),
    };

    public abstract FoundationSprings Springs(PlanAxis axis, SoilState state);

    /// <summary>The subgrade reaction for the slab's rigidity test, or null where the test does not apply.</summary>
    public abstract Traced<SubgradeModulus>? SlabSubgrade();

    public abstract Level1Response Level1(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation);

    public abstract Level2Response Level2(FoundationLoadCase loadCase, SoilState state, Findings findings, CancellationToken cancellation);

    public virtual IEnumerable<Warning> Warnings() => [];

    public IEnumerable<Warning> NotesOn(SoilState state) =>
        ExposedWeight(state) is > 0 and var weight ? [ExposedInertia.Note(state, weight)] : [];

    /// <summary>The parts and conditions of this kind of foundation that no rule covers.</summary>
    public abstract IEnumerable<Text> NotVerified();

    /// <summary>The blocks that describe what lies under the slab.</summary>
    public abstract IEnumerable<Block> Describe(IReadOnlyList<SoilState> states);

    /// <summary>What lies under the slab, for an elevation whose origin is the centre of the slab's base.</summary>
    public abstract IEnumerable<Shape> Elevation(PlanAxis axis);

    /// <summary>What lies under the slab, for the plan.</summary>
    public abstract IEnumerable<Shape> Plan();

    /// <summary>The weight (N) of what lies under the slab, down to a depth below its base.</summary>
    protected virtual double WeightWithin(double drop) => 0;

    /// <summary>The load case with the inertia of the part of the foundation that no soil holds.</summary>
    protected FoundationLoadCase Shaken(FoundationLoadCase loadCase, SoilState state) =>
        ExposedInertia.AddedTo(loadCase, ExposedWeight(state));

    protected DesignGround GroundIn(SoilState state) => new(site, options, state, Slab.SurfaceDepth);

    protected SlabResponse? CheckSlab(Func<SlabSupport> support, FoundationLoadCase loadCase, bool isLevel1) =>
        slabChecks?.Respond(support(), loadCase.Direction.Axis(), isLevel1);

    private double ExposedWeight(SoilState state) =>
        state.IsLiquefied() ? WeightWithin(GroundIn(state).UnheldBelow(Slab.BaseDepth.Meters)) : 0;
}
