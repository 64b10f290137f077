using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The level 2 checks of one section. Forces and capacities are those of one member.</summary>
internal static class SectionChecks
{
    public static Traced<Torque> Moment(MemberSection section, double total, Citation source, params Traced[] causes) => Traced.Computed(
        "M", Torque.FromNewtonMeters(Math.Abs(total) / section.Count), source, new Text("Bending moment", "曲げモーメント"), causes);

    /// <summary>The moment against first yield, or against the ultimate moment where the concrete crushes first.</summary>
    public static Check BelowYield(MemberSection section, Forces forces, MotionLevel motion, Citation source, params Traced[] causes) =>
        Worst.OrFailure(() =>
        {
            MomentCurvature relation = section.Relation(forces.Axial, forces.Sign, motion);
            return Check.AtMost(Moment(section, forces.Moment, source, causes), (relation.FirstYield ?? relation.Ultimate).Moment);
        });

    public static Check BelowUltimate(MemberSection section, Forces forces, MotionLevel motion, Citation source, params Traced[] causes) =>
        Worst.OrFailure(() =>
            Check.AtMost(
                Moment(section, forces.Moment, source, causes), section.Relation(forces.Axial, forces.Sign, motion).Ultimate.Moment));

    /// <summary>θ_a = θ_y + θ_pu / α: equation 2.7.3, written for one hinge.</summary>
    public static Traced<Angle> AllowableRotation(double yield, double plastic, Traced<double> safetyFactor)
    {
        Citation source = Clauses.AppendixEquation("1.2");
        Term elastic = Traced.Computed(
            "θ_y", Angle.FromRadians(yield), source, new Text("Yield rotation under the acting axial force", "作用軸力における降伏回転角"));
        Term ultimate = Traced.Computed("θ_pu", Angle.FromRadians(plastic), source, new Text("Ultimate plastic rotation", "終局塑性回転角"));
        return Traced.Formula(
            "θ_a", elastic + (ultimate / safetyFactor), Units.Radian, Clauses.Equation("2.7.3"), new Text("Allowable rotation", "許容回転角"));
    }
}
