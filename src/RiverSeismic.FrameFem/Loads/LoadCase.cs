namespace RiverSeismic.FrameFem;

/// <summary>
/// Loads and imposed displacements that grow together (荷重ケース). As a stage of an analysis it adds to the stages before it.
/// Each method returns the case, so that calls can be chained. An analysis never changes it.
/// </summary>
public sealed partial class LoadCase
{
    /// <summary>Starts an empty case.</summary>
    public LoadCase(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    /// <summary>The number of equal steps in which a nonlinear model takes the case as a stage. A step that fails is cut.</summary>
    public int Steps { get; init; } = 10;

    internal HashSet<FemModel> Models { get; } = [];

    internal List<SlotTerm> Forces { get; } = [];

    internal List<SlotTerm> Displacements { get; } = [];

    internal List<(Beam Beam, MemberLoad Load)> MemberLoads { get; } = [];

    internal List<(Direction Direction, double Acceleration)> Inertias { get; } = [];

    internal bool HasMoments { get; private set; }

    internal List<Element> Installed { get; } = [];

    internal List<Element> Frozen { get; } = [];

    /// <summary>Adds a force on a node. It keeps its direction as the model deforms.</summary>
    public LoadCase AddForce(Node node, Direction direction, Force force)
    {
        Vec3 vector = force.Newtons * ModelOf(node).Translation(direction);
        Forces.AddRange(node.Along(vector));
        return this;
    }

    /// <summary>Adds a moment on a node: anticlockwise in a plane, or about an axis by the right-hand rule.</summary>
    public LoadCase AddMoment(Node node, Torque moment, Direction? axis = null)
    {
        Vec3 vector = moment.NewtonMeters * ModelOf(node).Axis(axis);
        Forces.AddRange(node.About(vector));
        HasMoments |= vector != default;
        return this;
    }

    /// <summary>Adds a uniform load (等分布荷重), per length of the beam, from node to node.</summary>
    public LoadCase AddLineLoad(Beam beam, Direction direction, ForcePerLength load) => AddLineLoad(beam, direction, load, load);

    /// <summary>Adds a load that varies linearly (台形分布荷重), per length of the beam, between two fractions of its length.</summary>
    public LoadCase AddLineLoad(Beam beam, Direction direction, ForcePerLength first, ForcePerLength last, double from = 0, double to = 1)
    {
        Vec3 unit = ModelOf(beam).Translation(direction);
        if (beam.DistanceAt(from) >= beam.DistanceAt(to))
        {
            throw new InvalidInputException($"A line load on beam \"{beam.Name}\" must end after it starts.");
        }

        Vec3 local = beam.Axes.ToLocal(unit);
        (Vec3 atFrom, Vec3 atTo) = (first.NewtonsPerMeter * local, last.NewtonsPerMeter * local);
        MemberLoads.Add((beam, MemberLoad.Line(beam.DistanceAt(from), beam.DistanceAt(to), atFrom, atTo)));
        return this;
    }

    /// <summary>Adds a force (集中荷重) at a fraction of a beam's length.</summary>
    public LoadCase AddPointLoad(Beam beam, Direction direction, Force force, double at)
    {
        Vec3 vector = force.Newtons * ModelOf(beam).Translation(direction);
        MemberLoads.Add((beam, MemberLoad.Point(beam.DistanceAt(at), beam.Axes.ToLocal(vector), default)));
        return this;
    }

    /// <summary>Adds a couple at a fraction of a beam's length: anticlockwise in a plane, or about a global axis.</summary>
    public LoadCase AddPointMoment(Beam beam, Torque moment, double at, Direction? axis = null)
    {
        Vec3 vector = moment.NewtonMeters * ModelOf(beam).Axis(axis);
        MemberLoads.Add((beam, MemberLoad.Point(beam.DistanceAt(at), default, beam.Axes.ToLocal(vector))));
        HasMoments |= vector != default;
        return this;
    }

    /// <summary>Adds mass × acceleration (慣性力), acting in the given direction, at every lumped mass of the model.</summary>
    public LoadCase AddInertia(Direction direction, Acceleration acceleration)
    {
        Inertias.Add((direction, acceleration.MetersPerSecondSquared));
        return this;
    }

    /// <summary>Moves a support (強制変位). The node must be fixed in each global axis that the direction has a part in.</summary>
    public LoadCase Displace(Node node, Direction direction, Length displacement)
    {
        Vec3 vector = displacement.Meters * ModelOf(node).Translation(direction);
        Displacements.AddRange(node.Along(vector));
        return this;
    }

    /// <summary>Turns a support.</summary>
    public LoadCase Rotate(Node node, Angle rotation, Direction? axis = null)
    {
        Vec3 vector = rotation.Radians * ModelOf(node).Axis(axis);
        Displacements.AddRange(node.About(vector));
        return this;
    }

    /// <summary>
    /// Moves the ground end of a spring along the spring's direction (応答変位法の地盤変位). For a spring between two nodes it
    /// moves the point at which the spring is held to its first node.
    /// </summary>
    public LoadCase DisplaceGround(Spring spring, Length displacement)
    {
        ModelOf(spring);
        Displacements.Add(new SlotTerm(spring.GroundSlot, displacement.Meters));
        return this;
    }

    /// <summary>Adds the loads and imposed displacements that another case has now, times a factor (荷重の組合せ).</summary>
    public LoadCase AddCase(LoadCase other, double factor = 1)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!double.IsFinite(factor))
        {
            throw new InvalidInputException($"The factor on \"{other.Name}\" in \"{Name}\" is not a finite number.");
        }

        Models.UnionWith(other.Models);
        HasMoments |= other.HasMoments;
        Forces.AddRange(other.Forces.ConvertAll(term => term with { Factor = factor * term.Factor }));
        Displacements.AddRange(other.Displacements.ConvertAll(term => term with { Factor = factor * term.Factor }));
        MemberLoads.AddRange(other.MemberLoads.ConvertAll(entry => (entry.Beam, entry.Load.Times(factor))));
        Inertias.AddRange(other.Inertias.ConvertAll(entry => (entry.Direction, factor * entry.Acceleration)));
        return this;
    }

    /// <summary>Leaves elements out of the earlier stages, and puts them in, free of stress, as this one starts (段階施工).</summary>
    public LoadCase Install(params Element[] elements) => Note(elements, Installed);

    /// <summary>From this stage on, the elements keep the forces that they have reached and add no stiffness.</summary>
    public LoadCase Freeze(params Element[] elements) => Note(elements, Frozen);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    private LoadCase Note(IEnumerable<Element> elements, List<Element> list)
    {
        ArgumentNullException.ThrowIfNull(elements);
        foreach (Element element in elements)
        {
            ModelOf(element);
            list.Add(element);
        }

        return this;
    }

    private FemModel ModelOf(Node node)
    {
        ArgumentNullException.ThrowIfNull(node);
        Models.Add(node.Model);
        return node.Model;
    }

    private FemModel ModelOf(Element element)
    {
        ArgumentNullException.ThrowIfNull(element);
        Models.Add(element.Model!);
        return element.Model!;
    }
}
