using RiverSeismic.Sections;
using static RiverSeismic.FrameFem.Tests.Quakes;

namespace RiverSeismic.FrameFem.Tests;

public class TimeHistoryTests
{
    private static readonly BaseMotion Pulse = Motion(Direction.X, 0.01, 200, Wavelet(5, 2));

    [Fact]
    public void A_step_that_cannot_converge_says_when_and_where_and_keeps_the_history()
    {
        TimeHistoryResult whole = Run(new TouchyLaw(double.MaxValue, double.MaxValue), out Probe<Length> wholeSway);
        double limit = 0.5 * whole.Of(wholeSway).Max(Math.Abs);
        int reached = Array.FindIndex(whole.Of(wholeSway), value => Math.Abs(value) > limit);

        TimeHistoryResult result = Run(new TouchyLaw(limit, double.MaxValue), out Probe<Length> sway);

        Assert.False(result.Converged);
        Assert.Contains("node \"deck\" in x", result.Failure!.English, StringComparison.Ordinal);
        Assert.Contains(
            FormattableString.Invariant($"after {(reached - 1) * 0.01:0.00}"), result.Failure.English, StringComparison.Ordinal);
        Near.Relative((reached - 1) * 0.01, result.LastConverged.Time.Seconds, 1e-9);
        Match(whole.Of(wholeSway)[..reached], result.PartialRecord(sway).History.SiValues.ToArray(), 1e-3);
        Assert.Throws<CalculationException>(() => result.Record(sway));
        Assert.Throws<CalculationException>(() => result.Final);
    }

    [Fact]
    public void A_step_that_is_too_long_is_cut_and_the_history_keeps_its_times()
    {
        TimeHistoryResult whole = Run(new TouchyLaw(double.MaxValue, double.MaxValue), out Probe<Length> wholeSway);

        TimeHistoryResult result = Run(new TouchyLaw(double.MaxValue, 1e-3), out Probe<Length> sway);

        Assert.Equal(0, whole.Cuts);
        Assert.True(result.Cuts > 10);
        Match(whole.Of(wholeSway), result.Of(sway), 0.02);
        Assert.InRange(result.Energy.Imbalance, 0, 1e-3);
    }

