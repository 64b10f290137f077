namespace RiverSeismic.FrameFem;

public sealed partial class FemModel
{
    internal List<int> FixedSlots { get; } = [];

    /// <summary>Sums over slots that must be zero. The first term of each is the one that is best eliminated.</summary>
    internal List<SlotTerm[]> ConstraintRows { get; } = [];

    internal List<(Node Master, Node Slave)> RigidLinks { get; } = [];

    /// <summary>The ends of the first rigid link that has a length, if any. Such a link is exact for small rotations only.</summary>
    internal string? FirstRigidArm { get; private set; }

    /// <summary>Supports a node (支点). A load case can move the support.</summary>
    public void Fix(Node node, Freedom freedoms = Freedom.All) => FixedSlots.AddRange(Own(node).Slots(Some(freedoms, node)));

    /// <summary>Makes the given freedoms of two nodes equal, wherever the nodes stand.</summary>
    public void Tie(Node master, Node slave, Freedom freedoms)
    {
        RequireTwo(master, slave);
        foreach (int slot in slave.Slots(Some(freedoms, slave)))
        {
            ConstraintRows.Add([new(slot, 1), new(slot - slave.FirstSlot + master.FirstSlot, -1)]);
        }
    }

    /// <summary>Joins two nodes as one rigid body (剛体要素). Links may form chains and loops, and either node may be supported.</summary>
    public void AddRigidLink(Node master, Node slave)
    {
        LinkTranslations(master, slave);
        Tie(master, slave, Freedom.Rotations);
        RigidLinks.Add((master, slave));
    }

    private void LinkTranslations(Node master, Node slave)
    {
        RequireTwo(master, slave);
        Vec3 arm = slave.Position - master.Position;
        if (arm != default)
        {
            FirstRigidArm ??= $"\"{master.Name}\" to \"{slave.Name}\"";
            if (Kinematics == Kinematics.Corotational)
            {
                throw new InvalidInputException(
                    $"The rigid link or zone from {FirstRigidArm} cannot follow large rotations; use a stiff beam instead.");
            }
        }

        foreach (Vec3 axis in (ReadOnlySpan<Vec3>)[Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ])
        {
            if (!IsPlane || axis.Z == 0)
            {
                ConstraintRows.Add([.. slave.Along(axis), .. master.Along(-axis), .. master.About(axis.Cross(arm))]);
            }
        }
    }

    /// <summary>Makes two nodes turn alike about one axis.</summary>
    private void TieRotation(Node master, Node slave, Vec3 axis) =>
        ConstraintRows.Add([.. slave.About(axis).OrderByDescending(term => Math.Abs(term.Factor)), .. master.About(-axis)]);

    private void RequireTwo(Node first, Node second)
    {
        if (Own(first) == Own(second))
        {
            throw new InvalidInputException($"Node \"{first.Name}\" cannot be joined to itself.");
        }
    }

    private Freedom Some(Freedom freedoms, Node node) =>
        (freedoms & Freedoms) != 0 && (freedoms & ~Freedom.All) == 0
            ? freedoms
            : throw new InvalidInputException($"Node \"{node.Name}\" has no freedom {freedoms}; it has {Freedoms}.");
}
