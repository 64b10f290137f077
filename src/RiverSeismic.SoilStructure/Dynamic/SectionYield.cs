namespace RiverSeismic.SoilStructure;

/// <summary>How far one section of a member bent in a whole time history (断面降伏状況).</summary>
public sealed class SectionYield
{
    internal SectionYield(BoxMember member, double distance, (double Positive, double Negative) ratios, MemberSkeleton skeleton)
    {
        Member = member;
        Distance = Length.FromMeters(distance);
        (PositiveRatio, NegativeRatio) = ratios;
        Skeleton = skeleton;
    }

    /// <summary>The member.</summary>
    public BoxMember Member { get; }

    /// <summary>The distance from the member's start.</summary>
    public Length Distance { get; }

    /// <summary>φ_max / φ_y for moments that stretch the bottom of a slab or the right face of a wall.</summary>
    public double PositiveRatio { get; }

    /// <summary>The same for the other face.</summary>
    public double NegativeRatio { get; }

    /// <summary>Whether the bars of either face have yielded.</summary>
    public bool HasYielded => Ratio > 1;

    /// <summary>Whether the bars of both faces have yielded (両側降伏).</summary>
    public bool HasYieldedBothWays => PositiveRatio > 1 && NegativeRatio > 1;

    internal double Ratio => Math.Max(PositiveRatio, NegativeRatio);

    internal MemberSkeleton Skeleton { get; }

    internal bool IsCracked => PositiveRatio * Skeleton.Positive.Yield.Strain > Skeleton.Positive.Crack.Strain
        || NegativeRatio * Skeleton.Negative.Yield.Strain > Skeleton.Negative.Crack.Strain;
}
