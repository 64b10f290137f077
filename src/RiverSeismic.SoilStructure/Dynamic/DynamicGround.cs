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

    // That of the half-space under the equivalent-linear column.
    private const double HalfSpaceDamping = 0.02;

    private readonly Dictionary<Stratum, LayerLaw> laws;
    private readonly LayerLaw halfSpace;
    private readonly Dictionary<(LayerLaw, double), SoilMaterial> materials = [];
    private readonly SurfaceCorrection? correction;

    public DynamicGround(BoxSetup setup, GroundInput input, CancellationToken cancellationToken)
    {
        Setup = setup;
        Constants = new DynamicConstants(setup.Options.Dynamic);
        Depth = Math.Max(setup.EngineeringBase, setup.StructureDepth.Meters + Constants.GroundBelow.SiValue);
        Length engineeringBase = Length.FromMeters(setup.EngineeringBase);
        WaveLocation location = input.Location ?? WaveLocation.Outcrop(engineeringBase);
        var column = new SoilColumn(setup.Site.Profile, setup.Options.SoilCurves!) { BaseDepth = engineeringBase };

        // Where the base input does not pass through softened soil, the column only points to the strain of the fit.
        SiteResponseOptions settings = setup.Options.SiteResponse
            ?? (IsOnLinearOutcrop(location) ? new() { StrainLimit = Constants.StrainLimit.Value } : new SiteResponseOptions());
        EquivalentLinear = SiteResponseAnalysis.Run(column, input.Record, location, settings, null, cancellationToken);
        laws = EquivalentLinear.Layers.GroupBy(layer => layer.Stratum).ToDictionary(
            layers => layers.Key,
            layers => LayerLaw.Fit(layers.Key, layers.First().Curves, layers.Max(layer => layer.PeakStrain), Constants.SoilDamping.Value));
        halfSpace = new LayerLaw(setup.Ground.StratumAt(setup.EngineeringBase), 0, null, HalfSpaceDamping);
        correction = IsAtSurface(location) && EquivalentLinear.Gaps.Count == 0 ? SurfaceCorrection.Find(this, cancellationToken) : null;
        BaseInput = OutcropAt(Depth);
    }

    /// <summary>The depth of the bottom of the mesh.</summary>
    public double Depth { get; }

    public BoxSetup Setup { get; }

    public DynamicConstants Constants { get; }

    public SiteResponse EquivalentLinear { get; }

    /// <summary>Twice the wave that rises at the bottom of the mesh, 2E.</summary>
    public AccelerationRecord BaseInput { get; }

    /// <summary>The peak of the input, or of the outcrop motion at its depth if that is more: an upgoing wave is only half of it.</summary>
    public Acceleration InputPeak
    {
        get
        {
            (WaveLocation location, Acceleration peak) = (EquivalentLinear.InputLocation, EquivalentLinear.Input.Peak);
            bool isOutcrop = location == WaveLocation.Outcrop(location.Depth) || location == WaveLocation.Surface;
            return isOutcrop ? peak : UnitMath.Max(peak, EquivalentLinear.Motion(WaveLocation.Outcrop(location.Depth)).Peak);
        }
    }

    /// <summary>From the surface down.</summary>
    public IEnumerable<LayerLaw> Laws => laws.Values.OrderBy(law => law.Stratum.Number);

    public Duration TimeStep
    {
        get
        {
            Duration step = EquivalentLinear.Input.TimeStep;
            return step / Math.Ceiling((step.Seconds / Setup.Options.Dynamic.TimeStep.Seconds) - 1e-6);
        }
    }

    /// <summary>The wave with which a model that ends at this depth is shaken.</summary>
    public AccelerationRecord OutcropAt(double depth)
    {
        AccelerationRecord wave = EquivalentLinear.Motion(WaveLocation.Outcrop(Length.FromMeters(depth)));
        return correction?.Apply(wave) ?? wave;
    }

    public LayerLaw LawAt(double depth) =>
        depth < Setup.EngineeringBase ? laws.GetValueOrDefault(Setup.Ground.StratumAt(depth)) ?? halfSpace : halfSpace;

    public LayerLaw LawOf(SoilRow row) => LawAt((row.TopDepth + row.BottomDepth) / 2);

    public double TallestRow(double depth)
    {
        LayerLaw law = LawAt(depth);
        double modulus =
            law == halfSpace ? law.InitialModulus : EquivalentLinear.LayerAt(Length.FromMeters(Math.Max(0, depth))).Modulus.Pascals;
        return Math.Sqrt(modulus / law.Stratum.Density().SiValue) / (RowsInWavelength * Constants.HighestFrequency.SiValue);
    }

    public double PoissonRatio(Stratum stratum, double depth) =>
        stratum.Layer.Kind != SoilKind.Rock && depth > Setup.Site.Profile.WaterTableDepth.Meters
            ? Constants.SaturatedPoissonRatio.Value
            : stratum.Layer.PoissonRatio ?? SoilMesh.UsualPoissonRatio(Setup.Options).Value;

    public SoilMaterial MaterialOf(SoilRow row)
    {
        LayerLaw law = LawOf(row);
        double poisson = PoissonRatio(law.Stratum, (row.TopDepth + row.BottomDepth) / 2);
        lock (materials)
        {
            return materials.GetValueOrDefault((law, poisson)) ?? (materials[(law, poisson)] = law.ToMaterial(poisson));
        }
    }

    public SoilMesh NewMesh(FemModel model, bool hasBox) => new(model, Setup, hasBox, Depth, WidestElement);

    public void Fill(SoilMesh mesh) => mesh.Fill(MaterialOf, TallestRow);

    public void AddViscousBase(FemModel model, IEnumerable<Node> nodes)
    {
        Stratum rock = halfSpace.Stratum;
        double poisson = PoissonRatio(rock, Depth);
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
    public TimeHistoryOptions Shaking(
        AccelerationRecord input, IReadOnlyDictionary<Element, double> dampingRatios, Frequency first) => new()
        {
            Motions = [new BaseMotion(Direction.X, input.Values, input.TimeStep)],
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

    /// <summary>The input, how much of it reached the surface, the equivalent-linear column and the laws that it gave.</summary>
    public IEnumerable<Block> ToBlocks(SurfaceFit? fit) =>
    [
        EquivalentLinear.Input.ToChart(),
        .. EquivalentLinear.ToBlocks(),
        .. correction is null ? Array.Empty<Block>() : [correction.Description],
        .. fit is null ? Array.Empty<Block>() : [fit.Description],
        new Table(
            new Text("Soil laws of the time history (Ramberg-Osgood, or else linear)", "時刻歴解析の地盤モデル（R-Oモデル、空欄は線形）"),
            Column.Of(new Text("Layer", "土層"), Laws.Select(law => law.Stratum.Label)),
            Column.Of("G_0", Units.KilonewtonPerSquareMeter, Laws.Select(law => Pressure.FromPascals(law.InitialModulus))),
            Column.Of(new Text("Expected strain", "想定ひずみ"), Units.Percent, Laws.Select(law => law.Strain)),
            Column.Of("γ_y", Units.Percent, Laws.Select(law => law.Curves?.ReferenceStrain)),
            Column.Of("α", Units.None, Laws.Select(law => law.Curves?.Alpha)),
            Column.Of("β", Units.None, Laws.Select(law => law.Curves?.Beta)),
            Column.Of(new Text("Viscous damping", "粘性減衰定数"), Units.None, Laws.Select(law => law.Damping))),
    ];

    private static bool IsAtSurface(WaveLocation location) => location.Depth.Meters == 0;

    private bool IsOnLinearOutcrop(WaveLocation location) => location == WaveLocation.Outcrop(location.Depth) && Setup.Site.Profile.Strata
        .Where(stratum => stratum.Bottom.Meters > location.Depth.Meters + BoxGeometry.Tolerance)
        .Where(stratum => Math.Max(stratum.Top.Meters, location.Depth.Meters) < Setup.EngineeringBase - BoxGeometry.Tolerance)
        .All(stratum => Setup.Options.SoilCurves!(stratum)?.ModulusRatio(Constants.StrainLimit.Value) == 1);
}
