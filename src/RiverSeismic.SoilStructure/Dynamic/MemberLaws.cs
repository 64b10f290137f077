using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>The part of a member that has one M-φ curve: one section, in one half of the member.</summary>
internal sealed record MemberStretch(BoxMember Member, BoxSection Section, bool IsFirstHalf)
{
    public static MemberStretch At(BoxMember member, double distance) =>
        new(member, member.SectionAt(distance), distance < member.Span / 2);
}

/// <summary>The largest moment of one sign in a stretch, as a magnitude, and the compression that acts with it.</summary>
internal readonly record struct PeakForces(double Moment, double Axial);

/// <summary>How the members bend in one time history.</summary>
internal sealed class MemberLaws
{
    // The slope after yield over the first slope, by 3.2(3) of the source.
    private const double LastSlopeRatio = 0.001;

    // An axial force that is held stays within this part of the section's range, at whose ends no bending strength is left.
    private const double AxialRangeUsed = 0.9;

    private readonly Dictionary<MemberStretch, (MemberSkeleton Skeleton, double DampedPart)> laws;

    private MemberLaws(Dictionary<MemberStretch, (MemberSkeleton, double)> laws) => this.laws = laws;

    /// <summary>Uncracked members, as at level 1.</summary>
    public static MemberLaws Elastic { get; } = new([]);

    /// <summary>Whether these are the members of a level 2 run, in which piles yield.</summary>
    public bool IsLevel2 => laws.Count > 0;

    /// <summary>The members of the preliminary run: linear, with the secant stiffness to yield in pure bending.</summary>
    public static MemberLaws EquivalentLinear(BoxGrid grid)
    {
        MemberStretch[] stretches =
        [
            .. grid.Members.SelectMany(member => Enumerable.Range(member.First, member.Last - member.First)
                .Select(element => MemberStretch.At(member.Member, member.MiddleOf(element)))).Distinct(),
        ];
        Dictionary<BoxSection, MemberSkeleton> bySection = stretches.Select(stretch => stretch.Section).Distinct().ToDictionary(
            section => section,
            section =>
            {
                MemberSkeleton skeleton = section.SkeletonAt(0);
                var linear = new UncoupledSection(new ElasticLaw(section.AxialRigidity), new ElasticLaw(YieldSecant(skeleton)));
                return skeleton with { Section = linear };
            });
        return new MemberLaws(stretches.ToDictionary(stretch => stretch, stretch => (bySection[stretch.Section], 1.0)));
    }

    /// <summary>Takeda members. Each side of a curve follows the M/N of the largest moment of that sign in the preliminary run.</summary>
    /// <exception cref="CalculationException">A section has no bending strength under the forces of the preliminary run.</exception>
    public static MemberLaws AlongLoadPaths(IReadOnlyDictionary<MemberStretch, (PeakForces Positive, PeakForces Negative)> peaks) =>
        new(peaks.ToDictionary(peak => peak.Key, peak =>
        {
            (SkeletonSide positive, SkeletonSide negative) =
                (Side(peak.Key, peak.Value.Positive, 1), Side(peak.Key, peak.Value.Negative, -1));
            var bending = new TakedaLaw(TakedaPoints(positive), TakedaPoints(negative));
            var skeleton =
                new MemberSkeleton(positive, negative, new UncoupledSection(new ElasticLaw(peak.Key.Section.AxialRigidity), bending));
            return (skeleton, Math.Min(1, YieldSecant(skeleton) / bending.InitialTangent));
        }));

    public MemberSkeleton? SkeletonAt(BoxMember member, double distance) =>
        IsLevel2 ? laws[MemberStretch.At(member, distance)].Skeleton : null;

    /// <summary>
    /// The part of its initial stiffness in proportion to which a member is damped: the secant to yield. With the whole of it, the
    /// viscous moment of a yielded section could match its strength.
    /// </summary>
    public double DampedPart(BoxMember member, double distance) => IsLevel2 ? laws[MemberStretch.At(member, distance)].DampedPart : 1;

    private static double Secant(LawPoint point) => point.Stress / point.Strain;

    private static double YieldSecant(MemberSkeleton skeleton) => (Secant(skeleton.Positive.Yield) + Secant(skeleton.Negative.Yield)) / 2;

    private static SkeletonSide Side(MemberStretch stretch, PeakForces peak, int sign)
    {
        RcSection strip = stretch.Section.Strip;
        var options = new BendingOptions { Compressed = BoxSection.CompressedBy(sign) };
        try
        {
            // Linear members may take more axial force than the section can. A path toward it meets yield before that.
            InteractionDiagram range = strip.Interaction(options);
            double bearable =
                Math.Clamp(peak.Axial, AxialRangeUsed * range.TensionCapacity.Newtons, AxialRangeUsed * range.SquashLoad.Newtons);

            // A moment that stays below yield would send the path on to an axial force that never acts, so that force is held.
            MomentCurvature held = strip.MomentCurvatureAt(Force.FromNewtons(bearable), options);
            MomentCurvature relation = peak.Moment > (held.FirstYield ?? held.Ultimate).Moment.SiValue
                ? strip.MomentCurvatureAlong(Torque.FromNewtonMeters(peak.Moment), Force.FromNewtons(peak.Axial), options)
                : held;
            return new SkeletonSide(relation.Skeleton);
        }
        catch (RiverSeismicException error)
        {
            throw new CalculationException($"{stretch.Member} has no M-φ curve under the forces of the preliminary run. {error.Message}");
        }
    }

    private static LawPoint[] TakedaPoints(SkeletonSide side)
    {
        (LawPoint crack, LawPoint yield) = (side.Crack, side.Yield);
        double cracked = side.Corners.Count > 2 ? (yield.Stress - crack.Stress) / (yield.Strain - crack.Strain) : Secant(yield);
        double slope = Math.Min(LastSlopeRatio * Secant(crack), cracked / 2);
        return [.. side.Corners.SkipLast(1), new LawPoint(2 * yield.Strain, yield.Stress + (slope * yield.Strain))];
    }
}
