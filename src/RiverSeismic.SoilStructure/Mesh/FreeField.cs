using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The ground without the box at one instant, turned so that it leans to the right over the height of the box.</summary>
/// <param name="CoefficientAt">The inertia force over the weight at a depth, positive to the right.</param>
/// <param name="ModulusAt">The secant shear modulus at a depth.</param>
internal sealed record FreeField(Func<double, double> CoefficientAt, Func<double, double> ModulusAt)
{
    private const int SamplesInRow = 8;

    // Each depth costs a sum over all frequencies, and acceleration is smooth, so it is read this many metres apart and interpolated.
    private const double AccelerationSpacing = 0.5;

    /// <summary>The equivalent-linear column that is this ground, or that gave its laws and its input.</summary>
    public SiteResponse? Column { get; init; }

    public AccelerationRecord? SurfaceMotion { get; init; }

    public SurfaceFit? SurfaceFit { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public IReadOnlyList<Text> Gaps { get; init; } = [];

    public Func<IEnumerable<Block>> Describe { get; init; } = () => [];

    /// <summary>The equivalent-linear column at the instant when the roof and the base of the box are furthest apart.</summary>
    public static FreeField EquivalentLinear(BoxSetup setup, MotionLevel level, CancellationToken cancellationToken)
    {
        GroundInput input = setup.Options.Inputs[level];
        WaveLocation location = input.Location ?? WaveLocation.Outcrop(Length.FromMeters(setup.EngineeringBase));
        var column = new SoilColumn(setup.Site.Profile, setup.Options.SoilCurves!) { BaseDepth = Length.FromMeters(setup.EngineeringBase) };
        SiteResponse response =
            SiteResponseAnalysis.Run(column, input.Record, location, setup.Options.SiteResponse, null, cancellationToken);
        (Length upper, Length lower) = setup.RoofAndBase;
        GroundSnapshot instant = response.AtLargestRelativeDisplacement(upper, lower);
        return Of(setup, instant) with
        {
            Column = response,
            SurfaceMotion = response.Motion(WaveLocation.Surface),
            Warnings = response.Warnings,
            Gaps = response.Gaps,
            Describe = () => [input.Record.ToChart(), .. response.ToBlocks(), .. instant.ToBlocks()],
        };
    }

    public static FreeField Of(BoxSetup setup, GroundSnapshot instant)
    {
        (Length upper, Length lower) = setup.RoofAndBase;
        int lean = instant.DisplacementAt(upper) < instant.DisplacementAt(lower) ? -1 : 1;
        int intervals = (int)Math.Ceiling(setup.EngineeringBase / AccelerationSpacing);
        double spacing = setup.EngineeringBase / intervals;
        double[] coefficients =
        [
            .. Enumerable.Range(0, intervals + 1)
                .Select(i => -lean * instant.AccelerationAt(Length.FromMeters(i * spacing)).MetersPerSecondSquared / BoxSetup.Gravity),
        ];
        double CoefficientAt(double depth)
        {
            int above = Math.Min((int)(depth / spacing), intervals - 1);
            return double.Lerp(coefficients[above], coefficients[above + 1], (depth / spacing) - above);
        }

        return new FreeField(CoefficientAt, depth => instant.ModulusAt(Length.FromMeters(depth)).Pascals);
    }

    /// <summary>Fills a mesh with soil, loads it with the inertia, fixes its bottom and lets its sides move horizontally only.</summary>
    public void Load(SoilMesh mesh, LoadCase stage, int sign)
    {
        // The layers of a row shear in series, so their moduli take the harmonic mean.
        mesh.Fill(row => new ElasticSoil(
            Pressure.FromPascals(1 / Mean(row, depth => 1 / ModulusAt(depth))), mesh.PoissonRatioOf(row), row.Stratum.Density().Value));
        foreach (IGrouping<SoilRow, SoilCell> row in mesh.Cells.GroupBy(cell => cell.Row))
        {
            double bodyForce = sign * row.Key.Stratum.UnitWeight().SiValue * Mean(row.Key, CoefficientAt);
            foreach (SoilCell cell in row)
            {
                foreach (Node corner in cell.Corners)
                {
                    stage.AddForce(corner, Direction.X, Force.FromNewtons(bodyForce * cell.Area / 4));
                }
            }
        }

        foreach (Node node in mesh.BottomNodes)
        {
            mesh.Model.Fix(node, Freedom.X | Freedom.Y);
        }

        foreach (Node node in mesh.LeftNodes.SkipLast(1).Concat(mesh.RightNodes.SkipLast(1)))
        {
            mesh.Model.Fix(node, Freedom.Y);
        }
    }

    private static double Mean(SoilRow row, Func<double, double> valueAt) =>
        Enumerable.Range(0, SamplesInRow).Average(i => valueAt(double.Lerp(row.TopDepth, row.BottomDepth, (i + 0.5) / SamplesInRow)));
}
