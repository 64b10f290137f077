using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using static RiverSeismic.FrameFem.Tests.Quakes;

namespace RiverSeismic.FrameFem.Tests;

public class WaveTests
{
    private static readonly RayleighDamping Light = RayleighDamping.StiffnessProportional(0.02, Frequency.FromHertz(3));

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void An_elastic_column_matches_the_frequency_domain_solution(bool onRock, bool isVertical)
    {
        const int Count = 16384, Steps = 1500;
        const double Step = 0.002, Height = 20, Beta = 0.004;
        SoilMesh mesh = SoilMesh.Column(40, Height / 40, _ => SoilMesh.Elastic(200, 1.0 / 3));
        if (onRock)
        {
            mesh.StandOnRock(700);
        }
        else
        {
            mesh.FixBase();
        }

        Direction direction = isVertical ? Direction.Y : Direction.X;
        Probe<Acceleration> surface = Shake(mesh.Nodes[0, 40], direction);
        TimeHistoryOptions options = Undamped(Motion(direction, Step, Steps, Wavelet(1, 3)), surface) with
        {
            Damping = RayleighDamping.FromFactors(Frequency.Zero, Duration.FromSeconds(Beta)),
        };

        TimeHistoryResult result = TimeHistoryAnalysis.Run(mesh.Model, options);

        // A Kelvin-Voigt layer on a half-space. With ν = 1/3, Vp is 2 Vs in the soil, as it is in the rock.
        Complex[] spectrum = [.. Enumerable.Range(0, Count).Select(i => new Complex(Wavelet(1, 3)(i * Step), 0))];
        Fourier.Forward(spectrum, FourierOptions.Matlab);
        for (int k = 0; k < Count; k++)
        {
            double omega = Math.Tau * (k <= Count / 2 ? k : k - Count) / (Count * Step);
            Complex velocity = 200 * Complex.Sqrt(new Complex(1, omega * Beta));
            Complex phase = omega * Height / (isVertical ? 2 * velocity : velocity);
            spectrum[k] /= Complex.Cos(phase) + (onRock ? Complex.ImaginaryOne * velocity / 700 * Complex.Sin(phase) : 0);
        }

        Fourier.Inverse(spectrum, FourierOptions.Matlab);
        Match(spectrum.Take(Steps + 1).Select(value => value.Real), result.Of(surface), 0.01);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_viscous_base_absorbs_a_pulse(bool isVertical)
    {
        SoilMesh mesh = SoilMesh.Column(80, 0.5, _ => SoilMesh.Elastic(200, 1.0 / 3));
        mesh.StandOnRock(200);
        Direction direction = isVertical ? Direction.Y : Direction.X;
        Probe<Acceleration> surface = Shake(mesh.Nodes[0, 80], direction);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(mesh.Model, Undamped(Motion(direction, 0.001, 2000, Wavelet(1, 4)), surface));

        // The column is an outcrop of the rock itself: the pulse arrives once, as 2E, and never comes back.
        double travel = isVertical ? 0.1 : 0.2;
        Match(Enumerable.Range(0, 2001).Select(i => Wavelet(1, 4)((i * 0.001) - travel)), result.Of(surface), 0.01);
        Near.Absolute(0, result.Of(surface)[1100..].Max(Math.Abs), 0.002, "echo");
        Near.Relative(result.Energy.Input.Joules, result.Energy.Viscous.Joules, 1e-4, "radiated energy");
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void A_mesh_with_no_box_returns_the_free_field(bool softens, bool onRock)
    {
        const int Rows = 12, Columns = 10;
        SoilMaterial Soil(int row) =>
            row < 4 ? SoilMesh.Elastic(500) : softens ? SoilMesh.Sand(row < 9 ? 0.499 : 0.4) : SoilMesh.Elastic(150, 0.499);
        SoilMesh column = SoilMesh.Column(Rows, 2, Soil);
        var thick = new QuadOptions { Thickness = Length.FromMeters(4) };
        var mesh = new SoilMesh(Columns, Rows, (i, j) => ((2 * i) + (0.1 * i * i), 2 * j), Soil, thick);
        mesh.Model.AddViscousSide(mesh.Side(0));
        mesh.Model.AddViscousSide(mesh.Side(Columns));

        double[][] expected = Run(column, [0]);
        double[][] found = Run(mesh, [0, Columns / 2, Columns]);

        for (int i = 0; i < found.Length; i++)
        {
            Match(expected[i % expected.Length], found[i], 1e-3);
        }

        double[][] Run(SoilMesh ground, int[] places)
        {
            if (onRock)
            {
                ground.StandOnRock(700);
            }
            else
            {
                ground.FixBase();
            }

            Probe<Acceleration>[] probes =
                [.. places.SelectMany(i => new[] { Direction.X, Direction.Y }.Select(d => Shake(ground.Nodes[i, Rows], d)))];
            TimeHistoryResult result = TimeHistoryAnalysis.Run(ground.Model, new TimeHistoryOptions
            {
                Motions = [Motion(Direction.X, 0.01, 200, Wavelet(5, 2)), Motion(Direction.Y, 0.01, 200, Wavelet(2, 4))],
                Damping = RayleighDamping.AtTwoFrequencies(0.02, Frequency.FromHertz(2), 0.02, Frequency.FromHertz(8)),
                Stages = [new LoadCase("weight").AddInertia(-Direction.Y, Acceleration.FromMetersPerSecondSquared(9.8))],
                Probes = probes,
                Tolerance = 1e-5,
            });
            Assert.InRange(result.Energy.Imbalance, 0, 1e-3);
            return Array.ConvertAll(probes, result.Of);
        }
    }

    [Fact]
    public void Viscous_sides_stand_in_for_wide_ground_better_than_tied_ones()
    {
        double[] wide = BlockSway(100, isViscous: true);

        double viscous = BlockSway(14, isViscous: true).Zip(wide, (a, b) => Math.Abs(a - b)).Max();
        double tied = BlockSway(14, isViscous: false).Zip(wide, (a, b) => Math.Abs(a - b)).Max();

        Assert.InRange(viscous / wide.Max(Math.Abs), 0, 0.08);
        Assert.InRange(viscous / tied, 0, 0.5);
    }

    [Fact]
    public void Static_and_modal_analyses_see_a_fixed_base()
    {
        SoilMesh mesh = SoilMesh.Column(40, 0.5, _ => SoilMesh.Elastic(200));
        mesh.StandOnRock(700);

        Near.Relative(4 * 20 / 200.0, ModalAnalysis.Run(mesh.Model, 1).Modes[0].Period.Seconds, 1e-3);
    }

    [Fact]
    public void Boundaries_that_could_not_work_are_refused()
    {
        Refused("from the bottom up", mesh => mesh.Model.AddViscousSide(mesh.Side(0).Reverse()));
        Refused("neither fixed nor", mesh => mesh.Model.AddViscousSide(mesh.Side(0)));
        Refused("against 2 quads", mesh => mesh.Model.AddViscousSide(mesh.Side(1)));
        Refused("against 0 quads", mesh => mesh.Model.AddViscousSide([mesh.Nodes[0, 0], mesh.Nodes[0, 2]]));
        Refused("overlaps", mesh => Array.ForEach([700.0, 800], mesh.StandOnRock));
        Refused("is fixed in x", mesh =>
        {
            mesh.FixBase();
            mesh.StandOnRock(700);
        });

        static void Refused(string words, Action<SoilMesh> build)
        {
            var mesh = new SoilMesh(2, 2, (i, j) => (i, j), _ => SoilMesh.Elastic(200));
            var error = Assert.Throws<InvalidInputException>(() =>
            {
                build(mesh);
                TimeHistoryAnalysis.Run(mesh.Model, Undamped(Motion(Direction.X, 0.01, 10, Wavelet(1, 3))));
            });
            Assert.Contains(words, error.Message, StringComparison.Ordinal);
        }
    }

    /// <summary>The sway of a heavy block on the middle of a layer, whose own waves must leave through the sides.</summary>
    private static double[] BlockSway(int columns, bool isViscous)
    {
        const int Rows = 8;
        var mesh = new SoilMesh(columns, Rows, (i, j) => (2 * i, 2 * j), _ => SoilMesh.Elastic(150));
        mesh.StandOnRock(300);
        Node block = mesh.Nodes[columns / 2, Rows];
        mesh.Model.AddMass(block, Mass.FromTonnes(60));
        if (isViscous)
        {
            mesh.Model.AddViscousSide(mesh.Side(0));
            mesh.Model.AddViscousSide(mesh.Side(columns));
        }
        else
        {
            Array.ForEach([.. mesh.Side(0).Zip(mesh.Side(columns))], pair => mesh.Model.Tie(pair.First, pair.Second, Freedom.Translations));
        }

        Probe<Length> sway = Sway(block);
        return TimeHistoryAnalysis.Run(
            mesh.Model, Undamped(Motion(Direction.X, 0.005, 400, Wavelet(1, 3)), sway) with { Damping = Light }).Of(sway);
    }
}
