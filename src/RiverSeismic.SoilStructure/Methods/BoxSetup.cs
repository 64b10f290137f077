using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>What every method shares: a valid box in its ground, divided into elements and loaded at rest.</summary>
internal sealed class BoxSetup
{
    /// <summary>The value with which the sources turn weights into masses.</summary>
    public const double Gravity = 9.8;

    private static readonly Traced<double> UsualAtRestCoefficient = Traced.Constant(
        "K_0", 0.5, new Citation(Sources.PwriNote4103, "3.2.2(3)"), new Text("Coefficient of earth pressure at rest", "静止土圧係数"));

    private static readonly Traced<double> UsualWallFactor = Traced.Constant(
        "r_w", 1.0 / 25, Cite.Clause("5.6(2)"), new Text("Factor on the stiffness of in-plane walls", "面内壁の剛性の低減率"));

    private static readonly Traced<double> UsualHingeRatio = Traced.Constant(
        "L_p/h",
        0.5,
        Citation.OwnChoice(new Text("curvature past yield is averaged over a plastic hinge", "降伏後の曲率は塑性ヒンジ長で平均する")),
        new Text("Length of a plastic hinge over the thickness", "塑性ヒンジ長と部材厚の比"));

    private readonly Lazy<LiquefactionAssessment> liquefaction;
    private readonly Lazy<KnownLiquefaction> knownLiquefaction;

    // The dynamic method has no use for them, nor for the moduli that they need.
    private readonly Lazy<GroundSprings> baseSprings;

    public BoxSetup(BuriedBox box, Site site, BoxOptions options)
    {
        ArgumentNullException.ThrowIfNull(box);
        ArgumentNullException.ThrowIfNull(site);
        BoxValidation.Run(box, site, options);
        Site = site;
        Options = options;
        Geometry = new BoxGeometry(box);
        LiquefactionOptions given = options.Liquefaction ?? new LiquefactionOptions();
        LiquefactionOptions = given with { Motion = given.Motion ?? options.Motion };
        liquefaction = new(() => LiquefactionAssessment.Of(site, Edition.Revised2024, LiquefactionOptions));
        knownLiquefaction = new(() => new KnownLiquefaction(this));
        BoxPiles.Validate(Geometry, site, FoundationOptions(needsLiquefaction: false));
        Grid = new BoxGrid(Geometry, site.Profile, options.ElementLength.Meters);
        Ground = new Overburden(site.Profile, box.Surcharge, box.OpenWaterDepth);
        AtRestCoefficient = UsualAtRestCoefficient.OrGiven(options.AtRestCoefficient);
        InPlaneWallFactor = UsualWallFactor.OrGiven(options.InPlaneWallFactor);
        HingeLengthRatio = UsualHingeRatio.OrGiven(options.HingeLengthRatio);
        Permanent = new PermanentLoads(Grid, Ground, AtRestCoefficient.Value);
        baseSprings = new(() => new GroundSprings(this, member => !member.IsWall && member.Outward < 0));
    }

    public Site Site { get; }

    public BoxOptions Options { get; }

    public BoxGeometry Geometry { get; }

    public BoxGrid Grid { get; }

    public Overburden Ground { get; }

    public Traced<double> AtRestCoefficient { get; }

    public Traced<double> InPlaneWallFactor { get; }

    public Traced<double> HingeLengthRatio { get; }

    public PermanentLoads Permanent { get; }

    /// <summary>The springs that carry a spread base at rest. A box on piles has none.</summary>
    public GroundSprings BaseSprings => baseSprings.Value;

    /// <summary>The depth of the base slab or of the deepest pile tip.</summary>
    public Length StructureDepth => Length.FromMeters(Geometry.BaseDepth + BoxPiles.Reach(Geometry.Box));

    /// <summary>The engineering base, lowered to the structure where that reaches into firm ground (4.7).</summary>
    public double EngineeringBase => Math.Max(Site.Classification.BaseDepth.SiValue, StructureDepth.Meters);

    /// <summary>The depths of the axes of the top slab, or of the ground surface if that is lower, and of the base slab.</summary>
    public (Length Upper, Length Lower) RoofAndBase =>
        (Length.FromMeters(Math.Max(0, -Geometry.Levels[^1])), Length.FromMeters(-Geometry.Levels[0]));

    /// <summary>It is assessed when first needed, since a profile without gradings can serve the other methods.</summary>
    public LiquefactionAssessment Liquefaction => liquefaction.Value;

    /// <summary>The same, for the methods that go on where a layer lacks data.</summary>
    public KnownLiquefaction KnownLiquefaction => knownLiquefaction.Value;

    public LiquefactionOptions LiquefactionOptions { get; }

    /// <summary>Those of the profile and of its classification, on which the engineering base and the motions rest.</summary>
    public IEnumerable<Warning> SiteWarnings => Site.Profile.Warnings.Union(Site.Classification.Warnings);

    public FoundationOptions FoundationOptions(bool needsLiquefaction)
    {
        FoundationOptions given = Options.Foundation
            ?? new() { Edition = Edition.Revised2024, ElementLength = Length.FromMeters(Math.Min(Options.ElementLength.Meters, 1)) };
        return needsLiquefaction ? given with { Liquefaction = given.Liquefaction ?? Liquefaction } : given;
    }

    public DesignMotion Motion(MotionLevel level) => new(Edition.Revised2024, level, Site.GroundType, Site.Zone, Options.Motion);
}
