using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The ductility method in one plane with the gate in one position (2.6 and 2.7).</summary>
internal sealed class Level2Analysis(GateContext context, GateLoads loads)
{
    private readonly ElasticStudy elastic = new(context, loads);
    private readonly Dictionary<MotionLevel, (HingeLayout Hinges, Vibration Vibration)> models = [];
    private readonly Dictionary<(HingeLayout, int, double), (PushPath Main, PushPath Other)> paths = [];

    public (HingeLayout Hinges, Vibration Vibration) ModelFor(MotionLevel motion)
    {
        // Both motions share one model, unless detailed hoops let the concrete strain farther under level 2-2.
        bool differs = elastic.Frame.Probes.Any(probe =>
            probe.IsUpright && probe.Section.Hoops.Confinement is { MeetsDetailing: true, VolumetricRatio.SiValue: > 0 });
        MotionLevel key = differs ? motion : MotionLevel.Level21;
        if (!models.TryGetValue(key, out (HingeLayout, Vibration) model))
        {
            var hinges = new HingeLayout(context, elastic, key);
            models[key] = model = (hinges, new Vibration(context, loads, hinges));
        }

        return model;
    }

    public Level2Case Run(MotionLevel level, int sign)
    {
        (HingeLayout hinges, Vibration vibration) = ModelFor(level);
        DesignMotion motion = context.Motion(level);
        (PushPath path, PushPath other) = PathsFor(hinges, sign, loads.HasEarthPressure ? motion.GroundCoefficient() : 0.0);
        Capacity capacity = path.Capacity!;
        GateMember member = capacity.Event.Member;
        MemberForces shear = path.ForcesAt(capacity.Event.Point).Where(forces => forces.Member == member).MaxBy(ShearRatio)!;
        FailureMode mode =
            capacity.Storey is null ? FailureMode.Shear : ShearRatio(shear) <= 1 ? FailureMode.Flexure : FailureMode.ShearAfterYield;

        Traced<double> strength = CapacityOf(member, capacity.Coefficient, hinges);
        Traced<double> elasticCoefficient = motion.ElasticCoefficient(vibration.Period);
        GateDuctility? ductility = mode == FailureMode.Flexure ? DuctilityOf(path, level, strength, elasticCoefficient) : null;
        Traced<double> brittle =
            Traced.Constant("c_S", 1.0, Clauses.Section("2.7"), new Text("Structure factor without ductility", "構造物特性補正係数（μ_a = 1）"));
        var result = new Level2Case
        {
            Motion = level,
            Path = path,
            Vibration = vibration,
            FailureMode = mode,
            CriticalShear = shear,
            CapacityCoefficient = strength,
            OtherCapacityCoefficient = OtherCapacity(other, member == GateMember.Column ? GateMember.Pier : GateMember.Column, hinges),
            ElasticCoefficient = elasticCoefficient,
            Coefficient = motion.Coefficient(vibration.Period, ductility?.StructureFactor ?? brittle),
            Ductility = ductility,
        };
        result.Design = new CapacityDesign(context, result);
        return result;

        double ShearRatio(MemberForces forces) =>
            Math.Abs(forces.Si.Shear) / context.ShearLimit(forces.Probe.Section, forces.Si.Sign, level);
    }

    /// <summary>A trace works through the first hinge and names the given ones. The report has the others in a table.</summary>
    private static IEnumerable<PlasticHinge> Shown(IEnumerable<HingeLaw> laws) =>
        laws.Where((law, index) => index == 0 || law.IsGiven).Select(law => law.Hinge);

    private static Traced<double> CapacityOf(GateMember member, double coefficient, HingeLayout hinges)
    {
        IEnumerable<Traced> inputs = Shown(hinges.All.Where(law => law.Hinge.Member == member))
            .SelectMany(hinge => new Traced[] { hinge.YieldMoment, hinge.YieldRotation });
        Text title = new Text("Coefficient of the lateral capacity", "地震時保有水平耐力に相当する水平震度").With(member.ToText());
        return Traced.Computed(member == GateMember.Column ? "k_haG" : "k_haW", coefficient, Clauses.Pushover, title, [.. inputs]);
    }

