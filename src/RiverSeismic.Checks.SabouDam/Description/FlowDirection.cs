namespace RiverSeismic.Checks.SabouDam;

/// <summary>How the surge meets the dam (作用方向と偏心). The default value is head-on and centred.</summary>
public readonly record struct FlowDirection
{
    private const double WidestAngle = 90;
    private const int MostSteps = 90;

    private readonly double degrees;
    private readonly double meters;

    /// <summary>Creates a direction. The whole fluid force acts along it.</summary>
    /// <param name="angle">The angle in plan from the x axis toward +y, up to 90° either way.</param>
    /// <param name="eccentricity">The offset of the force toward +y from the centre of the loaded width.</param>
    public FlowDirection(Angle angle, Length eccentricity)
    {
        var faults = new InputFaults("The flow direction");
        degrees = Math.Round(angle.Degrees, 9);
        meters = Math.Round(eccentricity.Meters, 9);
        faults.InRange(degrees, -WidestAngle, WidestAngle, "The angle, in degrees,");
        faults.ThrowIfAny();
    }

    /// <summary>Along the valley, and centred.</summary>
    public static FlowDirection HeadOn => default;

    /// <summary>The angle in plan.</summary>
    public Angle Angle => Angle.FromDegrees(degrees);

    /// <summary>The offset of the force. The pressure varies linearly across the dam, and is never a suction.</summary>
    public Length Eccentricity => Length.FromMeters(meters);

    internal Vector Heading => new(double.CosPi(degrees / 180), double.SinPi(degrees / 180), 0);

    internal Text Name => this == HeadOn
        ? new Text("head-on", "正面")
        : new Text(
            $"angle {Numbers.Format(degrees)}°, offset {Numbers.Format(meters)} m",
            $"角度 {Numbers.Format(degrees)}°・偏心 {Numbers.Format(meters)} m");

    /// <summary>Every angle in equal steps to either side, each centred and with the eccentricity to either side.</summary>
    /// <param name="widestAngle">The widest angle.</param>
    /// <param name="steps">The number of steps from head-on to the widest angle.</param>
    /// <param name="eccentricity">The greatest offset.</param>
    public static IReadOnlyList<FlowDirection> Sweep(Angle widestAngle, int steps, Length eccentricity = default)
    {
        var faults = new InputFaults("The sweep");
        faults.InRange(steps, 1, MostSteps, "The number of steps");
        faults.ThrowIfAny();
        IEnumerable<FlowDirection> grid =
            from step in Enumerable.Range(-steps, (2 * steps) + 1)
            from side in Enumerable.Range(-1, 3)
            select new FlowDirection(widestAngle * step / steps, eccentricity * side);
        return [.. grid.Distinct()];
    }

    /// <summary>The angle and the offset.</summary>
    public override string ToString() => Name.English;
}
