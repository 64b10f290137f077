namespace RiverSeismic.Ground;

/// <summary>Level layers of soil with their water table (地盤モデル). Depths are measured down from the top of the first layer.</summary>
public sealed class SoilProfile
{
    /// <summary>Depths closer than this, in metres, are the same depth: sums of thicknesses carry round-off.</summary>
    internal const double DepthTolerance = 1e-9;

    private const string Subject = "The soil profile";

    private readonly Stratum[] strata;
    private readonly IReadOnlyList<PenetrationTest> penetrationTests = [];
    private readonly IReadOnlyList<LaboratorySample> samples = [];
    private readonly IReadOnlyList<Warning> warnings = [];
    private readonly Length? engineeringBaseDepth;

    /// <inheritdoc cref="SoilProfile(Length, IEnumerable{SoilLayer})"/>
    public SoilProfile(Length waterTableDepth, params SoilLayer[] layers)
        : this(waterTableDepth, layers.AsEnumerable())
    {
    }

    /// <summary>Creates a profile from its layers, top first.</summary>
    /// <param name="waterTableDepth">Zero for ground under water; for dry ground, any depth below the last layer.</param>
    /// <param name="layers">The layers.</param>
    /// <exception cref="InvalidInputException">With every fault of every layer.</exception>
    public SoilProfile(Length waterTableDepth, IEnumerable<SoilLayer> layers)
    {
        ArgumentNullException.ThrowIfNull(layers);
        WaterTableDepth = waterTableDepth;
        Layers = [.. layers];
        ValidateLayers();

        strata = new Stratum[Layers.Count];
        double top = 0;
        for (int i = 0; i < strata.Length; i++)
        {
            strata[i] = new Stratum(this, Layers[i], i + 1, top);
            top = strata[i].BottomMeters;
        }

        Strata = Array.AsReadOnly(strata);
        RequireHeavierThanWater();
    }

    /// <summary>The depth of the water table (地下水位).</summary>
    public Length WaterTableDepth { get; }

    /// <summary>The layers as they were given.</summary>
    public IReadOnlyList<SoilLayer> Layers { get; }

    /// <summary>The layers with their depths and design properties.</summary>
    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>The depth of the bottom of the last layer.</summary>
    public Length Depth => strata[^1].Bottom;

    /// <summary>The elevation of the ground surface (地盤高), if it is known.</summary>
    public Length? SurfaceElevation { get; init; }

    /// <summary>The unit weight of the ground water: 9.8 kN/m³ unless it is set.</summary>
    public SpecificWeight WaterUnitWeight
    {
        get => Water;
        init
        {
            var faults = new InputFaults(Subject);
            faults.InRange(value.KilonewtonsPerCubicMeter, 9, 11, "the unit weight of water (kN/m³)");
            faults.ThrowIfAny();
            Water = Traced.Input("γ_w", value, Water.Title);
            RequireHeavierThanWater();
        }
    }

    /// <summary>
    /// The depth of the engineering base (耐震性能照査上の基盤面), if the engineer sets it. If null, it is found from the layers:
    /// see <see cref="GroundClassification"/>.
    /// </summary>
    public Length? EngineeringBaseDepth
    {
        get => engineeringBaseDepth;
        init
        {
            if (value is Length depth)
            {
                RequireWithin(depth, "the engineering base");
            }

            engineeringBaseDepth = value;
        }
    }

    /// <summary>The penetration tests, by depth. Liquefaction is assessed at these; in a layer with none, at every metre.</summary>
    public IReadOnlyList<PenetrationTest> PenetrationTests
    {
        get => penetrationTests;
        init => penetrationTests = Sorted(
            value, "penetration test", test => test.Depth, (test, faults, item) => faults.NotNegative(test.NValue, $"{item}: the N value"));
    }

    /// <summary>The laboratory samples, by depth.</summary>
    public IReadOnlyList<LaboratorySample> Samples
    {
        get => samples;
        init => samples = Sorted(value, "sample", sample => sample.Depth, ValidateSample);
    }

    /// <summary>What was assumed in making the profile from a file. <see cref="GroundClassification.Warnings"/> passes these on.</summary>
    public IReadOnlyList<Warning> Warnings
    {
        get => warnings;
        init => warnings = [.. value];
    }

    internal Traced<SpecificWeight> Water { get; private init; } = WaterPressure.UnitWeight;

    /// <summary>The layer at a depth. A boundary belongs to the layer below it, and the bottom to the last layer.</summary>
    /// <exception cref="InvalidInputException">The depth is outside the profile.</exception>
    public Stratum StratumAt(Length depth)
    {
        double meters = RequireWithin(depth, "the point asked for") + DepthTolerance;
        int low = 0;
        int high = strata.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = meters < strata[middle].BottomMeters ? (low, middle) : (middle + 1, high);
        }

