using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The ground of a time history. An equivalent-linear column sets its soil laws and the wave that enters at its base.</summary>
internal sealed class DynamicGround
{
    private const int RowsInWavelength = 5;

    // Elements beside the box grow to this width, in metres, so that the waves from the box still reach the viscous sides.
    private const double WidestElement = 5;

    private readonly Dictionary<Stratum, LayerLaw> laws;
    private readonly Dictionary<(Stratum, double), SoilMaterial> materials = [];

    public DynamicGround(BoxSetup setup, GroundInput input, CancellationToken cancellationToken)
    {
        Setup = setup;
        Constants = new DynamicConstants(setup.Options.Dynamic);
        Length depth = Length.FromMeters(setup.EngineeringBase);
        WaveLocation atBase = WaveLocation.Outcrop(depth);
        WaveLocation location = input.Location ?? atBase;
        var column = new SoilColumn(setup.Site.Profile, setup.Options.SoilCurves!) { BaseDepth = depth };

        // Where the record is the base input already, the column only points to the strain of the fit, and need not be as exact.
        SiteResponseOptions settings = setup.Options.SiteResponse
            ?? (location == atBase ? new() { StrainLimit = Constants.StrainLimit.Value } : new SiteResponseOptions());
        EquivalentLinear = SiteResponseAnalysis.Run(column, input.Record, location, settings, null, cancellationToken);
        BaseInput = location == atBase && settings.CutoffFrequency is null ? input.Record : EquivalentLinear.Motion(atBase);
        laws = EquivalentLinear.Layers.GroupBy(layer => layer.Stratum).ToDictionary(
            layers => layers.Key,
            layers => LayerLaw.Fit(layers.Key, layers.First().Curves, layers.Max(layer => layer.PeakStrain), Constants.SoilDamping.Value));
    }

    public BoxSetup Setup { get; }

    public DynamicConstants Constants { get; }

    public SiteResponse EquivalentLinear { get; }

    /// <summary>Twice the wave that rises at the bottom of the mesh, 2E.</summary>
    public AccelerationRecord BaseInput { get; }

    /// <summary>From the surface down.</summary>
    public IEnumerable<LayerLaw> Laws => laws.Values.OrderBy(law => law.Stratum.Number);

    public Duration TimeStep =>
        BaseInput.TimeStep / Math.Ceiling((BaseInput.TimeStep.Seconds / Setup.Options.Dynamic.TimeStep.Seconds) - 1e-6);

    /// <summary>The law of a layer. Under a base that stands on the bottom of the mesh it is that of the last layer.</summary>
    public LayerLaw LawOf(Stratum stratum) => laws.GetValueOrDefault(stratum) ?? Laws.Last();

    public double TallestRow(double depth)
    {
        ResponseLayer layer = EquivalentLinear.LayerAt(Length.FromMeters(Math.Clamp(depth, 0, Setup.EngineeringBase)));
        double velocity = Math.Sqrt(layer.Modulus.Pascals / layer.Density.KilogramsPerCubicMeter);
        return velocity / (RowsInWavelength * Constants.HighestFrequency.SiValue);
    }

    public double PoissonRatio(Stratum stratum, double depth) =>
        stratum.Layer.Kind != SoilKind.Rock && depth > Setup.Site.Profile.WaterTableDepth.Meters
            ? Constants.SaturatedPoissonRatio.Value
            : stratum.Layer.PoissonRatio ?? SoilMesh.UsualPoissonRatio(Setup.Options).Value;

    public SoilMaterial MaterialOf(SoilRow row)
    {
        (Stratum Stratum, double Poisson) key = (row.Stratum, PoissonRatio(row.Stratum, (row.TopDepth + row.BottomDepth) / 2));
        lock (materials)
        {
            return materials.GetValueOrDefault(key) ?? (materials[key] = LawOf(key.Stratum).ToMaterial(key.Poisson));
        }
    }

    public SoilMesh NewMesh(FemModel model, bool hasBox) => new(model, Setup, hasBox, WidestElement);

    public void Fill(SoilMesh mesh) => mesh.Fill(MaterialOf, TallestRow);

    public void AddViscousBase(FemModel model, IEnumerable<Node> nodes)
    {
        Stratum rock = Setup.Ground.StratumAt(Setup.EngineeringBase);
        double poisson = PoissonRatio(rock, Setup.EngineeringBase);
        Speed velocity = rock.ShearWaveVelocity().Value;
        model.AddViscousBase(nodes, rock.Density().Value, velocity, velocity * Math.Sqrt((2 - (2 * poisson)) / (1 - (2 * poisson))));
    }

    public void AddViscousBoundaries(SoilMesh mesh)
    {
        AddViscousBase(mesh.Model, mesh.BottomNodes);
        mesh.Model.AddViscousSide(mesh.LeftNodes.Reverse());
        mesh.Model.AddViscousSide(mesh.RightNodes.Reverse());
    }

    /// <summary>The shaking of a model whose listed elements are damped in proportion to their initial stiffness.</summary>
    public TimeHistoryOptions Shaking(IReadOnlyDictionary<Element, double> dampingRatios, Frequency first, int sign = 1) => new()
    {
        Motions = [new BaseMotion(sign > 0 ? Direction.X : -Direction.X, BaseInput.Values, BaseInput.TimeStep)],
        Damping = RayleighDamping.None,
        ElementDamping = element =>
            dampingRatios.TryGetValue(element, out double ratio) ? RayleighDamping.StiffnessProportional(ratio, first) : null,
        TimeStep = TimeStep,
        Tolerance = Setup.Options.Dynamic.Tolerance,
        Logger = Setup.Options.Logger,
    };

    /// <summary>The gap of a free field that strains beyond the range of its law.</summary>
    public IEnumerable<Text> StrainGaps(double peakStrain)
    {
        if (!(peakStrain <= Constants.StrainLimit.Value))
        {
            (string strain, string limit) = (Numbers.Format(100 * peakStrain), Numbers.Format(100 * Constants.StrainLimit.Value));
            yield return new Text(
                $"The free field strains by {strain} %, beyond the limit of {limit} % for a soil law that has no strength.",
                $"自由地盤のせん断ひずみ {strain} % は、強度を持たない地盤モデルの適用範囲 {limit} % を超えている。");
        }
    }

    /// <summary>The input, the equivalent-linear column and the laws that it gave.</summary>
    public IEnumerable<Block> ToBlocks() =>
    [
        EquivalentLinear.Input.ToChart(),
        .. EquivalentLinear.ToBlocks(),
        new Table(
            new Text("Soil laws of the time history (Ramberg-Osgood, or else linear)", "時刻歴解析の地盤モデル（R-Oモデル、空欄は線形）"),
            Column.Of(new Text("Layer", "土層"), Laws.Select(law => law.Stratum.Label)),
            Column.Of("G_0", Units.KilonewtonPerSquareMeter, Laws.Select(law => Pressure.FromPascals(law.InitialModulus))),
            Column.Of(new Text("Expected strain", "想定ひずみ"), Units.Percent, Laws.Select(law => law.Strain)),
            Column.Of("γ_y", Units.Percent, Laws.Select(law => law.Curves?.ReferenceStrain)),
            Column.Of("α", Units.None, Laws.Select(law => law.Curves?.Alpha)),
            Column.Of("β", Units.None, Laws.Select(law => law.Curves?.Beta)),
            Column.Of(new Text("Viscous damping", "粘性減衰定数"), Units.None, Laws.Select(law => law.Damping))),
        .. BaseInput == EquivalentLinear.Input ? Array.Empty<Block>() : [BaseInput.ToChart()],
    ];
}
