using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>
/// The displacement and shear stress of layered ground in its first mode, by 6.3.3 of the 2024 pump-station volume
/// (地震時地盤変位及び地震時周面せん断力). These are the loads of the response displacement method.
/// </summary>
public sealed class FirstModeResponse
{
    private static readonly Term Turn = 2 * Traced.Constant("π", Math.PI, Cite.Statics);

    private readonly SoilProfile profile;
    private readonly (Traced<double> A, Traced<double> B)[] amplitudes;

    private FirstModeResponse(Site site, DesignMotion motion, Traced<Length> baseDepth, ShakenLayer[] layers, FirstModeOptions options)
    {
        profile = site.Profile;
        Motion = motion;
        BaseDepth = baseDepth;
        Layers = layers;
        var mode = new ModeShape(layers);
        Period = Traced.Computed(
            "T_S",
            Duration.FromSeconds(2 * Math.PI / mode.Frequency),
            Cite.PumpEquation("C6.3.20"),
            new Text("First period of the surface layers", "地震時における表層地盤の1次固有周期"),
            [baseDepth, .. layers.SelectMany(layer => new Traced[] { layer.Thickness, layer.Density, layer.Velocity })]);
        ParticipationFactor = Traced.Computed(
            "β", mode.Participation, Cite.PumpEquation("C6.3.3"), new Text("Participation factor", "刺激係数"), Period);
        Damping = Traced.Computed(
            "h",
            mode.Damping,
            Cite.PumpEquation("C6.3.5"),
            new Text("Modal damping ratio", "モード減衰定数"),
            [Period, .. layers.Select(layer => layer.Damping)]);
        BaseVelocity = options.VelocitySpectrum is { } spectrum ? GivenVelocity(spectrum) : motion.BaseVelocity(Period);
        SurfaceDisplacement = Traced.Formula(
            "u_0",
            ParticipationFactor * (DesignMotion.DampingFactor(Damping) / motion.VelocityDampingFactor()) * (Period / Turn) * BaseVelocity,
            Units.Meter,
            Cite.PumpEquation("C6.3.1"),
            new Text("Displacement of the ground surface", "地表面の地震時地盤変位"));
        amplitudes = [.. layers.Zip(mode.Amplitudes, (layer, pair) => (Amplitude(layer, "A_", pair.A), Amplitude(layer, "B_", pair.B)))];
        Warnings = [.. EngineeringBase.Doubts(profile), .. FindWarnings()];
    }

    /// <summary>The design motion.</summary>
    public DesignMotion Motion { get; }

    /// <summary>The depth of the base on which the column stands.</summary>
    public Traced<Length> BaseDepth { get; }

    /// <summary>The first period T_S during the earthquake (地震時における表層地盤の1次固有周期).</summary>
    public Traced<Duration> Period { get; }

    /// <summary>The participation factor β (刺激係数).</summary>
    public Traced<double> ParticipationFactor { get; }

    /// <summary>The modal damping ratio h (モード減衰定数).</summary>
    public Traced<double> Damping { get; }

    /// <summary>The velocity response S_V at the base (基盤面における応答速度).</summary>
    public Traced<Speed> BaseVelocity { get; }

    /// <summary>The displacement of the surface from the base.</summary>
    public Traced<Length> SurfaceDisplacement { get; }

    /// <summary>What the engineer should know, such as that a velocity rests on N = 0.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal IReadOnlyList<ShakenLayer> Layers { get; }

    /// <summary>Computes the response to a motion of the 2024 edition.</summary>
    /// <exception cref="InvalidInputException">No soil lies above the base, or a layer has no velocity and no N value.</exception>
    public static FirstModeResponse Of(Site site, MotionLevel level, FirstModeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(site);
        options ??= new FirstModeOptions();
        var faults = new InputFaults("The first-mode ground response");
        faults.Defined(level, "the motion level");
        faults.Require(
            options.VelocitySpectrum is null || level != MotionLevel.Level1,
            $"a velocity spectrum is given for level 1; clause 4.1 allows the site's own motion at level 2 only.");
        options.Validate(faults, site.Profile);
        faults.ThrowIfAny();

        Traced<Length> baseDepth = site.Classification.BaseDepth;
        if (options.StructureDepth is Length deepest && deepest > baseDepth.Value)
        {
            Traced<Length> structure = Traced.Input("z_F", deepest, new Text("Depth of the base or pile tips", "底版下面又は杭先端の深さ"));
            baseDepth = Traced.Formula("z_B'", Term.Max(baseDepth, structure), Units.Meter, Cite.Pump("4.7"), baseDepth.Title);
        }

        ShakenLayer[] layers =
        [
            .. GroundClassification.ColumnAbove(site.Profile, baseDepth)
                .Select(part => new ShakenLayer(part.Stratum, part.Thickness, level, options)),
        ];
        faults.Require(
            layers.Length > 0, $"the engineering base is at the surface. Give the depth of the structure, which lowers the base.");
        faults.ThrowIfAny();
        var motion = new DesignMotion(Edition.Revised2024, level, site.GroundType, site.Zone, options.Motion);
        return new FirstModeResponse(site, motion, baseDepth, layers, options);
    }

