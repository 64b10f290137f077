namespace RiverSeismic.FrameFem;

/// <summary>An element (要素) of one <see cref="FemModel"/>. It is a handle: its results are read from a <see cref="ModelState"/>.</summary>
public abstract class Element
{
    private protected Element(string name) => Name = name;

    /// <summary>The name that messages and events use.</summary>
    public string Name { get; }

    /// <summary>The model, set when the element is added.</summary>
    internal FemModel? Model { get; set; }

    /// <summary>The element's place in its model, set when it is added.</summary>
    internal int Index { get; set; }

    /// <summary>Elements of one type with equal keys are updated together.</summary>
    internal abstract object BatchKey { get; }

    /// <summary>Elements of one batch that share this object, such as a law, are placed side by side.</summary>
    internal virtual object? SharedLaw => null;

    /// <summary>The nodes, in the order in which a drawing joins them.</summary>
    internal abstract IReadOnlyList<Node> Nodes { get; }

    /// <summary>Whether the nodes stand apart.</summary>
    internal bool HasExtent => Nodes.Any(node => (node.Position - Nodes[0].Position).Length > FemModel.SamePlace);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The mass that the element itself lumps at one of its <see cref="Nodes"/>.</summary>
    internal virtual double MassAt(int index) => 0;

    /// <summary>Creates the unstressed batch for elements of this type and key.</summary>
    internal abstract ElementBatch CreateBatch(IReadOnlyList<Element> elements);
}