        return strata[low];
    }

    /// <summary>The effective overburden σ'_v (有効上載圧).</summary>
    public Traced<Pressure> EffectiveStressAt(Length depth) => Traced.Formula(
        "σ'_v", Overburden(depth), Units.KilonewtonPerSquareMeter, Cite.PumpEquation("6.4.7"), new Text("Effective overburden", "有効上載圧"));

    /// <summary>The total overburden σ_v (全上載圧). Water that stands above the ground is not in it.</summary>
    public Traced<Pressure> TotalStressAt(Length depth) => TotalStress(EffectiveStressAt(depth), depth);

    /// <summary>The hydrostatic pore pressure u (間隙水圧).</summary>
    public Traced<Pressure> PorePressureAt(Length depth)
    {
        double head = Math.Max(0, RequireWithin(depth, "the point asked for") - WaterTableDepth.Meters);
        Traced<Length> below = Traced.Input("h_w", Length.FromMeters(head), new Text("Depth below the water table", "地下水位からの深さ"));
        return Traced.Formula("u", Water * below, Units.KilonewtonPerSquareMeter, Cite.Statics, new Text("Pore pressure", "間隙水圧"));
    }

    /// <summary>The table of layers, with its estimates marked, and the water table, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks() => SoilTable.BlocksOf(this);

    internal Traced<Pressure> TotalStress(Traced<Pressure> effective, Length depth) => Traced.Formula(
        "σ_v",
        effective + PorePressureAt(depth),
        Units.KilonewtonPerSquareMeter,
        Cite.PumpEquation("6.4.6"),
        new Text("Total overburden", "全上載圧"));

    internal double RequireWithin(Length depth, string item)
    {
        var faults = new InputFaults(Subject);
        RequireWithin(faults, depth, item);
        faults.ThrowIfAny();
        return Math.Clamp(depth.Meters, 0, strata[^1].BottomMeters);
    }

    private static void ValidateSample(LaboratorySample sample, InputFaults faults, string item)
    {
        if (faults.Given(sample.Grading, $"{item}: the grading"))
        {
            sample.Grading.Validate(faults, item);
        }
    }

    private void RequireWithin(InputFaults faults, Length depth, string item)
    {
        double meters = depth.Meters;
        double bottom = strata[^1].BottomMeters;
        if (meters < -DepthTolerance || meters > bottom + DepthTolerance)
        {
            faults.Add($"{item} is at a depth of {meters:G6} m; the layers reach from 0 to {bottom:G6} m.");
        }
    }

    private Term Overburden(Length depth)
    {
        double bottom = RequireWithin(depth, "the point asked for");
        double water = WaterTableDepth.Meters;
        var weights = new List<Term>();
        foreach (Stratum stratum in strata.TakeWhile(stratum => stratum.TopMeters < bottom))
        {
            double end = Math.Min(bottom, stratum.BottomMeters);
            double dry = Math.Min(end, water) - stratum.TopMeters;
            double submerged = end - Math.Max(stratum.TopMeters, water);
            if (dry > DepthTolerance)
            {
                weights.Add(stratum.UnitWeight() * Term.Of(dry, Units.Meter));
            }

            if (submerged > DepthTolerance)
            {
                weights.Add(stratum.SubmergedUnitWeight() * Term.Of(submerged, Units.Meter));
            }
        }

        return weights.Count == 0 ? 0 : Term.Sum([.. weights]);
    }

    private void ValidateLayers()
    {
        var faults = new InputFaults(Subject);
        faults.Require(Layers.Count > 0, $"there is no layer.");
        faults.Require(
            WaterTableDepth.Meters >= 0,
            $"the depth of the water table is {WaterTableDepth}; it must be zero or more. For ground under water, give zero.");
        for (int i = 0; i < Layers.Count; i++)
        {
            if (faults.Given(Layers[i], $"layer {i + 1}"))
            {
                Layers[i].Validate(faults, Stratum.LabelOf(Layers[i].Name, i + 1).English);
            }
        }

        faults.ThrowIfAny();
    }

    private void RequireHeavierThanWater()
    {
        var faults = new InputFaults(Subject);
        foreach (Stratum stratum in strata.Where(stratum => stratum.SubmergedThickness > 0 && stratum.Layer.SubmergedUnitWeight is null))
        {
            faults.Require(
                stratum.Layer.UnitWeight > WaterUnitWeight,
                $"{stratum.Label}: the unit weight is {stratum.Layer.UnitWeight}; below the water table it must exceed that of water.");
        }

        faults.ThrowIfAny();
    }

    private IReadOnlyList<T> Sorted<T>(
        IReadOnlyList<T> items, string noun, Func<T, Length> depthOf, Action<T, InputFaults, string> validate)
    {
        ArgumentNullException.ThrowIfNull(items);
        var faults = new InputFaults(Subject);
        for (int i = 0; i < items.Count; i++)
        {
            string item = $"{noun} {i + 1}";
            if (faults.Given(items[i], item))
            {
                RequireWithin(faults, depthOf(items[i]), item);
                validate(items[i], faults, item);
            }
        }

        faults.ThrowIfAny();
        return [.. items.OrderBy(item => depthOf(item).Meters)];
    }
}