    [Fact]
    public void A_static_stage_that_fails_leaves_the_result_incomplete()
    {
        (FemModel model, Node deck) = Oscillator(new BilinearLaw(1e5, 1e3, 0));
        LoadCase tooMuch = new LoadCase("push").AddForce(deck, Direction.X, Force.FromNewtons(2e3));

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Pulse) with { Stages = [tooMuch] });

        Assert.StartsWith("The shaking did not begin", result.Failure!.English, StringComparison.Ordinal);
        Assert.Equal(0, result.LastConverged.Time.Seconds);
    }

    [Fact]
    public void Progress_rises_to_one_and_cancellation_stops_the_run()
    {
        (FemModel model, _) = Oscillator(new ElasticLaw(1e5));
        using var source = new CancellationTokenSource();
        List<double> all = [];
        List<double> some = [];

        TimeHistoryAnalysis.Run(model, Undamped(Pulse), new Watcher(all.Add));
        Assert.Throws<OperationCanceledException>(
            () => TimeHistoryAnalysis.Run(model, Undamped(Pulse), new Watcher(CancelHalfway), source.Token));

        Assert.Equal(all.Order(), all);
        Assert.Equal(1, all[^1]);
        Assert.Equal(0.5, some[^1]);

        void CancelHalfway(double fraction)
        {
            some.Add(fraction);
            if (fraction >= 0.5)
            {
                source.Cancel();
            }
        }
    }

    [Fact]
    public void Snapshots_and_the_states_at_peaks_are_those_of_their_times()
    {
        (FemModel model, Node deck) = Oscillator(new ElasticLaw(1e5));
        Probe<Length> sway = Sway(deck, ProbeDetail.History | ProbeDetail.StatesAtPeaks);
        Probe<Speed> speed = Probe.Of("speed", Units.MeterPerSecond, now => now.Velocity(deck, Direction.X), ProbeDetail.StatesAtPeaks);
        Probe<Length> peaks = Sway(deck, ProbeDetail.PeaksOnly);

        TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Pulse, sway, speed, peaks) with
        {
            SnapshotTimes = [Duration.FromSeconds(1.5), Duration.FromSeconds(0.701)],
            TimeStep = Duration.FromSeconds(0.005),
            Duration = Duration.FromSeconds(3),
        });

        double[] history = result.Of(sway);
        Assert.Equal(601, history.Length);
        Assert.Equal([history[140], history[300]], result.Snapshots.Select(state => state.Displacement(deck, Direction.X).Meters));
        Assert.Equal(history.Max(), result.Record(sway).Maximum.State.Displacement(deck, Direction.X).Meters);
        Assert.Equal(history.Min(), result.Record(sway).Minimum.State.Displacement(deck, Direction.X).Meters);
        Assert.Equal(history.Min(), result.Record(peaks).Minimum.Value.Meters);
        Assert.Equal(
            result.Record(speed).Peak.Value.MetersPerSecond, result.Record(speed).Peak.State.Velocity(deck, Direction.X).MetersPerSecond);
        Assert.Equal(history.Max(), result.Record(sway).ToChart("Sway", "u").Curves[0].Y.Max());
        Assert.Throws<InvalidInputException>(() => result.Record(peaks).History);
        Assert.Throws<InvalidInputException>(() => result.Record(peaks).Peak.State);
        Assert.Throws<InvalidInputException>(() => result.Record(Sway(deck)));
    }

    [Fact]
    public void A_step_allocates_nothing()
    {
        SoilMesh mesh = Ground();
        Probe<Length> sway = Sway(mesh.Nodes[3, 6]);
        Assert.True(TimeHistoryAnalysis.Run(mesh.Model, Undamped(Pulse, sway)).Converged);
        var run = new TimeHistoryRun(mesh.Model, Undamped(Pulse, sway), CancellationToken.None);
        run.Step();

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = 0; step < 199; step++)
        {
            run.Step();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void Runs_of_one_model_on_several_threads_give_identical_results()
    {
        SoilMesh mesh = Ground();
        Probe<Length> sway = Sway(mesh.Nodes[3, 6]);

        double[][] histories =
            [.. Enumerable.Range(0, 3).AsParallel().Select(_ => TimeHistoryAnalysis.Run(mesh.Model, Undamped(Pulse, sway)).Of(sway))];

        Assert.All(histories, history => Assert.Equal(histories[0], history));
    }

    [Fact]
    public void Frozen_soil_keeps_its_stress_and_installed_soil_starts_its_loops_afresh()
    {
        SoilMesh fresh = SoilMesh.Column(6, 2, _ => SoilMesh.Sand());
        SoilMesh staged = SoilMesh.Column(6, 2, _ => SoilMesh.Sand());
        fresh.StandOnRock(700);
        staged.StandOnRock(700);
        var drained = new ElasticSoil(SoilMesh.Modulus(300), 1.0 / 3, Density.Zero);
        Quad[] sand = [.. staged.Quads.Cast<Quad>()];
        Quad[] skeleton =
            [.. sand.Select(quad => quad.Corners).Select(at => staged.Model.AddQuad("skeleton", at[0], at[1], at[2], at[3], drained))];
        LoadCase weight = new LoadCase("weight").AddInertia(-Direction.Y, Acceleration.FromMetersPerSecondSquared(10));
        (Probe<Length> expected, Probe<Length> found) = (Sway(fresh.Nodes[0, 6]), Sway(staged.Nodes[0, 6]));

        TimeHistoryResult result = TimeHistoryAnalysis.Run(
            staged.Model, Undamped(Pulse, found) with { Stages = [weight, new LoadCase("saturate").Freeze(skeleton).Install(sand)] });

        Match(TimeHistoryAnalysis.Run(fresh.Model, Undamped(Pulse, expected)).Of(expected), result.Of(found), 1e-3);
        Near.Relative(-110, result.Final.State.Stress(skeleton[0]).Xx.Kilopascals, 1e-6);
    }

    [Fact]
    public void A_Takeda_pier_balances_its_energy_and_moves_alike_in_a_plane_and_in_space()
    {
        var law = new TakedaLaw([new(1e-4, 2e5), new(2e-3, 8e5), new(0.05, 9e5)], [new(1e-4, 2e5), new(2e-3, 6e5), new(0.05, 7e5)]);
        var stiff = new ElasticLaw(1e10);

        double[] plane = Shaken(FemModel.Plane(), new UncoupledSection(stiff, law));
        double[] space = Shaken(FemModel.Space(), new UncoupledSection(stiff, law, stiff, stiff));

        Match(plane, space, 1e-3);

        static double[] Shaken(FemModel model, BeamSection section)
        {
            Node[] nodes = [.. Enumerable.Range(0, 7).Select(i => model.AddNode($"{i}", Length.Zero, Length.FromMeters(i)))];
            Beam[] beams = [.. nodes.Zip(nodes[1..], (start, end) => model.AddBeam("pier", start, end, section))];
            model.Fix(nodes[0]);
            model.AddMass(nodes[^1], Mass.FromTonnes(50));
            Probe<Acceleration> shake = Shake(nodes[^1], Direction.X);
            Probe<Curvature> bend = Probe.Of("bend", Units.CurvaturePerMeter, now => now.State.Curvature(beams[0], 0.5));
            TimeHistoryResult result = TimeHistoryAnalysis.Run(model, Undamped(Pulse, shake, bend));
            Assert.True(result.Of(bend).Max(Math.Abs) > 2e-3, "The pier should yield.");
            Assert.InRange(result.Energy.Imbalance, 0, 0.01);
            Assert.InRange(result.Energy.Internal / result.Energy.Input, 0.5, 1.01);
            return result.Of(shake);
        }
    }

    [Fact]
    public void Bad_options_are_refused_with_all_their_faults()
    {
        (FemModel model, _) = Oscillator(new ElasticLaw(1e5));
        TimeHistoryOptions bad = Undamped(Pulse) with
        {
            TimeStep = Duration.FromSeconds(0.02),
            Beta = 1.0 / 6,
            Tolerance = double.NaN,
            SnapshotTimes = [Duration.FromSeconds(9)],
        };

        Assert.Equal(4, Assert.Throws<InvalidInputException>(() => TimeHistoryAnalysis.Run(model, bad)).Faults.Count);
        Assert.Throws<InvalidInputException>(() => TimeHistoryAnalysis.Run(model, Undamped(Pulse) with { Motions = [] }));
        Assert.Throws<InvalidInputException>(() => TimeHistoryAnalysis.Run(model, Undamped(Motion(Direction.Y, 0.01, 9, _ => 1))));
        Assert.Throws<InvalidInputException>(() => RayleighDamping.StiffnessProportional(5, Frequency.FromHertz(1)));
        Assert.Throws<CalculationException>(
            () => TimeHistoryAnalysis.Run(model, Undamped(Pulse, Probe.Of("bad", Units.None, _ => double.NaN))));
    }

    private static SoilMesh Ground()
    {
        var mesh = new SoilMesh(6, 6, (i, j) => (2 * i, 2 * j), _ => SoilMesh.Sand());
        mesh.StandOnRock(700);
        mesh.Model.AddViscousSide(mesh.Side(0));
        mesh.Model.AddViscousSide(mesh.Side(6));
        mesh.Model.AddMass(mesh.Nodes[3, 6], Mass.FromTonnes(10));
        return mesh;
    }

    private static (FemModel Model, Node Deck) Oscillator(UniaxialLaw law)
    {
        var model = FemModel.Plane();
        Node deck = model.AddNode("deck", Length.Zero, Length.Zero);
        model.AddMass(deck, Mass.FromKilograms(1000));
        model.Fix(deck, Freedom.Y);
        model.AddGroundSpring("pier", deck, Direction.X, law);
        return (model, deck);
    }

    private static TimeHistoryResult Run(UniaxialLaw law, out Probe<Length> sway)
    {
        (FemModel model, Node deck) = Oscillator(law);
        sway = Sway(deck);
        return TimeHistoryAnalysis.Run(model, Undamped(Pulse, sway));
    }

    /// <summary>An elastic law that has no answer beyond a strain, or for too large an increment.</summary>
    private sealed class TouchyLaw(double largestStrain, double largestIncrement) : UniaxialLaw
    {
        public override int StateSize => 1;

        public override double InitialTangent => 1e5;

        public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial)
        {
            trial[0] = strain;
            bool answers = Math.Abs(strain) <= largestStrain && Math.Abs(strain - committed[0]) <= largestIncrement;
            return new LawResponse(answers ? InitialTangent * strain : double.NaN, InitialTangent);
        }
    }

    private sealed class Watcher(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
