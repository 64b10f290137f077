namespace RiverSeismic.Spectra;

public sealed partial class DesignMotion
{
    internal const double StandardDamping = 0.05;

    /// <summary>The damping correction c_D (減衰定数別補正係数) for a damping ratio, which is 1 at 0.05.</summary>
    public static Traced<double> DampingFactor(double damping) =>
        DampingFactor(Traced.Input("h", damping, new Text("Damping ratio", "減衰定数")));

    /// <inheritdoc cref="DampingFactor(double)"/>
    public static Traced<double> DampingFactor(Traced<double> damping)
    {
        ArgumentNullException.ThrowIfNull(damping);
        var faults = new InputFaults(Subject);
        faults.Require(damping.SiValue is >= 0 and < 1, $"The damping ratio is {damping.SiValue}; it is a fraction, such as 0.05 for 5 %.");
        faults.ThrowIfAny();
        var title = new Text("Damping correction", "減衰定数別補正係数");
        return Traced.Formula("c_D", (1.5 / ((40 * (Term)damping) + 1)) + 0.5, Units.None, MotionCitations.DampingFactor, title);
    }

    /// <summary>The standard acceleration response spectrum S_0 (標準加速度応答スペクトル) at 5 % damping, not rounded.</summary>
    public Traced<Acceleration> StandardAcceleration(Duration period) => StandardAcceleration(AsInput(period));

    /// <inheritdoc cref="StandardAcceleration(Duration)"/>
    public Traced<Acceleration> StandardAcceleration(Traced<Duration> period)
    {
        RequirePositive(period);
        string symbol = $"S_{Digit}0";
        var title = new Text("Standard acceleration response", "標準加速度応答スペクトル");
        Term value = SpectrumCurve().At(period).WithUnit(Units.Gal);
        Traced<Acceleration> standard = options.SpectrumCurves.ContainsKey(Level)
            ? Traced.Given(symbol, Acceleration.FromMetersPerSecondSquared(value.SiValue), title)
                .InPlaceOf(BuiltInAcceleration(period))
                .ShownIn(Units.Gal)
            : Traced.Formula(symbol, value, Units.Gal, citations.StandardSpectrum, title);
        return standard.WithNote(GroundType.ToText(), period);
    }

    /// <summary>The acceleration response spectrum S = c_Z·c_D·S_0 (加速度応答スペクトル) at the ground surface, rounded to 1 cm/s².</summary>
    public Traced<Acceleration> SpectralAcceleration(Duration period, double damping = StandardDamping) =>
        SpectralAcceleration(AsInput(period), damping);

    /// <inheritdoc cref="SpectralAcceleration(Duration, double)"/>
    public Traced<Acceleration> SpectralAcceleration(Traced<Duration> period, double damping = StandardDamping)
    {
        Term product = (Term)ZoneFactor * DampingFactor(damping) * StandardAcceleration(period);
        Term rounded = Term.Round(product.In(Units.Gal), 0).WithUnit(Units.Gal);
        string symbol = Level == MotionLevel.Level1 ? "S" : $"S_{Digit}";
        return Traced.Formula(symbol, rounded, Units.Gal, citations.Spectrum, new Text("Acceleration response", "加速度応答スペクトル"));
    }

    /// <summary>The velocity response S_V = c_Z·S_V0 at the engineering base (基盤面における応答速度). 2024 edition only.</summary>
    /// <param name="groundPeriod">The first period T_S of the surface layers during the earthquake.</param>
    public Traced<Speed> BaseVelocity(Duration groundPeriod) =>
        BaseVelocity(Traced.Input("T_S", groundPeriod, new Text("First period of the surface layers", "表層地盤の1次固有周期")));

    /// <inheritdoc cref="BaseVelocity(Duration)"/>
    public Traced<Speed> BaseVelocity(Traced<Duration> groundPeriod)
    {
        RequireRevised("The velocity spectrum");
        RequirePositive(groundPeriod);
        Unit<Speed> unit = Units.CentimeterPerSecond;
        Term value = StandardTables.Velocity(Level, groundPeriod).WithUnit(unit);
        Traced<Speed> standard = Traced
            .Formula($"S_V{Digit}0", value, unit, citations.StandardVelocity, new Text("Standard velocity response", "標準応答速度"))
            .WithNote(Level.ToText(), groundPeriod);
        var title = new Text("Velocity response at the base", "基盤面における応答速度");
        return Traced.Formula($"S_V{Digit}", (Term)ZoneFactor * standard, unit, citations.Velocity, title);
    }

    /// <summary>The damping correction c_D0 that the velocity spectrum already holds. 2024 edition only.</summary>
    public Traced<double> VelocityDampingFactor()
    {
        RequireRevised("The velocity spectrum");
        var title = new Text("Damping correction held in the velocity spectrum", "速度応答スペクトルの減衰定数を調整する補正係数");
        return Traced.Constant("c_D0", Level == MotionLevel.Level22 ? 0.7 : 0.8, MotionCitations.VelocityDampingFactor, title);
    }

    /// <summary>The acceleration spectrum at 5 % damping as a chart, with the given periods marked.</summary>
    public Chart ToChart(params Duration[] markedPeriods) => PeriodChart.OfFunction(
        new Text($"Design spectrum: {Title.English}", $"加速度応答スペクトル（{Title.Japanese}）"),
        PeriodChart.AccelerationAxis,
        Level.ToText(),
        period => Units.Gal.NumberOf(SpectralAcceleration(period)),
        SpectrumCurve(),
        markedPeriods);

    private Acceleration BuiltInAcceleration(Traced<Duration> period) =>
        Acceleration.FromCentimetersPerSecondSquared(StandardTables.Spectrum(Edition, Level, GroundType).At(period).SiValue);

    private StandardCurve SpectrumCurve() =>
        options.SpectrumCurves.GetValueOrDefault(Level) ?? StandardTables.Spectrum(Edition, Level, GroundType);
}
