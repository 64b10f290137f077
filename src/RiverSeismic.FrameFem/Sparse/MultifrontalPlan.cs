using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// The supernodal path. Each supernode is a dense front that gathers its matrix terms and its children's updates, eliminates
/// its own columns, and leaves its update on a stack (Duff and Reid 1983).
/// </summary>
internal sealed unsafe class MultifrontalPlan : EliminationPlan
{
    private const long LargestFactor = 500_000_000;

    private readonly IndexLists slots;
    private readonly int[] placeInFront;

    // Parallel to the supernodes' rows: where each border row lies in the parent's front.
    private readonly int[] rowInParent;
    private readonly int frontLength;
    private readonly int scratchLength;

    public MultifrontalPlan(SparsePattern pattern, Supernodes nodes)
        : base(pattern, nodes)
    {
        long factorLength = 0;
        long stack = 0;
        long deepest = 0;
        int tallest = 0;
        for (int node = 0; node < nodes.Count; node++)
        {
            factorLength += Panel.Length(nodes.Widths[node], nodes.Rows[node].Length);
            tallest = Math.Max(tallest, nodes.Rows[node].Length);
            foreach (int child in nodes.Children[node])
            {
                stack -= Triangle(nodes.Borders[child]);
            }

            stack += Triangle(nodes.Borders[node]);
            deepest = Math.Max(deepest, stack);
        }

        if (factorLength + deepest + (2 * Triangle(tallest)) > LargestFactor)
        {
            throw new CalculationException("The model is too large: its factorised stiffness matrix would take more than 4 GB.");
        }

        FactorLength = (int)factorLength;
        frontLength = Front.StrideFor(tallest) * tallest;
        scratchLength = Supernodes.Tile * tallest;
        WorkLength = frontLength + scratchLength + (int)deepest + Lanes.Most;
        rowInParent = new int[nodes.Rows.ItemCount];
        placeInFront = GC.AllocateUninitializedArray<int>(pattern.SlotCount);
        slots = MapFronts(pattern);
    }

    public override int FactorLength { get; }

    public override int WorkLength { get; }

    public override int Factorise(ReadOnlySpan<double> values, double[] factor, double[] pivots, double[] work, LaneWidth lanes)
    {
        SetPivotFloors(values, pivots);
        fixed (double* l = factor, d = pivots, space = work)
        {
            return lanes switch
            {
                LaneWidth.Vector512 => Factorise<Lanes512>(values, l, d, space),
                LaneWidth.Vector256 => Factorise<Lanes256>(values, l, d, space),
                _ => Factorise<Lanes128>(values, l, d, space),
            };
        }
    }

    public override void Forward(double[] factor, double[] x, double[] work) => Forward<double>(factor, x, work);

    public override void Backward(double[] factor, double[] x, double[] work) => Backward<double>(factor, x, work);

    /// <summary>Replaces x by L⁻¹ x, with L stored as double or as float.</summary>
    [MethodImpl(Lanes.Kernel)]
    public void Forward<T>(T[] factor, double[] x, double[] work)
        where T : unmanaged
    {
        fixed (T* l = factor)
        fixed (double* y = x, local = work)
        fixed (int* starts = Nodes.Rows.Starts, rows = Nodes.Rows.Items, widths = Nodes.Widths)
        {
            T* panel = l;
            for (int node = 0, count = Nodes.Count; node < count; node++)
            {
                panel = Panel.Forward(panel, widths[node], rows + starts[node], starts[node + 1] - starts[node], y, local);
            }
        }
    }

    [MethodImpl(Lanes.Kernel)]
    public void Backward<T>(T[] factor, double[] x, double[] work)
        where T : unmanaged
    {
        fixed (T* l = factor)
        fixed (double* y = x, local = work)
        fixed (int* starts = Nodes.Rows.Starts, rows = Nodes.Rows.Items, widths = Nodes.Widths)
        {
            T* end = l + FactorLength;
            for (int node = Nodes.Count - 1; node >= 0; node--)
            {
                end = Panel.Backward(end, widths[node], rows + starts[node], starts[node + 1] - starts[node], y, local);
            }
        }
    }

    private static long Triangle(long size) => size * (size + 1) / 2;

    [MethodImpl(Lanes.Kernel)]
    private int Factorise<T>(ReadOnlySpan<double> values, double* panel, double* pivots, double* work)
        where T : unmanaged, ILanes<T>
    {
        double* scratch = work + frontLength;
        double* top = scratch + scratchLength;
        int first = 0;
        for (int node = 0; node < Nodes.Count; node++)
        {
            int width = Nodes.Widths[node];
            var front = new Front(work, width, Nodes.Borders[node]);
            front.Clear<T>();
            for (int k = slots.Starts[node], end = slots.Starts[node + 1]; k < end; k++)
            {
                work[placeInFront[k]] = values[slots.Items[k]];
            }

            ReadOnlySpan<int> children = Nodes.Children[node];
            for (int k = children.Length - 1; k >= 0; k--)
            {
                int child = children[k];
                top -= Triangle(Nodes.Borders[child]);
                front.Add(top, rowInParent.AsSpan(Nodes.Rows.Starts[child], Nodes.Borders[child]));
            }

            int failed = front.Eliminate<T>(pivots + first, scratch);
            if (failed >= 0)
            {
                return first + failed;
            }

            panel = front.StorePanel(panel);
            top = front.StoreUpdate<T>(top);
            first += width;
        }

        return -1;
    }

    /// <summary>Finds the front and the place in it of every slot, and of every row of a child's update.</summary>
    private IndexLists MapFronts(SparsePattern pattern)
    {
        int[] nodeAt = new int[pattern.Size];
        for (int node = 0; node < Nodes.Count; node++)
        {
            nodeAt.AsSpan(Nodes.Rows[node][0], Nodes.Widths[node]).Fill(node);
        }

        int[] positions = Nodes.Positions;
        int[] nodeOfSlot = GC.AllocateUninitializedArray<int>(pattern.SlotCount);
        int[] rowOfSlot = GC.AllocateUninitializedArray<int>(pattern.SlotCount);
        for (int row = 0, slot = 0; row < pattern.Size; row++)
        {
            foreach (int column in pattern.Rows[row])
            {
                rowOfSlot[slot] = positions[row];
                nodeOfSlot[slot++] = Math.Min(nodeAt[positions[row]], nodeAt[positions[column]]);
            }
        }

        IndexLists slotsOfNode = IndexLists.Group(nodeOfSlot, Nodes.Count);
        int[] local = new int[pattern.Size + 1];
        for (int node = 0; node < Nodes.Count; node++)
        {
            ReadOnlySpan<int> rows = Nodes.Rows[node];
            for (int k = 0; k < rows.Length; k++)
            {
                local[rows[k]] = k;
            }

            for (int k = slotsOfNode.Starts[node]; k < slotsOfNode.Starts[node + 1]; k++)
            {
                int slot = slotsOfNode.Items[k];
                int a = local[rowOfSlot[slot]];
                int b = local[positions[pattern.Rows.Items[slot]]];
                placeInFront[k] = (Math.Min(a, b) * Front.StrideFor(rows.Length)) + Math.Max(a, b);
            }

            foreach (int child in Nodes.Children[node])
            {
                int next = Nodes.Rows.Starts[child];
                foreach (int row in Nodes.Border(child))
                {
                    rowInParent[next++] = local[row];
                }
            }
        }

        return slotsOfNode;
    }
}
