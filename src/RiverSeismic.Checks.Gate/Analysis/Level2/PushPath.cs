using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.Gate;

/// <summary>A point of a pushover.</summary>
internal sealed record PushPoint(double Coefficient, ModelState State, Shaking Shaking);

internal enum PushEventKind
{
    Yield,
    Shear,
    Ultimate,
}

/// <summary>A hinge that yields, or a kind of member that reaches P_s0 or its ultimate state.</summary>
internal sealed record PushEvent(PushEventKind Kind, GateMember Member, PlacedHinge? Hinge, PushPoint Point);

/// <summary>The event that ends the elastic range of the structure (figure 2.6.3). A shear failure has no storey.</summary>
internal sealed record Capacity(PushEvent Event, Storey? Storey)
{
    public double Coefficient => Event.Point.Coefficient;
}

/// <summary>
/// The pushover of one frame in one sign (2.6). The earth pressure rises with the coefficient until that reaches k_hg, and then stays.
/// </summary>
internal sealed class PushPath
{
    private const int Steps = 50;

    // Farther than this, as a fraction of the deck's level, a first-order analysis means little.
    private const double Travel = 0.1;

    private readonly GateContext context;
    private readonly bool goesToUltimate;
    private readonly Storey[] storeys;
    private readonly Dictionary<PushoverLimit, (PushEventKind Kind, GateMember Member)> limits = [];
    private readonly List<PushPoint> points = [];
    private readonly List<PushEvent> events = [];

    public PushPath(GateContext context, GateFrame frame, int sign, double groundCoefficient, bool goesToUltimate)
    {
        this.context = context;
        this.goesToUltimate = goesToUltimate;
        (Frame, Sign) = (frame, sign);
        GateMember[] members = [.. new[] { (GateMember.Column, frame.Kind.Columns), (GateMember.Pier, frame.Kind.Piers) }
            .Where(each => each.Item2 == HingeModel.Plastic).Select(each => each.Item1)];
        storeys = [.. members.SelectMany(member => Storey.Of(frame, member))];
        double turn = frame.Loads.HasEarthPressure ? groundCoefficient : double.PositiveInfinity;
        if (Push(members, 0, turn, k => new Shaking(sign, k, k, 0, k)))
        {
            Push(members, turn, double.PositiveInfinity, k => new Shaking(sign, k, k, 0, turn));
        }

        Capacity = FindCapacity(events);
    }

    public GateFrame Frame { get; }

    public int Sign { get; }

    public IReadOnlyList<PushPoint> Points => points;

    public IReadOnlyList<PushEvent> Events => events;

    public Capacity? Capacity { get; }

    /// <summary>Why the pushover found no equilibrium, if it did not.</summary>
    public Text? Failure { get; private set; }

    public PushEvent? Ultimate(GateMember member) => events.Find(found => found.Kind == PushEventKind.Ultimate && found.Member == member);

    /// <summary>The drift in the sense of the push. A permanent drift against the push is not counted in its favour.</summary>
    public double Drift(PushPoint point, Carrier carrier) =>
        (Sign * Frame.Drift(point.State, carrier)) - Math.Min(Sign * Frame.Drift(points[0].State, carrier), 0);

    public MemberForces[] ForcesAt(PushPoint point) => Frame.Read(point.State, point.Shaking);

    /// <summary>
    /// The two points between which a rising measure reaches a value, and how far between them. Past the end it is the last.
    /// </summary>
    public (PushPoint Before, PushPoint After, double Share) Locate(Func<PushPoint, double> measure, double value)
    {
        int after = points.FindIndex(point => measure(point) >= value);
        if (after <= 0)
        {
            PushPoint end = after == 0 ? points[0] : points[^1];
            return (end, end, 0);
        }

        (double from, double to) = (measure(points[after - 1]), measure(points[after]));
        return (points[after - 1], points[after], (value - from) / (to - from));
    }

