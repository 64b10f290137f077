namespace RiverSeismic.FrameFem;

/// <summary>Solutions of K φ = λ M φ.</summary>
/// <param name="Values">λ = ω², ascending.</param>
/// <param name="Vectors">φ, scaled so that φᵀ M φ = 1.</param>
internal sealed record Eigenpairs(double[] Values, double[][] Vectors);

/// <summary>
/// The lowest modes, by Lanczos iteration on R⁻¹ M R⁻ᵀ, where K = R Rᵀ. Its eigenvalues are 1/λ, so directions without mass
/// are harmless zeros. One run finds a repeated mode only once; a Sturm count shows what is missing, and further runs find it.
/// </summary>
internal sealed class LowestModes
{
    private readonly LdlFactor stiffness;
    private readonly CompactMatrix mass;
    private readonly double[] inverseRoots;
    private readonly double[] shape;
    private readonly double[] inertia;

    private LowestModes(SparsePattern pattern, LdlFactor stiffness, double[] mass)
    {
        this.stiffness = stiffness;
        this.mass = new CompactMatrix(pattern, mass);
        inverseRoots = stiffness.InverseRoots();
        shape = new double[pattern.Size];
        inertia = new double[pattern.Size];
    }

    /// <summary>Finds the modes; fewer than <paramref name="count"/> if the mass matrix has a lower rank.</summary>
    public static Eigenpairs Find(
        SparsePattern pattern, double[] stiffness, LdlFactor factor, double[] mass, int count, CancellationToken cancellationToken)
    {
        if (!factor.Status.Succeeded || factor.Status.NegativePivots > 0)
        {
            throw new CalculationException("The structure has no natural modes, because its stiffness is not positive in every direction.");
        }

        var modes = new LowestModes(pattern, factor, mass);
        var lanczos = new Lanczos(pattern.Size, modes.Apply);
        int missing = count;
        while (missing > 0 && lanczos.FindMore(missing, cancellationToken))
        {
            missing = count - lanczos.Found.Count;
            if (missing <= 0)
            {
                double shift = (1 - 1e-5) / lanczos.Found[count - 1].Value;
                int below = lanczos.Found.Count(pair => pair.Value * shift > 1);

                // A run that began above the shift proves that nothing is left below it, whatever rounding does to the count.
                missing = lanczos.LargestOfLastRun * shift <= 1 ? 0 : Math.Min(count, CountBelow(shift, pattern, stiffness, mass) - below);
            }
        }

        (double Value, double[] Vector)[] lowest = [.. lanczos.Found.Take(count)];
        return new Eigenpairs(Array.ConvertAll(lowest, pair => 1 / pair.Value), Array.ConvertAll(lowest, modes.ToShape));
    }

    private static int CountBelow(double shift, SparsePattern pattern, double[] stiffness, double[] mass)
    {
        double[] shifted = GC.AllocateUninitializedArray<double>(pattern.SlotCount);
        VectorMath.Combine(stiffness.AsSpan(0, shifted.Length), -shift, mass, shifted);
        FactorStatus status = new LdlFactor(pattern).Factorise(shifted);
        return status.Succeeded ? status.NegativePivots : pattern.Size + 1;
    }

    private void Apply(double[] vector, double[] result)
    {
        stiffness.SolveRootTransposed(inverseRoots, vector, shape);
        mass.Multiply(shape, inertia);
        stiffness.SolveRoot(inverseRoots, inertia, result);
    }

    private double[] ToShape((double Value, double[] Vector) pair)
    {
        stiffness.SolveRootTransposed(inverseRoots, pair.Vector, pair.Vector);
        mass.Multiply(pair.Vector, inertia);
        VectorMath.Scale(pair.Vector, 1 / Math.Sqrt(VectorMath.Dot(pair.Vector, inertia)));
        return pair.Vector;
    }
}
