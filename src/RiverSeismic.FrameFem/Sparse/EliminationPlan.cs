namespace RiverSeismic.FrameFem;

/// <summary>Everything about a factorisation that follows from the pattern alone. It is immutable, and made once.</summary>
internal abstract class EliminationPlan(SparsePattern pattern, Supernodes nodes)
{
    /// <summary>Up to this many multiplications per equation, dense blocks cost more to set up than they save.</summary>
    private const double ColumnwiseLimit = 40;

    /// <summary>A pivot that has lost all but this fraction of its diagonal term is rounding error.</summary>
    private const double SmallestPivot = 1e-12;

    public Supernodes Nodes => nodes;

    /// <summary>The numbers that hold L.</summary>
    public abstract int FactorLength { get; }

    /// <summary>The scratch numbers that a factorisation or a solution needs.</summary>
    public abstract int WorkLength { get; }

    public static EliminationPlan For(SparsePattern pattern)
    {
        var graph = new EquationGraph(pattern);
        EliminationTree tree = MinimumFill.Order(graph);
        return tree.Operations() <= ColumnwiseLimit * pattern.Size
            ? new ColumnwisePlan(pattern, new Supernodes(graph, tree))
            : new MultifrontalPlan(pattern, new Supernodes(graph, tree.Relaxed().Postordered()));
    }

    /// <summary>Computes L and D, and returns the position of the first unusable pivot, or -1.</summary>
    public abstract int Factorise(ReadOnlySpan<double> values, double[] factor, double[] pivots, double[] work, LaneWidth lanes);

    /// <summary>Replaces x, in pivot order and with one spare zero at its end, by L⁻¹ x.</summary>
    public abstract void Forward(double[] factor, double[] x, double[] work);

    /// <summary>Replaces x by L⁻ᵀ x.</summary>
    public abstract void Backward(double[] factor, double[] x, double[] work);

    /// <summary>Whether a pivot can be divided by, given the least size that <see cref="SetPivotFloors"/> allowed it.</summary>
    internal static bool IsUsable(double pivot, double floor) => Math.Abs(pivot) > floor && double.IsFinite(pivot);

    protected void SetPivotFloors(ReadOnlySpan<double> values, double[] pivots)
    {
        for (int equation = 0; equation < pattern.Size; equation++)
        {
            pivots[nodes.Positions[equation]] = SmallestPivot * Math.Abs(values[pattern.DiagonalSlot(equation)]);
        }
    }
}
