using Microsoft.Extensions.Logging;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.Piles;

/// <summary>The edition, limits and modelling choices for a foundation. A value that is null takes the usual one.</summary>
public sealed record FoundationOptions
{
    /// <summary>The edition whose liquefaction formulas apply.</summary>
    public required Edition Edition { get; init; }

    /// <summary>The liquefaction of the site, if it was assessed with other options than the edition's usual ones.</summary>
    public LiquefactionAssessment? Liquefaction { get; init; }

    /// <summary>The allowable level 1 displacement of the slab's base (許容水平変位): 10 mm.</summary>
    public Length? AllowableDisplacement { get; init; }

    /// <summary>The allowable rotation at level 2 (許容回転角): 0.02 rad.</summary>
    public Angle? AllowableRotation { get; init; }

    /// <summary>The allowable ductility (許容塑性率): 4 for piles, and equation 2.7.4 for a caisson.</summary>
    public double? AllowableDuctility { get; init; }

    /// <summary>The factor α in a caisson's allowable ductility: 1.8.</summary>
    public double? CaissonDuctilityFactor { get; init; }

    /// <summary>The damping factor c_D of equation 2.8.7 (減衰定数別補正係数): 2/3.</summary>
    public double? DampingFactor { get; init; }

    /// <summary>The ratio r of the stiffness after yield to that at yield (二次剛性比): 0.</summary>
    public double? PostYieldStiffnessRatio { get; init; }

    /// <summary>The seismic safety factor on bearing: 2, or 3 for a friction pile.</summary>
    public double? BearingSafetyFactor { get; init; }

    /// <summary>The safety factor on bearing under normal loads: the seismic one plus 1.</summary>
    public double? NormalBearingSafetyFactor { get; init; }

    /// <summary>The seismic safety factor on pull-out: 3. The normal one is twice as large.</summary>
    public double? PullOutSafetyFactor { get; init; }

    /// <summary>The seismic safety factor on sliding: 1.2.</summary>
    public double? SlidingSafetyFactor { get; init; }

    /// <summary>The safety factor on sliding under normal loads: 1.25 times the seismic one.</summary>
    public double? NormalSlidingSafetyFactor { get; init; }

    /// <summary>The allowable eccentricity of a spread base under normal loads, over its width: 1/6.</summary>
    public double? NormalEccentricityRatio { get; init; }

    /// <summary>The factor μ on the elastic k_H of piles closer than 2.5 diameters: 1 − 0.2 (2.5 − s/D).</summary>
    public double? CloseSpacingFactor { get; init; }

    /// <summary>The ratio k_S / k_V of the shear and vertical springs under a base: 0.3.</summary>
    public double? BaseShearRatio { get; init; }

    /// <summary>The most that η_p α_p multiplies the passive pressure on a pile in sand: 3.</summary>
    public double? SandPassiveFactor { get; init; }

    /// <summary>The factor α_p on the passive pressure on a pile in clay with N ≤ 2: 1.</summary>
    public double? SoftClayPassiveFactor { get; init; }

    /// <summary>The level 1 safety factor on the passive pressure in front of a caisson: 1.1.</summary>
    public double? CaissonPassiveSafetyFactor { get; init; }

    /// <summary>The allowable bearing stress at a pile's head over σ_ck, before the seismic increase (許容支圧応力度): 0.3.</summary>
    public double? HeadBearingRatio { get; init; }

    /// <summary>The longest element of a pile or caisson in a pushover.</summary>
    public Length ElementLength { get; init; } = Length.FromMeters(0.25);

    /// <summary>
    /// Whether the slab is checked as a rigid one. If not, its checks are an unmet requirement, unless
    /// <see cref="CallerChecksElasticSlab"/> is set.
    /// </summary>
    public bool ChecksSlab { get; init; } = true;

    /// <summary>
    /// Whether, with <see cref="ChecksSlab"/> off, the structure that takes <see cref="FoundationRules.For"/> into its own rules checks
    /// the slab as an elastic member. It meets no requirement of a foundation that is verified alone.
    /// </summary>
    public bool CallerChecksElasticSlab { get; init; }

    /// <summary>
    /// Whether a load case without level 2 coefficients is an unmet requirement. Turn it off for a structure of performance 1, and
    /// the level 2 checks are listed as omitted.
    /// </summary>
    public bool RequiresLevel2 { get; init; } = true;

    /// <summary>Receives the course of the analysis.</summary>
    public ILogger? Logger { get; init; }

    /// <summary>The longest element of a pile in an elastic analysis.</summary>
    internal double ElasticElementLength => Math.Min(ElementLength.Meters, 0.1);

    internal bool LeavesSlabToCaller => CallerChecksElasticSlab && !ChecksSlab;

    internal LiquefactionAssessment LiquefactionOf(Site site)
    {
        if (Liquefaction is null)
        {
            return LiquefactionAssessment.Of(site, Edition);
        }

        var faults = new InputFaults("The foundation options");
        faults.Require(Liquefaction.Site.Profile == site.Profile, $"the liquefaction was assessed for another soil profile.");
        faults.Require(Liquefaction.Site.Zone == site.Zone, $"the liquefaction was assessed for another zone.");
        faults.Require(Liquefaction.Edition == Edition, $"the liquefaction was assessed by {Liquefaction.Edition}, not by {Edition}.");
        faults.ThrowIfAny();
        return Liquefaction;
    }

    internal void Validate()
    {
        var faults = new InputFaults("The foundation options");
        faults.Defined(Edition, "the edition");
        faults.PositiveIfGiven(AllowableDisplacement, "the allowable displacement");
        faults.PositiveIfGiven(AllowableRotation, "the allowable rotation");
        faults.InRange(AllowableDuctility ?? 1, 1, 100, "the allowable ductility");
        faults.InRange(CaissonDuctilityFactor ?? 1, 1, 100, "the caisson's ductility factor");
        faults.InRange(DampingFactor ?? 1, 0.1, 1, "the damping factor");
        faults.InRange(PostYieldStiffnessRatio ?? 0, 0, 1, "the post-yield stiffness ratio");
        faults.InRange(BearingSafetyFactor ?? 1, 1, 100, "the safety factor on bearing");
        faults.InRange(PullOutSafetyFactor ?? 1, 1, 100, "the safety factor on pull-out");
        faults.InRange(SlidingSafetyFactor ?? 1, 1, 100, "the safety factor on sliding");
        faults.InRange(NormalBearingSafetyFactor ?? 1, 1, 100, "the normal safety factor on bearing");
        faults.InRange(NormalSlidingSafetyFactor ?? 1, 1, 100, "the normal safety factor on sliding");
        faults.InRange(NormalEccentricityRatio ?? 0.1, 0.01, 1.0 / 3, "the normal eccentricity ratio");
        faults.InRange(CloseSpacingFactor ?? 1, 0.1, 1, "the factor for close piles");
        faults.PositiveIfGiven(BaseShearRatio, "the base shear ratio");
        faults.PositiveIfGiven(SandPassiveFactor, "the passive factor in sand");
        faults.PositiveIfGiven(SoftClayPassiveFactor, "the passive factor in soft clay");
        faults.InRange(CaissonPassiveSafetyFactor ?? 1, 1, 100, "the safety factor on passive pressure");
        faults.InRange(HeadBearingRatio ?? 0.3, 0.01, 0.5, "the bearing ratio at a pile's head");
        faults.InRange(ElementLength.Meters, 0.02, 1, "the element length (m)");
        faults.ThrowIfAny();
    }
}
