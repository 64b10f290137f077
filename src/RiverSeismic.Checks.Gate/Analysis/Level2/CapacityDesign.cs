using RiverSeismic.Piles;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What the yielding member passes on to the members that must stay elastic, and to the foundation (2.7 to 2.9).</summary>
internal sealed class CapacityDesign
{
    // A base with its resultant this far out, as a fraction of its length, rocks on its edge and takes no more moment.
    private const double RockingEccentricity = 0.49;

    private readonly GateContext context;
    private readonly Level2Case result;
    private readonly PushPath path;
    private readonly FreePiers? freePiers;

    public CapacityDesign(GateContext context, Level2Case result)
    {
        this.context = context;
        this.result = result;
        path = result.Path;
        GroundCoefficient = context.Motion(result.Motion).GroundCoefficient();
        Term? limit = context.Options.DemandLimit() is Term given ? given * result.ElasticCoefficient : null;
        double most = limit?.SiValue ?? double.PositiveInfinity;
        (PushPoint before, PushPoint after, double share) = LocateResponse(most);
        Reached = after;
        Acting =
        [
            .. path.ForcesAt(before)
                .Zip(path.ForcesAt(after), (from, to) => new MemberForces(from.Probe, from.Si + ((to.Si - from.Si) * share))),
        ];
        ColumnRotations = [.. path.Frame.Hinges.Where(hinge => hinge.Probe.Member == GateMember.Column).Select(hinge =>
        {
            double rotation = double.Lerp(before.State.Rotation(hinge.Element).Radians, after.State.Rotation(hinge.Element).Radians, share);
            (double axial, int sign) = (Array.Find(Acting, forces => forces.Probe == hinge.Probe)!.Si.Axial, rotation < 0 ? 1 : -1);
            double yield = hinge.Law.YieldMoment(axial, sign) / hinge.Law.Stiffness;
            return (hinge.Probe.Name, Math.Abs(rotation), yield, hinge.Law.PlasticRotation(axial, sign));
        })];

        // Where the other piers take load on after one yields, the structure passes on more than k_ha.
        double coefficient = double.Lerp(before.Coefficient, after.Coefficient, share);
        Traced<double> strength = coefficient <= 1.001 * result.CapacityCoefficient.SiValue
            ? result.CapacityCoefficient
            : Traced.Computed("k_hu", coefficient, Clauses.Pushover, new Text("Coefficient at the response displacement", "応答変位における水平震度"));
        Strength = WithCracking(strength);
        Text title = new("Coefficient that the yielding member passes on", "塑性化する部材が伝達する水平震度");
        Term passed = result.YieldingMember == GateMember.Column ? Overstrength * (Term)Strength : Strength;
        PassedOn = Traced.Formula(
            "k_hd", passed.SiValue > most ? Term.Min(passed, limit!) : passed, Units.None, Clauses.Section("2.7"), title);
        IsLimited = Overstrength.SiValue * Strength.SiValue > most;
        FoundationCap = result.FailureMode == FailureMode.Flexure ? GateFormulas.FoundationCoefficient(Strength) : null;

        if (result is { YieldingMember: GateMember.Pier, FailureMode: FailureMode.Flexure }
            && path.Frame.Plane is { PierCount: > 1, PiersAreFramed: false })
        {
            freePiers = new FreePiers(path.Frame, Acting, coefficient, Elastic);
            Acting = [.. Acting.Select(freePiers.Raise)];
            LaterPiers = LaterPier.Of(context, result, freePiers, GroundCoefficient);
        }

        OnFoundation = FindFoundationShaking();
        double raise = Math.Min(Overstrength.SiValue * Strength.SiValue / strength.SiValue, most / coefficient);
        Raised =
        [
            .. path.ForcesAt(path.Points[0])
                .Zip(Acting, (still, acting) => new MemberForces(still.Probe, still.Si + ((acting.Si - still.Si) * raise))),
        ];
        ElasticPiers = result.YieldingMember == GateMember.Column ? FindPierForces() : [];
        SlabStates = context.HasElasticSlab ? FindSlabStates(OnFoundation) : [];
    }

