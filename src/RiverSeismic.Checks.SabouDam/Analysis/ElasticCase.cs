using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>One case of the primary design (1次設計): a linear analysis, and the stresses that follow from it.</summary>
internal sealed class ElasticCase
{
    private static readonly Citation Eigenvalue = Cite.Choice(
        "the length at which the member buckles with the whole frame, and at least its own", "骨組の座屈固有値から求め、部材長を下限とする");

    private readonly DamModel model;
    private readonly double expansion;

    private ElasticCase(
        DamLoading loading, DamModel model, (DesignSituation Situation, FlowDirection Direction, double Expansion) kind,
        SabouDamOptions options, CancellationToken cancellationToken)
    {
        this.model = model;
        (Situation, Direction, expansion) = kind;
        Force = loading.Force;
        Moment = loading.Moment;
        State = StaticAnalysis.Run(model.Fem, [loading.Case], new SolverOptions { Logger = options.Logger }, null, cancellationToken).Final;

        // A restrained expansion is relieved as soon as the frame sways, so there only the members themselves can buckle.
        double? bucklingFactor = expansion == 0 ? BucklingFactor(loading.Case, cancellationToken) : null;
        Stresses =
        [
            .. from mesh in model.Meshes
               let forces = TubeForces.Envelope(State, mesh, Thrust(mesh.Member))
               let length = BucklingLength(mesh, forces.Compression * bucklingFactor)
               select new MemberStress(mesh.Member, this, forces, length, options.Constants),
        ];
    }

    public DesignSituation Situation { get; }

    public FlowDirection Direction { get; }

    public FemModel Fem => model.Fem;

    public ModelState State { get; }

    /// <summary>The resultant of the loads on the frame.</summary>
    public Vector Force { get; }

    /// <summary>Their moment about the origin.</summary>
    public Vector Moment { get; }

    public IReadOnlyList<MemberStress> Stresses { get; }

    /// <summary>The debris flow in each direction, the filled dam, and the rise and fall of temperature.</summary>
    public static List<ElasticCase> RunAll(
        DamFrame frame, DebrisLoad load, IEnumerable<FlowDirection> directions, SabouDamOptions options,
        CancellationToken cancellationToken)
    {
        DamModel model = DamModel.Elastic(frame);
        ElasticCase Run(DesignSituation situation, FlowDirection direction, double expansion, Func<DamLoading, DamLoading> add)
        {
            DamLoading loading = add(new DamLoading(model, situation.Name().English).AddWeight(options.Constants));
            return new ElasticCase(loading, model, (situation, direction, expansion), options, cancellationToken);
        }

        double strain = options.Constants.ThermalStrain.SiValue;
        return
        [
            .. directions.Select(direction => Run(DesignSituation.DebrisFlow, direction, 0, loading =>
                loading.AddDeposit(load, isUnderSurge: true).AddSurge(load, direction, load.FluidForce.SiValue))),
            Run(DesignSituation.Filled, default, 0, loading => loading.AddDeposit(load, isUnderSurge: false)),
            Run(DesignSituation.Temperature, default, strain, loading => loading.AddExpansion(strain)),
            Run(DesignSituation.Temperature, default, -strain, loading => loading.AddExpansion(-strain)),
        ];
    }

    public IEnumerable<(DamJoint Joint, TubeForces Forces)> JointForces(DamMember member) =>
        model.Meshes.First(mesh => ReferenceEquals(mesh.Member, member)).Joints
            .Select(joint => (joint.Joint, TubeForces.At(State, joint.Beam, joint.At, Thrust(member))));

    private static Traced<Length> BucklingLength(MemberMesh mesh, double? criticalLoad)
    {
        var title = new Text("Buckling length", "有効座屈長");
        double rigidity = mesh.Member.Tube.Rigidity().NewtonSquareMeters;
        double withFrame = criticalLoad > 0 ? Math.PI * Math.Sqrt(rigidity / criticalLoad.Value) : 0;
        Traced<Length> derived = Traced.Computed("l", Length.FromMeters(Math.Max(mesh.Length, withFrame)), Eigenvalue, title);
        return derived.Or(mesh.Member.BucklingLength);
    }

    private double Thrust(DamMember member) => member.Tube.Modulus.Pascals * member.Tube.NetArea.SiValue * expansion;

    /// <summary>The factor on the loads at which the frame buckles, or null if nothing in it is compressed.</summary>
    private double? BucklingFactor(LoadCase loads, CancellationToken cancellationToken) =>
        model.Meshes.SelectMany(mesh => mesh.Beams).Any(beam => State.Forces(beam, 0.5).Axial.Newtons < -1)
            ? BucklingAnalysis.Run(model.Fem, [], loads, 1, cancellationToken)[0].LoadFactor
            : null;
}
