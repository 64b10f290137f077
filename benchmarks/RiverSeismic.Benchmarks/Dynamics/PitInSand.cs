using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Benchmarks;

/// <summary>
/// The engine's hardest everyday model, after the JSCE intake pit: two storeys and eight cells of Takeda members on rock, between
/// banks of Ramberg-Osgood sand, with joints that slip and open, and viscous boundaries. It has about 5,000 equations.
/// </summary>
internal sealed class PitInSand
{
    private const int RockRows = 10;
    private const int WetRows = 15;
    private const int Top = RockRows + 20;
    private const int MiddleSlab = RockRows + 13;
    private const int Left = 26;
    private const int CellColumns = 5;
    private const int Right = Left + (8 * CellColumns);
    private const int Columns = Right + Left;
    private const double CellWidth = 6.25;

    private readonly Dictionary<(int Column, int Row, bool OfPit), Node> nodes = [];

    public PitInSand()
    {
        AddGround();
        AddPit();
        for (int row = RockRows + 1; row <= Top; row++)
        {
            double overburden = 10e3 * (Top - row + 0.25);
            AddJoint(Left, row, Direction.X, 0.5 * overburden, row == Top ? 0.5 : 1);
            AddJoint(Right, row, -Direction.X, 0.5 * overburden, row == Top ? 0.5 : 1);
        }

        for (int column = Left; column <= Right; column++)
        {
            AddJoint(column, RockRows, Direction.Y, 150e3, CellWidth / CellColumns);
        }

        Model.AddViscousBase(
            Enumerable.Range(0, Columns + 1).Select(column => At(column, 0)),
            Density.FromTonnesPerCubicMeter(2),
            Speed.FromMetersPerSecond(700),
            Speed.FromMetersPerSecond(1400));
        Model.AddViscousSide(Enumerable.Range(0, Top + 1).Select(row => At(0, row)));
        Model.AddViscousSide(Enumerable.Range(0, Top + 1).Select(row => At(Columns, row)));
        (Node upper, Node lower) = (At(Left, MiddleSlab, ofPit: true), At(Left, RockRows, ofPit: true));
        Drift = Probe.Of("drift", Units.Centimeter, now => now.Displacement(upper, Direction.X) - now.Displacement(lower, Direction.X));
    }

    public FemModel Model { get; } = FemModel.Plane();

    public Probe<Length> Drift { get; }

    /// <summary>2,000 steps of a broad-band wave that peaks at 6 m/s², recording the drift and every peak curvature.</summary>
    public TimeHistoryOptions Options()
    {
        var random = new Random(1);
        (double Omega, double Phase)[] waves =
            [.. Enumerable.Range(0, 60).Select(i => (Math.Tau * 0.5 * Math.Pow(1.055, i), Math.Tau * random.NextDouble()))];
        double[] wave =
        [
            .. Enumerable.Range(0, 2001).Select(i =>
                Math.Min(1, Math.Min(i / 200.0, (2000 - i) / 800.0)) * waves.Sum(part => Math.Sin((part.Omega * i * 0.01) + part.Phase))),
        ];
        double scale = 6 / wave.Max(Math.Abs);
        Series<Acceleration> accelerations = Series.FromSi<Acceleration>(Array.ConvertAll(wave, value => scale * value));
        IEnumerable<Probe> curvatures = Model.Elements.OfType<Beam>().Select(beam =>
            Probe.Of(beam.Name, Units.CurvaturePerMeter, now => now.State.Curvature(beam, 0.5), ProbeDetail.PeaksOnly));
        return new TimeHistoryOptions
        {
            Motions = [new BaseMotion(Direction.X, accelerations, Duration.FromSeconds(0.01))],
            Damping = RayleighDamping.StiffnessProportional(0.02, Frequency.FromHertz(3)),
            Probes = [Drift, .. curvatures],
        };
    }

    private Node At(int column, int row, bool ofPit = false)
    {
        int inside = Math.Clamp(column, Left, Right);
        double x = (inside * CellWidth / CellColumns) + (3.0 * (column - inside));
        double y = row + Math.Min(row, RockRows);
        string name = $"{(ofPit ? "pit" : "soil")} {column}, {row}";
        return nodes.TryGetValue((column, row, ofPit), out Node? node)
            ? node
            : nodes[(column, row, ofPit)] = Model.AddNode(name, Length.FromMeters(x), Length.FromMeters(y));
    }

    private void AddGround()
    {
        var rock = new ElasticSoil(Pressure.FromMegapascals(1000), 0.33, Density.FromTonnesPerCubicMeter(2));
        var wet = new RambergOsgoodSoil(Pressure.FromMegapascals(184), 0.499, Density.FromTonnesPerCubicMeter(2), 6.2e-4, 5.16, 1.28);
        var dry = new RambergOsgoodSoil(Pressure.FromMegapascals(165), 0.4, Density.FromTonnesPerCubicMeter(1.8), 2.8e-4, 0.79, 0.82);
        for (int row = 0; row < Top; row++)
        {
            SoilMaterial soil = row < RockRows ? rock : row < RockRows + WetRows ? wet : dry;
            foreach (int column in Enumerable.Range(0, Columns).Where(column => row < RockRows || column < Left || column >= Right))
            {
                Model.AddQuad("soil", At(column, row), At(column + 1, row), At(column + 1, row + 1), At(column, row + 1), soil);
            }
        }
    }

    private void AddPit()
    {
        const double Bending = 3.6e9;
        var law = new TakedaLaw(
            [new(550e3 / Bending, 550e3), new(2.1e-3, 2000e3), new(0.1, 2350e3)],
            [new(500e3 / Bending, 500e3), new(1.9e-3, 1500e3), new(0.1, 1850e3)]);
        var section = new UncoupledSection(new ElasticLaw(3e10), law);
        var options = new BeamOptions { MassPerLength = LinearDensity.FromKilogramsPerMeter(6000) };
        for (int column = Left; column <= Right; column++)
        {
            for (int row = RockRows; row <= Top; row++)
            {
                if (column < Right && row is RockRows or MiddleSlab or Top)
                {
                    Model.AddBeam("slab", At(column, row, ofPit: true), At(column + 1, row, ofPit: true), section, options);
                }

                if (row < Top && (column - Left) % CellColumns == 0)
                {
                    Model.AddBeam("wall", At(column, row, ofPit: true), At(column, row + 1, ofPit: true), section, options);
                }
            }
        }
    }

    private void AddJoint(int column, int row, Direction normal, double pressure, double area)
    {
        var law = new JointLaw
        {
            NormalStiffness = SubgradeModulus.FromKilonewtonsPerCubicMeter(1e6),
            ShearStiffness = SubgradeModulus.FromKilonewtonsPerCubicMeter(1e6),
            FrictionAngle = Angle.FromDegrees(35),
            InitialPressure = Pressure.FromPascals(pressure),
        };
        Model.AddJoint($"joint {column}, {row}", At(column, row), At(column, row, ofPit: true), normal, Area.FromSquareMeters(area), law);
    }
}
