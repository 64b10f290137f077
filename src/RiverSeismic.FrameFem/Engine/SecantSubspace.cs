namespace RiverSeismic.FrameFem;

/// <summary>
/// Anderson's (Krylov) acceleration. Each move of the unknowns changes the correction that an old factorisation gives; the pairs
/// seen so far in a step are used to cancel as much of the next correction as they can.
/// </summary>
internal sealed class SecantSubspace(int length, int equations, int depth)
{
    // A change that is this nearly a combination of earlier ones carries only rounding.
    private const double Dependent = 1e-7;

    private readonly double[] moves = new double[depth * length];
    private readonly double[] changes = new double[depth * length];
    private readonly double[] lastUnknowns = new double[length];
    private readonly double[] lastCorrection = new double[length];
    private int count = -1;

    public void Clear() => count = -1;

    /// <summary>Replaces the plain correction at the given unknowns by the accelerated one.</summary>
    public void Accelerate(ReadOnlySpan<double> unknowns, Span<double> correction)
    {
        if (count < 0 || count == depth)
        {
            count = 0;
        }
        else
        {
            Learn(unknowns, correction);
        }

        unknowns.CopyTo(lastUnknowns);
        correction.CopyTo(lastCorrection);
        for (int k = 0; k < count; k++)
        {
            double share = VectorMath.Dot(Change(k)[..equations], lastCorrection);
            VectorMath.AddScaled(correction, share, Move(k));
            VectorMath.AddScaled(correction, -share, Change(k));
        }
    }

    /// <summary>Adds the latest pair, with its change made orthonormal to the others.</summary>
    private void Learn(ReadOnlySpan<double> unknowns, ReadOnlySpan<double> correction)
    {
        Span<double> move = Move(count);
        Span<double> change = Change(count);
        VectorMath.Combine(unknowns, -1, lastUnknowns, move);
        VectorMath.Combine(lastCorrection, -1, correction, change);
        double before = VectorMath.Norm(change[..equations]);
        for (int k = 0; k < count; k++)
        {
            double share = VectorMath.Dot(change[..equations], Change(k));
            VectorMath.AddScaled(change, -share, Change(k));
            VectorMath.AddScaled(move, -share, Move(k));
        }

        double after = VectorMath.Norm(change[..equations]);
        if (after > Dependent * Math.Max(before, VectorMath.Norm(correction[..equations])))
        {
            VectorMath.Scale(change, 1 / after);
            VectorMath.Scale(move, 1 / after);
            count++;
        }
        else
        {
            count = 0;
        }
    }

    private Span<double> Move(int k) => moves.AsSpan(k * length, length);

    private Span<double> Change(int k) => changes.AsSpan(k * length, length);
}
