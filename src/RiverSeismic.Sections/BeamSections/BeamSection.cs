namespace RiverSeismic.Sections;

/// <summary>
/// The relation with history between the deformations of a beam's cross-section and its forces (断面の構成則).
/// Derive from it to add a section of your own.
/// </summary>
/// <remarks>
/// <para>
/// The member runs along x; y and z lie in the section, and the three are right-handed. The strain at (y, z) is
/// ε − y·κz + z·κy, with tension positive. In a plane frame the deformations are (ε, κz) and the forces (N, Mz). In space they are
/// (ε, κz, κy, twist per length) and (N, Mz, My, T). A positive Mz compresses the side of positive y.
/// </para>
/// <para>Values are SI numbers, and the history is kept as for a <see cref="UniaxialLaw"/>: by the caller, and all zero at first.</para>
/// </remarks>
public abstract class BeamSection
{
    /// <summary>The number of deformations in a plane frame.</summary>
    public const int PlaneOrder = 2;

    /// <summary>The number of deformations in a space frame.</summary>
    public const int SpaceOrder = 4;

    /// <summary>How many numbers hold the history of one section.</summary>
    public abstract int StateSize { get; }

    /// <summary>Whether the section can serve in a space frame. Every section can serve in a plane frame.</summary>
    public abstract bool IsSpatial { get; }

    /// <summary>The forces and the tangent at a total deformation, reached in one step from the committed state.</summary>
    /// <param name="deformation">Two values in a plane frame, four in space.</param>
    /// <param name="committed">The last converged state.</param>
    /// <param name="trial">Receives the new state. It must not overlap <paramref name="committed"/>.</param>
    /// <param name="forces">Receives one force for each deformation.</param>
    /// <param name="tangent">Receives the whole symmetric matrix of derivatives, row by row: 4 or 16 values.</param>
    public abstract void Update(
        ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces, Span<double> tangent);

    /// <summary>Updates many sections of this kind at once. Override it only for speed.</summary>
    /// <remarks>
    /// Component c of section i is at <c>c * count + i</c> in the deformations, the forces and the tangents alike. The states hold
    /// <see cref="StateSize"/> numbers for each section, in an order that is the section's own affair: always pass the same
    /// sections together.
    /// </remarks>
    public virtual void UpdateBatch(
        int count, ReadOnlySpan<double> deformations, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces,
        Span<double> tangents)
    {
        int order = OrderOf(count, deformations.Length);
        int size = StateSize;
        Span<double> deformation = stackalloc double[order];
        Span<double> force = stackalloc double[order];
        Span<double> tangent = stackalloc double[order * order];
        for (int i = 0; i < count; i++)
        {
            for (int c = 0; c < order; c++)
            {
                deformation[c] = deformations[(c * count) + i];
            }

            Update(deformation, committed.Slice(i * size, size), trial.Slice(i * size, size), force, tangent);
            Scatter(force, forces[i..], count);
            Scatter(tangent, tangents[i..], count);
        }
    }

    /// <summary>Loads the fresh section with an axial force, holds it, and bends the section about z along a path.</summary>
    /// <param name="compression">The axial force, positive in compression.</param>
    /// <param name="curvatures">The total curvature at each step. The path may reverse.</param>
    /// <exception cref="CalculationException">The section cannot carry the axial force at some step.</exception>
    public SectionHistory Bend(Force compression, Series<Curvature> curvatures)
    {
        ArgumentNullException.ThrowIfNull(curvatures);
        ReadOnlySpan<double> path = curvatures.SiValues;
        var stepper = new SectionStepper(this, -compression.Newtons);
        var moments = new double[path.Length];
        var strains = new double[path.Length];
        if (!stepper.TryStepTo(0))
        {
            throw Lost("before it is bent");
        }

        for (int i = 0; i < path.Length; i++)
        {
            moments[i] = stepper.TryStepTo(path[i]) ? stepper.Moment : throw Lost($"at step {i + 1}, curvature {curvatures[i]}");
            strains[i] = stepper.AxialStrain;
        }

        return new SectionHistory(moments, strains);

        CalculationException Lost(string when) =>
            new(FormattableString.Invariant($"The section cannot carry a compression of {compression.Kilonewtons:F1} kN {when}."));
    }

    private protected int OrderOf(int count, int length)
    {
        if (length == PlaneOrder * count)
        {
            return PlaneOrder;
        }

        if (length != SpaceOrder * count)
        {
            throw new ArgumentException("A section takes 2 deformations in a plane frame and 4 in space.");
        }

        return IsSpatial ? SpaceOrder : throw new InvalidInputException("A section without torsional stiffness cannot serve in space.");
    }

    private static void Scatter(ReadOnlySpan<double> values, Span<double> target, int stride)
    {
        for (int c = 0; c < values.Length; c++)
        {
            target[c * stride] = values[c];
        }
    }
}
