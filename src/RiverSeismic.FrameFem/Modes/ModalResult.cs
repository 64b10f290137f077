namespace RiverSeismic.FrameFem;

/// <summary>The modes of a model.</summary>
public sealed partial class ModalResult
{
    private readonly Vec3 freeMass;

    internal ModalResult(Structure structure, Eigenpairs pairs)
    {
        Model = structure.Model;
        var shapes = new ShapeMaker(structure);
        double[][] inertia = [.. Enumerable.Range(0, 3).Select(axis => Inertia(structure, axis))];
        freeMass = new Vec3(FreeMass(structure, 0), FreeMass(structure, 1), FreeMass(structure, 2));
        Modes = [.. pairs.Vectors.Select((vector, i) => new NaturalMode(this, i + 1, pairs.Values[i], vector, inertia, shapes))];
    }

    /// <summary>The modes, longest period first.</summary>
    public IReadOnlyList<NaturalMode> Modes { get; }

    internal FemModel Model { get; }

    /// <summary>The mass that is free to move along a direction.</summary>
    public Mass FreeMass(Direction direction)
    {
        Vec3 unit = Model.Translation(direction);
        return Mass.FromKilograms(freeMass.Dot(new Vec3(unit.X * unit.X, unit.Y * unit.Y, unit.Z * unit.Z)));
    }

    /// <summary>The mode with the largest effective mass along a direction (卓越モード), among those that were found.</summary>
    public NaturalMode Dominant(Direction direction) => Modes.MaxBy(mode => mode.MassRatio(direction))!;

    private static IEnumerable<int> Slots(Structure structure, int axis) =>
        structure.Model.IsPlane && axis == 2 ? [] : structure.Model.AllNodes.Select(node => node.FirstSlot + axis);

    /// <summary>Tᵀ M r, for a unit translation r of the whole model.</summary>
    private static double[] Inertia(Structure structure, int axis)
    {
        var nodal = new double[structure.Mass.Length];
        var freedoms = new double[structure.Constraints.FreedomCount];
        foreach (int slot in Slots(structure, axis))
        {
            nodal[slot] = structure.Mass[slot];
        }

        structure.Constraints.Reduce(nodal, freedoms);
        return freedoms;
    }

    private static double FreeMass(Structure structure, int axis) =>
        Slots(structure, axis).Sum(slot => IsFree(structure.Constraints.Row(slot), structure.EquationCount) ? structure.Mass[slot] : 0);

    private static bool IsFree(ReadOnlySpan<SlotTerm> row, int equations)
    {
        foreach (SlotTerm term in row)
        {
            if (term.Slot < equations)
            {
                return true;
            }
        }

        return false;
    }
}
