using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The stresses of one member in one case of the primary design. The greatest forces along it are taken together.</summary>
public sealed class MemberStress
{
    private static readonly Citation Allowables = Cite.Handbook("allowable stresses", "許容応力度");

    private static readonly Citation JointShare = Cite.Choice(
        "a joint keeps the margin on its strength that the tube keeps on yield", "継手は鋼管の降伏に対するのと同じ安全率を確保する");

    internal MemberStress(
        DamMember member, ElasticCase loading, TubeForces forces, Traced<Length> bucklingLength, SabouDamConstants constants)
    {
        Member = member;
        Situation = loading.Situation;
        Direction = loading.Direction;
        SteelPipeSection tube = member.Tube;
        Traced<double> increase = Situation.Increase(constants);
        Tension = Found("N_t", Force.FromNewtons(forces.Tension), new("Tension", "軸引張力"));
        Compression = Found("N_c", Force.FromNewtons(forces.Compression), new("Compression", "軸圧縮力"));
        Moment = Found("M", Torque.FromNewtonMeters(forces.Moment), new("Bending moment", "曲げモーメント"));
        Traced<Force> shear = Found("S", Force.FromNewtons(forces.Shear), new("Shear force", "せん断力"));
        Traced<Torque> torque = Found("T", Torque.FromNewtonMeters(forces.Torque), new("Torque", "ねじりモーメント"));

        Traced<Pressure> allowable = Stress("σ_a", increase * tube.Grade.AllowableStress, Allowables, new("Allowable stress", "許容応力度"));
        Traced<Pressure> bending = Stress("σ_b", Moment / tube.SectionModulus, Cite.Statics, new("Bending stress", "曲げ応力度"));
        Traced<Pressure> pulled = Stress("σ_t", Tension / tube.NetArea, Cite.Statics, new("Tensile stress", "軸引張応力度"));
        Traced<Pressure> pushed = Stress("σ_c", Compression / tube.NetArea, Cite.Statics, new("Compressive stress", "軸圧縮応力度"));
        Traced<double> inTension = Traced.Formula("R", (pulled + bending) / allowable, Units.None, Allowables, new("Stress ratio", "応力度比"));
        Traced<double> inCompression =
            SabouDamFormulas.BeamColumnRatio(pushed, bending, allowable, SabouDamFormulas.Slenderness(tube, bucklingLength), constants);
        StressRatio = inCompression.SiValue > inTension.SiValue ? inCompression : inTension;

        Term peak = (2 * shear / tube.NetArea) + (torque / (2 * tube.SectionModulus));
        ShearStress = Stress("τ", peak, Cite.Statics, new("Shear stress, with torsion", "せん断応力度（ねじりを含む）"));
        AllowableShear = Stress("τ_a", increase * tube.Grade.AllowableShear, Allowables, new("Allowable shear stress", "許容せん断応力度"));
        JointRatio = loading.JointForces(member)
            .Select(joint => RatioOf(joint.Joint, joint.Forces, allowable)).MaxBy(ratio => ratio.SiValue);
    }

    /// <summary>The member.</summary>
    public DamMember Member { get; }

    /// <summary>The combination of loads.</summary>
    public DesignSituation Situation { get; }

    /// <summary>The direction of the surge; head-on where there is none.</summary>
    public FlowDirection Direction { get; }

    /// <summary>The greatest tension, or zero.</summary>
    public Traced<Force> Tension { get; }

    /// <summary>The greatest compression, or zero.</summary>
    public Traced<Force> Compression { get; }

    /// <summary>The greatest resultant bending moment.</summary>
    public Traced<Torque> Moment { get; }

    /// <summary>The normal stresses over their allowables, with buckling. It may reach 1.</summary>
    public Traced<double> StressRatio { get; }

    /// <summary>The greatest shear stress of the wall.</summary>
    public Traced<Pressure> ShearStress { get; }

    internal Traced<Pressure> AllowableShear { get; }

    /// <summary>The forces on the worse joint over their allowables, or null if the member has none.</summary>
    internal Traced<double>? JointRatio { get; }

    private static Traced<T> Found<T>(string symbol, T value, Text title)
        where T : struct => Traced.Computed(symbol, value, Cite.FrameAnalysis, title);

    private static Traced<Pressure> Stress(string symbol, Term term, Citation citation, Text title) =>
        Traced.Formula(symbol, term, Units.NewtonPerSquareMillimeter, citation, title);

    private Traced<double> RatioOf(DamJoint joint, TubeForces forces, Traced<Pressure> allowable)
    {
        Term used = Found("M_j", Torque.FromNewtonMeters(forces.Moment), new("Moment on the joint", "継手の曲げモーメント"))
            / Traced.Input("M_ju", joint.Strength, new Text("Strength of the joint", "継手の曲げ耐力"));
        if (joint.TensileStrength is Force strength)
        {
            used += Tension / Traced.Input("N_ju", strength, new Text("Tensile strength of the joint", "継手の引張耐力"));
        }

        Term ratio = used * Member.Tube.Grade.YieldStrength / allowable;
        return Traced.Formula("R_j", ratio, Units.None, JointShare, new("Ratio of the joint", "継手の照査比"));
    }
}
