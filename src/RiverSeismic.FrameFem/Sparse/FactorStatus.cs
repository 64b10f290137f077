namespace RiverSeismic.FrameFem;

/// <summary>How a factorisation went.</summary>
/// <param name="FailedEquation">The equation whose pivot vanished or is not a number, or -1. It takes part in a mechanism.</param>
/// <param name="NegativePivots">The number of negative eigenvalues of the matrix.</param>
/// <param name="FirstNegativeEquation">The equation of the first negative pivot, or -1.</param>
internal readonly record struct FactorStatus(int FailedEquation, int NegativePivots, int FirstNegativeEquation)
{
    public bool Succeeded => FailedEquation < 0;
}
