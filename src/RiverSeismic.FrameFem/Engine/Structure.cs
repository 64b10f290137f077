namespace RiverSeismic.FrameFem;

/// <summary>A model and its load stages compiled to flat arrays, with the state of one analysis. A step allocates nothing.</summary>
internal sealed partial class Structure
{
    private readonly (StagedBatch Batch, int Index)[] places;
    private readonly double[] nodalForces;
    private readonly double[] frozenForces;
    private readonly double[] heldForces;
    private readonly double[] heldSupports;
    private readonly double[][] stageStiffnesses;
    private ModelState? view;
    private double[]? supportMovement;
    private double[]? supportForces;

    /// <param name="model">The model.</param>
    /// <param name="stages">The load stages.</param>
    /// <param name="isShaken">Whether viscous boundaries have let go of their nodes.</param>
    /// <param name="resting">The same model at rest and not yet loaded, whose elements and loads this structure shares.</param>
    public Structure(FemModel model, IReadOnlyList<LoadCase> stages, bool isShaken = false, Structure? resting = null)
    {
        if (model.Elements.Count == 0)
        {
            throw new InvalidInputException("The model has no elements.");
        }

        Model = model;
        Batches = resting?.Batches ?? Group(model, stages);
        places = new (StagedBatch, int)[model.Elements.Count];
        Mass = new double[model.SlotCount];
        model.Masses.ForEach(mass => Mass[mass.Slot] += mass.Factor);
        Constraints = new Constraints(model, IdleRotations(), isShaken);
        Assembler = new Assembler(Constraints, [.. Batches.Select(staged => staged.Batch)], Mass);
        Loads = resting?.Loads ?? [.. stages.Select(stage => new CompiledLoad(stage, model, Constraints, Mass))];
        Layout = Place();

        (Displacements, nodalForces, frozenForces) = (new double[Mass.Length], new double[Mass.Length], new double[Mass.Length]);
        int count = Constraints.FreedomCount;
        (Freedoms, Resisting, External, heldForces) = (new double[count], new double[count], new double[count], new double[count]);
        heldSupports = new double[count - EquationCount];
        InitialStiffness = new double[Assembler.Pattern.SlotCount];
        foreach (StagedBatch staged in Batches)
        {
            staged.Batch.Bind(this);
            Assembler.Add(staged.Batch, InitialStiffness);
        }

        stageStiffnesses = [.. Enumerable.Range(0, stages.Count).Select(InitialStiffnessIn)];
    }

    public FemModel Model { get; }

    public StagedBatch[] Batches { get; }

    public Constraints Constraints { get; }

    public Assembler Assembler { get; }

    public CompiledLoad[] Loads { get; }

    public StateLayout Layout { get; }

    public int EquationCount => Constraints.EquationCount;

    /// <summary>The lumped mass, as a nodal vector.</summary>
    public double[] Mass { get; }

    /// <summary>The stiffness before any load, of all the elements whatever their stage.</summary>
    public double[] InitialStiffness { get; }

    /// <summary>The stiffness before any load, of the elements that are active in the present stage.</summary>
    public double[] StageStiffness => stageStiffnesses[Stage];

    /// <summary>The stage being loaded, or -1 before the first. Earlier stages are held in full.</summary>
    public int Stage { get; private set; } = -1;

    /// <summary>The trial factor on the present stage.</summary>
    public double LoadFactor { get; private set; }

    /// <summary>The trial unknowns, then the displacements of the supports.</summary>
    public double[] Freedoms { get; }

    /// <summary>The trial displacements, as a nodal vector.</summary>
    public double[] Displacements { get; }

    /// <summary>The elements' trial forces on <see cref="Freedoms"/>.</summary>
    public double[] Resisting { get; }

    /// <summary>The loads on <see cref="Freedoms"/>.</summary>
    public double[] External { get; }

    /// <summary>Why an element last answered with NaN, for the message if the analysis then fails.</summary>
    public string? Refusal { get; set; }

    /// <summary>The batch of an element, and the element's place in it.</summary>
    public (StagedBatch Batch, int Index) PlaceOf(Element element) => places[element.Index];

    /// <summary>The node and direction of an unknown, for a message.</summary>
    public string Describe(int equation) => Model.Describe(Constraints.SlotOf(equation));

    /// <summary>
    /// Holds the loads reached so far and starts the next stage at a factor of zero. The trial state must be the committed one.
    /// </summary>
    public void BeginStage()
    {
        External.CopyTo(heldForces, 0);
        Freedoms.AsSpan(EquationCount).CopyTo(heldSupports);
        Stage++;
        LoadFactor = 0;
        foreach (StagedBatch staged in Batches)
        {
            staged.BeginStage(Stage, Displacements, frozenForces);
        }
    }

    /// <summary>Sets the loads and the displacements of the supports, for the next <see cref="Update"/>.</summary>
    public void SetLoadFactor(double factor)
    {
        LoadFactor = factor;
        VectorMath.Combine(heldForces, factor, Loads[Stage].Forces, External);
        VectorMath.Combine(heldSupports, factor, Loads[Stage].Supports, Freedoms.AsSpan(EquationCount));
    }

    /// <summary>Finds the trial state and <see cref="Resisting"/>, from the committed state.</summary>
    public void Update(ReadOnlySpan<double> unknowns)
    {
        unknowns[..EquationCount].CopyTo(Freedoms);
        Constraints.Expand(Freedoms, Displacements);
        frozenForces.CopyTo(nodalForces, 0);
        foreach (StagedBatch staged in Batches)
        {
            if (staged.IsActive)
            {
                staged.Update(Displacements, nodalForces);
            }
        }

        Constraints.Reduce(nodalForces, Resisting);
    }

