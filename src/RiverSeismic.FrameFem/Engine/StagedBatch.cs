namespace RiverSeismic.FrameFem;

/// <summary>A batch with its elements and the stages in which it takes part.</summary>
internal sealed class StagedBatch(IReadOnlyList<Element> elements, int installedIn, int frozenIn)
{
    private double[]? origin;
    private double[]? relative;

    public IReadOnlyList<Element> Elements { get; } = elements;

    public ElementBatch Batch { get; } = elements[0].CreateBatch(elements);

    /// <summary>Whether the elements deform and resist in the present stage.</summary>
    public bool IsActive { get; private set; } = installedIn <= 0;

    /// <summary>Whether the elements have results: they are active or frozen.</summary>
    public bool IsInstalled { get; private set; } = installedIn <= 0;

    public int OutputStart { get; set; }

    /// <summary>Whether the structure's view holds the present output.</summary>
    public bool IsInView { get; set; }

    public bool IsActiveIn(int stage) => stage >= installedIn && stage < frozenIn;

    /// <summary>Installs or freezes the elements if this is their stage. Frozen forces are added to a nodal vector.</summary>
    public void BeginStage(int stage, double[] displacements, double[] frozenForces)
    {
        if (stage == installedIn && !IsInstalled)
        {
            origin = [.. displacements];
            relative = new double[origin.Length];
            IsActive = IsInstalled = true;
        }

        if (stage == frozenIn && IsActive)
        {
            Update(displacements, frozenForces);
            IsActive = false;
        }
    }

    /// <summary>Writes the elements' results into the values of a state.</summary>
    public void WriteOutput(Span<double> values)
    {
        if (IsInstalled)
        {
            Batch.WriteOutput(values.Slice(OutputStart, Batch.Count * Batch.OutputSize));
        }
    }

    public void Update(double[] displacements, double[] forces)
    {
        if (origin is not null)
        {
            foreach (int slot in Batch.Slots)
            {
                relative![slot] = displacements[slot] - origin[slot];
            }
        }

        Batch.Update(relative ?? displacements, forces);
    }
}
