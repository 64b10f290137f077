using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>A layer with the velocity and damping that it has during the earthquake (eq. C6.3.14 and C6.3.15).</summary>
internal sealed class ShakenLayer
{
    private static readonly Traced<double> GreatestDamping =
        Traced.Constant("h_max", 0.2, Cite.PumpEquation("C6.3.15"), new Text("Greatest damping ratio", "最大減衰定数"));

    public ShakenLayer(Stratum stratum, Traced<Length> thickness, MotionLevel level, FirstModeOptions options)
    {
        Stratum = stratum;
        Thickness = thickness;
        Density = stratum.Density();
        Traced<Speed> initial = stratum.ShearWaveVelocity();
        Text ratioTitle = stratum.Title(new Text("velocity ratio", "S波速度比"));
        Text velocityTitle = stratum.Title(new Text("seismic shear wave velocity", "地震時のせん断波速度"));
        Citation source = Cite.PumpEquation("C6.3.14");
        if (options.SeismicVelocities.TryGetValue(stratum.Number, out Speed given))
        {
            Velocity = Traced.Given(stratum.Symbol("V_SD"), given, velocityTitle).InPlaceOf(StandardRatio(level) * initial.Value);
            Ratio = Traced.Formula(stratum.Symbol("c_V"), Term.Min(Velocity / initial, 1), Units.None, source, ratioTitle);
        }
        else
        {
            Ratio = Traced.Constant(stratum.Symbol("c_V"), StandardRatio(level), Cite.PumpTable("C6.3.1"), ratioTitle);
            Velocity = Traced.Formula(stratum.Symbol("V_SD"), Ratio * initial, Units.MeterPerSecond, source, velocityTitle);
        }

        Text dampingTitle = stratum.Title(new Text("damping ratio", "減衰定数"));
        Traced<double> derived = Traced.Formula(
            stratum.Symbol("h_e"), GreatestDamping * (1 - Term.Pow(Ratio, 2)), Units.None, Cite.PumpEquation("C6.3.15"), dampingTitle);
        Damping = options.DampingRatios.TryGetValue(stratum.Number, out double damping)
            ? Traced.Given(derived.Symbol, damping, dampingTitle).InPlaceOf(derived)
            : derived;
        Modulus = Traced.Formula(
            stratum.Symbol("G_D"),
            Density * Term.Pow(Velocity, 2),
            Units.KilonewtonPerSquareMeter,
            Cite.PumpEquation("C6.3.2"),
            stratum.Title(new Text("seismic shear modulus", "地震時のせん断弾性係数")));
    }

    public Stratum Stratum { get; }

    public Traced<Length> Thickness { get; }

    public Traced<Density> Density { get; }

    public Traced<double> Ratio { get; }

    public Traced<Speed> Velocity { get; }

    public Traced<double> Damping { get; }

    public Traced<Pressure> Modulus { get; }

    public double TravelTime => Thickness.SiValue / Velocity.SiValue;

    public double Impedance => Density.SiValue * Velocity.SiValue;

    public bool IsFirm => Stratum.ShearWaveVelocity().SiValue >= GroundClassification.FirmVelocity;

    private double StandardRatio(MotionLevel level) => (level, IsFirm, Stratum.Layer.Kind) switch
    {
        (MotionLevel.Level1, true, _) => 1.0,
        (MotionLevel.Level1, false, _) or (_, true, _) => 0.8,
        (_, _, SoilKind.Clay) => 0.4,
        _ => 0.2,
    };
}
