using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>Runs one pushover. Its load factor is the surge in N on a metre of width.</summary>
internal sealed class SurgePushover(DamFrame frame, DebrisLoad load, SabouDamOptions options, FlowDirection direction, DamMember? lost)
{
    // The area under the curve needs several points around its knee; a peak alone needs fewer.
    private const int StepsToYield = 4;
    private const int StepsToYieldAfterLoss = 2;
    private const int LeastSteps = 20;
    private const int MostSteps = 4000;
    private const double Tolerance = 1e-6;

    private static readonly Text Mechanism = new("what is left is a mechanism", "残る骨組が不安定構造となる");

    private static readonly Text YieldsAtRest = new(
        "self weight and sediment pressure alone reach first yield or the ultimate state", "自重と堆砂圧だけで降伏または終局に達する");

    private readonly List<double> displacements = [];
    private readonly List<double> forces = [];
    private double peak;

    /// <exception cref="CalculationException">The whole frame is a mechanism.</exception>
    public DamPushover Run(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        (DamNode Node, double YieldDisplacement) control;
        try
        {
            control = ChooseControl(cancellationToken);
        }
        catch (RiverSeismicException error) when (lost is not null && (error is CalculationException || frame.Members.Count == 1))
        {
            return new DamPushover(direction, lost, Mechanism) { MaximumCapacity = ForcePerLength.Zero };
        }

        try
        {
            return Push(control.Node, control.YieldDisplacement, progress, cancellationToken);
        }
        catch (RiverSeismicException error)
        {
            return new DamPushover(direction, lost, error.Message);
        }
    }

    /// <summary>
    /// The node of the crest that an elastic frame moves most, and about how far it moves before yield. A damaged frame may give
    /// way below the crest, so any of its nodes may lead.
    /// </summary>
    private (DamNode Node, double YieldDisplacement) ChooseControl(CancellationToken cancellationToken)
    {
        DamModel model = DamModel.Elastic(frame, lost);
        LoadCase surge = new DamLoading(model, "surge").AddSurge(load, direction, load.FluidForce.SiValue).Case;
        ModelState state = StaticAnalysis.Run(model.Fem, [surge], null, null, cancellationToken).Final;
        IEnumerable<DamNode> crest = frame.Members.Where(member => member.IsLoaded).SelectMany(frame.EndsOf)
            .Where(node => node.Position.Z > frame.CrestLevel - DamFrame.SamePlace);
        double Moves(DamNode node) => model.Find(node) is Node found ? state.Displacement(found, model.Along(direction.Heading)).Meters : 0;

        // Rounding lets the first of several nodes that move alike lead, on any machine.
        DamNode leader = (lost is null ? crest : frame.Nodes).MaxBy(node => (float)Moves(node))!;
        double stress = model.Meshes
            .SelectMany(mesh => mesh.Beams, (mesh, beam) => TubeForces.At(state, beam, 0).YieldRatio(mesh.Member.Tube))
            .Max();
        return (leader, Moves(leader) / stress);
    }

    private DamPushover Push(DamNode leader, double yieldDisplacement, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        if (yieldDisplacement is not > 0)
        {
            return new DamPushover(direction, lost, new Text("the surge does not move the crest", "流体力で天端が変位しない"));
        }

        DamModel model = DamModel.OfFibres(frame, lost, options);
        MemberGauge[] gauges = [.. model.Meshes.Select(mesh => new MemberGauge(mesh, options))];
        var firstYield = new PushoverLimit("first yield", state => Greatest(gauges, gauge => gauge.YieldRatio(state)));
        var ultimate = new PushoverLimit("ultimate", state => Greatest(gauges, gauge => gauge.Ultimate(state).Ratio)) { Stops = true };
        var fallen = new PushoverLimit("loss of strength", FallRatio) { Stops = true };
        Node node = model.Find(leader)!;
        Direction heading = model.Along(direction.Heading);
        Length travel = frame.Height * options.Ultimate.GreatestDrift;
        double steps = travel.Meters / yieldDisplacement * (lost is null ? StepsToYield : StepsToYieldAfterLoss);
        var settings = new PushoverOptions
        {
            Control = PushoverControl.ByDisplacement(node, heading, travel),
            Steps = (int)Math.Clamp(Math.Ceiling(steps), LeastSteps, MostSteps),
            Watched = [],
            Limits = lost is null ? [firstYield, ultimate, fallen] : [ultimate, fallen],
            KeepsStates = false,
            Observer = state => Record(state.Displacement(node, heading).Meters, state.LoadFactor),
            Solver = new SolverOptions { Tolerance = Tolerance, Logger = options.Logger },
        };
        LoadCase[] held = options.HoldsPermanentLoads
            ? [new DamLoading(model, "self weight and sediment").AddWeight(options.Constants).AddDeposit(load, isUnderSurge: true).Case]
            : [];
        LoadCase surge = new DamLoading(model, "surge").AddSurge(load, direction, 1).Case;
        PushoverResult result = PushoverAnalysis.Run(model.Fem, held, surge, settings, progress, cancellationToken);
        if (Doubt(result) is Text doubt)
        {
            return new DamPushover(direction, lost, doubt);
        }

        MemberGauge? failed = result.Find(ultimate) is null ? null : gauges.MaxBy(gauge => (float)gauge.Ultimate(result.Last).Ratio);
        Text ending = Ending(result, failed);

        // A frame that breaks before it yields has been elastic all the way.
        double initial = result.Find(firstYield)?.State.LoadFactor ?? peak;
        bool hasCurve = lost is null && initial > 0;
        return new DamPushover(direction, lost, hasCurve || lost is not null ? ending : YieldsAtRest)
        {
            MaximumCapacity = ForcePerLength.FromNewtonsPerMeter(peak),
            Curve = hasCurve ? ReadCurve(initial, ending) : null,
            Damage = hasCurve ? MapDamage(leader, result.Last, gauges, failed) : null,
        };
    }

