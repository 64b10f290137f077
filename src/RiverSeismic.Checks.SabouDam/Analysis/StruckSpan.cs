namespace RiverSeismic.Checks.SabouDam;

/// <summary>The straight run of members that bends under a boulder. A node at which a tube only goes on holds nothing.</summary>
internal sealed class StruckSpan
{
    // Members whose directions differ by less than this sine are in line.
    private const double InLine = 0.1;

    private readonly DamFrame frame;
    private readonly List<DamMember> members;
    private readonly List<DamNode> splices = [];

    public StruckSpan(DamFrame frame, DamMember struck)
    {
        this.frame = frame;
        members = [struck];
        Ends = [.. frame.EndsOf(struck).Select(end => Follow(struck, end))];
    }

    public IReadOnlyList<DamMember> Members => members;

    /// <summary>The nodes between the members.</summary>
    public IReadOnlyList<DamNode> Splices => splices;

    /// <summary>The node at each end, with the member of the run that reaches it.</summary>
    public IReadOnlyList<(DamMember Member, DamNode Node)> Ends { get; }

    public double Length => members.Sum(member => frame.ChordOf(member).Size);

    public bool IsCantilever => Ends.Any(end => end.Node.Support == DamSupport.None && !OthersAt(end.Node).Any());

    /// <summary>The members at a node that are not part of the run.</summary>
    public IEnumerable<DamMember> OthersAt(DamNode node) =>
        frame.Members.Where(other => (other.Start == node.Name || other.End == node.Name) && !members.Contains(other));

    private (DamMember, DamNode) Follow(DamMember member, DamNode node)
    {
        if (node.Support != DamSupport.None
            || OthersAt(node).ToArray() is not [DamMember next]
            || frame.ChordOf(member).Unit.Cross(frame.ChordOf(next).Unit).Size >= InLine)
        {
            return (member, node);
        }

        members.Add(next);
        splices.Add(node);
        return Follow(next, frame.EndsOf(next).First(end => end != node));
    }
}
