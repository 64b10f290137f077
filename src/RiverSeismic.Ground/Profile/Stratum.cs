using System.Globalization;

namespace RiverSeismic.Ground;

/// <summary>
/// A layer in its place in a profile, with its design properties as traced values. A method whose property is neither given
/// nor estimable throws <see cref="InvalidInputException"/>, naming the layer and the property.
/// </summary>
public sealed class Stratum
{
    private readonly SoilProfile profile;

    // Each property is made once, so that a report shows it once however many formulas use it.
    private Traced<SpecificWeight>? unitWeight;
    private Traced<SpecificWeight>? submergedUnitWeight;
    private Traced<double>? blows;
    private Traced<Speed>? velocity;
    private Traced<Pressure>? cohesion;
    private Traced<Angle>? frictionAngle;
    private Traced<Pressure>? modulus;
    private Traced<Pressure>? seismicModulus;

    internal Stratum(SoilProfile profile, SoilLayer layer, int number, double topMeters)
    {
        this.profile = profile;
        Layer = layer;
        Number = number;
        TopMeters = topMeters;
        BottomMeters = topMeters + layer.Thickness.Meters;
    }

    /// <summary>The layer as it was given.</summary>
    public SoilLayer Layer { get; }

    /// <summary>The layer's number, from 1 at the top.</summary>
    public int Number { get; }

    /// <summary>The depth of the top.</summary>
    public Length Top => Length.FromMeters(TopMeters);

    /// <summary>The depth of the bottom.</summary>
    public Length Bottom => Length.FromMeters(BottomMeters);

    /// <summary>The number and name, for messages: <c>layer 3 (As1)</c>.</summary>
    public Text Label => LabelOf(Layer.Name, Number);

    /// <summary>The properties that are estimates: those that the layer marks, and those that come from its N value.</summary>
    public SoilProperties Estimated => Layer.Estimated
        | (Layer is { ShearWaveVelocity: null, NValue: not null } ? SoilProperties.ShearWaveVelocity : SoilProperties.None)
        | (Layer is { DeformationModulus: null, NValue: not null } ? SoilProperties.DeformationModulus : SoilProperties.None);

    internal double TopMeters { get; }

    internal double BottomMeters { get; }

    internal double SubmergedThickness => BottomMeters - Math.Clamp(profile.WaterTableDepth.Meters, TopMeters, BottomMeters);

    /// <summary>The wet unit weight γ_t (湿潤単位体積重量).</summary>
    public Traced<SpecificWeight> UnitWeight() =>
        Once(ref unitWeight, () => Property("γ_t", Layer.UnitWeight, SoilProperties.UnitWeight, new Text("unit weight", "単位体積重量")));

    /// <summary>The effective unit weight γ' below the water table (水中単位体積重量).</summary>
    public Traced<SpecificWeight> SubmergedUnitWeight() => Once(ref submergedUnitWeight, () =>
    {
        var title = new Text("submerged unit weight", "水中単位体積重量");
        return Layer.SubmergedUnitWeight is SpecificWeight given
            ? Property("γ'_", given, SoilProperties.UnitWeight, title)
            : Traced.Formula(Symbol("γ'_"), UnitWeight() - profile.Water, Units.KilonewtonPerCubicMeter, Cite.Statics, Title(title));
    });

    /// <summary>The mean N value (平均N値).</summary>
    public Traced<double> NValue() =>
        Once(ref blows, () => Property("N_", Layer.NValue, SoilProperties.NValue, new Text("N value", "N値")));

    /// <summary>The shear wave velocity V_s (せん断弾性波速度): as given, or estimated from the N value.</summary>
    public Traced<Speed> ShearWaveVelocity() => Once(ref velocity, () =>
    {
        var title = new Text("shear wave velocity", "せん断弾性波速度");
        return Layer is { ShearWaveVelocity: null, NValue: not null }
            ? SoilEstimates.ShearWaveVelocity(Layer.Kind, NValue(), Symbol("V_s"), Title(title))
            : Property("V_s", Layer.ShearWaveVelocity, SoilProperties.ShearWaveVelocity, title, "Give it, or an N value.");
    });