    /// <summary>Adds the trial tangents of the active batches that are linear, or of those that are not.</summary>
    public void AddTangents(Span<double> values, bool ofLinear)
    {
        foreach (StagedBatch staged in Batches)
        {
            if (staged.IsActive && staged.Batch.IsLinear == ofLinear)
            {
                Assembler.Add(staged.Batch, values);
            }
        }
    }

    /// <summary>Writes the present stage's load on the unknowns, less what the trial tangent takes to follow its moving supports.</summary>
    public void EffectiveLoad(Span<double> load)
    {
        CompiledLoad stage = Loads[Stage];
        stage.Forces.AsSpan(0, EquationCount).CopyTo(load);
        if (!stage.MovesSupports)
        {
            return;
        }

        supportMovement ??= new double[Mass.Length];
        supportForces ??= new double[Freedoms.Length];
        Array.Clear(supportForces);
        stage.Supports.CopyTo(supportForces, EquationCount);
        Constraints.Expand(supportForces, supportMovement);
        Array.Clear(nodalForces);
        foreach (StagedBatch staged in Batches)
        {
            if (staged.IsActive)
            {
                Assembler.Multiply(staged.Batch, supportMovement, nodalForces);
            }
        }

        Constraints.Reduce(nodalForces, supportForces);
        VectorMath.AddScaled(load, -1, supportForces);
    }

    public void Commit()
    {
        foreach (StagedBatch staged in Batches)
        {
            if (staged.IsActive)
            {
                staged.Batch.Commit();
            }
        }
    }

    /// <summary>Writes the trial state into a <see cref="ModelState"/> of this structure, or into a new one.</summary>
    public ModelState Capture(double residual, ModelState? into = null)
    {
        ModelState state = WriteFreedoms(into ?? new ModelState(Layout), residual);
        foreach (StagedBatch staged in Batches)
        {
            staged.WriteOutput(state.Values);
        }

        return state;
    }

    /// <summary>The trial state, valid until the next update. The output of a batch is copied only if it is read.</summary>
    public ModelState View(double residual)
    {
        foreach (StagedBatch staged in Batches)
        {
            staged.IsInView = false;
        }

        return WriteFreedoms(view ??= new ModelState(Layout, this), residual);
    }

    /// <summary>Brings an element's output into the <see cref="View"/>.</summary>
    public void Show(Element element)
    {
        StagedBatch staged = PlaceOf(element).Batch;
        if (!staged.IsInView)
        {
            staged.WriteOutput(view!.Values);
            staged.IsInView = true;
        }
    }

    private static StagedBatch[] Group(FemModel model, IReadOnlyList<LoadCase> stages)
    {
        var installedIn = new int[model.Elements.Count];
        int[] frozenIn = [.. installedIn.Select(_ => int.MaxValue)];
        for (int stage = stages.Count - 1; stage >= 0; stage--)
        {
            LoadCase load = stages[stage] ?? throw new InvalidInputException($"Load stage {stage + 1} is missing.");
            load.Installed.ForEach(element => installedIn[model.Own(element).Index] = stage);
            load.Frozen.ForEach(element => frozenIn[model.Own(element).Index] = stage);
        }

        return
        [
            .. model.Elements
                .GroupBy(element => (element.GetType(), element.BatchKey, From: installedIn[element.Index], To: frozenIn[element.Index]))
                .Select(group => new StagedBatch(
                    [.. group.GroupBy(element => element.SharedLaw).SelectMany(same => same)], group.Key.From, group.Key.To))
                .OrderBy(staged => staged.Batch.FollowsOthers),
        ];
    }

    private ModelState WriteFreedoms(ModelState state, double residual)
    {
        Freedoms.CopyTo(state.Values);
        VectorMath.Combine(Resisting.AsSpan(EquationCount), -1, External.AsSpan(EquationCount), state.Values[Freedoms.Length..]);
        state.Stamp(Stage, LoadFactor, residual);
        return state;
    }

    private double[] InitialStiffnessIn(int stage)
    {
        if (Array.TrueForAll(Batches, staged => staged.IsActiveIn(stage)))
        {
            return InitialStiffness;
        }

        var values = new double[InitialStiffness.Length];
        foreach (StagedBatch staged in Batches.Where(staged => staged.IsActiveIn(stage)))
        {
            Assembler.Add(staged.Batch, values);
        }

        return values;
    }

    private bool[] IdleRotations()
    {
        var idle = new bool[Mass.Length];
        int translations = Model.IsPlane ? 2 : 3;
        foreach (Node node in Model.AllNodes)
        {
            for (int slot = node.FirstSlot + translations; slot < node.FirstSlot + Model.FreedomsPerNode; slot++)
            {
                idle[slot] = Mass[slot] == 0;
            }
        }

        foreach (StagedBatch staged in Batches)
        {
            foreach (int slot in staged.Batch.Slots)
            {
                idle[slot] = false;
            }
        }

        return idle;
    }

    private StateLayout Place()
    {
        var outputs = new Range[places.Length];
        int next = 2 * Constraints.FreedomCount - EquationCount;
        foreach (StagedBatch staged in Batches)
        {
            staged.OutputStart = next;
            for (int i = 0; i < staged.Elements.Count; i++)
            {
                places[staged.Elements[i].Index] = (staged, i);
                outputs[staged.Elements[i].Index] = next..(next += staged.Batch.OutputSize);
            }
        }

        return new StateLayout(Model, Constraints, Loads, outputs, next);
    }
}