    public static Traced<double> Overstrength { get; } = Traced.Constant(
        "c_d", 1.1, Clauses.Section("3.2.4", Basis.ConfirmedByExample), new Text("Overstrength factor", "余剰耐力を考慮する係数"));

    public Traced<double> GroundCoefficient { get; }

    /// <summary>The first point of the pushover at or past the response.</summary>
    public PushPoint Reached { get; }

    /// <summary>The forces at the response: at k_ha, or beyond it at the response displacement.</summary>
    public MemberForces[] Acting { get; }

    /// <summary><see cref="Acting"/> with its seismic part raised by the overstrength.</summary>
    public MemberForces[] Raised { get; }

    /// <summary>The rotation of each column hinge at the response, with its θ_y and θ_pu.</summary>
    public (Text Name, double Rotation, double Yield, double Plastic)[] ColumnRotations { get; }

    /// <summary>The coefficient k_hu that the structure reaches.</summary>
    public Traced<double> Strength { get; }

    /// <summary>The coefficient under which the other kind of member must stay elastic.</summary>
    public Traced<double> PassedOn { get; }

    /// <summary>Whether the user's limit keeps a part of that strength from the other members.</summary>
    public bool IsLimited { get; }

    /// <summary>k_hp, or null where a brittle member sets no cap on the inertia.</summary>
    public Traced<double>? FoundationCap { get; }

    /// <summary>The coefficients that reach the slab and the foundation (figures 2.8.1 and 2.8.2).</summary>
    public Shaking OnFoundation { get; }

    /// <summary>The free-standing piers that yield after the first.</summary>
    public LaterPier[] LaterPiers { get; } = [];

    public MemberForces[] ElasticPiers { get; }

    public FrameState[] SlabStates { get; private set; }

    /// <summary><see cref="OnFoundation"/> raised to the peaks of the time history, where those are the larger.</summary>
    public Shaking? DynamicOnFoundation { get; private set; }

    private Shaking Elastic => new(path.Sign, result.ElasticCoefficient, result.ElasticCoefficient, GroundCoefficient, GroundCoefficient);

    /// <summary>
    /// The slab and the foundation are checked statically, so they also get the peaks of the time history as static loads.
    /// </summary>
    public void PassOn(FootForces peaks)
    {
        DynamicOnFoundation = peaks.Raise(OnFoundation, path.Frame.Loads);
        if (DynamicOnFoundation is Shaking raised && context.HasElasticSlab)
        {
            SlabStates = [.. SlabStates, .. FindSlabStates(raised)];
        }
    }

    /// <summary>Whether a member counts as yielded, so that its concrete carries less shear.</summary>
    public bool HasYielded(Carrier carrier) => freePiers is not null && carrier.Member == GateMember.Pier
        ? carrier == result.DriftOf || freePiers.Yields(carrier.Index) || LaterPiers.Any(pier => pier.Foot.Carrier == carrier)
        : carrier.Member == result.YieldingMember || HasYielded(carrier.Member);

    private bool HasYielded(GateMember member) => path.Events.Any(found =>
        found.Kind == PushEventKind.Yield && found.Member == member && found.Point.Coefficient <= Reached.Coefficient);

    private (PushPoint, PushPoint, double) LocateResponse(double most)
    {
        PushPoint capacity = path.Capacity!.Event.Point;
        if (capacity.Coefficient > most)
        {
            return path.Locate(point => point.Coefficient, most);
        }

        double wanted = result.Ductility is GateDuctility ductility ? ductility.Response.SiValue * ductility.YieldDisplacement.SiValue : 0;
        return wanted > path.Drift(capacity, result.DriftOf)
            ? path.Locate(point => path.Drift(point, result.DriftOf), wanted)
            : (capacity, capacity, 0);
    }