    private static Traced<double> OtherCapacity(PushPath path, GateMember member, HingeLayout hinges) => path.Capacity is Capacity capacity
        ? CapacityOf(member, capacity.Coefficient, hinges)
        : CapacityOf(member, path.Points.Select(point => point.Coefficient).DefaultIfEmpty().Max(), hinges)
            .WithNote(new Text("A lower bound: the pushover ended before this member's capacity.", "下限値（耐力に達する前に解析を終了）"));

    private (PushPath Main, PushPath Other) PathsFor(HingeLayout hinges, int sign, double ground)
    {
        if (paths.TryGetValue((hinges, sign, ground), out (PushPath, PushPath) known))
        {
            return known;
        }

        var kind = new FrameKind
        {
            Hinges = hinges,
            Columns = HingeModel.Plastic,
            Piers = HingeModel.Plastic,
            Soil = context.PushoverSoil(loads.Plane),
        };
        var main = new PushPath(context, new GateFrame(context, loads, kind), sign, ground, goesToUltimate: true);
        if (main.Capacity is not Capacity capacity)
        {
            throw new CalculationException(
                main.Failure?.English ?? "The pushover reached a tenth of the deck's level without a mechanism.");
        }

        if (main.Events[0].Point.Coefficient <= 0)
        {
            PushEvent first = main.Events[0];
            string what = first.Hinge is null ? $"{first.Member.ToText()} reaches its shear capacity" : $"{first.Hinge.Probe.Name} yields";
            throw new CalculationException($"{what} under the permanent loads alone.");
        }

        kind = capacity.Event.Member == GateMember.Column
            ? kind with { Columns = HingeModel.Elastic }
            : kind with { Piers = HingeModel.Elastic };
        return paths[(hinges, sign, ground)] =
            (main, new PushPath(context, new GateFrame(context, loads, kind), sign, ground, goesToUltimate: false));
    }

    private GateDuctility DuctilityOf(PushPath path, MotionLevel motion, Traced<double> strength, Traced<double> elasticCoefficient)
    {
        Storey storey = path.Capacity!.Storey!;
        Citation appendix = Clauses.Appendix(storey.Hinges.Length > 1 ? 1 : 2);
        PushPoint first = path.Events.FirstOrDefault(found => storey.Hinges.Contains(found.Hinge), path.Capacity.Event).Point;
        Traced<Length> DriftAt(string symbol, PushPoint point, Text title) =>
            Traced.Computed(symbol, Length.FromMeters(path.Drift(point, storey.Carrier)), appendix, title);
        Traced<Length> yield = storey.Hinges.Length == 1
            ? DriftAt("δ_y", first, new Text("Yield displacement", "降伏変位"))
            : GateFormulas.YieldDisplacement(
                DriftAt("δ_y0", first, new Text("Displacement at the first hinge", "初降伏変位")),
                Traced.Computed("k_hy0", first.Coefficient, appendix, new Text("Coefficient at the first hinge", "初降伏時の水平震度")),
                strength);
        if (!(yield.SiValue > 0))
        {
            throw new CalculationException(
                $"{storey.Hinges[0].Probe.Name} yields against the sense of the push, so it has no yield displacement.");
        }

        // A path that ends early, or a storey whose rotation runs out at once, gives a lower bound.
        PushPoint last = path.Ultimate(storey.Member)?.Point ?? path.Points[^1];
        Length reached = Length.FromMeters(Math.Max(path.Drift(last, storey.Carrier), yield.SiValue));
        IEnumerable<Traced> rotations = Shown(storey.Hinges.Select(hinge => hinge.Law)).Select(hinge => hinge.UltimateRotation);
        Traced<Length> ultimate = Traced.Computed("δ_u", reached, appendix, new Text("Ultimate displacement", "終局変位"), [.. rotations]);
        if (path.Ultimate(storey.Member) is null)
        {
            ultimate = ultimate.WithNote(new Text("A lower bound: the pushover ended before the ultimate state.", "下限値（終局に達する前に解析を終了）"));
        }

        Text mostUsed = storey.Hinges.MaxBy(each => Storey.Usage(each, last.State, 1))!.Probe.Name;
        return new ResidualLimit(context, loads.Plane.Direction, storey.Member)
            .Ductility(motion, yield, ultimate, mostUsed, elasticCoefficient, strength);
    }
}
