using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles;

/// <summary>A plane model of a rigid slab and what holds it. The origin is the centre of the slab's base.</summary>
internal abstract class SlabModel
{
    private const int FrontSlices = 10;

    private readonly double height;

    protected SlabModel(double height)
    {
        this.height = height;
        Center = Model.AddNode("centre of the slab's base", Point2.FromMeters(0, 0));
        Top = Attach(Center, "point of the inertia", 0, height);
    }

    public FemModel Model { get; } = FemModel.Plane();

    public Node Center { get; }

    /// <summary>The point at which the ductility is measured.</summary>
    public Node Top { get; }

    /// <summary>The criteria of yield. The foundation yields when the first of them reaches 1.</summary>
    public abstract IReadOnlyList<YieldCriterion> Criteria { get; }

    public double YieldRatio(ModelState state) =>
        Criteria.Aggregate(double.NegativeInfinity, (most, each) => Math.Max(most, each.Ratio(state)));

    public virtual LoadCase Load(string name, BaseLoads loads, int steps, bool isPermanent) => new LoadCase(name) { Steps = steps }
        .AddForce(Center, Direction.X, loads.Horizontal)
        .AddForce(Center, -Direction.Y, loads.Vertical)
        .AddMoment(Center, -loads.Moment);

    public FoundationState Read(ModelState state, BaseLoads loads, double coefficient) =>
        new(loads, coefficient, state.Displacement(Center, Direction.X).Meters, -state.Rotation(Center).Radians, height)
        {
            Piles = ReadPiles(state),
            Caisson = ReadCaisson(state),
        };

    protected virtual PileForces[] ReadPiles(ModelState state) => [];

    protected virtual CaissonForces? ReadCaisson(ModelState state) => null;

    /// <summary>A node that moves with another as one rigid body.</summary>
    protected Node Attach(Node master, string name, double x, double y)
    {
        if (x == master.X.Meters && y == master.Y.Meters)
        {
            return master;
        }

        Node node = Model.AddNode(name, Point2.FromMeters(x, y));
        Model.AddRigidLink(master, node);
        return node;
    }

    /// <summary>Adds the soil in front of the slab, with its limits times a factor.</summary>
    protected void AddSlabFront(Slab slab, IReadOnlyList<SoilResistance> soil, double breadth, double limitFactor)
    {
        double slice = slab.FrontHeight / FrontSlices;
        for (int i = 0; i < FrontSlices; i++)
        {
            double bottom = slab.BaseDepth.Meters - (i * slice);
            (double stiffness, double limit) = SoilResistance.Lump(soil, bottom - slice, bottom);
            if (stiffness > 0 && limit > 0)
            {
                string name = FormattableString.Invariant($"slab front {i + 1}");
                limit *= breadth * limitFactor;
                Node node = Attach(Center, name, 0, (i + 0.5) * slice);
                Model.AddGroundSpring(name, node, Direction.X, Laws.Spring(stiffness * breadth, limit, limit, retraces: true));
            }
        }
    }
}

/// <summary>One way in which a foundation yields (基礎の降伏の目安), as a ratio that is 1 when it does.</summary>
internal sealed record YieldCriterion(string Symbol, Text Measure, Text Event, Func<ModelState, double> Ratio);