    /// <summary>A member whose ultimate moment is below its cracking moment passes on the latter before it cracks.</summary>
    private Traced<double> WithCracking(Traced<double> strength)
    {
        MomentCurvature? weak = path.Capacity!.Storey?.Hinges.Select(hinge => hinge.Law.Hinge.Relation)
            .Where(relation => relation.IsWeakerThanCracking)
            .MaxBy(relation => relation.Cracking!.Moment.SiValue / relation.Ultimate.Moment.SiValue);
        Citation choice =
            Citation.OwnChoice(new Text("the cracking strength is passed on where it is the greater", "ひび割れ耐力が終局耐力を上回る場合はこれを作用させる"));
        return weak is null
            ? strength
            : Traced.Formula(
                "k_hc",
                strength * weak.Cracking!.Moment / weak.Ultimate.Moment,
                Units.None,
                choice,
                new("Coefficient at cracking", "ひび割れ時の水平震度"));
    }

    /// <summary>Yielded columns may or may not prop one pier against another, so piers that share a deck are taken both ways.</summary>
    private IEnumerable<FrameKind> Kinds(SoilState? soil, bool lifts)
    {
        var kind = new FrameKind { Hinges = path.Frame.Kind.Hinges, Columns = HingeModel.Elastic, Soil = soil, Lifts = lifts };
        return path.Frame.Plane.PierCount > 1 && HasYielded(GateMember.Column)
            ? [kind, kind with { Columns = HingeModel.Released }]
            : [kind];
    }

    private MemberForces[] FindPierForces()
    {
        Shaking shaking = Elastic with { Upper = PassedOn };
        return
        [
            .. Kinds(path.Frame.Kind.Soil, lifts: false)
                .SelectMany(kind => context.Shake(new GateFrame(context, path.Frame.Loads, kind), shaking).Forces)
                .Where(forces => forces.Member is GateMember.Pier or GateMember.TopSlab),
        ];
    }

    /// <summary>A member that yields passes on k_hp (equation 2.8.2), even where its overstrength takes that above c_Z k_h0.</summary>
    private Shaking FindFoundationShaking()
    {
        double elastic = result.ElasticCoefficient;
        if (FoundationCap is null || result.CapacityCoefficient.SiValue >= elastic)
        {
            return Elastic;
        }

        double passed = FoundationCap;
        double OnFreePier(double own, int pier) => Math.Max(passed, freePiers!.Yields(pier) ? Overstrength.SiValue * own : elastic);
        return Elastic with
        {
            Upper = passed,
            Piers = result.YieldingMember == GateMember.Pier ? passed : elastic,
            EachPier = freePiers?.Coefficients.Select(OnFreePier).ToArray(),
        };
    }

    private FrameState[] FindSlabStates(Shaking onFoundation)
    {
        Shaking shaking = context.Structure.Foundation is SpreadFoundation ? UpToRocking(onFoundation) : onFoundation;
        return
        [
            .. context.Support.SoilStates(MotionLevel.Level22)
                .SelectMany(soil => Kinds(soil, lifts: true))
                .Select(kind => context.Shake(new GateFrame(context, path.Frame.Loads, kind), shaking)),
        ];
    }

    private Shaking UpToRocking(Shaking shaking)
    {
        GatePlane plane = path.Frame.Plane;
        IReadOnlyList<Load> loads = path.Frame.Loads.All;
        double bottom = -plane.Slab.Thickness.Meters;
        double most = RockingEccentricity * plane.SlabLength * loads.Sum(load => load.Weight);
        double permanent = path.Sign * loads.Sum(load => load.MomentAbout(0, bottom));
        double seismic = path.Sign * loads.Sum(load => shaking.ForceOn(load) * (load.Level - bottom));
        return shaking.Times(Math.Clamp((most - permanent) / seismic, 0, 1));
    }
}
