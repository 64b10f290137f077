namespace RiverSeismic.FrameFem;

/// <summary>Finds out whether an unloaded structure can move without resistance, and where.</summary>
internal static class Mechanisms
{
    // A movement whose energy is this small a part of what its freedoms would store one by one is held only by rounding error.
    private const double SmallestStiffness = 1e-14;

    /// <summary>Factorises an elastic stiffness matrix, or throws the error that names the mechanism.</summary>
    public static void Factorise(Structure structure, double[] stiffness, LdlFactor factor)
    {
        FactorStatus status = factor.Factorise(stiffness);
        int equation = !status.Succeeded ? status.FailedEquation
            : status.NegativePivots > 0 ? status.FirstNegativeEquation
            : HiddenMechanism(structure.Assembler.Pattern, stiffness, factor);
        if (equation >= 0)
        {
            throw new CalculationException(
                $"The model is a mechanism: nothing holds {structure.Describe(equation)}. " +
                "Add a support, a spring or a member there; if a very stiff member stands for a rigid one, use a rigid link.");
        }
    }

    /// <summary>Rounding can leave a mechanism a small positive pivot. It then swamps the answer to an arbitrary load.</summary>
    private static int HiddenMechanism(SparsePattern pattern, double[] stiffness, LdlFactor factor)
    {
        const double GoldenRatio = 0.6180339887498949;
        var load = new double[pattern.Size];
        var movement = new double[pattern.Size];
        for (int i = 0; i < load.Length; i++)
        {
            double turn = (i + 1) * GoldenRatio;
            load[i] = (turn - Math.Floor(turn) - 0.4) * Math.Sqrt(stiffness[pattern.DiagonalSlot(i)]);
        }

        factor.Solve(load, movement);
        (double sum, double most, int equation) = (0, 0, -1);
        for (int i = 0; i < load.Length; i++)
        {
            double energy = stiffness[pattern.DiagonalSlot(i)] * movement[i] * movement[i];
            sum += energy;
            (most, equation) = energy > most ? (energy, i) : (most, equation);
        }

        return VectorMath.Dot(load, movement) < SmallestStiffness * sum ? equation : -1;
    }
}
