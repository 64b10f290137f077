namespace RiverSeismic.FrameFem;

public sealed partial class FemModel
{
    /// <summary>Slots that are supported in every analysis but the shaking of a time history.</summary>
    internal List<int> RestingSlots { get; } = [];

    internal List<ViscousBase> ViscousBases { get; } = [];

    internal List<Node[]> ViscousSides { get; } = [];

    /// <summary>Adds a dashpot from a node to the ground.</summary>
    public Dashpot AddGroundDashpot(string name, Node node, Direction direction, DampingCoefficient coefficient)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return Add(new Dashpot(name, null, Own(node), Translation(direction), coefficient.NewtonSecondsPerMeter));
    }

    /// <summary>Adds a dashpot between two nodes.</summary>
    public Dashpot AddDashpot(string name, Node start, Node end, Direction direction, DampingCoefficient coefficient)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        RequireTwo(start, end);
        return Add(new Dashpot(name, start, end, Translation(direction), coefficient.NewtonSecondsPerMeter));
    }

    /// <summary>
    /// Stands a mesh on an elastic half-space (底面粘性境界; Lysmer and Kuhlemeyer, 1969). In static and modal analyses the nodes are
    /// fixed. In a time history they keep their static reactions, rest on dashpots, and take the base motion as the rock's 2E.
    /// </summary>
    /// <param name="nodes">Every node along a level edge of the mesh, from left to right. Do not fix them.</param>
    /// <param name="density">The density of the rock.</param>
    /// <param name="shearWaveVelocity">Its Vs.</param>
    /// <param name="pressureWaveVelocity">Its Vp.</param>
    public void AddViscousBase(IEnumerable<Node> nodes, Density density, Speed shearWaveVelocity, Speed pressureWaveVelocity)
    {
        var faults = new InputFaults("The viscous base");
        Node[] edge = Edge(nodes, Vec3.UnitX, "on a level line, from left to right", faults);
        (double rho, double vs, double vp) =
            (density.KilogramsPerCubicMeter, shearWaveVelocity.MetersPerSecond, pressureWaveVelocity.MetersPerSecond);
        faults.Positive(rho, "The density in kg/m³");
        faults.Positive(vs, "Vs in m/s");
        faults.Require(vp > vs, $"Vp is {vp} m/s; it must be above Vs.");
        faults.Require(!ViscousBases.Exists(other => other.Nodes.Intersect(edge).Count() > 1), $"It overlaps another viscous base.");
        faults.ThrowIfAny();
        AddViscousBase(new ViscousBase(edge, rho * vs, rho * vp));
    }

    /// <summary>
    /// Continues a mesh sideways as level ground (側方粘性境界). In static and modal analyses the nodes are on vertical rollers. In a
    /// time history a free-field column of the adjoining soil is shaken too; the side takes its stresses, and dashpots join the two.
    /// </summary>
    /// <param name="nodes">Every node up a vertical edge of the mesh. The lowest must be fixed or on a viscous base.</param>
    public void AddViscousSide(IEnumerable<Node> nodes)
    {
        var faults = new InputFaults("The viscous side");
        Node[] edge = Edge(nodes, Vec3.UnitY, "on a vertical line, from the bottom up", faults);
        faults.Require(!ViscousSides.Exists(other => other.Intersect(edge).Any()), $"It shares a node with another viscous side.");
        faults.ThrowIfAny();
        ViscousSides.Add(edge);
        RestingSlots.AddRange(edge.Select(node => node.FirstSlot));
    }

    internal void AddViscousBase(ViscousBase viscousBase)
    {
        ViscousBases.Add(viscousBase);
        RestingSlots.AddRange(viscousBase.Nodes.SelectMany(node => node.Slots(Freedom.Translations)));
    }

    private Node[] Edge(IEnumerable<Node> nodes, Vec3 along, string order, InputFaults faults)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        Node[] edge = [.. nodes.Select(Own)];
        faults.Require(IsPlane, $"It needs a plane model.");
        faults.Require(edge.Length >= 2, $"It has {edge.Length} nodes; it needs two or more.");
        for (int i = 1; i < edge.Length; i++)
        {
            Vec3 step = edge[i].Position - edge[i - 1].Position;
            if (step.Dot(along) <= SamePlace || step.Cross(along).Length > SamePlace)
            {
                faults.Add($"Its nodes must lie {order}, but \"{edge[i].Name}\" follows \"{edge[i - 1].Name}\".");
                break;
            }
        }

        return edge;
    }
}
