using System.Collections.Immutable;
using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>A type of pile (杭), from its head at the slab's base to its tip. A value that is null is derived.</summary>
public sealed record Pile
{
    private readonly IReadOnlyList<PileSegment> segments = [];
    private readonly ImmutableDictionary<int, Pressure> skinFriction = ImmutableDictionary<int, Pressure>.Empty;

    /// <summary>The name in errors and reports.</summary>
    public string Name { get; init; } = "pile";

    /// <summary>How the pile is installed.</summary>
    public required PileMethod Method { get; init; }

    /// <summary>The segments from the head down. All have one outer diameter.</summary>
    public required IReadOnlyList<PileSegment> Segments
    {
        get => segments;
        init => segments = value is null ? [] : [.. value];
    }

    /// <summary>Whether the pile reaches no bearing layer (摩擦杭). Its tip then carries nothing, and its safety factor is larger.</summary>
    public bool IsFrictionPile { get; init; }

    /// <summary>Whether a driven pile is closed at its tip (閉端杭).</summary>
    public bool HasClosedTip { get; init; }

    /// <summary>The tip resistance q_d (杭先端の極限支持力度).</summary>
    public Pressure? TipResistance { get; init; }

    /// <summary>The greatest skin friction f (最大周面摩擦力度) by the number of the layer, from 1 at the top, before any D_E.</summary>
    public IReadOnlyDictionary<int, Pressure> SkinFriction
    {
        get => skinFriction;
        init => skinFriction = value?.ToImmutableDictionary() ?? ImmutableDictionary<int, Pressure>.Empty;
    }

    /// <summary>The weight per length, less buoyancy (有効重量). If null, that of the sections, without any fill.</summary>
    public ForcePerLength? EffectiveWeight { get; init; }

    /// <summary>The axial spring K_V (軸方向ばね定数).</summary>
    public SpringStiffness? AxialSpring { get; init; }

    /// <summary>The equivalent loaded width B_H (換算載荷幅).</summary>
    public Length? LoadedWidth { get; init; }

    /// <summary>
    /// The bars that fix the head in the slab, in their virtual section (仮想鉄筋コンクリート断面): a circle at most 400 mm wider than the
    /// pile. It is checked with the slab's concrete. If null, their checks are an unmet requirement.
    /// </summary>
    public RcSection? HeadSection { get; init; }

    /// <summary>The length (杭長).</summary>
    public Length Length => Length.FromMeters(Segments.Sum(segment => segment?.Length.Meters ?? 0));

    internal bool HasSections => Segments.Count > 0 && Segments.All(segment => segment?.Section is not null);

    internal Length Diameter => Length.FromMeters(Segments[0].Diameter);

    internal void Validate(InputFaults faults, string item, SoilProfile profile, Length headDepth, double verticality)
    {
        faults.Given(Name, $"{item}: the name");
        faults.Defined(Method, $"{item}: the method");
        faults.PositiveIfGiven(TipResistance, $"{item}: the tip resistance");
        faults.PositiveIfGiven(EffectiveWeight, $"{item}: the effective weight");
        faults.PositiveIfGiven(AxialSpring?.NewtonsPerMeter, $"{item}: the axial spring");
        faults.PositiveIfGiven(LoadedWidth, $"{item}: the loaded width");
        foreach ((int layer, Pressure friction) in SkinFriction.OrderBy(given => given.Key))
        {
            faults.InRange(layer, 1, profile.Strata.Count, $"{item}: the layer of a skin friction");
            faults.NotNegative(friction, FormattableString.Invariant($"{item}: the skin friction in layer {layer}"));
        }

        if (!faults.Require(HasSections, $"{item} needs one or more segments, each with a section."))
        {
            return;
        }

        for (int i = 0; i < Segments.Count; i++)
        {
            Segments[i].Validate(faults, FormattableString.Invariant($"{item}, segment {i + 1}"), Diameter.Meters);
        }

        if (HeadSection is not null)
        {
            double across = Math.Max(HeadSection.Outline.Depth(SectionFace.Top).Meters, HeadSection.Outline.Depth(SectionFace.Left).Meters);
            faults.Require(HeadSection.Bars.Count > 0, $"{item}: the head section has no bars.");
            faults.InRange(across, 0, Diameter.Meters + 0.405, $"{item}: the diameter of the head section (m)");
        }

        double tip = headDepth.Meters + (Length.Meters * verticality);
        faults.Require(
            tip <= profile.Depth.Meters + DesignGround.Slack,
            $"{item} reaches a depth of {tip:0.###} m, and the soil profile ends at {profile.Depth.Meters:0.###} m.");
        faults.Require(
            AxialSpring is not null || Length.Meters / Diameter.Meters >= 10 - DesignGround.Slack,
            $"{item} is {Length.Meters / Diameter.Meters:0.#} diameters long; the axial spring's formula needs 10, so give the spring.");
    }
}
