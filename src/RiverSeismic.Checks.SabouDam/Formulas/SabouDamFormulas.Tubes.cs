using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

public static partial class SabouDamFormulas
{
    private static readonly Citation Impact = Cite.Handbook("boulder impact", "礫の衝突");
    private static readonly Citation Columns = Cite.SteelBridges("members in compression and bending", "軸方向力と曲げを受ける部材");

    /// <summary>The plastic moment M_p of a tube without axial force (全塑性モーメント).</summary>
    public static Traced<Torque> PlasticMoment(SteelPipeSection tube)
    {
        ArgumentNullException.ThrowIfNull(tube);
        Term moment = tube.Grade.YieldStrength * tube.PlasticModulus;
        return Traced.Formula("M_p", moment, Units.KilonewtonMeter, Cite.Statics, new("Plastic moment", "全塑性モーメント"));
    }

    /// <summary>The compressive strain at which a tube's wall buckles (限界ひずみ). Not checked against the original.</summary>
    public static Traced<double> LimitStrain(SteelPipeSection tube, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(tube);
        ArgumentNullException.ThrowIfNull(constants);
        Term strain = constants.LimitStrainFactor * tube.NetThickness / tube.NetDiameter;
        Citation source = Cite.Ports("limit strain of steel pipes", "鋼管の限界ひずみ");
        return Traced.Formula("ε_u", strain, Units.Percent, source, new("Limit compressive strain", "限界圧縮ひずみ"));
    }

    /// <summary>The rotation that a hinge in a tube can take (許容塑性回転角). Not checked against the original.</summary>
    public static Traced<Angle> LimitRotation(SteelPipeSection tube, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(tube);
        ArgumentNullException.ThrowIfNull(constants);
        Term rotation = constants.LimitRotationFactor * tube.NetThickness / tube.NetDiameter;
        return Traced.Formula("θ_pa", rotation, Units.Radian, Impact, new("Limit rotation", "許容塑性回転角"));
    }

    /// <summary>The slenderness parameter λ (細長比パラメータ): the square root of the yield stress over the Euler stress.</summary>
    public static Traced<double> Slenderness(SteelPipeSection tube, Traced<Length> bucklingLength)
    {
        ArgumentNullException.ThrowIfNull(tube);
        RequirePositive(bucklingLength);
        Term slenderness = bucklingLength / Math.PI * Term.Sqrt(tube.SquashLoad / (tube.Grade.Modulus * tube.NetSecondMoment));
        return Traced.Formula("λ", slenderness, Units.None, Columns, new("Slenderness parameter", "細長比パラメータ"));
    }

    /// <summary>The strength of a column over its squash load (基準耐荷力曲線). Not checked against the original.</summary>
    public static Traced<double> BucklingFactor(Traced<double> slenderness, SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(slenderness, constants.ColumnCurveOffset);
        Term factor = slenderness.SiValue <= 1
            ? Term.Min(1, constants.ColumnCurveIntercept - (constants.ColumnCurveSlope * slenderness))
            : 1 / (constants.ColumnCurveOffset + Term.Pow(slenderness, 2));
        Traced<double> reduction = Traced.Formula("χ", factor, Units.None, Columns, new("Reduction for buckling", "座屈による低減係数"));
        RequirePositive(reduction);
        return reduction;
    }

    /// <summary>
    /// The stress ratio of a member in compression and bending, which may reach 1. Not checked against the original.
    /// </summary>
    /// <param name="compression">The axial stress σ_c, zero or more.</param>
    /// <param name="bending">The bending stress σ_b, zero or more.</param>
    /// <param name="allowable">The allowable stress σ_a without buckling, after any increase.</param>
    /// <param name="slenderness">The slenderness parameter λ.</param>
    /// <param name="constants">The constants of the column curve.</param>
    public static Traced<double> BeamColumnRatio(
        Traced<Pressure> compression,
        Traced<Pressure> bending,
        Traced<Pressure> allowable,
        Traced<double> slenderness,
        SabouDamConstants constants)
    {
        RequireNotNegative(compression, bending);
        RequirePositive(allowable);
        Term axial = compression / (BucklingFactor(slenderness, constants) * allowable);
        Term softening = 1 - (Term.Pow(slenderness, 2) * compression / allowable);

        // Past the allowable Euler stress the bending term would turn negative. The axial term alone is then above 1.
        Term ratio = softening.SiValue > 0 ? axial + (bending / (allowable * softening)) : axial + (bending / allowable);
        return Traced.Formula("R", ratio, Units.None, Columns, new("Stress ratio, with buckling", "応力度比（座屈考慮）"));
    }

    /// <summary>
    /// The energy that a tube absorbs from a boulder (吸収エネルギー): that of the dent, and that of its plastic mechanism if the force
    /// gets so high before the dent is at its deepest. Not checked against the original.
    /// </summary>
    /// <param name="tube">The tube.</param>
    /// <param name="boulderDiameter">The size of the boulder.</param>
    /// <param name="collapseLoad">The force P_0 under which the member becomes a mechanism.</param>
    /// <param name="plasticDeflection">The deflection of that mechanism at its limit rotation.</param>
    /// <param name="constants">The constants.</param>
    public static Traced<Energy> AbsorbedEnergy(
        SteelPipeSection tube, Traced<Length> boulderDiameter, Traced<Force> collapseLoad, Traced<Length> plasticDeflection,
        SabouDamConstants constants)
    {
        ArgumentNullException.ThrowIfNull(tube);
        ArgumentNullException.ThrowIfNull(constants);
        RequirePositive(boulderDiameter);
        RequireNotNegative(collapseLoad, plasticDeflection);
        Term size = constants.DentFactor * Term.Pow(boulderDiameter / tube.NetDiameter, constants.DentSizeExponent);
        Traced<double> k = Traced.Formula("K", size, Units.None, Impact, new("Dent constant", "へこみの定数"));
        Term scale = k / 4 * tube.Grade.YieldStrength * Term.Pow(tube.NetThickness, 2);
        Term reached = Term.Min(collapseLoad, scale * Term.Pow(constants.GreatestDent, constants.DentExponent));
        Traced<Force> force = Traced.Formula("P", reached, Units.Kilonewton, Impact, new("Greatest contact force", "最大接触力"));
        Term depth = tube.NetDiameter * Term.Pow(force / scale, 1 / constants.DentExponent);
        Traced<Length> dent = Traced.Formula("δ_d", depth, Units.Millimeter, Impact, new("Depth of the dent", "へこみ量"));
        Term dentEnergy = force * dent / (1 + constants.DentExponent);
        Term energy = force.SiValue < collapseLoad.SiValue ? dentEnergy : dentEnergy + (collapseLoad * plasticDeflection);
        return Traced.Formula("E_a", energy, Units.Kilojoule, Impact, new("Energy that the member absorbs", "部材の吸収エネルギー"));
    }
}
