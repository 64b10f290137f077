using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The ultimate moment of all the sections, and the yield and ultimate curvatures.</summary>
internal readonly record struct Strength(double Moment, double YieldCurvature, double UltimateCurvature);

/// <summary>The N-M_u relation of one sign (figure A1.3), on a fine grid whose points are found when first needed.</summary>
internal sealed class StrengthTable
{
    private const int Intervals = 400;

    private readonly MemberSection section;
    private readonly BendingOptions options;
    private readonly Strength?[] points = new Strength?[Intervals + 1];
    private readonly double least;
    private readonly double most;

    public StrengthTable(MemberSection section, int sign, MotionLevel motion)
    {
        this.section = section;
        options = section.Bending(sign, motion);
        InteractionDiagram range = section.Section.Interaction(options);
        (least, most) = (0.9999 * section.Count * range.TensionCapacity.Newtons, 0.9999 * section.Count * range.SquashLoad.Newtons);
    }

    /// <summary>The nearest axial force that the section carries.</summary>
    public double Within(double axial) => Math.Clamp(axial, least, most);

    /// <exception cref="CalculationException">The section cannot carry the axial force.</exception>
    public Strength At(double axial)
    {
        double position = (axial - least) / (most - least) * Intervals;
        if (position is not (>= 0 and <= Intervals))
        {
            throw new CalculationException(FormattableString.Invariant(
                $"{section.Section.Name}: the axial force of {axial / 1e3:F0} kN is outside {least / 1e3:F0} to {most / 1e3:F0} kN."));
        }

        int index = Math.Min((int)position, Intervals - 1);
        (Strength below, Strength above, double share) = (Point(index), Point(index + 1), position - index);
        return new Strength(
            double.Lerp(below.Moment, above.Moment, share),
            double.Lerp(below.YieldCurvature, above.YieldCurvature, share),
            1 / double.Lerp(1 / below.UltimateCurvature, 1 / above.UltimateCurvature, share));
    }

    private Strength Point(int index)
    {
        if (points[index] is not Strength point)
        {
            double axial = double.Lerp(least, most, (double)index / Intervals) / section.Count;
            MomentCurvature relation = section.Section.MomentCurvatureAt(Force.FromNewtons(axial), options);
            double moment = section.Count * Math.Max(relation.Ultimate.Moment.SiValue, 0);
            points[index] = point = new Strength(moment, relation.YieldCurvature.SiValue, relation.Ultimate.Curvature.SiValue);
        }

        return point;
    }
}
