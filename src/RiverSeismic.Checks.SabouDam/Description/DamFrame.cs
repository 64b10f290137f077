namespace RiverSeismic.Checks.SabouDam;

/// <summary>The steel frame of an open dam (鋼製部). If all its nodes have one y, it is analysed in its plane.</summary>
public sealed class DamFrame
{
    /// <summary>Coordinates nearer than this, in metres, are the same.</summary>
    internal const double SamePlace = 1e-6;

    private readonly Dictionary<string, DamNode> nodesByName = [];

    /// <summary>Creates a frame member by member.</summary>
    /// <exception cref="InvalidInputException">With every fault of the nodes and members.</exception>
    public DamFrame(IEnumerable<DamNode> nodes, IEnumerable<DamMember> members)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        ArgumentNullException.ThrowIfNull(members);
        Nodes = [.. nodes];
        Members = [.. members];
        var faults = new InputFaults("The dam's frame");
        faults.Require(Nodes.All(node => !string.IsNullOrWhiteSpace(node?.Name)), $"A node is missing, or has no name.");
        faults.Require(Members.All(member => !string.IsNullOrWhiteSpace(member?.Name)), $"A member is missing, or has no name.");
        faults.ThrowIfAny();
        ValidateNodes(faults);
        ValidateMembers(faults);
        faults.ThrowIfAny();

        IsPlane = Nodes.All(node => Math.Abs(node.Position.Y - Nodes[0].Position.Y) < SamePlace);
        FootLevel = Feet.Min(foot => foot.Position.Z);
        CrestLevel = Members.Where(member => member.IsLoaded).SelectMany(EndsOf).Max(node => node.Position.Z);
        faults.Require(CrestLevel > FootLevel + SamePlace, $"No loaded member rises above the feet; z must point up.");
        faults.ThrowIfAny();
    }

    /// <summary>The nodes.</summary>
    public IReadOnlyList<DamNode> Nodes { get; }

    /// <summary>The members.</summary>
    public IReadOnlyList<DamMember> Members { get; }

    /// <summary>The height H (鋼製高), from the lowest foot to the top of the loaded members.</summary>
    public Length Height => Length.FromMeters(CrestLevel - FootLevel);

    /// <summary>Whether the frame lies in one vertical plane along the flow.</summary>
    public bool IsPlane { get; }

    internal double FootLevel { get; }

    internal double CrestLevel { get; }

    internal bool HasJoints => Members.Any(member => member.Joints.Any());

    internal IEnumerable<DamNode> Feet => Nodes.Where(node => node.Support != DamSupport.None);

    /// <summary>A lattice (格子形): upright columns, joined at every level by beams along and across the flow.</summary>
    /// <param name="layout">The sizes and tubes.</param>
    /// <param name="bays">The number of equal bays along the flow.</param>
    public static DamFrame Lattice(DamLayout layout, int bays = 1)
    {
        ArgumentNullException.ThrowIfNull(layout);
        return layout.Build(bays, Length.Zero, layout.BaseLength);
    }

    /// <summary>A-frames (A型): an upstream column and a raking downstream column, joined at every level.</summary>
    /// <param name="layout">The sizes and tubes.</param>
    /// <param name="topLength">The distance between the columns at the crest. With zero they meet.</param>
    /// <param name="setback">How far downstream of its foot the top of the upstream column stands. With zero it is upright.</param>
    public static DamFrame AFrame(DamLayout layout, Length topLength, Length setback = default)
    {
        ArgumentNullException.ThrowIfNull(layout);
        return layout.Build(1, setback, topLength);
    }

    internal DamNode[] EndsOf(DamMember member) => [nodesByName[member.Start], nodesByName[member.End]];

    internal Vector StartOf(DamMember member) => nodesByName[member.Start].Position;

    internal Vector ChordOf(DamMember member) => nodesByName[member.End].Position - StartOf(member);

    private void ValidateNodes(InputFaults faults)
    {
        var places = new Dictionary<Vector, DamNode>();
        foreach (DamNode node in Nodes)
        {
            Vector place = new(Math.Round(node.Position.X, 4), Math.Round(node.Position.Y, 4), Math.Round(node.Position.Z, 4));
            faults.Require(nodesByName.TryAdd(node.Name, node), $"Two nodes are named \"{node.Name}\".");
            faults.Require(places.TryAdd(place, node), $"Nodes \"{places[place].Name}\" and \"{node.Name}\" stand at one place.");
            faults.Defined(node.Support, $"The support of node \"{node.Name}\"");
            faults.Require(
                Members.Any(member => member.Start == node.Name || member.End == node.Name), $"Node \"{node.Name}\" has no member.");
        }

        faults.Require(Feet.Any(), $"No node has a support.");
    }

    private void ValidateMembers(InputFaults faults)
    {
        var names = new HashSet<string>();
        var pairs = new HashSet<(string, string)>();
        foreach (DamMember member in Members)
        {
            faults.Require(names.Add(member.Name), $"Two members are named \"{member.Name}\".");
            member.Validate(faults);
            bool HasNode(string? name) => faults.Require(
                name is not null && nodesByName.ContainsKey(name), $"Member \"{member.Name}\" ends at \"{name}\", which is not a node.");
            if (HasNode(member.Start) & HasNode(member.End) && member.Tube is not null)
            {
                Vector chord = ChordOf(member);
                faults.Require(
                    chord.Size >= member.Tube.Diameter.Meters,
                    $"Member \"{member.Name}\" is {chord.Size:0.###} m long; it must be at least as long as its diameter.");
                faults.Require(
                    !member.IsLoaded || (chord with { X = 0 }).Size > SamePlace,
                    $"Member \"{member.Name}\" has a loaded width but lies along the flow, so it would take no load.");
                faults.Require(
                    pairs.Add((member.Start, member.End)) && pairs.Add((member.End, member.Start)),
                    $"Member \"{member.Name}\" joins the same nodes as another member.");
            }
        }

        faults.Require(Members.Any(member => member.IsLoaded), $"No member has a loaded width, so the debris flow would act on nothing.");
    }
}
