using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The check of a member that must not yield.</summary>
internal static class MemberYield
{
    // The source maps yield, but makes no check of it.
    private static readonly Citation Factored = Citation.OwnChoice(new Text(
        "yield is checked with the factors that table 5-1 gives for deformation", "断面降伏の照査には表5-1の変形に対する安全係数を用いる"));

    public static Check Verify(IntakePitResponse response, int index)
    {
        BoxMember member = response.TimeHistory.Members[index];
        double ratio = response.YieldOf(member).Max(section => Math.Max(section.PositiveRatio, section.NegativeRatio));
        Traced<double> ductility = Traced.Computed("μ_φ", ratio, Cite.Analysis, new Text("φ_max / φ_y", "最大曲率と降伏曲率の比"));
        Traced<double> design = Traced.Formula(
            "μ_i",
            response.Factors.Structure * response.Factors.DriftAnalysis * ductility,
            Units.None,
            Factored,
            new Text("Design curvature over that of yield", "照査用曲率と降伏曲率の比"));
        Check check = Check.AtMost(design, 1.0);
        return check.Verdict == Verdict.Pass && YieldUnderActingForce(response.TimeHistory.Cases, index) is Check worse ? worse : check;
    }

    /// <summary>The M-φ curves hold for the axial force at the peak moment. Under less compression the bars yield sooner.</summary>
    public static Check? UnderActingForce(BoxSection section, ForcePerLength axial, TorquePerLength moment)
    {
        MomentCurvature relation;
        try
        {
            relation = section.MomentCurvatureAt(axial, moment);
        }
        catch (RiverSeismicException error)
        {
            return Check.Incomplete(error.Message);
        }

        Torque acting = Torque.FromNewtonMeters(Math.Abs(moment.NewtonMetersPerMeter));
        Traced<Torque> limit = (relation.FirstYield ?? relation.Ultimate).Moment;
        return acting.NewtonMeters <= limit.SiValue
            ? null
            : Check.AtMost(Traced.Computed("M", acting, Cite.Analysis, new Text("Moment", "曲げモーメント")), limit).WithNote(new Text(
                "The section yields under the axial force of this instant, though not on the M-φ curve of the analysis.",
                "解析に用いたM-φ関係では降伏しないが、この時刻の軸力の下で降伏する。"));
    }

    private static Check? YieldUnderActingForce(IEnumerable<BoxState> states, int index)
    {
        Check[] found =
        [
            .. from state in states
               from alike in state.Members[index].Sections.GroupBy(forces => (forces.Section, forces.Moment.NewtonMetersPerMeter < 0))
               let forces = alike.MaxBy(MomentAboutCompression)!
               let check = UnderActingForce(forces.Section, forces.Axial, forces.Moment)
               where check is not null
               select check.WithNote(state.Title),
        ];
        return found.Length == 0 ? null : Worst.Of(found);
    }

    private static double MomentAboutCompression(StripForces forces) =>
        Math.Abs(forces.Moment.NewtonMetersPerMeter) - (forces.Axial.NewtonsPerMeter * forces.Section.Thickness.Meters / 3);
}