    /// <summary>Runs one phase, and says whether it ended at the coefficient at which the next begins.</summary>
    private bool Push(GateMember[] members, double from, double to, Func<double, Shaking> shaking)
    {
        limits.Clear();
        foreach (GateMember member in members)
        {
            limits[ShearLimit(member, state => shaking(from + state.LoadFactor))] = (PushEventKind.Shear, member);
            PlacedHinge[] hinges = [.. Frame.Hinges.Where(hinge => hinge.Probe.Member == member)];
            bool isFramed = hinges.Any(hinge => hinge.Probe.Station == Station.Head);
            limits[new PushoverLimit("ultimate", state => Storey.UltimateRatio(hinges, isFramed, state))] =
                (PushEventKind.Ultimate, member);
        }

        var turn = new PushoverLimit("k_hg", state => (from + state.LoadFactor) / to) { Stops = true };
        PushPoint PointOf(ModelState state) => new(from + state.LoadFactor, state, shaking(from + state.LoadFactor));
        var options = new PushoverOptions
        {
            Control = PushoverControl.ByDisplacement(Frame.Deck, Direction.X, Length.FromMeters(Sign * Travel * Frame.Deck.Y.Meters)),
            Steps = Steps,
            Watched = [.. storeys.SelectMany(storey => storey.Hinges).Select(hinge => hinge.Element)],
            Limits = [.. limits.Keys, turn],
            StopWhen = found => IsDone(Merge(found, PointOf)),
            Solver = context.Solver,
        };
        LoadCase[] held = from == 0 ? [Frame.Permanent()] : [Frame.Permanent(), Frame.Seismic(shaking(from))];
        LoadCase pattern = Frame.Seismic(new Shaking(Sign, 1, 1, 0, from == 0 ? 1 : 0));
        PushoverResult result = PushoverAnalysis.Run(Frame.Model, held, pattern, options, null, context.CancellationToken);
        points.AddRange(result.States.Select(PointOf));
        events.AddRange(Merge(result.Events, PointOf).Skip(events.Count));
        Failure = result.Failure;
        return result.Find(turn) is not null && !IsDone(events);
    }

    private PushoverLimit ShearLimit(GateMember member, Func<ModelState, Shaking> shaking)
    {
        (Probe Probe, double Positive, double Negative)[] sections = [.. Frame.Probes.Where(probe => probe.Member == member)
            .Select(probe => (probe, context.ShearLimit(probe.Section, 1), context.ShearLimit(probe.Section, -1)))];
        return new PushoverLimit("P_s0", state => sections.Max(section =>
        {
            Forces forces = section.Probe.Read(state, shaking(state));
            return Math.Abs(forces.Shear) / (forces.Sign > 0 ? section.Positive : section.Negative);
        }));
    }

    /// <summary>The events of earlier phases, and those of this one that are new.</summary>
    private List<PushEvent> Merge(IEnumerable<PushoverEvent> found, Func<ModelState, PushPoint> pointOf)
    {
        IEnumerable<PushEvent> own = found.Where(each => each.Limit is null || limits.ContainsKey(each.Limit)).Select(each =>
        {
            PlacedHinge? hinge = Frame.Hinges.Find(placed => placed.Element == each.Element);
            (PushEventKind kind, GateMember member) = hinge is null ? limits[each.Limit!] : (PushEventKind.Yield, hinge.Probe.Member);
            return new PushEvent(kind, member, hinge, pointOf(each.State));
        });
        return [.. events.Concat(own).DistinctBy(each => (each.Kind, each.Member, each.Hinge?.Element))];
    }

    private bool IsDone(List<PushEvent> found) => FindCapacity(found) is Capacity capacity
        && (!goesToUltimate || capacity.Storey is null
            || found.Exists(each => each.Kind == PushEventKind.Ultimate && each.Member == capacity.Event.Member));

    private Capacity? FindCapacity(List<PushEvent> found)
    {
        var yielded = new HashSet<PlacedHinge>();
        foreach (PushEvent each in found)
        {
            if (each.Kind == PushEventKind.Shear)
            {
                return new Capacity(each, null);
            }

            // A hinge that runs out of rotation before the others yield ends the storey's rise there.
            if (each.Kind == PushEventKind.Ultimate)
            {
                return new Capacity(
                    each, storeys.Where(storey => storey.Member == each.Member).MaxBy(storey => storey.Hinges.Count(yielded.Contains)));
            }

            yielded.Add(each.Hinge!);
            if (Array.Find(storeys, storey => storey.Hinges.All(yielded.Contains)) is Storey mechanism)
            {
                return new Capacity(each, mechanism);
            }
        }

        return null;
    }
}
