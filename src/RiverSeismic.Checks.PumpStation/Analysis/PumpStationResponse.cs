using RiverSeismic.Ground;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>The response of a block of a pump station to the three motions. Rules turn it into checks.</summary>
public sealed class PumpStationResponse : IReportable
{
    private readonly Lazy<IReadOnlyList<AddedShearBars>> addedBars;
    private readonly Dictionary<BoxResponse, Lazy<MemberBending[]>> bending;

    internal PumpStationResponse(
        PumpStationBlock block, PumpStationOptions options, BoxAnalysis box, LiquefactionAssessment liquefaction, BoxResponse[] responses)
    {
        Block = block;
        Options = options;
        Box = box;
        Liquefaction = liquefaction;
        (Level1, Level21, Level22) = (responses[0], responses[1], responses[2]);
        Uplift = LiquefactionUplift.Of(liquefaction, new BuriedBody
        {
            BaseDepth = block.Box.BaseDepth,
            BaseArea = box.Weights.UpliftArea,

            // The tanks may be empty when the earthquake comes, so their water holds nothing down.
            Weight = box.Weights.Concrete + box.Weights.Equipment,
            CoverWeight = box.Weights.Cover,
            CoverShear = block.CoverShear,
            SideFriction = block.SideFriction,
            Surcharge = block.Box.Surcharge,
            StandingWaterDepth = block.Box.OpenWaterDepth,
        });
        bending = Level2.ToDictionary(
            level => level,
            level => new Lazy<MemberBending[]>(() => [.. level.Members.Select((_, member) => new MemberBending(level, member))]));
        addedBars = new Lazy<IReadOnlyList<AddedShearBars>>(() => [.. Checks.PumpStation.AddedShearBars.Find(this)]);
    }

    /// <summary>The description.</summary>
    public PumpStationBlock Block { get; }

    /// <summary>The site.</summary>
    public Site Site => Level1.Site;

    /// <summary>The options.</summary>
    public PumpStationOptions Options { get; }

    /// <summary>The response to the level 1 motion.</summary>
    public BoxResponse Level1 { get; }

    /// <summary>The response to the level 2-1 motion.</summary>
    public BoxResponse Level21 { get; }

    /// <summary>The response to the level 2-2 motion.</summary>
    public BoxResponse Level22 { get; }

    /// <summary>The liquefaction of the site (6.4.2).</summary>
    public LiquefactionAssessment Liquefaction { get; }

    /// <summary>The uplift at level 1 (6.4.3), with the tanks empty.</summary>
    public LiquefactionUplift Uplift { get; }

    /// <summary>
    /// The least added shear reinforcement of each slab span and wall that fails in shear at level 2. Empty if none does.
    /// </summary>
    public IReadOnlyList<AddedShearBars> AddedShearBars => addedBars.Value;

    internal BoxAnalysis Box { get; }

    internal BoxResponse[] Level2 => [Level21, Level22];

    internal BoxResponse[] Levels => [Level1, Level21, Level22];

    /// <inheritdoc/>
    public ReportContent Describe() => StationReport.Of(this);

    internal DesignMotion MotionAt(MotionLevel level) => new(Options.Edition, level, Site.GroundType, Site.Zone, Options.Model.Motion);

    /// <summary>The bending of each member at a level 2 that has at least one case.</summary>
    internal IReadOnlyList<MemberBending> BendingAt(BoxResponse level) => bending[level].Value;
}
