using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>How a member fails (破壊形態), by equation 2.6.1.</summary>
public enum FailureMode
{
    /// <summary>In flexure, with ductility (曲げ破壊型).</summary>
    Flexure = 1,

    /// <summary>In shear after it yields in flexure (曲げ損傷からせん断破壊移行型).</summary>
    ShearAfterYield,

    /// <summary>In shear before it yields (せん断破壊型).</summary>
    Shear,
}

/// <summary>The outcome of a pushover, as figure 2.6.3 letters it.</summary>
public enum GateOutcome
{
    /// <summary>The columns fail in flexure.</summary>
    A = 1,

    /// <summary>The columns fail in shear after they yield.</summary>
    B,

    /// <summary>The columns fail in shear.</summary>
    C,

    /// <summary>A pier fails in flexure.</summary>
    D,

    /// <summary>A pier fails in shear after it yields.</summary>
    E,

    /// <summary>A pier fails in shear.</summary>
    F,
}

/// <summary>The yielding of one hinge in a pushover.</summary>
public sealed class HingeYield
{
    internal HingeYield(PushEvent found, double drift)
    {
        Name = found.Hinge!.Probe.Name;
        Member = found.Member;
        Location = found.Hinge.Probe.Location;
        Coefficient = found.Point.Coefficient;
        Displacement = Length.FromMeters(drift);
    }

    /// <summary>The member and its end.</summary>
    public Text Name { get; }

    /// <summary>The kind of member.</summary>
    public GateMember Member { get; }

    /// <summary>The position along the direction of shaking, and the level.</summary>
    public Point2 Location { get; }

    /// <summary>The seismic coefficient.</summary>
    public double Coefficient { get; }

    /// <summary>The drift of the member that yields as a whole.</summary>
    public Length Displacement { get; }
}

/// <summary>The ductility method (地震時保有水平耐力法) for one motion, one direction, one position of the gate and one sign.</summary>
public sealed class Level2Case
{
    internal Level2Case()
    {
    }

    /// <summary>The motion.</summary>
    public MotionLevel Motion { get; internal init; }

    /// <summary>The position of the gate.</summary>
    public GatePosition Position => Path.Frame.Loads.Position;

    /// <summary>+1 for inertia downstream or toward +Y, and −1 for the reverse.</summary>
    public int Sign => Path.Sign;

    /// <summary>The periods, with the yield stiffness.</summary>
    public Vibration Vibration { get; internal init; } = null!;

    /// <summary>The hinges of the model.</summary>
    public IReadOnlyList<PlasticHinge> Hinges => [.. Path.Frame.Hinges.Select(hinge => hinge.Law.Hinge)];

    /// <summary>The hinges that yield, in order.</summary>
    public IReadOnlyList<HingeYield> Yields =>
        [.. Path.Events.Where(found => found.Hinge is not null).Select(found => new HingeYield(found, Path.Drift(found.Point, DriftOf)))];

    /// <summary>The member that is damaged first (主たる塑性化が生じる部材): the columns or a pier.</summary>
    public GateMember YieldingMember => Path.Capacity!.Event.Member;

    /// <summary>How it fails.</summary>
    public FailureMode FailureMode { get; internal init; }

    /// <summary>The member and the mode as one letter.</summary>
    public GateOutcome Outcome =>
        (YieldingMember == GateMember.Column ? GateOutcome.A : GateOutcome.D) + (FailureMode - FailureMode.Flexure);

    /// <summary>The coefficient k_ha of the lateral capacity (地震時保有水平耐力に相当する水平震度).</summary>
    public Traced<double> CapacityCoefficient { get; internal init; } = null!;

    /// <summary>The capacity of the other kind of member, with the yielding one held elastic. It may be a lower bound.</summary>
    public Traced<double> OtherCapacityCoefficient { get; internal init; } = null!;

    /// <summary>The coefficient c_Z k_h0 of the elastic response.</summary>
    public Traced<double> ElasticCoefficient { get; internal init; } = null!;

    /// <summary>The design coefficient k_h, reduced for the allowable ductility.</summary>
    public Traced<double> Coefficient { get; internal init; } = null!;

    /// <summary>The displacements and ductility, or null where the failure is not in flexure.</summary>
    public GateDuctility? Ductility { get; internal init; }

    /// <summary>The forces at k_ha, from which the failure mode is judged.</summary>
    public IReadOnlyList<MemberForces> ForcesAtCapacity => Path.ForcesAt(Path.Capacity!.Event.Point);

    /// <summary>
    /// The forces in the piers while the columns yield: 1.1 k_ha above the piers, and the elastic coefficient on the rest. It is empty
    /// where a pier yields.
    /// </summary>
    public IReadOnlyList<MemberForces> ElasticPierForces => Design.ElasticPiers;

    internal PushPath Path { get; init; } = null!;

    /// <summary>What the drift is measured on.</summary>
    internal Carrier DriftOf => Path.Capacity!.Storey?.Carrier ?? new Carrier(YieldingMember);

    /// <summary>The shear of the yielding member against P_s at k_ha, which decided between flexure and shear after yield.</summary>
    internal MemberForces CriticalShear { get; init; } = null!;

    internal CapacityDesign Design { get; set; } = null!;

    internal GateDirection Direction => Path.Frame.Plane.Direction;

    internal Text Name => Text.Join(Position.ToText(), Direction.Toward(Sign));

    /// <summary>The case and its outcome.</summary>
    public override string ToString() => $"{Motion.ToText()}, {Name}: outcome {Outcome}, {CapacityCoefficient}";

    /// <summary>The forces at level 2 in every member: from the pushover, or from the statics that the yielding member allows.</summary>
    internal IEnumerable<MemberForces> DesignForces(IEnumerable<MemberForces> pushed)
    {
        bool columnsYield = YieldingMember == GateMember.Column;
        return pushed
            .Where(forces => forces.Member is GateMember.Column or GateMember.Beam || (!columnsYield && forces.Member != GateMember.Slab))
            .Concat(Design.ElasticPiers)
            .Concat(Design.SlabStates.SelectMany(state => state.Forces).Where(forces => forces.Member == GateMember.Slab));
    }
}

/// <summary>The displacements and ductility of a member that fails in flexure (2.7).</summary>
public sealed class GateDuctility
{
    internal GateDuctility()
    {
    }

    /// <summary>The yield displacement δ_y: of the deck from the feet of the columns, or of the top of a pier.</summary>
    public Traced<Length> YieldDisplacement { get; internal init; } = null!;

    /// <summary>The ultimate displacement δ_u.</summary>
    public Traced<Length> UltimateDisplacement { get; internal init; } = null!;

    /// <summary>The hinge that has used most of its rotation at δ_u.</summary>
    public Text UltimateHinge { get; internal init; } = "";

    /// <summary>The allowable ductility μ_a.</summary>
    public Traced<double> Allowable { get; internal init; } = null!;

    /// <summary>The structure factor c_S.</summary>
    public Traced<double> StructureFactor { get; internal init; } = null!;

    /// <summary>The response ductility μ_r.</summary>
    public Traced<double> Response { get; internal init; } = null!;

    /// <summary>The residual displacement δ_R at the deck.</summary>
    public Traced<Length> ResidualDisplacement { get; internal init; } = null!;

    /// <summary>The allowable residual displacement δ_Ra.</summary>
    public Traced<Length> AllowableResidual { get; internal init; } = null!;
}
