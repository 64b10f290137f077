using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The cross-section of an intake pit (取水ピット), and what is asked of it beyond not collapsing.</summary>
public sealed record IntakePitBlock
{
    private readonly IReadOnlyList<string> elasticMembers = [];
    private readonly IReadOnlyList<string>? equivalentSpanMembers;

    /// <summary>The name in the report.</summary>
    public required Text Name { get; init; }

    /// <summary>The walls, the slabs, the water and the foundation.</summary>
    public required BuriedBox Box { get; init; }

    /// <summary>
    /// The members that must not yield, for the sake of the pumps and pipes on them (付帯条件). Each is the English name of a slab or
    /// wall, or the id of a member. There are none unless given.
    /// </summary>
    public IReadOnlyList<string> ElasticMembers { get => elasticMembers; init => elasticMembers = [.. value ?? []]; }

    /// <summary>
    /// The members under a heavy spread load, whose shear capacity counts the equivalent shear span (等価せん断スパン), named in the
    /// same way. If null, they are the outer walls of the lowest storey, and the base slab unless it is on piles.
    /// </summary>
    public IReadOnlyList<string>? EquivalentSpanMembers
    {
        get => equivalentSpanMembers;
        init => equivalentSpanMembers = value is null ? null : [.. value];
    }

    internal bool MustNotYield(BoxMember member) => ElasticMembers.Any(name => IsCalled(member, name));

    internal bool HasEquivalentSpan(BoxMember member) => EquivalentSpanMembers?.Any(name => IsCalled(member, name))
        ?? (member.Part is BoxWall wall
            ? member.IsOuter && Box.Storeys[0].Walls.Contains(wall)
            : member.Part == Box.BaseSlab && Box.Foundation is BoxOnGround);

    internal void Validate(IReadOnlyList<BoxMember>? members, InputFaults faults)
    {
        faults.Given(Name, "the name");
        foreach (string name in ElasticMembers.Concat(EquivalentSpanMembers ?? []))
        {
            faults.Require(
                members is null || members.Any(member => IsCalled(member, name)), $"no slab, wall or member is called \"{name}\".");
        }
    }

    private static bool IsCalled(BoxMember member, string name) => name == member.Id || name == member.Part.Name.English;
}
