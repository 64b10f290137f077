namespace RiverSeismic.Sections;

/// <summary>
/// A contact that bears in one direction only (剥離, ギャップ), such as ground that takes no tension.
/// It may start open and may yield; what yields widens the gap for good.
/// </summary>
public sealed class GapLaw : UniaxialLaw
{
    private readonly double sign;
    private readonly double limit;
    private readonly double gap;

    private GapLaw(double sign, double stiffness, double limit, double gap)
    {
        var faults = new InputFaults("Gap law");
        faults.Positive(stiffness, "The stiffness");
        faults.Require(limit > 0, $"The limit is {limit}; it must be above zero.");
        faults.NotNegative(gap, "The gap");
        faults.ThrowIfAny();

        this.sign = sign;
        this.limit = limit;
        this.gap = gap;
        InitialTangent = stiffness;
        LawPoint[] points = [new(sign * gap, 0), new(sign * (gap + (limit / stiffness)), sign * limit)];
        Corners = [.. points.Where(point => point.Strain != 0 && double.IsFinite(point.Strain)).OrderBy(point => point.Strain)];
    }

    /// <inheritdoc/>
    public override int StateSize => 1;

    /// <summary>The slope in contact.</summary>
    public override double InitialTangent { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<LawPoint> Corners { get; }

    /// <summary>A contact that bears under negative deformation. The limit and the gap are magnitudes, in SI units.</summary>
    public static GapLaw CompressionOnly(double stiffness, double limit = double.PositiveInfinity, double gap = 0) =>
        new(-1, stiffness, limit, gap);

    /// <summary>A contact that bears under positive deformation. The limit and the gap are magnitudes, in SI units.</summary>
    public static GapLaw TensionOnly(double stiffness, double limit = double.PositiveInfinity, double gap = 0) =>
        new(1, stiffness, limit, gap);

    /// <inheritdoc/>
    public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial)
    {
        double bearing = InitialTangent * ((sign * strain) - gap - committed[0]);
        if (bearing > limit)
        {
            trial[0] = committed[0] + ((bearing - limit) / InitialTangent);
            return new LawResponse(sign * limit, 0);
        }

        trial[0] = committed[0];
        return bearing < 0 ? default : new LawResponse(sign * bearing, InitialTangent);
    }
}
