namespace RiverSeismic.FrameFem;

/// <summary>A point of contact between two nodes (ジョイント要素), standing for an area. Its normal does not turn.</summary>
public sealed class Joint : Element
{
    internal Joint(string name, Node first, Node second, Vec3 normal, double area, JointLaw law)
        : base(name)
    {
        Nodes = [first, second];
        Normal = normal;
        ContactArea = area;
        Law = law;
    }

    /// <summary>The area that the joint stands for.</summary>
    public Area Area => Area.FromSquareMeters(ContactArea);

    internal Vec3 Normal { get; }

    internal double ContactArea { get; }

    internal JointLaw Law { get; }

    internal override object BatchKey => typeof(Joint);

    internal override IReadOnlyList<Node> Nodes { get; }

    internal override ElementBatch CreateBatch(IReadOnlyList<Element> elements) => new JointBatch([.. elements.Cast<Joint>()]);
}
