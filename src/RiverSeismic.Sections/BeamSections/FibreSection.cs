namespace RiverSeismic.Sections;

/// <summary>A section of fibres (ファイバー断面), which couples axial force and bending. Torsion is elastic and uncoupled.</summary>
public sealed class FibreSection : BeamSection
{
    private readonly FibreGroup[] groups;
    private readonly double torsionalRigidity;

    /// <summary>Creates the section.</summary>
    /// <param name="fibres">The fibres, placed from the member's axis.</param>
    /// <param name="torsionalRigidity">GJ, which a space frame needs.</param>
    public FibreSection(IEnumerable<Fibre> fibres, FlexuralRigidity? torsionalRigidity = null)
    {
        Fibres = [.. fibres ?? []];
        var faults = new InputFaults("Fibre section");
        faults.Require(Fibres.Count > 0, $"There are no fibres.");
        for (int i = 0; i < Fibres.Count; i++)
        {
            if (Fibres[i]?.Law is null || Fibres[i].Area.SquareMeters <= 0)
            {
                faults.Add($"Fibre {i + 1} needs a law and an area above zero.");
            }
        }

        if (torsionalRigidity is { } rigidity)
        {
            faults.Positive(rigidity.NewtonSquareMeters, "The torsional rigidity");
            this.torsionalRigidity = rigidity.NewtonSquareMeters;
        }

        faults.ThrowIfAny();
        groups = [.. Fibres.GroupBy(fibre => fibre.Law).SelectMany(same => same.Chunk(FibreGroup.MostFibres)).Select(FibreGroup.Of)];
        StateSize = groups.Sum(group => group.StateSize);
    }

    /// <summary>The fibres.</summary>
    public IReadOnlyList<Fibre> Fibres { get; }

    /// <inheritdoc/>
    public override int StateSize { get; }

    /// <inheritdoc/>
    public override bool IsSpatial => torsionalRigidity > 0;

    /// <inheritdoc/>
    public override void Update(
        ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces, Span<double> tangent) =>
        Update(deformation, committed, trial, forces, tangent, LaneLoop.Widest);

    internal void Update(
        ReadOnlySpan<double> deformation, ReadOnlySpan<double> committed, Span<double> trial, Span<double> forces, Span<double> tangent,
        int widest)
    {
        bool inSpace = OrderOf(1, deformation.Length) == SpaceOrder;
        FibreSums sums = default;
        int at = 0;
        foreach (FibreGroup group in groups)
        {
            group.Add(deformation, committed.Slice(at, group.StateSize), trial.Slice(at, group.StateSize), ref sums, widest);
            at += group.StateSize;
        }

        forces[0] = sums.N;
        forces[1] = sums.Mz;
        tangent[0] = sums.EA;
        tangent[1] = sums.ESz;
        if (!inSpace)
        {
            tangent[2] = sums.ESz;
            tangent[3] = sums.EIz;
            return;
        }

        forces[2] = sums.My;
        forces[3] = torsionalRigidity * deformation[3];
        (tangent[2], tangent[3]) = (sums.ESy, 0);
        (tangent[4], tangent[5], tangent[6], tangent[7]) = (sums.ESz, sums.EIz, sums.EIzy, 0);
        (tangent[8], tangent[9], tangent[10], tangent[11]) = (sums.ESy, sums.EIzy, sums.EIy, 0);
        (tangent[12], tangent[13], tangent[14], tangent[15]) = (0, 0, 0, torsionalRigidity);
    }
}
