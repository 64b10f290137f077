namespace RiverSeismic.FrameFem;

/// <summary>The equations of one load step or time step. The vector of unknowns may end with entries that have no equation.</summary>
internal interface IEquilibriumProblem
{
    /// <summary>
    /// Updates the elements, writes the unbalanced forces, and returns their size over the tolerance: 1 or less has converged.
    /// </summary>
    double Residual(ReadOnlySpan<double> unknowns, Span<double> residual);

    /// <summary>Factorises the tangent at the last <see cref="Residual"/>, and says whether that succeeded.</summary>
    bool Factorise();

    /// <summary>Turns a residual into a correction of the unknowns, with the last factorisation.</summary>
    void Solve(Span<double> vector);

    /// <summary>The work that a correction's own change of load does over its displacements.</summary>
    double LoadWork(ReadOnlySpan<double> correction) => 0;
}
