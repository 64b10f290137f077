namespace RiverSeismic.FrameFem;

/// <summary>
/// Finds equilibrium in one step: Newton's method with a line search, in which a factorisation is kept, under secant acceleration,
/// until the extra iterations that it causes have cost as much as a new one.
/// </summary>
/// <param name="length">The number of unknowns.</param>
/// <param name="equations">How many of them, from the first, have an equation.</param>
/// <param name="depth">The most secant pairs kept.</param>
internal sealed class EquilibriumIteration(int length, int equations, int depth = 10)
{
    private const int MostLineSearches = 24;

    // A search along a correction ends when the work of the residual has fallen to this part of its first value.
    private const double SlackWork = 0.5;

    private readonly SecantSubspace subspace = new(length, equations, depth);
    private readonly double[] residual = new double[length];
    private readonly double[] correction = new double[length];
    private readonly double[] start = new double[length];
    private double debt;

    /// <summary>How many iterations cost as much as one factorisation. Infinity keeps the problem's factorisation as it is.</summary>
    public double FactorisationCost { get; set; } = double.PositiveInfinity;

    public int MaximumIterations { get; set; } = 40;

    /// <summary>The corrections made so far, over all steps.</summary>
    public int Iterations { get; private set; }

    /// <summary>The unbalanced forces at the last evaluation.</summary>
    public ReadOnlySpan<double> Residual => residual.AsSpan(0, equations);

    /// <summary>Improves a first guess until it has converged. The problem must hold a factorisation, and is left at the answer.</summary>
    public bool Solve(IEquilibriumProblem problem, Span<double> unknowns)
    {
        double error = problem.Residual(unknowns, residual);
        double previous = double.PositiveInfinity;
        subspace.Clear();
        for (int iteration = 0; iteration < MaximumIterations && error > 1 && double.IsFinite(error); iteration++)
        {
            debt += iteration > 0 ? 1 : 0;
            if (double.IsFinite(FactorisationCost) && (debt >= FactorisationCost || error >= previous))
            {
                if (!problem.Factorise())
                {
                    return false;
                }

                debt = 0;
                subspace.Clear();
            }

            residual.CopyTo(correction, 0);
            problem.Solve(correction);
            subspace.Accelerate(unknowns, correction);
            previous = error;
            error = Advance(problem, unknowns, error);
            Iterations++;
        }

        return error <= 1;
    }

    /// <summary>Applies the correction, or a part of it where the whole would overshoot, and returns the new error.</summary>
    private double Advance(IEquilibriumProblem problem, Span<double> unknowns, double error)
    {
        ReadOnlySpan<double> move = correction.AsSpan(0, equations);
        double loadWork = problem.LoadWork(correction);
        double firstWork = VectorMath.Dot(move, residual) + loadWork;
        unknowns.CopyTo(start);
        VectorMath.Combine(start, 1, correction, unknowns);
        double next = problem.Residual(unknowns, residual);
        if (next < 0.9 * error || !(firstWork > 0))
        {
            return next;
        }

        (double low, double high, double part) = (0, 1, 1);
        for (int search = 0; search < MostLineSearches; search++)
        {
            double work = VectorMath.Dot(move, residual) + (1 - part) * loadWork;
            if (Math.Abs(work) <= SlackWork * firstWork || (part == 1 && work > 0))
            {
                break;
            }

            (low, high) = work > 0 ? (part, high) : (low, part);

            // A nearly singular tangent overshoots by orders of magnitude, so the search closes in geometrically.
            part = low > 0 ? Math.Sqrt(low * high) : high * (search == 0 ? 0.5 : 0.1);
            VectorMath.Combine(start, part, correction, unknowns);
            next = problem.Residual(unknowns, residual);
        }

        return next;
    }
}
