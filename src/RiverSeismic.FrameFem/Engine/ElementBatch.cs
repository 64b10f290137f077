namespace RiverSeismic.FrameFem;

/// <summary>
/// The state of elements of one type during one analysis, in flat arrays and SI units. No method but the constructor allocates.
/// </summary>
internal abstract class ElementBatch(int size, int[] slots)
{
    /// <summary>The number of freedoms of one element.</summary>
    public int Size { get; } = size;

    /// <summary>For each element in turn, the places of its freedoms in a nodal vector.</summary>
    public int[] Slots { get; } = slots;

    public int Count => Slots.Length / Size;

    /// <summary>The number of entries in the lower triangle of one element's matrix.</summary>
    public int TriangleSize => Size * (Size + 1) / 2;

    /// <summary>Whether the tangent never changes.</summary>
    public abstract bool IsLinear { get; }

    /// <summary>The number of results that one element keeps in a <see cref="ModelState"/>.</summary>
    public abstract int OutputSize { get; }

    /// <summary>Whether the batch reads other batches' trial forces, and must be updated after them.</summary>
    public virtual bool FollowsOthers => false;

    /// <summary>Called once, when all the batches of the structure exist.</summary>
    public virtual void Bind(Structure structure)
    {
    }

    /// <summary>Finds the trial state, always from the committed one, and adds the resisting forces to a nodal vector.</summary>
    public abstract void Update(ReadOnlySpan<double> displacements, Span<double> forces);

    /// <summary>
    /// Writes one element's tangent at the last update, or its initial stiffness before any: the lower triangle, by rows.
    /// </summary>
    public abstract void Tangent(int element, Span<double> triangle);

    /// <summary>Makes the trial state the committed one. It is called at most once after an update.</summary>
    public abstract void Commit();

    /// <summary>Writes the results at the last update, element by element.</summary>
    public abstract void WriteOutput(Span<double> output);

    /// <summary>The measures of one element that have corners worth an event. Called before the analysis starts.</summary>
    public virtual IEnumerable<CornerGauge> Gauges(int element) => [];

    /// <summary>The trial value of the measure that a <see cref="CornerGauge"/> names.</summary>
    public virtual double Measure(int index) => throw new NotSupportedException();
}

/// <summary>Values of one measure, all of one sign and growing in size, at which an element's stiffness changes.</summary>
/// <param name="Measure">The index to give <see cref="ElementBatch.Measure"/>.</param>
/// <param name="Corners">The values.</param>
/// <param name="Position">Where the measure is taken, as a fraction of a beam's length.</param>
internal sealed record CornerGauge(int Measure, double[] Corners, double Position = 0);
