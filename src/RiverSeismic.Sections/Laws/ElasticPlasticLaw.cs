namespace RiverSeismic.Sections;

/// <summary>An elastic-perfectly plastic law (完全弾塑性) with a limit of its own in each sign.</summary>
public sealed class ElasticPlasticLaw : UniaxialLaw
{
    internal readonly KinematicKernel Kernel;

    /// <summary>Creates the law from SI numbers. Either limit may be zero or infinite.</summary>
    /// <param name="stiffness">The elastic slope.</param>
    /// <param name="lowerLimit">The least stress, force or moment: zero or negative.</param>
    /// <param name="upperLimit">The greatest: zero or positive.</param>
    public ElasticPlasticLaw(double stiffness, double lowerLimit, double upperLimit)
    {
        var faults = new InputFaults("Elastic-plastic law");
        faults.Positive(stiffness, "The stiffness");
        faults.Require(lowerLimit <= 0, $"The lower limit is {lowerLimit}; it must be zero or negative.");
        faults.Require(upperLimit >= 0, $"The upper limit is {upperLimit}; it must be zero or positive.");
        faults.ThrowIfAny();

        double[] limits = [lowerLimit, upperLimit];
        Kernel = new KinematicKernel(stiffness, 0, lowerLimit, upperLimit);
        InitialTangent = stiffness;
        Corners = [.. limits.Where(limit => limit != 0 && double.IsFinite(limit)).Select(limit => new LawPoint(limit / stiffness, limit))];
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
