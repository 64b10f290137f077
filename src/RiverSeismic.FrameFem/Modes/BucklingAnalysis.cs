namespace RiverSeismic.FrameFem;

/// <summary>Linear buckling analysis (線形座屈解析): flexural buckling under the beams' elastic axial forces.</summary>
public static class BucklingAnalysis
{
    /// <summary>Finds the lowest factors on a pattern, on top of held loads, at which the elastic model buckles.</summary>
    /// <remarks>
    /// Each beam deflects as a cubic, so divide a member in compression into four or more. Yielding, imperfections and
    /// lateral-torsional buckling are left out, so the factors are upper bounds.
    /// </remarks>
    /// <exception cref="CalculationException">The model is a mechanism, the held loads buckle it, or the pattern cannot.</exception>
    public static IReadOnlyList<BucklingMode> Run(
        FemModel model, IReadOnlyList<LoadCase> held, LoadCase pattern, int count = 1, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(held);
        ArgumentNullException.ThrowIfNull(pattern);
        var structure = new Structure(model, [.. held, pattern]);
        Validate(model, [.. held, pattern], count);

        SparsePattern sparse = structure.Assembler.Pattern;
        var factor = new LdlFactor(sparse);
        Mechanisms.Factorise(structure, structure.InitialStiffness, factor);
        double[] stiffness = [.. structure.InitialStiffness];
        foreach (LoadCase load in held)
        {
            AddGeometricStiffness(structure, AxialForces(structure, factor), 1, stiffness);
        }

        double[] forces = AxialForces(structure, factor);
        if (!(forces.Min() < -1e-9 * forces.Max(Math.Abs)))
        {
            throw new CalculationException($"The pattern \"{pattern.Name}\" compresses no beam, so it cannot buckle the model.");
        }

        var softening = new double[sparse.SlotCount];
        AddGeometricStiffness(structure, forces, -1, softening);
        if (factor.Factorise(stiffness) is not { Succeeded: true, NegativePivots: 0 })
        {
            throw new CalculationException("The model buckles under the held loads alone.");
        }

        Eigenpairs pairs = LowestModes.Find(sparse, stiffness, factor, softening, Math.Min(count, sparse.Size), cancellationToken);
        var shapes = new ShapeMaker(new Structure(model, []));
        return pairs.Values.Length > 0
            ? [.. pairs.Values.Zip(pairs.Vectors, (value, vector) => new BucklingMode(value, vector, shapes))]
            : throw new CalculationException($"No beam that \"{pattern.Name}\" compresses is free to buckle; divide the members.");
    }

    private static void Validate(FemModel model, LoadCase[] loads, int count)
    {
        var faults = new InputFaults("The buckling analysis");
        faults.InRange(count, 1, ModalAnalysis.MostModes, "The number of modes");
        faults.Require(
            model.FirstRigidArm is null,
            $"The force in the rigid link or zone from {model.FirstRigidArm} would be left out; use a stiff beam.");
        foreach (Element bar in model.Elements.OfType<Spring>().Where(bar => bar.HasExtent))
        {
            faults.Add($"The force in spring \"{bar.Name}\", which has a length, would be left out; use a pinned beam.");
        }

        faults.Require(loads.All(load => load.Installed.Count + load.Frozen.Count == 0), $"A load case installs or freezes elements.");
        faults.ThrowIfAny();
    }

    /// <summary>The mean axial force of each element under the next load case alone, with the initial stiffness.</summary>
    private static double[] AxialForces(Structure structure, LdlFactor factor)
    {
        structure.BeginStage();
        var freedoms = new double[structure.Constraints.FreedomCount];
        var nodal = new double[structure.Mass.Length];
        structure.EffectiveLoad(freedoms.AsSpan(0, structure.EquationCount));
        factor.Solve(freedoms.AsSpan(0, structure.EquationCount));
        structure.Loads[structure.Stage].Supports.CopyTo(freedoms, structure.EquationCount);
        structure.Constraints.Expand(freedoms, nodal);
        return [.. structure.Model.Elements.Select(element => element is Beam beam ? AxialForce(structure, beam, nodal) : 0)];
    }

    private static double AxialForce(Structure structure, Beam beam, double[] nodal)
    {
        (StagedBatch staged, int index) = structure.PlaceOf(beam);
        BasicResponse response = ((BeamBatch)staged.Batch).Response;
        var tangent = new double[response.Size * response.Size];
        response.Tangent(index, tangent);
        SlotTerm[][] deformations = BeamKinematics.Deformations(beam);
        return deformations.Select((terms, i) => tangent[i] * terms.Sum(term => term.Factor * nodal[term.Slot])).Sum();
    }

    private static void AddGeometricStiffness(Structure structure, double[] forces, double scale, double[] values)
    {
        foreach (StagedBatch staged in structure.Batches.Where(staged => staged.Batch is BeamBatch))
        {
            structure.Assembler.Add(staged.Batch, values, staged.Elements.Select(beam => BeamKinematics.GeometricStiffness(
                (Beam)beam, scale * forces[beam.Index])));
        }
    }
}