    /// <summary>The displacement u from the base (地震時地盤変位). It is zero at the base and below it.</summary>
    public Traced<Length> DisplacementAt(Length depth)
    {
        (int index, Term phase) = Locate(depth);
        (Traced<double> a, Traced<double> b) = amplitudes[index];
        Term displacement = depth.Meters >= BaseDepth.SiValue ? 0 : SurfaceDisplacement * ((a * Term.Cos(phase)) + (b * Term.Sin(phase)));
        return Traced.Formula("u", displacement, Units.Meter, Cite.PumpEquation("C6.3.1"), new Text("Ground displacement", "地震時地盤変位"));
    }

    /// <summary>The shear stress τ (地震時周面せん断力), positive where u falls with depth. Below the base it keeps its value there.</summary>
    public Traced<Pressure> ShearStressAt(Length depth)
    {
        (int index, Term phase) = Locate(depth);
        (Traced<double> a, Traced<double> b) = amplitudes[index];
        ShakenLayer layer = Layers[index];
        Term strain = Turn / Period / layer.Velocity * ((a * Term.Sin(phase)) - (b * Term.Cos(phase)));
        return Traced.Formula(
            "τ",
            SurfaceDisplacement * layer.Modulus * strain,
            Units.KilonewtonPerSquareMeter,
            Cite.PumpEquation("C6.3.2"),
            new Text("Shear stress in the ground", "地震時周面せん断力"));
    }

    /// <summary>The shear modulus ρ V_SD² during the earthquake. In a layer below the base it is the one at small strain.</summary>
    public Traced<Pressure> ShearModulusAt(Length depth)
    {
        Stratum stratum = profile.StratumAt(depth);
        return stratum.Number <= Layers.Count ? Layers[stratum.Number - 1].Modulus : stratum.ShearModulus();
    }

    /// <summary>The table of layers, the calculation, and charts of displacement and shear against depth, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks() => [.. FirstModeBlocks.Of(this)];

    private Traced<Speed> GivenVelocity(Func<Duration, Speed> spectrum)
    {
        Speed velocity = spectrum(Period.Value);
        var faults = new InputFaults("The first-mode ground response");
        faults.Positive(velocity, FormattableString.Invariant($"the given velocity spectrum at {Period.SiValue:0.###} s"));
        faults.ThrowIfAny();
        Traced<Speed> standard = Motion.BaseVelocity(Period);
        return Traced.Given(standard.Symbol, velocity, standard.Title)
            .InPlaceOf(standard)
            .ShownIn(Units.CentimeterPerSecond)
            .WithNote(new Text("The site's own spectrum at T_S (4.1).", "対象地点の速度応答スペクトルの T_S における値（4.1）。"), Period);
    }

    private (int Index, Term Phase) Locate(Length depth)
    {
        int index = Math.Min(profile.StratumAt(depth).Number, Layers.Count) - 1;
        ShakenLayer layer = Layers[index];
        double below = Math.Clamp(depth.Meters - layer.Stratum.TopMeters, 0, layer.Thickness.SiValue);
        Text title = layer.Stratum.Title(new Text("depth below its top", "上面からの深さ"));
        return (index, Turn / Period * Traced.Input(layer.Stratum.Symbol("z_"), Length.FromMeters(below), title) / layer.Velocity);
    }

    private Traced<double> Amplitude(ShakenLayer layer, string stem, double value) => Traced.Computed(
        layer.Stratum.Symbol(stem),
        value,
        Cite.PumpEquation("C6.3.16"),
        layer.Stratum.Title(new Text("mode amplitude", "変位パラメータ")),
        Period);

    private IEnumerable<Warning> FindWarnings()
    {
        if (BaseVelocity.Origin == Origin.Given)
        {
            Text level = Motion.Level.ToText();
            string ratio = Numbers.Format(BaseVelocity.SiValue / Motion.BaseVelocity(Period).SiValue);
            yield return Warning.Assumption("ground.first-mode.given-spectrum", new Text(
                $"The given velocity response ({level.English}) is {ratio} times the standard one. It does not change the seismic "
                + "coefficients of inertia, water and liquefaction.",
                $"直接入力した応答速度（{level.Japanese}）は標準値の {ratio} 倍である。慣性力、動水圧及び液状化の判定に用いる水平震度には反映されない。"));
        }

        foreach (ShakenLayer shaken in Layers.Where(layer => layer.Velocity.Origin != Origin.Given))
        {
            (SoilLayer layer, Text label) = (shaken.Stratum.Layer, shaken.Stratum.Label);
            if (layer is { ShearWaveVelocity: null, NValue: < 1 })
            {
                yield return Warning.Assumption("ground.first-mode.velocity-from-zero-n", new Text(
                    $"The velocity of {label.English} rests on an N value below 1. The guideline advises measuring it.",
                    $"{label.Japanese}のせん断弾性波速度は 1 未満の N 値からの推定である。PS検層等による測定が望ましい。"));
            }
            else if (layer.ShearWaveVelocity is null && layer.NValue >= SoilEstimates.FirmNValue(layer.Kind))
            {
                yield return Warning.Note("ground.first-mode.firm-layer-softened", new Text(
                    $"By its N value {label.English} is firm, but the estimate of its velocity stops below 300 m/s, so it is softened "
                    + "like loose soil. Give its measured velocity.",
                    $"{label.Japanese}は N 値では堅固であるが、推定せん断弾性波速度が 300 m/s 未満のため軟質な土層のS波速度比を用いた。"
                    + "実測値を与えること。"));
            }
        }
    }
}
