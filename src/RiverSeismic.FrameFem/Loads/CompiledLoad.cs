namespace RiverSeismic.FrameFem;

/// <summary>A load case at a factor of one, on the independent freedoms of one model.</summary>
internal sealed class CompiledLoad
{
    public CompiledLoad(LoadCase load, FemModel model, Constraints constraints, double[] nodalMass)
    {
        var faults = new InputFaults($"Load case \"{load.Name}\"");
        faults.Require(load.Models.All(owner => owner == model), $"It loads a node or an element of another model.");
        faults.Positive(load.Steps, "The number of steps");
        faults.ThrowIfAny();

        Name = load.Name;
        Steps = load.Steps;
        HasMoments = load.HasMoments;
        MemberLoads = load.MemberLoads.ToLookup(entry => entry.Beam, entry => entry.Load);
        Forces = new double[constraints.FreedomCount];
        constraints.Reduce(NodalForces(load, model, constraints, nodalMass, faults), Forces);
        Supports = SupportDisplacements(load, model, constraints, faults);
        MovesSupports = Supports.Any(value => value != 0);
        faults.ThrowIfAny();
    }

    public string Name { get; }

    public int Steps { get; }

    /// <summary>The forces on the unknowns, then on the supported freedoms.</summary>
    public double[] Forces { get; }

    /// <summary>The displacements of the supported freedoms.</summary>
    public double[] Supports { get; }

    public bool HasMoments { get; }

    public bool MovesSupports { get; }

    public ILookup<Beam, MemberLoad> MemberLoads { get; }

    private static double[] NodalForces(LoadCase load, FemModel model, Constraints constraints, double[] nodalMass, InputFaults faults)
    {
        var nodal = new double[model.SlotCount];
        load.Forces.ForEach(force => nodal[force.Slot] += force.Factor);
        load.MemberLoads.ForEach(entry => BeamStatics.AddNodalLoads(entry.Beam, entry.Load, nodal));
        foreach ((Direction direction, double acceleration) in load.Inertias)
        {
            SlotTerm[] terms = [.. model.AllNodes.SelectMany(node => node.Along(model.Translation(direction)))];
            faults.Require(terms.Any(term => nodalMass[term.Slot] > 0), $"It asks for inertia along {direction}, where there is no mass.");
            Array.ForEach(terms, term => nodal[term.Slot] += nodalMass[term.Slot] * term.Factor * acceleration);
        }

        for (int slot = 0; slot < nodal.Length; slot++)
        {
            if (nodal[slot] != 0 && constraints.IsLoose[slot])
            {
                throw new CalculationException($"The model is a mechanism: nothing resists \"{load.Name}\" at {model.Describe(slot)}.");
            }
        }

        return nodal;
    }

    private static double[] SupportDisplacements(LoadCase load, FemModel model, Constraints constraints, InputFaults faults)
    {
        var freedoms = new double[constraints.FreedomCount];
        foreach (SlotTerm move in load.Displacements)
        {
            int support = constraints.SupportOf(move.Slot);
            if (support < 0)
            {
                faults.Add($"It moves {model.Describe(move.Slot)}, which is not fixed.");
                continue;
            }

            freedoms[support] += move.Factor;
        }

        foreach (SlotTerm[] condition in constraints.SupportConditions)
        {
            double[] parts = [.. condition.Select(term => term.Factor * constraints.ValueOf(term.Slot, freedoms))];
            if (Math.Abs(parts.Sum()) > 1e-9 * parts.Sum(Math.Abs))
            {
                faults.Add($"It moves supports against the link or tie that holds {model.Describe(condition[0].Slot)}.");
            }
        }

        return freedoms[constraints.EquationCount..];
    }
}
