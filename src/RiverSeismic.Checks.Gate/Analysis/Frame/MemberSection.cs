using RiverSeismic.FrameFem;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// The like sections that share the forces of one line of the frame. Forces go in as totals in SI units; traced capacities come out
/// for one section. A sign of +1 is bending that compresses <see cref="Face"/>.
/// </summary>
internal sealed class MemberSection
{
    private readonly Lazy<ShearSection> positiveWeb;
    private readonly Lazy<ShearSection> negativeWeb;

    public MemberSection(RcSection section, Hoops hoops, SectionFace face, int count)
    {
        (Section, Hoops, Face, Count) = (section, hoops, face, count);
        Depth = section.Outline.Depth(face).Meters;
        Rigidity = count * section.Rigidity(face).NewtonSquareMeters;
        positiveWeb = new Lazy<ShearSection>(() => WebWith(face));
        negativeWeb = new Lazy<ShearSection>(() => WebWith(Names.Opposite(face)));
    }

    public RcSection Section { get; }

    public Hoops Hoops { get; }

    public SectionFace Face { get; }

    public int Count { get; }

    public double Depth { get; }

    /// <summary>Whether it is a slab, whose c_pt goes on falling with few bars.</summary>
    public bool IsFoundation { get; init; }

    /// <summary>The gross EI of all the sections.</summary>
    public double Rigidity { get; }

    public BeamStiffness Stiffness(double? rigidity) => new(
        Force.FromNewtons(Count * Section.Modulus.Pascals * Section.Area.SquareMeters),
        FlexuralRigidity.FromNewtonSquareMeters(rigidity ?? Rigidity));

    public ShearSection Web(int sign) => (sign > 0 ? positiveWeb : negativeWeb).Value;

    /// <summary>P_s under a motion, or P_s0 for none. With a height, only the hoops within it count.</summary>
    public ShearCapacity ShearCapacity(int sign, MotionLevel? motion, Length? height = null)
    {
        ShearOptions options = motion switch
        {
            MotionLevel.Level21 => ShearOptions.TypeI,
            MotionLevel.Level22 => ShearOptions.TypeII,
            _ => new ShearOptions(),
        };
        return Web(sign).Capacity(options with { ShearSpan = Hoops.ShearSpan, IsFoundation = IsFoundation, MemberHeight = height });
    }

    /// <summary>The shear that all the sections carry, web crushing included.</summary>
    public double ShearLimit(int sign, MotionLevel? motion)
    {
        ShearCapacity capacity = ShearCapacity(sign, motion);
        return Count * Math.Min(capacity.Total.SiValue, capacity.WebCrushing.SiValue);
    }

    public BendingOptions Bending(int sign, MotionLevel motion) => new()
    {
        Compressed = sign > 0 ? Face : Names.Opposite(Face),
        Concrete = motion == MotionLevel.Level22
            ? ConcreteModel.ConfinedTypeII(Hoops.Confinement)
            : ConcreteModel.ConfinedTypeI(Hoops.Confinement),
    };

    public MomentCurvature Relation(double axial, int sign, MotionLevel motion) =>
        Section.MomentCurvatureAt(Force.FromNewtons(axial / Count), Bending(sign, motion));

    /// <summary>A slab's web is wider than its section by our own rule, so it is made anew and not listed as given.</summary>
    private ShearSection WebWith(SectionFace compressed)
    {
        ShearSection web = Hoops.WebOf(Section, compressed);
        return !IsFoundation ? web : new ShearSection
        {
            Name = web.Name,
            Width = web.Width,
            EffectiveDepth = web.EffectiveDepth,
            TensionSteel = web.TensionSteel,
            Concrete = web.Concrete,
            Stirrups = web.Stirrups,
        };
    }
}

/// <summary>The sections of one analysis, so that what is found for one is found once.</summary>
internal sealed class SectionCatalogue
{
    private readonly Dictionary<(RcSection, Hoops, SectionFace, int), MemberSection> sections = [];
    private readonly Dictionary<(MemberSection, int, MotionLevel), StrengthTable> tables = [];
    private readonly Dictionary<(GateDirection, int), MemberSection> slabs = [];

    /// <summary>A section drawn in plan.</summary>
    public MemberSection Upright(RcSection section, Hoops hoops, GateDirection direction, int count) =>
        Find(section, hoops, FaceToward(direction), count);

    /// <summary>A section drawn upright.</summary>
    public MemberSection Level(RcSection section, Hoops hoops, int count) => Find(section, hoops, SectionFace.Top, count);

    /// <summary>The elastic slab on one side.</summary>
    public MemberSection Slab(GatePlane plane, int side) =>
        slabs.TryGetValue((plane.Direction, side), out MemberSection? found)
            ? found
            : slabs[(plane.Direction, side)] = SlabSection.Of(plane, side);

    public StrengthTable Table(MemberSection section, int sign, MotionLevel motion) =>
        tables.TryGetValue((section, sign, motion), out StrengthTable? table)
            ? table
            : tables[(section, sign, motion)] = new(section, sign, motion);

    public static SectionFace FaceToward(GateDirection direction) => direction == GateDirection.Flow ? SectionFace.Right : SectionFace.Top;

    private MemberSection Find(RcSection section, Hoops hoops, SectionFace face, int count) =>
        sections.TryGetValue((section, hoops, face, count), out MemberSection? found)
            ? found
            : sections[(section, hoops, face, count)] = new MemberSection(section, hoops, face, count);
}