    /// <summary>The density, with the pore water, averaged over the layer's dry and submerged parts (湿潤密度).</summary>
    public Traced<Density> Density()
    {
        double submerged = SubmergedThickness / (BottomMeters - TopMeters);
        Term weight = (Layer.SubmergedUnitWeight, submerged) switch
        {
            (null, _) or (_, <= 0) => UnitWeight(),
            (_, >= 1) => SubmergedUnitWeight() + profile.Water,
            _ => ((1 - submerged) * UnitWeight()) + (submerged * (SubmergedUnitWeight() + profile.Water)),
        };
        return Traced.Formula(Symbol("ρ_"), weight / Gravity.Design, Units.TonnePerCubicMeter, Cite.Statics, Title(new("density", "湿潤密度")));
    }

    /// <summary>The shear modulus G_0 at small strain (初期せん断弾性係数).</summary>
    public Traced<Pressure> ShearModulus() => Traced.Formula(
        Symbol("G_0"),
        Density() * Term.Pow(ShearWaveVelocity(), 2),
        Units.KilonewtonPerSquareMeter,
        Cite.Statics,
        Title(new Text("initial shear modulus", "初期せん断弾性係数")));

    /// <summary>The cohesion c (粘着力). Sand and gravel have none unless it is given.</summary>
    public Traced<Pressure> Cohesion() => Once(ref cohesion, () => Property(
        "c_",
        Layer.Cohesion ?? (Layer.Kind is SoilKind.Sand or SoilKind.Gravel ? Pressure.Zero : null),
        SoilProperties.Cohesion,
        new Text("cohesion", "粘着力")));

    /// <summary>The friction angle φ (せん断抵抗角). Clay has none unless it is given.</summary>
    public Traced<Angle> FrictionAngle() => Once(ref frictionAngle, () => Property(
        "φ_",
        Layer.FrictionAngle ?? (Layer.Kind is SoilKind.Clay ? Angle.FromDegrees(0) : null),
        SoilProperties.FrictionAngle,
        new Text("friction angle", "せん断抵抗角")));

    /// <summary>The deformation modulus αE_0 for normal loads (常時の変形係数): as given, or estimated from the N value.</summary>
    public Traced<Pressure> DeformationModulus() => Once(ref modulus, () =>
    {
        var title = new Text("deformation modulus", "変形係数");
        return Layer is { DeformationModulus: null, NValue: not null }
            ? SoilEstimates.DeformationModulus(NValue(), Symbol("αE_0"), Title(title))
            : Property("αE_0", Layer.DeformationModulus, SoilProperties.DeformationModulus, title, "Give it, or an N value.");
    });

    /// <summary>The deformation modulus αE_0 for earthquakes, twice the normal one (地震時の変形係数).</summary>
    public Traced<Pressure> SeismicDeformationModulus() => Once(ref seismicModulus, () => Traced.Formula(
        Symbol("αE_0E"),
        2 * DeformationModulus(),
        Units.KilonewtonPerSquareMeter,
        Cite.WeirTable("3.2.3", Basis.ConfirmedByExample),
        Title(new Text("seismic deformation modulus", "地震時の変形係数"))));

    /// <summary>The dynamic Poisson's ratio ν (動的ポアソン比).</summary>
    public Traced<double> PoissonRatio() => Property("ν_", Layer.PoissonRatio, SoilProperties.None, new Text("Poisson's ratio", "ポアソン比"));

    internal static Text LabelOf(string? name, int number) => string.IsNullOrWhiteSpace(name)
        ? new Text($"layer {number}", $"第{number}層")
        : new Text($"layer {number} ({name})", $"第{number}層（{name}）");

    internal string Symbol(string stem) => stem + (stem.EndsWith('_') ? "" : ",") + Number.ToString(CultureInfo.InvariantCulture);

    internal Text Title(Text property) => new($"Layer {Number}: {property.English}", $"第{Number}層の{property.Japanese}");

    private static T Once<T>(ref T? field, Func<T> create)
        where T : class => LazyInitializer.EnsureInitialized(ref field, create);

    private Traced<T> Property<T>(string stem, T value, SoilProperties property, Text title)
        where T : struct => (Layer.Estimated & property) == SoilProperties.None
            ? Traced.Input(Symbol(stem), value, Title(title))
            : Traced.Constant(Symbol(stem), value, SoilEstimates.NotMeasured, Title(title));

    private Traced<T> Property<T>(string stem, T? value, SoilProperties property, Text title, string advice = "Give it in the layer.")
        where T : struct => value is T given
            ? Property(stem, given, property, title)
            : throw new InvalidInputException($"The soil profile: {Label}: the {title} is needed and missing. {advice}");
}
