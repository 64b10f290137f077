using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>Where the shear of a member is checked, and with which capacity.</summary>
internal static class MemberShear
{
    private static readonly Traced<double> UsualOffset = Traced.Constant(
        "x_s/h",
        0.5,
        new Citation(Sources.HighwayBridgesIV, new Text("the section for shear", "せん断力に対する照査断面"), Basis.NotChecked),
        new Text("Distance of the first shear check from a support, over the thickness", "せん断照査位置の支点前面からの距離と部材厚の比"));

    public static Traced<double> Offset(PumpStationOptions options) => UsualOffset.OrGiven(options.ShearOffsetRatio);

    /// <summary>The sections that are checked. A member too short to have any is checked from face to face.</summary>
    public static IReadOnlyList<StripForces> Sections(MemberResponse response, PumpStationOptions options)
    {
        BoxMember member = response.Member;
        double ratio = Offset(options).Value;
        Length from = member.StartFace + (ratio * member.SectionAt(member.StartFace).Thickness);
        Length to = member.EndFace - (ratio * member.SectionAt(member.EndFace).Thickness);
        return from < to ? response.ForcesBetween(from, to) : response.ForcesBetween(member.StartFace, member.EndFace);
    }

    public static IEnumerable<Place> Candidates(BoxResponse level, int member, PumpStationOptions options) =>
        Place.Candidates(level, member, response => Sections(response, options), forces => Math.Abs(forces.Shear.NewtonsPerMeter));

    /// <summary>The factor c_c is 1 for a member that does not yield (5.5.1(1)4)), and otherwise that of the motion's type.</summary>
    public static ShearOptions Corrections(MotionLevel level, bool yields, BoxSection section, bool onFullDepth) =>
        (!yields ? new ShearOptions() : level == MotionLevel.Level21 ? ShearOptions.TypeI : ShearOptions.TypeII) with
        {
            SteelRatioDepth = onFullDepth ? section.Thickness : null,
        };

    public static Traced<Force> Demand(Force shear) =>
        Traced.Computed("S", shear.Abs(), Cite.Analysis, new Text("Shear force", "せん断力"));

    /// <summary>An in-plane wall as a deep beam that stands on end, with its horizontal bars as stirrups.</summary>
    public static ShearSection Web(InPlaneWallResponse panel)
    {
        RcSection strip = panel.Wall.Section.Strip;
        return new ShearSection
        {
            Name = panel.Name.English,
            Width = panel.Wall.Section.Thickness,
            EffectiveDepth = panel.Width,
            TensionSteel = Area.Zero,
            Concrete = strip.Concrete,
            Stirrups =
            [
                .. strip.Bars.GroupBy(bar => bar.Grade).Select(bars =>
                    new Stirrups(Area.FromSquareMeters(bars.Sum(bar => bar.Area.SquareMeters)), Length.FromMeters(1), bars.Key)),
            ],
        };
    }
}
