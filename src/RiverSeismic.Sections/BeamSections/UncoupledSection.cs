namespace RiverSeismic.Sections;

/// <summary>A section with a separate law for each force, such as an M-φ member (M-φ要素) that is elastic along its axis.</summary>
public sealed class UncoupledSection : BeamSection
{
    private readonly UniaxialLaw[] laws;

    /// <summary>Creates a section for a plane frame, from its N-ε and M-φ laws.</summary>
    public UncoupledSection(UniaxialLaw axial, UniaxialLaw bending)
        : this([axial, bending])
    {
    }

    /// <summary>Creates a section for a space frame.</summary>
    public UncoupledSection(UniaxialLaw axial, UniaxialLaw bendingZ, UniaxialLaw bendingY, UniaxialLaw torsion)
        : this([axial, bendingZ, bendingY, torsion])
    {
    }

    private UncoupledSection(UniaxialLaw[] laws)
    {
        if (laws.Any(law => law is null))
        {
            throw new InvalidInputException("An uncoupled section needs a law for each of its forces.");
        }

        this.laws = laws;
        Laws = [.. laws];
        StateSize = laws.Sum(law => law.StateSize);
    }

    /// <summary>The laws in the order of the deformations: axial, bending about z, and in space bending about y and torsion.</summary>
    public IReadOnlyList<UniaxialLaw> Laws { get; }

    /// <inheritdoc/>
    public override int StateSize { get; }

    /// <inheritdoc/>
    public override bool IsSpatial => laws.Length == SpaceOrder;

    /// <inheritdoc/>
    public override void Update(
        ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces, Span<double> tangent) =>
        UpdateBatch(1, deformation, committed, trial, forces, tangent);

    /// <inheritdoc/>
    public override void UpdateBatch(
        int count, ReadOnlySpan<double> deformations, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces,
        Span<double> tangents)
    {
        int order = OrderOf(count, deformations.Length);
        tangents[..(order * order * count)].Clear();
        int at = 0;
        for (int c = 0; c < order; c++)
        {
            int size = laws[c].StateSize * count;
            laws[c].UpdateBatch(
                deformations.Slice(c * count, count),
                committed.Slice(at, size),
                trial.Slice(at, size),
                forces.Slice(c * count, count),
                tangents.Slice(c * (order + 1) * count, count));
            at += size;
        }
    }
}
