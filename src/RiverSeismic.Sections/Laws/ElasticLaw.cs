namespace RiverSeismic.Sections;

/// <summary>A linear elastic law (線形弾性).</summary>
public sealed class ElasticLaw : UniaxialLaw
{
    /// <summary>Creates the law from its slope in SI units, which may be zero.</summary>
    public ElasticLaw(double stiffness)
    {
        var faults = new InputFaults("Elastic law");
        faults.NotNegative(stiffness, "The stiffness");
        faults.ThrowIfAny();
        InitialTangent = stiffness;
    }

    /// <inheritdoc/>
    public override int StateSize => 0;

    /// <inheritdoc/>
    public override double InitialTangent { get; }

    /// <inheritdoc/>
    public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial) =>
        new(InitialTangent * strain, InitialTangent);

    /// <inheritdoc/>
    public override void UpdateBatch(
        ReadOnlySpan<double> strains, ReadOnlySpan<double> committed, Span<double> trial, Span<double> stresses, Span<double> tangents)
    {
        double stiffness = InitialTangent;
        tangents[..strains.Length].Fill(stiffness);
        for (int i = 0; i < strains.Length; i++)
        {
            stresses[i] = stiffness * strains[i];
        }
    }
}
