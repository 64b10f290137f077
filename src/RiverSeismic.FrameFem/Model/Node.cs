using System.Numerics;

namespace RiverSeismic.FrameFem;

/// <summary>A node (節点) of one <see cref="FemModel"/>.</summary>
public sealed class Node
{
    internal Node(FemModel model, string name, Vec3 position, int firstSlot)
    {
        Model = model;
        Name = name;
        Position = position;
        FirstSlot = firstSlot;
    }

    /// <summary>The name that messages use.</summary>
    public string Name { get; }

    /// <summary>The x coordinate.</summary>
    public Length X => Length.FromMeters(Position.X);

    /// <summary>The y coordinate.</summary>
    public Length Y => Length.FromMeters(Position.Y);

    /// <summary>The z coordinate, zero in a plane model.</summary>
    public Length Z => Length.FromMeters(Position.Z);

    internal FemModel Model { get; }

    internal Vec3 Position { get; }

    /// <summary>
    /// Where the node's freedoms start in a nodal vector: x, y, rotation in a plane; translations, then rotations in space.
    /// </summary>
    internal int FirstSlot { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The place of one freedom, which the model must have, in a nodal vector.</summary>
    internal int Slot(Freedom freedom) => FirstSlot + BitOperations.PopCount((uint)(Model.Freedoms & (freedom - 1)));

    internal IEnumerable<int> Slots(Freedom freedoms)
    {
        for (uint rest = (uint)(freedoms & Model.Freedoms); rest != 0; rest &= rest - 1)
        {
            yield return Slot((Freedom)(1 << BitOperations.TrailingZeroCount(rest)));
        }
    }

    /// <summary>The node's translation along a vector, as a sum over slots.</summary>
    internal List<SlotTerm> Along(Vec3 vector) => Terms(vector, 0);

    /// <summary>The node's rotation about a vector, as a sum over slots.</summary>
    internal List<SlotTerm> About(Vec3 vector) => Terms(vector, 3);

    private List<SlotTerm> Terms(Vec3 vector, int firstBit)
    {
        var terms = new List<SlotTerm>(2);
        for (int axis = 0; axis < 3; axis++)
        {
            var freedom = (Freedom)(1 << (firstBit + axis));
            if (vector[axis] != 0 && (Model.Freedoms & freedom) != 0)
            {
                terms.Add(new SlotTerm(Slot(freedom), vector[axis]));
            }
        }

        return terms;
    }
}

/// <summary>One term of a linear combination of the entries of a vector.</summary>
internal readonly record struct SlotTerm(int Slot, double Factor);
