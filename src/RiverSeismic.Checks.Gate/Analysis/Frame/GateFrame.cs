using RiverSeismic.FrameFem;
using RiverSeismic.Piles;

namespace RiverSeismic.Checks.Gate;

/// <summary>The plane frame of a gate in one direction (骨組解析モデル), with its loads and the sections to check.</summary>
internal sealed class GateFrame
{
    /// <summary>The acceleration of gravity of the design codes, in m/s².</summary>
    public const double Gravity = 9.8;

    private readonly Dictionary<Carrier, Upright> uprights = [];
    private readonly Dictionary<Carrier, Girder> girders = [];
    private readonly SlabBeam? slab;
    private readonly Node? rigidSlab;
    private readonly IGrouping<Node, Load>[] nodeLoads;

    public GateFrame(GateContext context, GateLoads loads, FrameKind kind)
    {
        Loads = loads;
        Kind = kind;
        if (kind.Soil is SoilState soil && context.HasElasticSlab)
        {
            slab = new SlabBeam(this, context, soil);
        }
        else
        {
            rigidSlab = AddRigidSlab(context);
        }

        AddPiers(context.Sections);
        AddColumns(context.Sections);
        Deck = girders[new Carrier(GateMember.Beam)].Middle;
        nodeLoads = [.. loads.All.SelectMany(Place).GroupBy(placed => placed.Node, placed => placed.Load)];
    }

    public FemModel Model { get; } = FemModel.Plane();

    public GateLoads Loads { get; }

    public FrameKind Kind { get; }

    public GatePlane Plane => Loads.Plane;

    public List<Probe> Probes { get; } = [];

    public List<PlacedHinge> Hinges { get; } = [];

    /// <summary>The middle of the deck's axis.</summary>
    public Node Deck { get; }

    public Node FirstFoot => uprights[new Carrier(GateMember.Pier)].Foot;

    public SlabBeam? ElasticSlab => slab;

    public Node AddNode(Text member, double at, double level) => Model.AddNode(
        FormattableString.Invariant($"{member.English} ({at:0.###}, {level:0.###}) #{Model.Nodes.Count + 1}"),
        Point2.FromMeters(at, level));

    public Beam AddBeam(Node start, Node end, BeamStiffness stiffness) => Model.AddBeam(start.Name, start, end, stiffness);

    public void Link(Node master, Node slave) => Model.AddRigidLink(master, slave);

    /// <summary>
    /// Adds the horizontal masses. Those of one node act at their centre, with the rotary inertia of their spread in height.
    /// </summary>
    public GateFrame WithMasses()
    {
        foreach (IGrouping<Node, Load> group in nodeLoads.Where(group => group.Any(load => load.Inertia > 0)))
        {
            double weight = group.Sum(load => load.Inertia);
            double level = group.Sum(load => load.Inertia * load.Level) / weight;
            double spread = group.Sum(load => load.Inertia * Math.Pow(load.Level - level, 2));
            Node centre = AddNode("Mass", group.Key.X.Meters, level);
            Model.AddRigidLink(group.Key, centre);
            Model.AddMass(centre, Mass.FromKilograms(weight / Gravity), Freedom.X);
            if (spread > 1e-9 * weight)
            {
                Model.AddRotaryInertia(centre, MassMomentOfInertia.FromKilogramSquareMeters(spread / Gravity));
            }
        }

        return this;
    }

    public LoadCase Permanent() => CaseOf("permanent loads", load => load.Weight, load => load.Thrust);

    public LoadCase Seismic(Shaking shaking) => CaseOf("seismic loads", _ => 0, shaking.ForceOn);

    public MemberForces[] Read(ModelState state, Shaking shaking) =>
        [.. Probes.Select(probe => new MemberForces(probe, probe.Read(state, shaking)))];

    /// <summary>δ of equation 2.5.3, in a state under the weights above the slab applied sideways.</summary>
    public double RayleighDisplacement(ModelState state)
    {
        (double first, double second) = (0, 0);
        foreach ((Load load, double sway) in SwaysAboveSlab(state))
        {
            first += load.Inertia * sway;
            second += load.Inertia * sway * sway;
        }

        return second / first;
    }

    /// <summary>
    /// The drift of a pier's top from its foot, or of the deck from the feet of the columns. The tilt of the slab is taken out, and the
    /// bending of the piers is left in that of the columns, as in the Note's example.
    /// </summary>
    public double Drift(ModelState state, Carrier carrier) => Drift(state, carrier, isOwn: false);

    /// <summary>The same drift, with the tilt of the piers' tops taken out of that of the columns.</summary>
    public double OwnDrift(ModelState state, Carrier carrier) => Drift(state, carrier, isOwn: true);

    /// <summary>The part of a mode's effective mass that lies above the slab, over the mass there.</summary>
    public double ShareAboveSlab(NaturalMode mode)
    {
        (double moving, double total) = (0, 0);
        foreach ((Load load, double sway) in SwaysAboveSlab(mode.Shape))
        {
            moving += load.Inertia * sway;
            total += load.Inertia;
        }

        return mode.ParticipationFactor(Direction.X) * moving / total;
    }

    private IEnumerable<(Load Load, double Sway)> SwaysAboveSlab(ModelState state) => nodeLoads.SelectMany(group =>
        group.Where(load => load.Inertia > 0 && load.Carrier.Member != GateMember.Slab)
            .Select(load => (load, Sway(state, group.Key, load.Level))));

