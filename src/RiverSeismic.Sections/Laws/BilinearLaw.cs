namespace RiverSeismic.Sections;

/// <summary>A symmetric bilinear law with kinematic hardening (バイリニア, 移動硬化).</summary>
public sealed class BilinearLaw : UniaxialLaw
{
    internal readonly KinematicKernel Kernel;

    /// <summary>Creates the law from SI numbers.</summary>
    /// <param name="stiffness">The elastic slope.</param>
    /// <param name="yieldStress">The stress, force or moment at first yield.</param>
    /// <param name="hardeningRatio">The slope after yield over the elastic slope: zero or more, and below 1.</param>
    public BilinearLaw(double stiffness, double yieldStress, double hardeningRatio)
    {
        var faults = new InputFaults("Bilinear law");
        faults.Positive(stiffness, "The stiffness");
        faults.Positive(yieldStress, "The yield stress");
        faults.Require(hardeningRatio is >= 0 and < 1, $"The hardening ratio is {hardeningRatio}; it must be zero or more, and below 1.");
        faults.ThrowIfAny();

        double intercept = (1 - hardeningRatio) * yieldStress;
        var yield = new LawPoint(yieldStress / stiffness, yieldStress);
        Kernel = new KinematicKernel(stiffness, hardeningRatio * stiffness, -intercept, intercept);
        InitialTangent = stiffness;
        Corners = [yield.Mirrored, yield];
    }

    /// <inheritdoc/>
    public override int StateSize => 1;

    /// <inheritdoc/>
    public override double InitialTangent { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<LawPoint> Corners { get; }

    /// <inheritdoc/>
    public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial) =>
        LawBatch.One(Kernel, strain, committed, trial);

    /// <inheritdoc/>
    public override void UpdateBatch(
        ReadOnlySpan<double> strains, ReadOnlySpan<double> committed, Span<double> trial, Span<double> stresses, Span<double> tangents) =>
        LawBatch.Many(Kernel, new LawSpans(1, strains, committed, trial, stresses, tangents), LaneLoop.Widest);
}
