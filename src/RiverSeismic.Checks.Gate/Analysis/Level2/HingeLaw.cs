using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The plastic hinge (塑性回転バネ) of one pier or one column, under its permanent axial force.</summary>
public sealed class PlasticHinge
{
    internal PlasticHinge()
    {
    }

    /// <summary>The kind of member.</summary>
    public GateMember Member { get; internal init; }

    /// <summary>The member and its end.</summary>
    public Text Name { get; internal init; } = "";

    /// <summary>The shear span: the height h_c of the inertia above the foot, or half the height of a portal.</summary>
    public Traced<Length> ShearSpan { get; internal init; } = null!;

    /// <summary>The hinge length L_p.</summary>
    public Traced<Length> Length { get; internal init; } = null!;

    /// <summary>The yield moment M_y of the spring, in the weaker sign.</summary>
    public Traced<Torque> YieldMoment { get; internal init; } = null!;

    /// <summary>The yield rotation θ_y, in the weaker sign.</summary>
    public Traced<Angle> YieldRotation { get; internal init; } = null!;

    /// <summary>The ultimate rotation θ_u, in the weaker sign.</summary>
    public Traced<Angle> UltimateRotation { get; internal init; } = null!;

    /// <summary>The section's moment-curvature relation, in the weaker sign.</summary>
    public MomentCurvature Relation { get; internal init; } = null!;
}

/// <summary>The hinge of a pier, or of all the columns of a leg, as it follows the axial force. Values are in SI units.</summary>
internal sealed class HingeLaw
{
    private readonly (StrengthTable Table, double MomentScale, double RotationScale)[] bySign;

    public HingeLaw(
        PlasticHinge hinge, MemberSection section, double axial, MotionLevel motion, HingeConstants? given, SectionCatalogue catalogue)
    {
        (Hinge, Section, PermanentAxial, Motion) = (hinge, section, axial, motion);
        IsGiven = given is not null;
        Length = hinge.Length.SiValue;
        Stiffness = section.Count * hinge.YieldMoment.SiValue / hinge.YieldRotation.SiValue;
        bySign = [Scale(-1), Scale(1)];

        (StrengthTable, double, double) Scale(int sign)
        {
            StrengthTable table = catalogue.Table(section, sign, motion);
            Strength own = table.At(axial);
            double ownRotation = Math.Max((own.UltimateCurvature - own.YieldCurvature) * Length, 1e-12);
            return (
                table,
                hinge.YieldMoment.SiValue / (IsGiven ? own.Moment / section.Count : hinge.Relation.Ultimate.Moment.SiValue),
                given?.UltimateRotation is Angle ultimate ? (ultimate.Radians - given.YieldRotation.Radians) / ownRotation : 1);
        }
    }

    public PlasticHinge Hinge { get; }

    public MemberSection Section { get; }

    public double PermanentAxial { get; }

    public MotionLevel Motion { get; }

    public bool IsGiven { get; }

    public double Length { get; }

    public double Stiffness { get; }

    /// <summary>The nearest axial force that the section carries in both signs.</summary>
    public double Within(double axial) => For(1).Table.Within(For(-1).Table.Within(axial));

    public double YieldMoment(double axial, int sign) => For(sign).MomentScale * For(sign).Table.At(axial).Moment;

    /// <summary>The plastic rotation at which the curvature is a multiple of the ultimate one. For 1 it is θ_pu of equation A1.2.</summary>
    public double PlasticRotation(double axial, int sign, double multiple = 1)
    {
        Strength strength = For(sign).Table.At(axial);
        return For(sign).RotationScale * ((multiple * strength.UltimateCurvature) - strength.YieldCurvature) * Length;
    }

    private (StrengthTable Table, double MomentScale, double RotationScale) For(int sign) => bySign[sign > 0 ? 1 : 0];
}
