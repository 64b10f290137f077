using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.PumpStation;

/// <summary>
/// The bending of one member at one level 2. The analysis takes its M-φ curves at the axial force at rest; since the earthquake
/// changes that force, each place that may govern is looked at again under the force that acts there.
/// </summary>
internal sealed class MemberBending
{
    private readonly (Place Place, MomentCurvature? Relation, Text? Failure)[] places;

    public MemberBending(BoxResponse level, int member)
    {
        Member = level.Members[member];
        places =
        [
            .. Place.Candidates(level, member, response => response.Sections, forces => Math.Abs(forces.Curvature.PerMeter)).Select(Assess),
        ];
    }

    public BoxMember Member { get; }

    /// <summary>Whether the member yields in any case, or cannot be shown not to.</summary>
    public bool Yields => places.Any(at => at.Relation is null || at.Place.Forces.HasYielded || IsPastYieldMoment(at.Place, at.Relation));

    /// <summary>Whether the member is past its ultimate curvature in any case, or cannot carry its axial force.</summary>
    public bool IsPastUltimate => places.Any(at =>
        at.Relation is null || Math.Abs(at.Place.Forces.Curvature.PerMeter) > at.Place.Forces.UltimateCurvature?.PerMeter);

    /// <summary>
    /// The curvature against that of first yield, or the moment where the acting axial force makes the section yield sooner.
    /// </summary>
    public Check CheckYield() => CheckEach((place, relation) =>
    {
        if (!place.Forces.HasYielded && IsPastYieldMoment(place, relation))
        {
            Traced<Torque> moment = Traced.Computed("M", place.Moment.Abs(), Cite.Analysis, new Text("Moment", "曲げモーメント"));
            return Check.AtMost(moment, FirstYield(relation).Moment).WithNote(new Text(
                "The section yields under the axial force of the earthquake, though not on the M-φ curve of the analysis.",
                "解析に用いたM-φ関係では降伏しないが、地震時軸力の下で降伏する。"));
        }

        return Check.AtMost(CurvatureAt(place), FirstYieldInAnalysis(place));
    });

    /// <summary>The curvature ductility against equation C5.5.3, with φ_y and φ_u under the acting axial force.</summary>
    public Check CheckDuctility(Traced<double> safetyFactor) => CheckEach((place, relation) =>
    {
        Traced<Curvature> yield = relation.YieldCurvature;
        return WithAxialNote(place, relation, Check.AtMost(
            PumpStationFormulas.CurvatureDuctility(CurvatureAt(place), yield),
            PumpStationFormulas.AllowableDuctility(yield, relation.Ultimate.Curvature, safetyFactor)));
    });

    /// <summary>The curvature over that of first yield against a fixed limit, which is no use past the ultimate curvature.</summary>
    public Check CheckDuctilityAgainst(Traced<double> limit) => CheckEach((place, relation) =>
    {
        Traced<Curvature> curvature = CurvatureAt(place);
        return curvature.SiValue > relation.Ultimate.Curvature.SiValue
            ? Check.AtMost(curvature, relation.Ultimate.Curvature)
            : WithAxialNote(
                place, relation, Check.AtMost(PumpStationFormulas.CurvatureDuctility(curvature, FirstYieldInAnalysis(place)), limit));
    });

    private static (Place, MomentCurvature?, Text?) Assess(Place place)
    {
        try
        {
            return (place, place.Forces.Section.MomentCurvatureAt(place.Forces.Axial, place.Forces.Moment), null);
        }
        catch (RiverSeismicException error)
        {
            return (place, null, error.Message);
        }
    }

    // A section that crushes before its bars yield has only its ultimate point.
    private static SectionPoint FirstYield(MomentCurvature relation) => relation.FirstYield ?? relation.Ultimate;

    private static bool IsPastYieldMoment(Place place, MomentCurvature relation) =>
        Math.Abs(place.Moment.NewtonMeters) > FirstYield(relation).Moment.SiValue;

    private static Check WithAxialNote(Place place, MomentCurvature relation, Check check)
    {
        if (Math.Abs(place.Moment.NewtonMeters) <= relation.Ultimate.Moment.SiValue)
        {
            return check;
        }

        var note = new Text(
            "The moment is above the strength under the acting axial force, so the curvature may be larger than computed.",
            "曲げモーメントが地震時軸力に対する終局モーメントを上回るため、曲率を過小に評価しているおそれがある。");

        // Where the analysis formed no hinge, its curvature says nothing about the one that would form.
        return place.Forces.HasYielded ? check.WithNote(note) : check.InDoubt(note);
    }

    private static Traced<Curvature> CurvatureAt(Place place) => Traced.Computed(
        "φ", Curvature.FromPerMeter(Math.Abs(place.Forces.Curvature.PerMeter)), Cite.Analysis, new Text("Curvature", "応答曲率"));

    private static Traced<Curvature> FirstYieldInAnalysis(Place place) => Traced.Computed(
        "φ_y0",
        place.Forces.YieldCurvature ?? throw new CalculationException("An elastic analysis has no yield curvature."),
        Cite.Analysis,
        new Text("First-yield curvature in the analysis", "初降伏曲率（解析に用いた値）"));

    private Check CheckEach(Func<Place, MomentCurvature, Check> check) => Worst.Of(places.Select(at =>
        (at.Relation is null ? Check.Incomplete(at.Failure!) : check(at.Place, at.Relation)).WithNote(at.Place.Whereabouts)));
}