    /// <summary>Unlike LINQ's, this maximum keeps NaN.</summary>
    private static double Greatest(MemberGauge[] gauges, Func<MemberGauge, double> ratio) =>
        gauges.Aggregate(0.0, (most, gauge) => Math.Max(most, ratio(gauge)));

    private static Text? Doubt(PushoverResult result) =>
        result.Outcome == PushoverOutcome.NoEquilibrium ? result.Failure
        : result.Bifurcation is null ? null
        : new Text("the frame would buckle off the computed path, which overstates its capacity", "分岐座屈が生じ、解析経路は耐力を過大に評価する");

    private static DamageMap MapDamage(DamNode leader, ModelState state, MemberGauge[] gauges, MemberGauge? failed)
    {
        IEnumerable<(Element, ShapeRole)> roles =
            from gauge in gauges
            from beam in gauge.Mesh.Beams
            where gauge.HasYielded(state, beam)
            select ((Element)beam, gauge == failed ? ShapeRole.Failed : ShapeRole.Yielded);
        return new DamageMap(leader.Name, state, roles.ToDictionary());
    }

    private void Record(double displacement, double force)
    {
        displacements.Add(displacement);
        forces.Add(force);
        peak = Math.Max(peak, force);
    }

    private double FallRatio(ModelState state) =>
        peak > 0 ? Math.Max(0, 1 - (state.LoadFactor / peak)) / (1 - options.Ultimate.ResidualStrength) : 0;

    private Text Ending(PushoverResult result, MemberGauge? failed)
    {
        if (failed is not null)
        {
            Text cause = failed.Ultimate(result.Last).Cause;
            return new Text($"in {failed.Mesh.Member.Name} {cause.English}", $"{failed.Mesh.Member.Name} で{cause.Japanese}");
        }

        string drift = Numbers.Format(100 * options.Ultimate.GreatestDrift);
        string residual = Numbers.Format(100 * options.Ultimate.ResidualStrength);
        return result.Outcome == PushoverOutcome.Completed
            ? new Text($"the drift reaches {drift} %", $"変位率が {drift} % に達する")
            : new Text($"the force falls to {residual} % of its peak", $"耐力が最大値の {residual} % に低下する");
    }

    private CapacityCurve ReadCurve(double initial, Text ending)
    {
        SabouDamConstants constants = options.Constants;
        UltimateCriterion criterion = options.Ultimate;
        List<Traced> inputs = [constants.SteelHardening];
        inputs.AddRange(options.Kinematics == Kinematics.Corotational ? [constants.InitialBow] : []);
        if (criterion.Gauge is not null)
        {
            var tubes = frame.Members.Select(member => member.Tube).Distinct().ToList();
            inputs.Add(constants.LimitTensileStrain);
            inputs.AddRange(tubes.Select(tube => criterion.StrainLimit(tube, constants)));
            inputs.AddRange(tubes.Where(_ => criterion.LimitsRotation).Select(tube => criterion.RotationLimit(tube, constants)));
        }

        Text chosen = criterion.Describe();
        Citation source = Cite.Choice($"{chosen.English}: {ending.English}", $"{chosen.Japanese}：{ending.Japanese}");
        var points = new CurvePoints([.. displacements.Select(displacement => displacement - displacements[0])], [.. forces]);
        return CapacityCurve.Read(points, initial, source, inputs);
    }
}
