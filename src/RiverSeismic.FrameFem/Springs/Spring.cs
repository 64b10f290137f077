using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>
/// A spring (ばね要素) along a fixed direction. Its deformation is the movement of its node along that direction, less that of the
/// ground or of its first node; its force has the sign of its deformation.
/// </summary>
public sealed class Spring : Element
{
    private readonly SlotTerm[] terms;
    private readonly UniaxialLaw law;

    internal Spring(string name, Node? start, Node end, Vec3 direction, UniaxialLaw law, int groundSlot)
        : base(name)
    {
        this.law = law;
        Nodes = start is null ? [end] : [start, end];
        Direction = direction;
        GroundSlot = groundSlot;
        terms = [.. end.Along(direction), .. start?.Along(-direction) ?? [], new SlotTerm(groundSlot, -1)];
    }

    internal Vec3 Direction { get; }

    internal int GroundSlot { get; }

    internal override object BatchKey => (terms.Length, law is ElasticLaw);

    internal override object SharedLaw => law;

    internal override IReadOnlyList<Node> Nodes { get; }

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements) =>
        new LawSpringBatch([.. elements.Select(spring => ((Spring)spring).terms)], [.. elements.Select(spring => ((Spring)spring).law)]);
}
