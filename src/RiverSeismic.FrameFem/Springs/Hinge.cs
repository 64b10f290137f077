using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>
/// A rotational spring (回転ばね, 塑性ヒンジ). Its rotation is that of its second node less that of its first, or of the ground;
/// its moment has the sign of its rotation.
/// </summary>
public sealed class Hinge : Element
{
    private readonly SlotTerm[] terms;
    private readonly UniaxialLaw law;

    internal Hinge(string name, Node? start, Node end, Vec3 axis, UniaxialLaw law, AxialForceHinge? interaction = null)
        : base(name)
    {
        this.law = law;
        Interaction = interaction;
        Nodes = start is null ? [end] : [start, end];
        terms = [.. end.About(axis), .. start?.About(-axis) ?? []];
    }

    internal AxialForceHinge? Interaction { get; }

    internal double InitialStiffness => law.InitialTangent;

    internal override object BatchKey => (terms.Length, law is ElasticLaw, Interaction is null);

    internal override object SharedLaw => law;

    internal override IReadOnlyList<Node> Nodes { get; }

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements)
    {
        Hinge[] hinges = [.. elements.Cast<Hinge>()];
        SlotTerm[][] rows = [.. hinges.Select(hinge => hinge.terms)];
        return Interaction is null
            ? new LawSpringBatch(rows, [.. hinges.Select(hinge => hinge.law)])
            : new AxialForceHingeBatch(rows, hinges);
    }
}
