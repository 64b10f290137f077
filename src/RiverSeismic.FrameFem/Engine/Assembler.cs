using System.Runtime.InteropServices;

namespace RiverSeismic.FrameFem;

/// <summary>Adds element matrices into the sparse matrix of the unknowns, Tᵀ K T, through maps that are computed once.</summary>
internal sealed class Assembler
{
    private readonly Constraints constraints;
    private readonly Dictionary<ElementBatch, BatchMap> maps = [];
    private readonly double[] triangle;

    public Assembler(Constraints constraints, IReadOnlyList<ElementBatch> batches, double[] nodalMass)
    {
        this.constraints = constraints;
        var builder = new PatternBuilder(constraints.EquationCount);
        var equations = new List<int>();
        foreach (ElementBatch batch in batches)
        {
            for (int element = 0; element < batch.Count; element++)
            {
                Couple(builder, batch.Slots.AsSpan(element * batch.Size, batch.Size), equations);
            }
        }

        for (int slot = 0; slot < nodalMass.Length; slot++)
        {
            if (nodalMass[slot] != 0 && constraints.Row(slot).Length > 1)
            {
                Couple(builder, [slot], equations);
            }
        }

        Pattern = builder.Build();
        triangle = new double[batches.Select(batch => batch.TriangleSize).DefaultIfEmpty().Max()];
        foreach (ElementBatch batch in batches)
        {
            maps[batch] = Map(batch);
        }
    }

    public SparsePattern Pattern { get; }

    /// <summary>Adds the tangents of a batch, times a scale and, if given, times a factor for each element.</summary>
    public void Add(ElementBatch batch, Span<double> values, double scale = 1, ReadOnlySpan<double> elementScales = default)
    {
        BatchMap map = maps[batch];
        Span<double> matrix = triangle.AsSpan(0, batch.TriangleSize);
        for (int element = 0, count = batch.Count; element < count; element++)
        {
            batch.Tangent(element, matrix);
            Scatter(map, element, matrix, elementScales.IsEmpty ? scale : scale * elementScales[element], values);
        }
    }

    /// <summary>Adds other matrices on the freedoms of a batch: one lower triangle for each element in turn.</summary>
    public void Add(ElementBatch batch, double[] values, IEnumerable<double[]> triangles)
    {
        BatchMap map = maps[batch];
        int element = 0;
        foreach (double[] matrix in triangles)
        {
            Scatter(map, element++, matrix, 1, values);
        }
    }

    /// <summary>Adds a diagonal nodal matrix, such as the lumped mass.</summary>
    public void AddDiagonal(ReadOnlySpan<double> nodal, Span<double> values, double scale = 1)
    {
        var parts = new List<Contribution>(nodal.Length);
        for (int slot = 0; slot < nodal.Length; slot++)
        {
            if (nodal[slot] != 0)
            {
                MapEntry(slot, slot, slot, isDiagonal: true, parts);
            }
        }

        foreach (Contribution part in parts)
        {
            values[part.Target] += scale * part.Factor * nodal[part.Source];
        }
    }

    /// <summary>Adds the product of a batch's tangent and a nodal vector to another nodal vector.</summary>
    public void Multiply(ElementBatch batch, ReadOnlySpan<double> nodal, Span<double> product)
    {
        Span<double> matrix = triangle.AsSpan(0, batch.TriangleSize);
        for (int element = 0; element < batch.Count; element++)
        {
            ReadOnlySpan<int> slots = batch.Slots.AsSpan(element * batch.Size, batch.Size);
            if (!Moves(slots, nodal))
            {
                continue;
            }

            batch.Tangent(element, matrix);
            for (int i = 0, entry = 0; i < slots.Length; i++)
            {
                for (int j = 0; j < i; j++, entry++)
                {
                    product[slots[i]] += matrix[entry] * nodal[slots[j]];
                    product[slots[j]] += matrix[entry] * nodal[slots[i]];
                }

                product[slots[i]] += matrix[entry++] * nodal[slots[i]];
            }
        }
    }

    private static void Scatter(BatchMap map, int element, ReadOnlySpan<double> matrix, double scale, Span<double> values)
    {
        foreach (Contribution part in map.Parts.Slice(map.Start[element], map.Start[element + 1] - map.Start[element]))
        {
            values[part.Target] += scale * part.Factor * matrix[part.Source];
        }
    }

    private static bool Moves(ReadOnlySpan<int> slots, ReadOnlySpan<double> nodal)
    {
        foreach (int slot in slots)
        {
            if (nodal[slot] != 0)
            {
                return true;
            }
        }

        return false;
    }

    private void Couple(PatternBuilder builder, ReadOnlySpan<int> slots, List<int> equations)
    {
        equations.Clear();
        foreach (int slot in slots)
        {
            foreach (SlotTerm term in constraints.Row(slot))
            {
                if (term.Slot < constraints.EquationCount)
                {
                    equations.Add(term.Slot);
                }
            }
        }

        builder.Couple(CollectionsMarshal.AsSpan(equations));
    }

    private BatchMap Map(ElementBatch batch)
    {
        var start = new int[batch.Count + 1];
        var equations = new int[batch.Size];
        var parts = new List<Contribution>(batch.Count * batch.TriangleSize);
        for (int element = 0; element < batch.Count; element++)
        {
            ReadOnlySpan<int> slots = batch.Slots.AsSpan(element * batch.Size, batch.Size);
            bool isPlain = FindPlainEquations(slots, equations);
            for (int i = 0, entry = 0; i < slots.Length; i++)
            {
                for (int j = 0; j <= i; j++, entry++)
                {
                    if (isPlain)
                    {
                        parts.Add(new Contribution(entry, Pattern.Slot(equations[i], equations[j]), 1));
                    }
                    else
                    {
                        MapEntry(entry, slots[i], slots[j], i == j, parts);
                    }
                }
            }

            start[element + 1] = parts.Count;
        }

        return new BatchMap(start, parts);
    }

    /// <summary>Whether each slot is an unknown of its own, as in most elements of a mesh; if so, writes those unknowns.</summary>
    private bool FindPlainEquations(ReadOnlySpan<int> slots, Span<int> equations)
    {
        for (int i = 0; i < slots.Length; i++)
        {
            if (constraints.Row(slots[i]) is not [{ Factor: 1 } only]
                || only.Slot >= constraints.EquationCount
                || equations[..i].Contains(only.Slot))
            {
                return false;
            }

            equations[i] = only.Slot;
        }

        return true;
    }

    private void MapEntry(int source, int rowSlot, int columnSlot, bool isDiagonal, List<Contribution> parts)
    {
        int size = constraints.EquationCount;
        foreach (SlotTerm row in constraints.Row(rowSlot))
        {
            foreach (SlotTerm column in constraints.Row(columnSlot))
            {
                if (row.Slot < size && column.Slot < size && !(isDiagonal && row.Slot < column.Slot))
                {
                    // An entry off the element's diagonal stands for its mirror image too.
                    double copies = !isDiagonal && row.Slot == column.Slot ? 2 : 1;
                    parts.Add(new Contribution(source, Pattern.Slot(row.Slot, column.Slot), copies * row.Factor * column.Factor));
                }
            }
        }
    }

    private readonly record struct Contribution(int Source, int Target, double Factor);

    private sealed class BatchMap(int[] start, List<Contribution> parts)
    {
        public int[] Start { get; } = start;

        public ReadOnlySpan<Contribution> Parts => CollectionsMarshal.AsSpan(parts);
    }
}
