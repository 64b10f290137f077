namespace RiverSeismic.FrameFem;

/// <summary>The displacements and forces of a model at one point of an analysis. They are totals over all the stages so far.</summary>
public sealed partial class ModelState
{
    private readonly double[] values;

    // The structure that this state is a view of, if it is one.
    private readonly Structure? live;

    internal ModelState(StateLayout layout, Structure? live = null)
    {
        this.live = live;
        Layout = layout;
        values = new double[layout.Size];
    }

    /// <summary>The factor on the load case that is being applied. Earlier stages act in full.</summary>
    public double LoadFactor { get; private set; }

    /// <summary>The size of the unbalanced forces over that of the largest loads and reactions so far (不平衡力の比).</summary>
    public double Residual { get; private set; }

    internal StateLayout Layout { get; }

    internal FemModel Model => Layout.Model;

    /// <summary>The load case that is being applied, or -1 where there is none.</summary>
    internal int Stage { get; private set; }

    internal Span<double> Values => values;

    /// <summary>The displacement of a node along a direction (変位).</summary>
    public Length Displacement(Node node, Direction direction) => Length.FromMeters(Translation(node).Dot(Model.Translation(direction)));

    /// <summary>The rotation of a node: anticlockwise in a plane, or about an axis by the right-hand rule.</summary>
    public Angle Rotation(Node node, Direction? axis = null)
    {
        int first = Known(node).FirstSlot;
        Vec3 rotation = Model.IsPlane ? new Vec3(0, 0, Slot(first + 2)) : new Vec3(Slot(first + 3), Slot(first + 4), Slot(first + 5));
        return Angle.FromRadians(rotation.Dot(Model.Axis(axis)));
    }

    /// <summary>The force that a fixed node's support puts on the model (反力). The forces of springs are read from the springs.</summary>
    public Force Reaction(Node node, Direction direction) =>
        UnitsNet.Force.FromNewtons(Reaction(node, Known(node).Along(Model.Translation(direction))));

    /// <summary>The moment that a fixed node's support puts on the model.</summary>
    public Torque ReactionMoment(Node node, Direction? axis = null) =>
        Torque.FromNewtonMeters(Reaction(node, Known(node).About(Model.Axis(axis))));

    /// <summary>The force in a spring, which has the sign of its deformation. The spring pushes its node the other way.</summary>
    public Force Force(Spring spring) => UnitsNet.Force.FromNewtons(Output(spring)[0]);

    /// <summary>The deformation of a spring.</summary>
    public Length Deformation(Spring spring) => Length.FromMeters(Output(spring)[1]);

    /// <summary>The moment in a hinge.</summary>
    public Torque Moment(Hinge hinge) => Torque.FromNewtonMeters(Output(hinge)[0]);

    /// <summary>The rotation of a hinge.</summary>
    public Angle Rotation(Hinge hinge) => Angle.FromRadians(Output(hinge)[1]);

    /// <summary>The rotation of a hinge less its moment over its initial stiffness (塑性回転角).</summary>
    public Angle PlasticRotation(Hinge hinge)
    {
        ReadOnlySpan<double> output = Output(hinge);
        return Angle.FromRadians(output[1] - (output[0] == 0 ? 0 : output[0] / hinge.InitialStiffness));
    }

    /// <summary>The force that the model puts on a foundation.</summary>
    public Force Force(FoundationSpring foundation, Direction direction) =>
        UnitsNet.Force.FromNewtons(Vec3.Read(Output(foundation), 0).Dot(Model.Translation(direction)));

    /// <summary>The anticlockwise moment that the model puts on a foundation.</summary>
    public Torque Moment(FoundationSpring foundation) => Torque.FromNewtonMeters(Output(foundation)[2]);

    internal void Stamp(int stage, double loadFactor, double residual) => (Stage, LoadFactor, Residual) = (stage, loadFactor, residual);

    /// <summary>A scaled copy of a state that is not a view.</summary>
    internal ModelState Copy(double scale = 1)
    {
        var copy = new ModelState(Layout);
        VectorMath.AddScaled(copy.values, scale, values);
        copy.Stamp(Stage, LoadFactor, Residual);
        return copy;
    }

    /// <summary>What the element's batch wrote for it.</summary>
    internal ReadOnlySpan<double> Output(Element element)
    {
        if (Model.Own(element).Index >= Layout.Outputs.Length)
        {
            throw new InvalidInputException($"Element \"{element.Name}\" was added after this analysis.");
        }

        live?.Show(element);
        return values.AsSpan(Layout.Outputs[element.Index]);
    }

    internal Vec3 Translation(Node node)
    {
        int first = Known(node).FirstSlot;
        return new Vec3(Slot(first), Slot(first + 1), Model.IsPlane ? 0 : Slot(first + 2));
    }

    internal Node Known(Node node) =>
        Model.Own(node).FirstSlot < Layout.Constraints.SlotCount
            ? node
            : throw new InvalidInputException($"Node \"{node.Name}\" was added after this analysis.");

    private double Slot(int slot) => Layout.Constraints.ValueOf(slot, values);

    private double Reaction(Node node, List<SlotTerm> terms)
    {
        Constraints constraints = Layout.Constraints;
        if (!node.Slots(Freedom.All).Any(slot => constraints.SupportOf(slot) >= 0))
        {
            throw new InvalidInputException($"Node \"{node.Name}\" is not fixed, so it has no reaction.");
        }

        int offset = constraints.FreedomCount - constraints.EquationCount;
        return terms.Sum(term => constraints.SupportOf(term.Slot) is >= 0 and int support ? term.Factor * values[offset + support] : 0);
    }
}
