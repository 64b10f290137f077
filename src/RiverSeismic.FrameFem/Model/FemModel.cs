namespace RiverSeismic.FrameFem;

/// <summary>
/// Builds a finite-element model (解析モデル): nodes, supports, constraints, masses and elements. An analysis never changes it,
/// so a finished model may be analysed on many threads at once. Building it is not thread-safe.
/// </summary>
public sealed partial class FemModel
{
    /// <summary>The most freedoms that a model may have. The node or spring that would pass the limit is refused.</summary>
    public static int MaximumFreedoms => 3_000_000;

    private const Freedom PlaneFreedoms = Freedom.X | Freedom.Y | Freedom.RotationZ;

    private readonly List<Node> nodes = [];
    private readonly List<Node> innerNodes = [];
    private readonly List<Element> elements = [];

    private FemModel(Freedom freedoms, Kinematics kinematics)
    {
        var faults = new InputFaults("The model");
        faults.Defined(kinematics, "The kinematics");
        faults.ThrowIfAny();
        Freedoms = freedoms;
        Kinematics = kinematics;
    }

    /// <summary>Whether the model lies in the x-y plane.</summary>
    public bool IsPlane => Freedoms == PlaneFreedoms;

    /// <summary>Whether the beams follow large displacements.</summary>
    public Kinematics Kinematics { get; }

    /// <summary>The nodes, in the order in which they were added.</summary>
    public IReadOnlyList<Node> Nodes => nodes.AsReadOnly();

    /// <summary>The elements, in the order in which they were added.</summary>
    public IReadOnlyList<Element> Elements => elements.AsReadOnly();

    internal Freedom Freedoms { get; }

    internal int FreedomsPerNode => IsPlane ? 3 : 6;

    /// <summary>The length of a nodal vector: the freedoms of all nodes, and the ground ends of springs.</summary>
    internal int SlotCount { get; private set; }

    /// <summary>The user's nodes, and those that elements made for themselves.</summary>
    internal IEnumerable<Node> AllNodes => nodes.Concat(innerNodes);

    internal List<SlotTerm> Masses { get; } = [];

    /// <summary>Starts a model in the x-y plane, with x to the right and y up.</summary>
    public static FemModel Plane(Kinematics kinematics = Kinematics.SmallDisplacements) => new(PlaneFreedoms, kinematics);

    /// <summary>Starts a model in space, with right-handed axes. Drawings take z as up.</summary>
    public static FemModel Space(Kinematics kinematics = Kinematics.SmallDisplacements) => new(Freedom.All, kinematics);

    /// <summary>Adds a node in the x-y plane.</summary>
    public Node AddNode(string name, Point2 at) => AddNode(name, at.X, at.Y);

    /// <summary>Adds a node in the x-y plane.</summary>
    public Node AddNode(string name, Length x, Length y) => AddNode(name, new Vec3(x.Meters, y.Meters, 0));

    /// <summary>Adds a node in space.</summary>
    public Node AddNode(string name, Length x, Length y, Length z) => AddNode(name, new Vec3(x.Meters, y.Meters, z.Meters));

    /// <summary>Adds a lumped mass (質点) that moves with the given translations. Added water mass, say, takes one only.</summary>
    public void AddMass(Node node, Mass mass, Freedom freedoms = Freedom.Translations) =>
        AddInertia(node, mass.Kilograms, freedoms, Freedom.Translations);

    /// <summary>Adds a rotary inertia (回転慣性) about the given axes.</summary>
    public void AddRotaryInertia(Node node, MassMomentOfInertia inertia, Freedom freedoms = Freedom.Rotations) =>
        AddInertia(node, inertia.KilogramSquareMeters, freedoms, Freedom.Rotations);

    internal Node AddNode(string name, Vec3 position)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (IsPlane && position.Z != 0)
        {
            throw new InvalidInputException(FormattableString.Invariant($"Node \"{name}\" has z = {position.Z} m in a plane model."));
        }

        var node = new Node(this, name, position, TakeSlots(FreedomsPerNode));
        nodes.Add(node);
        return node;
    }

    /// <summary>Adds a node that belongs to an element, and that the user does not see.</summary>
    internal Node AddInnerNode(string name, Vec3 position)
    {
        var node = new Node(this, name, position, TakeSlots(FreedomsPerNode));
        innerNodes.Add(node);
        return node;
    }

    internal T Add<T>(T element)
        where T : Element
    {
        element.Model = this;
        element.Index = elements.Count;
        elements.Add(element);
        return element;
    }

    /// <summary>Refuses a node that is missing or belongs to another model.</summary>
    internal Node Own(Node node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return node.Model == this ? node : throw new InvalidInputException($"Node \"{node.Name}\" belongs to another model.");
    }

    /// <summary>Refuses an element that is missing or belongs to another model.</summary>
    internal T Own<T>(T element)
        where T : Element
    {
        ArgumentNullException.ThrowIfNull(element);
        return element.Model == this ? element : throw new InvalidInputException($"Element \"{element.Name}\" belongs to another model.");
    }

    /// <summary>The unit vector of a translation, which must lie in the plane of a plane model.</summary>
    internal Vec3 Translation(Direction direction) =>
        direction.Vector != default && !(IsPlane && direction.Vector.Z != 0)
            ? direction.Vector
            : throw new InvalidInputException($"The direction {direction} is not one in which a node of this model can move.");

    /// <summary>The unit vector of a rotation axis: z unless given, and nothing else in a plane model.</summary>
    internal Vec3 Axis(Direction? axis)
    {
        if (axis is not Direction given)
        {
            return IsPlane ? Vec3.UnitZ : throw new InvalidInputException("A rotation or a moment in a space model needs its axis.");
        }

        return given.Vector != default && !(IsPlane && (given.Vector.X != 0 || given.Vector.Y != 0))
            ? given.Vector
            : throw new InvalidInputException($"The axis {given} is not one about which a node of this model can turn.");
    }

    /// <summary>The node and direction of a slot, for a message.</summary>
    internal string Describe(int slot)
    {
        string[] names = IsPlane ? ["x", "y", "rotation"] : ["x", "y", "z", "rotation about x", "rotation about y", "rotation about z"];
        Node? node = AllNodes.FirstOrDefault(node => slot >= node.FirstSlot && slot < node.FirstSlot + FreedomsPerNode);
        return node is null ? "the ground end of a spring" : $"node \"{node.Name}\" in {names[slot - node.FirstSlot]}";
    }

    private void AddInertia(Node node, double amount, Freedom freedoms, Freedom allowed)
    {
        Own(node);
        if (amount < 0 || (freedoms & ~allowed) != 0 || (freedoms & Freedoms) == 0)
        {
            throw new InvalidInputException(FormattableString.Invariant(
                $"Node \"{node.Name}\" is given an inertia of {amount} (SI) in {freedoms}; it must be zero or more, in its {allowed}."));
        }

        foreach (int slot in node.Slots(freedoms))
        {
            Masses.Add(new SlotTerm(slot, amount));
        }
    }

    private int TakeSlots(int count)
    {
        if (SlotCount + count > MaximumFreedoms)
        {
            throw new InvalidInputException(FormattableString.Invariant($"The model would pass the limit of {MaximumFreedoms} freedoms."));
        }

        SlotCount += count;
        return SlotCount - count;
    }
}
