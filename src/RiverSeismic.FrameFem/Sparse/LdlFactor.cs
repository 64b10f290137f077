using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>
/// A = L D Lᵀ of a sparse symmetric matrix, in the pattern's fixed pivot order. The matrix may be indefinite as long as no pivot
/// vanishes. Factorising and solving allocate nothing; an instance serves one thread.
/// </summary>
internal sealed class LdlFactor
{
    private readonly EliminationPlan plan;
    private readonly LaneWidth lanes;
    private readonly double[] factor;
    private readonly double[] inversePivots;
    private readonly double[] ordered;
    private readonly double[] work;
    private float[] rounded = [];

    // The plan that solves with the rounded terms, while they are in use.
    private MultifrontalPlan? roundedPlan;

    public LdlFactor(SparsePattern pattern, LaneWidth? lanes = null)
    {
        plan = pattern.Plan;
        this.lanes = lanes ?? Lanes.Fastest;
        factor = GC.AllocateUninitializedArray<double>(plan.FactorLength);
        inversePivots = new double[pattern.Size];
        ordered = new double[pattern.Size + 1];
        work = new double[plan.WorkLength];
    }

    /// <summary>The outcome of the last factorisation.</summary>
    public FactorStatus Status { get; private set; } = new(0, 0, -1);

    [MethodImpl(Lanes.Kernel)]
    public FactorStatus Factorise(ReadOnlySpan<double> values)
    {
        int[] equations = plan.Nodes.Equations;
        roundedPlan = null;
        int failed = plan.Factorise(values, factor, inversePivots, work, lanes);
        int negatives = 0;
        int firstNegative = -1;
        for (int position = (failed < 0 ? equations.Length : failed) - 1; position >= 0; position--)
        {
            inversePivots[position] = 1 / inversePivots[position];
            if (inversePivots[position] < 0)
            {
                negatives++;
                firstNegative = equations[position];
            }
        }

        Status = new FactorStatus(failed < 0 ? -1 : equations[failed], negatives, firstNegative);
        return Status;
    }

    /// <summary>
    /// Until the next factorisation, solves with L rounded to single precision, which halves the memory that a solution reads.
    /// It is for iterations that measure their own residual. Only the first call allocates.
    /// </summary>
    [MethodImpl(Lanes.Kernel)]
    public void Round()
    {
        // Adding and subtracting this clears the terms that would be subnormal as floats, which some processors convert slowly.
        const double Flush = 1e-15;
        roundedPlan = plan as MultifrontalPlan;
        if (roundedPlan is null)
        {
            return;
        }

        float[] terms = rounded = rounded.Length > 0 ? rounded : GC.AllocateUninitializedArray<float>(factor.Length);
        for (int i = 0; i < terms.Length; i++)
        {
            terms[i] = (float)(factor[i] + Flush - Flush);
        }
    }

    /// <summary>Replaces x by A⁻¹ x.</summary>
    public void Solve(Span<double> x) => Solve(x, x);

    /// <summary>Sets x = A⁻¹ b.</summary>
    public void Solve(ReadOnlySpan<double> b, Span<double> x)
    {
        Forward(b);
        VectorMath.Multiply(inversePivots, ordered, ordered);
        Backward(x);
    }

    /// <summary>The diagonal of D^(-1/2). With it a positive definite matrix is R Rᵀ, where R = L D^(1/2).</summary>
    public double[] InverseRoots() => Array.ConvertAll(inversePivots, Math.Sqrt);

    /// <summary>Sets y = R⁻¹ b.</summary>
    public void SolveRoot(ReadOnlySpan<double> inverseRoots, ReadOnlySpan<double> b, Span<double> y)
    {
        Forward(b);
        VectorMath.Multiply(inverseRoots, ordered, y);
    }

    /// <summary>Sets x = R⁻ᵀ y.</summary>
    public void SolveRootTransposed(ReadOnlySpan<double> inverseRoots, ReadOnlySpan<double> y, Span<double> x)
    {
        VectorMath.Multiply(inverseRoots, y, ordered);
        Backward(x);
    }

    [MethodImpl(Lanes.Kernel)]
    private void Forward(ReadOnlySpan<double> b)
    {
        if (!Status.Succeeded && !b.IsEmpty)
        {
            throw new InvalidOperationException("The matrix has not been factorised.");
        }

        int[] equations = plan.Nodes.Equations;
        double[] y = ordered;
        for (int position = 0; position < equations.Length; position++)
        {
            y[position] = b[equations[position]];
        }

        y[^1] = 0;
        if (roundedPlan is null)
        {
            plan.Forward(factor, y, work);
        }
        else
        {
            roundedPlan.Forward(rounded, y, work);
        }
    }

    [MethodImpl(Lanes.Kernel)]
    private void Backward(Span<double> x)
    {
        int[] positions = plan.Nodes.Positions;
        double[] y = ordered;
        if (roundedPlan is null)
        {
            plan.Backward(factor, y, work);
        }
        else
        {
            roundedPlan.Backward(rounded, y, work);
        }

        for (int equation = 0; equation < positions.Length; equation++)
        {
            x[equation] = y[positions[equation]];
        }
    }
}
