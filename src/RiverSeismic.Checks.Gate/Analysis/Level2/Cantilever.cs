using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>
/// Appendix 2: the spring at the foot of one pier or single column that gives the cracked member's displacement at the centre of
/// its seismic loads. What stands above the member is taken as rigid.
/// </summary>
internal sealed class Cantilever(UprightShape shape, Traced<Length> span, Traced<Length> hingeLength, MomentCurvature relation)
{
    private const int Slices = 50;

    private readonly double height = shape.ClearTop - shape.FootLevel;

    private Traced<Torque> FirstYieldMoment => (relation.FirstYield ?? relation.Ultimate).Moment;

    /// <summary>δ_y0: the curvature at first yield, integrated over the height as the axial force falls.</summary>
    public Traced<Length> FirstYieldDisplacement(double axialAtFoot, double ownWeight, int sign, MotionLevel motion)
    {
        var ends = new Dictionary<MemberSection, (MomentCurvature Foot, MomentCurvature Top)>();
        double step = Math.Min(height, span.SiValue) / Slices;
        double displacement = 0;
        for (int i = 0; i < Slices; i++)
        {
            double rise = (i + 0.5) * step;
            MemberSection section = shape.SectionAt(shape.FootLevel + rise);
            if (!ends.TryGetValue(section, out (MomentCurvature Foot, MomentCurvature Top) pair))
            {
                pair = (section.Relation(axialAtFoot, sign, motion), section.Relation(axialAtFoot - ownWeight, sign, motion));
                ends[section] = pair;
            }

            double moment = FirstYieldMoment.SiValue * (1 - (rise / span.SiValue));
            displacement += Curvature(pair.Foot, pair.Top, rise / height, moment) * (span.SiValue - rise) * step;
        }

        var title = new Text("Displacement at first yield", "初降伏変位");
        return Traced.Computed("δ_y0", Length.FromMeters(displacement), Clauses.Appendix(2), title, FirstYieldMoment, span);
    }

    public (Traced<Torque> Moment, Traced<Angle> Rotation) Spring(Traced<Length> firstYield, Text momentTitle, Text rotationTitle)
    {
        Term ultimate = relation.Ultimate.Moment;
        Traced<Force> force = Traced.Formula("P_y", ultimate / span, Units.Kilonewton, Equation("2.2"), new("Yield force", "降伏水平耐力"));
        Traced<Length> yield = Traced.Formula(
            "δ_y", ultimate / FirstYieldMoment * firstYield, Units.Meter, Equation("2.3"), new("Yield displacement", "降伏変位"));
        Traced<Length> elastic = ElasticDisplacement(force);
        Term arm = span - (hingeLength / 2);
        Traced<Angle> rotation = Traced.Formula("θ_y", (yield - elastic) / arm, Units.Radian, Equation("2.9"), rotationTitle);
        return rotation.SiValue > 0
            ? (Traced.Formula("M_y", force * arm, Units.KilonewtonMeter, Equation("2.8"), momentTitle), rotation)
            : throw new CalculationException($"{shape.Name}: {rotation} is not above zero. Give the constants of this hinge.");
    }

    private static Citation Equation(string number) => Clauses.AppendixEquation(number);

    /// <summary>The curvature on the line through cracking and first yield. Cracking is left out where it does not come first.</summary>
    private static double Curvature(MomentCurvature foot, MomentCurvature top, double share, double moment)
    {
        (double Moment, double Curvature) Between(SectionPoint? first, SectionPoint? second) => (
            double.Lerp(first?.Moment.SiValue ?? 0, second?.Moment.SiValue ?? 0, share),
            double.Lerp(first?.Curvature.SiValue ?? 0, second?.Curvature.SiValue ?? 0, share));
        (double Moment, double Curvature) crack = Between(foot.Cracking, top.Cracking);
        (double Moment, double Curvature) yield = Between(foot.FirstYield ?? foot.Ultimate, top.FirstYield ?? top.Ultimate);
        return crack.Moment <= 0 || crack.Moment >= yield.Moment ? yield.Curvature * moment / yield.Moment
            : moment <= crack.Moment ? crack.Curvature * moment / crack.Moment
            : moment >= yield.Moment ? yield.Curvature * moment / yield.Moment
            : double.Lerp(crack.Curvature, yield.Curvature, (moment - crack.Moment) / (yield.Moment - crack.Moment));
    }

    /// <summary>δ_ey: what the uncracked member above the hinge zone adds.</summary>
    private Traced<Length> ElasticDisplacement(Traced<Force> force)
    {
        MemberSection section = shape.SectionAt(shape.FootLevel + hingeLength.SiValue);
        Traced<FlexuralRigidity> rigidity = Traced.Input(
            "EI", shape.Given?.Level2Rigidity ?? section.Section.Rigidity(section.Face), new Text("Gross rigidity", "全断面有効剛性"));
        Term cubes = Term.Pow(span - hingeLength, 3);
        bool reachesAbove = span.SiValue > height;
        if (reachesAbove)
        {
            // Equations A2.5 and A2.6 reduce to this difference of cubes.
            cubes -= Term.Pow(span - Traced.Input("h_w", Length.FromMeters(height), new Text("Height of the member", "部材の高さ")), 3);
        }

        var title = new Text("Elastic displacement outside the hinge", "塑性ヒンジ部以外の弾性変形");
        return Traced.Formula("δ_ey", force * cubes / (3 * rigidity), Units.Meter, Equation(reachesAbove ? "2.5" : "2.7"), title);
    }
}
