using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace RiverSeismic.FrameFem;

/// <summary>The largest eigenvalues of a symmetric operator that has none below zero, with full reorthogonalisation.</summary>
internal sealed class Lanczos(int size, Action<double[], double[]> apply)
{
    /// <summary>The residual of an accepted pair, over its value. The value's own error is about the square of this.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>Below this fraction of the largest eigenvalue, a number is rounding error.</summary>
    private const double Negligible = 1e-14;

    // Seeded, so that the same model always gives the same shapes.
    private readonly Random random = new(1);
    private double scale;

    /// <summary>The pairs found so far, largest first.</summary>
    public List<(double Value, double[] Vector)> Found { get; } = [];

    public double LargestOfLastRun { get; private set; }

    /// <summary>Runs once for the wanted number of pairs, orthogonally to those found. False if only zeros are left.</summary>
    public bool FindMore(int wanted, CancellationToken cancellationToken)
    {
        List<double[]> basis = [];
        List<double> diagonal = [];
        List<double> couplings = [];
        double[] next = RandomVector();
        double norm = Orthogonalise(next, basis);
        int nextCheck = (3 * wanted) + 2;
        while (basis.Count + Found.Count < size)
        {
            cancellationToken.ThrowIfCancellationRequested();
            VectorMath.Scale(next, 1 / norm);
            basis.Add(next);
            next = GC.AllocateUninitializedArray<double>(size);
            apply(basis[^1], next);
            diagonal.Add(VectorMath.Dot(basis[^1], next));
            VectorMath.AddScaled(next, -diagonal[^1], basis[^1]);
            if (basis.Count > 1)
            {
                VectorMath.AddScaled(next, -norm, basis[^2]);
            }

            norm = Orthogonalise(next, basis);
            if (!double.IsFinite(norm))
            {
                throw new CalculationException("The natural modes cannot be found, because a mass or a stiffness is not a number.");
            }

            couplings.Add(norm);
            scale = Math.Max(scale, diagonal[^1]);
            bool exhausted = norm <= Negligible * scale || basis.Count + Found.Count == size;
            if (exhausted || basis.Count >= nextCheck)
            {
                Evd<double> ritz = Decompose(diagonal, couplings);
                if (exhausted || HasConverged(ritz, wanted, norm))
                {
                    return Keep(ritz, basis, wanted);
                }

                nextCheck = basis.Count + Math.Max(2, basis.Count / 10);
            }
        }

        return false;
    }

    private static Evd<double> Decompose(List<double> diagonal, List<double> couplings) => Matrix<double>.Build
        .Dense(diagonal.Count, diagonal.Count, (i, j) => i == j ? diagonal[i] : Math.Abs(i - j) == 1 ? couplings[Math.Min(i, j)] : 0)
        .Evd(Symmetricity.Symmetric);

    private double[] RandomVector()
    {
        double[] vector = new double[size];
        for (int i = 0; i < size; i++)
        {
            vector[i] = random.NextDouble() - 0.5;
        }

        return vector;
    }

    /// <summary>Removes what the vector shares with the found vectors and the basis, and returns the length of the rest.</summary>
    private double Orthogonalise(double[] vector, List<double[]> basis)
    {
        double norm = VectorMath.Norm(vector);
        double before;
        do
        {
            foreach (double[] other in Found.Select(pair => pair.Vector).Concat(basis))
            {
                VectorMath.AddScaled(vector, -VectorMath.Dot(other, vector), other);
            }

            before = norm;
            norm = VectorMath.Norm(vector);
        }
        while (norm < 0.5 * before);
        return norm;
    }

    private bool HasConverged(Evd<double> ritz, int wanted, double coupling)
    {
        int last = ritz.EigenValues.Count - 1;
        return Enumerable.Range(last + 1 - wanted, wanted).All(k =>
            Math.Abs(coupling * ritz.EigenVectors[last, k]) <= (Tolerance * ritz.EigenValues[k].Real) + (Negligible * scale));
    }

    private bool Keep(Evd<double> ritz, List<double[]> basis, int wanted)
    {
        int before = Found.Count;
        LargestOfLastRun = ritz.EigenValues[basis.Count - 1].Real;
        scale = Math.Max(scale, LargestOfLastRun);
        for (int k = basis.Count - 1; k >= Math.Max(0, basis.Count - wanted) && ritz.EigenValues[k].Real > 10 * Negligible * scale; k--)
        {
            double[] vector = new double[size];
            for (int j = 0; j < basis.Count; j++)
            {
                VectorMath.AddScaled(vector, ritz.EigenVectors[j, k], basis[j]);
            }

            Found.Add((ritz.EigenValues[k].Real, vector));
        }

        Found.Sort((a, b) => b.Value.CompareTo(a.Value));
        return Found.Count > before;
    }
}
