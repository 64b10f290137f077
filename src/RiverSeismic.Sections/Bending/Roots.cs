using MathNet.Numerics.RootFinding;

namespace RiverSeismic.Sections;

/// <summary>A bracketed root search that never returns its last guess.</summary>
internal static class Roots
{
    private const double Accuracy = 1e-14;
    private const double MostResidual = 1e-7;

    /// <summary>The root of a residual of order one that rises through zero in the range, or null if the range holds none.</summary>
    public static double? Rising(Func<double, double> residual, double from, double to, string subject)
    {
        (double first, double last) = (residual(from), residual(to));
        if (first > 1e-12 || last < -1e-12)
        {
            return null;
        }

        if (first >= 0 || last <= 0)
        {
            return first >= 0 ? from : to;
        }

        double span = to - from;
        return Brent.TryFindRoot(share => residual(from + (share * span)), 0, 1, Accuracy, 300, out double root)
            && Math.Abs(residual(from + (root * span))) <= MostResidual
            ? from + (root * span)
            : throw new CalculationException($"{subject}: the search for equilibrium did not converge.");
    }
}