    private double Drift(ModelState state, Carrier carrier, bool isOwn)
    {
        double top = Plane.Structure.PierTop;
        if (carrier.Member == GateMember.Pier)
        {
            Upright pier = uprights[carrier];
            return Sway(state, pier.Head, top) - Sway(state, pier.Foot, top);
        }

        double feet = 0;
        for (int i = 0; i < Plane.PierCount; i++)
        {
            Upright pier = uprights[new Carrier(GateMember.Pier, i)];
            double tilt = -state.Rotation(isOwn ? pier.Head : pier.Foot).Radians;
            feet += (Sway(state, pier.Head, top) + (tilt * (Plane.Structure.DeckLevel - top))) / Plane.PierCount;
        }

        return state.Displacement(Deck, Direction.X).Meters - feet;
    }

    /// <summary>The horizontal displacement of a point that is rigidly above or below a node.</summary>
    private static double Sway(ModelState state, Node node, double level) =>
        state.Displacement(node, Direction.X).Meters - (state.Rotation(node).Radians * (level - node.Y.Meters));

    private Node AddRigidSlab(GateContext context)
    {
        Node centre = AddNode(GateMember.Slab.ToText(), 0, -Plane.Slab.Thickness.Meters);
        if (Kind.Soil is SoilState soil)
        {
            FoundationStiffness? given = context.Options.Given(Plane.Direction)?.FoundationSprings;
            Model.AddFoundationSpring("Foundation", centre, given ?? context.Support.Springs(Plane.Direction, soil).Stiffness);
        }
        else
        {
            Model.Fix(centre);
        }

        return centre;
    }

    private void AddPiers(SectionCatalogue sections)
    {
        var heads = new List<(Node, double, double)>();
        for (int i = 0; i < Plane.PierCount; i++)
        {
            var shape = new UprightShape(Plane, new Carrier(GateMember.Pier, i), sections);
            (Node foot, Node head) = (AddNode(shape.Name, shape.At, 0), AddNode(shape.Name, shape.At, shape.HeadLevel));
            Link(rigidSlab ?? slab!.Under(i), foot);
            uprights[shape.Carrier] = new Upright(this, shape, foot, head);
            (double from, double to) = Plane.PierFaces(i, Plane.Direction);
            heads.Add((head, from, to));
        }

        if (Plane.PiersAreFramed)
        {
            var carrier = new Carrier(GateMember.TopSlab);
            TopSlab top = Plane.Structure.TopSlab!;
            girders[carrier] = new Girder(this, carrier, carrier.Member.ToText(), sections.Level(top.Section, top.Hoops, 1), heads);
        }
    }

    private void AddColumns(SectionCatalogue sections)
    {
        GateStructure structure = Plane.Structure;
        DeckBeam? beam = Plane.IsFlow ? structure.Deck.FlowBeam : structure.Deck.TransverseBeam;
        MemberSection? beams = Plane.ColumnsAreFramed ? sections.Level(beam!.Section, beam.Hoops, beam.Count ?? Plane.Legs[0].Count) : null;
        for (int i = 0; i < Plane.Portals.Count; i++)
        {
            var heads = new List<(Node, double, double)>();
            foreach (int leg in Plane.Portals[i].Legs)
            {
                var shape = new UprightShape(Plane, new Carrier(GateMember.Column, leg), sections);
                (Node foot, Node head) = (AddNode(shape.Name, shape.At, shape.FootLevel), AddNode(shape.Name, shape.At, shape.HeadLevel));
                Link(uprights[new Carrier(GateMember.Pier, Plane.Legs[leg].Pier)].Head, foot);
                uprights[shape.Carrier] = new Upright(this, shape, foot, head);
                (double from, double to) = Plane.LegFaces(leg);
                heads.Add((head, from, to));
            }

            var carrier = new Carrier(GateMember.Beam, i);
            girders[carrier] = new Girder(this, carrier, carrier.Member.ToText().Numbered(i, Plane.Portals.Count), beams, heads);
            if (i > 0)
            {
                // The deck is stiff in its own plane, so the portals of all piers sway together.
                Model.Tie(girders[new Carrier(GateMember.Beam)].Middle, girders[carrier].Middle, Freedom.X);
            }
        }
    }

    private IEnumerable<(Node Node, Load Load)> Place(Load load) => load.Carrier.Member switch
    {
        GateMember.Slab => slab?.Place(load) ?? [(rigidSlab!, load)],
        GateMember.Pier or GateMember.Column => [(uprights[load.Carrier].NodeFor(load.Level), load)],
        _ => [(girders[load.Carrier].NodeFor(load.At), load)],
    };

    private LoadCase CaseOf(string name, Func<Load, double> down, Func<Load, double> along)
    {
        var loadCase =
            new LoadCase(name) { Steps = Kind.Lifts || Kind.Columns == HingeModel.Plastic || Kind.Piers == HingeModel.Plastic ? 4 : 1 };
        foreach (IGrouping<Node, Load> group in nodeLoads)
        {
            Node node = group.Key;
            (double x, double y) = (node.X.Meters, node.Y.Meters);
            (double vertical, double horizontal, double clockwise) = (0, 0, 0);
            foreach (Load load in group)
            {
                (double weight, double thrust) = (down(load), along(load));
                vertical += weight;
                horizontal += thrust;
                clockwise += (weight * (load.At - x)) + (thrust * (load.Level - y));
            }

            loadCase.AddForce(node, Direction.Y, Force.FromNewtons(-vertical))
                .AddForce(node, Direction.X, Force.FromNewtons(horizontal))
                .AddMoment(node, Torque.FromNewtonMeters(-clockwise));
        }

        return loadCase;
    }
}
