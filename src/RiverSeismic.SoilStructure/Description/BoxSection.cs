using RiverSeismic.Sections;

namespace RiverSeismic.SoilStructure;

/// <summary>One metre of a slab or wall, with its bars. The top of the strip is the top of a slab, or the left face of a wall.</summary>
public sealed record BoxSection
{
    private const double PoissonRatio = 1.0 / 6;

    private readonly IReadOnlyList<Stirrups> stirrups = [];

    /// <summary>The concrete and the main bars (主鉄筋), 1 m wide: see <see cref="RcSection.WallStrip"/>.</summary>
    public required RcSection Strip { get; init; }

    /// <summary>The shear reinforcement (せん断補強鉄筋), with the legs that one metre of the block has. There is none unless given.</summary>
    public IReadOnlyList<Stirrups> Stirrups { get => stirrups; init => stirrups = [.. value ?? []]; }

    /// <summary>The thickness.</summary>
    public Length Thickness => Strip.Outline.Depth(SectionFace.Top);

    internal double AxialRigidity => Strip.Modulus.Pascals * Strip.Outline.Area.SquareMeters;

    internal double BendingRigidity => Strip.Rigidity().NewtonSquareMeters;

    internal double ShearModulus => Strip.Modulus.Pascals / (2 * (1 + PoissonRatio));

    /// <summary>A section with the same row of bars on each face. The cover runs to the centres of the bars.</summary>
    public static BoxSection Symmetric(
        Length thickness, Concrete concrete, BarGrade grade, BarSize size, Length spacing, Length cover) => new()
        {
            Strip = RcSection.WallStrip(
            thickness,
            concrete,
            grade,
            [BarRow.AtSpacing(SectionFace.Top, size, spacing, cover), BarRow.AtSpacing(SectionFace.Bottom, size, spacing, cover)]),
        };

    /// <summary>The web that carries shear, with the bars that a moment of this sign stretches.</summary>
    public ShearSection Web(TorquePerLength moment) => Strip.Web(CompressedBy(moment.NewtonMetersPerMeter), [.. Stirrups]);

    /// <summary>The M-φ relation under an axial force (compression positive), for a moment of this sign.</summary>
    public MomentCurvature MomentCurvatureAt(ForcePerLength axial, TorquePerLength moment) =>
        Bend(axial.NewtonsPerMeter, moment.NewtonMetersPerMeter);

    internal static SectionFace CompressedBy(double moment) => moment < 0 ? SectionFace.Bottom : SectionFace.Top;

    internal MemberSkeleton SkeletonAt(double axial) =>
        MemberSkeleton.Of(new SkeletonSide(Bend(axial, 1).Skeleton), new SkeletonSide(Bend(axial, -1).Skeleton), AxialRigidity);

    private MomentCurvature Bend(double axial, double sign) =>
        Strip.MomentCurvatureAt(Force.FromNewtons(axial), new BendingOptions { Compressed = CompressedBy(sign) });
}
