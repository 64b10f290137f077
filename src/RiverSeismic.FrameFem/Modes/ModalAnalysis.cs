namespace RiverSeismic.FrameFem;

/// <summary>Natural periods and modes (固有値解析), with the initial stiffness of every element.</summary>
public static class ModalAnalysis
{
    internal const int MostModes = 500;

    /// <summary>Finds the modes with the longest periods: as many as asked for, up to 500, or all that the masses allow.</summary>
    /// <exception cref="CalculationException">The model is a mechanism.</exception>
    public static ModalResult Run(FemModel model, int count, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var faults = new InputFaults("The modal analysis");
        faults.InRange(count, 1, MostModes, "The number of modes");
        faults.ThrowIfAny();

        var structure = new Structure(model, []);
        SparsePattern pattern = structure.Assembler.Pattern;
        var mass = new double[pattern.SlotCount];
        structure.Assembler.AddDiagonal(structure.Mass, mass);
        faults.Require(Array.Exists(mass, value => value > 0), $"The model has no mass that is free to move.");
        faults.ThrowIfAny();

        var factor = new LdlFactor(pattern);
        Mechanisms.Factorise(structure, structure.InitialStiffness, factor);
        Eigenpairs pairs = LowestModes.Find(
            pattern, structure.InitialStiffness, factor, mass, Math.Min(count, pattern.Size), cancellationToken);
        return new ModalResult(structure, pairs);
    }
}
