using System.Collections.Concurrent;

namespace RiverSeismic.Ground;

/// <summary>
/// The free field at one instant, as the response seismic coefficient method (応答震度法) needs it. The values carry the signs of that
/// instant. Body forces of −ρ·a, on soil of these moduli, are in equilibrium with these stresses and give these displacements.
/// </summary>
public sealed class GroundSnapshot
{
    // Where stress or strain passes through zero their ratio means nothing, so it is kept within this factor of the layer's G.
    private const double ModulusBand = 2;

    private readonly WaveField waves;
    private readonly int sample;
    private readonly Length upper;
    private readonly Length lower;

    // A mesh asks for the same few depths many times.
    private readonly ConcurrentDictionary<double, double[]> known = new();

    internal GroundSnapshot(WaveField waves, int sample, Duration time, Length upper, Length lower)
    {
        this.waves = waves;
        this.sample = sample;
        this.upper = upper;
        this.lower = lower;
        Time = time;
        RelativeDisplacement = DisplacementAt(upper) - DisplacementAt(lower);
    }

    /// <summary>The instant, from the first sample of the histories.</summary>
    public Duration Time { get; }

    /// <summary>The displacement at the upper depth less that at the lower one, with its sign.</summary>
    public Length RelativeDisplacement { get; }

    /// <summary>The absolute acceleration a.</summary>
    public Acceleration AccelerationAt(Length depth) =>
        Acceleration.FromMetersPerSecondSquared(At(GroundQuantity.Acceleration, depth.Meters));

    /// <summary>The displacement relative to the base of the column.</summary>
    public Length DisplacementAt(Length depth) =>
        Length.FromMeters(At(GroundQuantity.Displacement, depth.Meters) - At(GroundQuantity.Displacement, waves.BaseDepth));

    /// <summary>The shear strain, positive where the displacement decreases with depth.</summary>
    public double StrainAt(Length depth) => At(GroundQuantity.Strain, depth.Meters);

    /// <summary>The shear stress, which is the sum of −ρ·a over the soil above.</summary>
    public Pressure ShearStressAt(Length depth) => Pressure.FromPascals(At(GroundQuantity.Stress, depth.Meters));

    /// <summary>
    /// The secant modulus (割線剛性) of the sublayer at a depth: its stress over its strain at this instant, kept between half and twice
    /// its strain-compatible modulus.
    /// </summary>
    public Pressure ModulusAt(Length depth)
    {
        Sublayer layer = waves.Layers[waves.SoilIndexAt(depth.Meters)];
        double secant = At(GroundQuantity.Stress, layer.Middle) / At(GroundQuantity.Strain, layer.Middle);
        return Pressure.FromPascals(
            secant > 0 ? Math.Clamp(secant, layer.Modulus / ModulusBand, layer.Modulus * ModulusBand) : layer.Modulus);
    }

    /// <summary>For a report: the instant, and the profiles of displacement, acceleration and stress.</summary>
    public IReadOnlyList<Block> ToBlocks()
    {
        Length[] depths = [.. waves.Layers.Select(layer => Length.FromMeters(layer.Top))];
        (string time, string apart) = (Numbers.Format(Time.Seconds), Numbers.Format(RelativeDisplacement.Millimeters));
        (string from, string to) = (Numbers.Format(upper.Meters), Numbers.Format(lower.Meters));
        Chart Profile<T>(Text name, Unit<T> unit, Func<Length, T> valueAt)
            where T : struct => SiteResponseBlocks.OverDepth(
                new Text($"{name.English} at {time} s", $"時刻 {time} s の{name.Japanese}"), name, unit, depths.Select(z => (z, valueAt(z))));
        return
        [
            new Paragraph(new Text(
                $"The relative displacement between depths of {from} m and {to} m is largest at {time} s, when it is {apart} mm.",
                $"深さ {from} m と {to} m の間の相対変位は時刻 {time} s に最大となり、その値は {apart} mm である。")),
            Profile(new Text("Ground displacement", "地盤変位"), Units.Millimeter, DisplacementAt),
            Profile(new Text("Ground acceleration", "地盤の加速度"), Units.Gal, AccelerationAt),
            Profile(new Text("Shear stress", "せん断応力"), Units.KilonewtonPerSquareMeter, ShearStressAt),
        ];
    }

    private double At(GroundQuantity quantity, double depth) => known.GetOrAdd(depth, at => waves.Instant(at, sample))[(int)quantity];
}
