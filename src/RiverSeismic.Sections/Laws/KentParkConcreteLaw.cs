namespace RiverSeismic.Sections;

/// <summary>
/// Concrete without tension: a parabola to the peak, a straight fall to a residual stress (Kent and Park, 1971), and straight
/// unloading to the plastic strain of Karsan and Jirsa (1969). Compression is negative in use.
/// </summary>
public sealed class KentParkConcreteLaw : UniaxialLaw
{
    internal readonly KentParkKernel Kernel;

    /// <summary>Creates the law. All four values are magnitudes.</summary>
    public KentParkConcreteLaw(Pressure strength, double peakStrain, Pressure residualStrength, double residualStrain)
    {
        double peak = strength.Pascals;
        double residual = residualStrength.Pascals;
        var faults = new InputFaults("Kent-Park concrete");
        faults.Positive(strength, "The strength");
        faults.Positive(peakStrain, "The peak strain");
        faults.Require(residual >= 0 && residual <= peak, $"The residual strength is {residualStrength}; it must be from 0 to {strength}.");
        faults.Require(
            residualStrain > peakStrain && double.IsFinite(residualStrain),
            $"The residual strain is {residualStrain}; it must be above the peak strain, {peakStrain}.");
        faults.ThrowIfAny();

        Kernel = new KentParkKernel(peak, peakStrain, residual, residualStrain);
        InitialTangent = 2 * peak / peakStrain;
        Corners = [new(-residualStrain, -residual), new(-peakStrain, -peak)];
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
