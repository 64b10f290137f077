using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>A pier or a leg of columns as one plane sees it, in metres.</summary>
internal sealed class UprightShape
{
    private readonly UprightMember member;
    private readonly Func<double, MemberSection> sectionAt;

    public UprightShape(GatePlane plane, Carrier carrier, SectionCatalogue sections)
    {
        GateStructure structure = plane.Structure;
        bool isPier = carrier.Member == GateMember.Pier;
        int count = isPier ? 1 : plane.Legs[carrier.Index].Count;
        member = isPier ? structure.Piers[carrier.Index] : structure.Columns;
        sectionAt = level => sections.Upright(member.SectionAt(level), member.HoopsAt(level, plane.Direction), plane.Direction, count);
        Carrier = carrier;
        Name = carrier.Member.ToText().Numbered(carrier.Index, isPier ? plane.PierCount : plane.Legs.Count);
        At = isPier ? plane.PierAt(carrier.Index) : plane.Legs[carrier.Index].At;
        IsFramed = isPier ? plane.PiersAreFramed : plane.ColumnsAreFramed;
        IsProbedThroughout = isPier && !plane.IsFlow && plane.PierCount > 1;
        double topSlab = isPier && IsFramed ? plane.TopSlabThickness : 0;
        FootLevel = isPier ? 0 : structure.PierTop;
        ClearTop = isPier ? structure.PierTop - topSlab : structure.ColumnTop;
        HeadLevel = isPier ? structure.PierTop - (topSlab / 2) : structure.DeckLevel;
        Given = member.Given(plane.Direction);
    }

    public Carrier Carrier { get; }

    public Text Name { get; }

    public double At { get; }

    public double FootLevel { get; }

    /// <summary>The top of the clear height.</summary>
    public double ClearTop { get; }

    /// <summary>The axis of the beam that it carries, or its own top.</summary>
    public double HeadLevel { get; }

    /// <summary>Whether a beam holds its head, so that it can form a hinge there.</summary>
    public bool IsFramed { get; }

    /// <summary>Whether its largest moment may lie between its ends, as in a propped wall under earth pressure.</summary>
    public bool IsProbedThroughout { get; }

    public MemberConstants? Given { get; }

    public MemberSection FootSection => SectionAt(FootLevel);

    public double? GivenLevel1Rigidity => Given?.Level1Rigidity?.NewtonSquareMeters * FootSection.Count;

    public IEnumerable<double> CutOffLevels => member.CutOffs.Select(cutOff => cutOff.Level.Meters).Order();

    public MemberSection SectionAt(double level) => sectionAt(level);

    /// <summary>The section in which a hinge forms between two levels: the weakest there, whether it is the lower or the upper.</summary>
    public MemberSection WeakestBetween(double from, double to, MotionLevel motion)
    {
        MemberSection[] sections = [.. CutOffLevels.Where(level => level > from && level <= to + 1e-9).Prepend(from).Select(SectionAt)];
        return sections.Length == 1
            ? sections[0]
            : Enumerable.Reverse(sections).MinBy(section => Math.Min(Moment(section, 1), Moment(section, -1)))!;

        double Moment(MemberSection section, int sign) => section.Relation(0, sign, motion).Ultimate.Moment.SiValue;
    }
}
