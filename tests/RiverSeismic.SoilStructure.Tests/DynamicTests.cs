using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;
using static RiverSeismic.SoilStructure.Tests.Boxes;

namespace RiverSeismic.SoilStructure.Tests;

public class DynamicTests
{
    private static readonly Site Sandy = SiteOf(4, Sand(4, 18), Sand(6, 30));

    private static readonly BoxOptions Coarse = WithRecord with { ElementLength = M(1), SideGround = M(15), SlipsAndSeparates = false };

    private static readonly Lazy<BoxTimeHistory> UpAndDown =
        new(() => Shake(OneCell(), Coarse with { Dynamic = new() { VerticalRatio = 0.5 } }));

    [Fact]
    public void AMeshWithNoBoxReturnsTheFrequencyDomainFreeField()
    {
        var setup = new BoxSetup(OneCell(), Sandy, Coarse with { SoilCurves = _ => SoilCurves.Linear(0.002), Dynamic = Fine });
        var ground = new DynamicGround(setup, Pulse(300) with { Location = WaveLocation.Outcrop(M(14)) }, default);

        double[] inMesh = SurfaceOfEmptyMesh(ground);

        double[] expected = ground.EquivalentLinear.Motion(WaveLocation.Surface).Values.ToArray(Units.Gal);
        double peak = expected.Max(Math.Abs);
        Assert.True(peak > 300);
        Assert.All(Enumerable.Range(0, expected.Length), i => Near.Absolute(expected[i], inMesh[2 * i], 0.03 * peak, $"sample {i}"));
    }

    [Fact]
    public void TheNonlinearColumnGivesAStaticMeshTheDisplacementOfTheShakenMesh()
    {
        var setup = new BoxSetup(OneCell(), Sandy, Coarse);
        var ground = new DynamicGround(setup, Pulse(900), default);
        FreeField field = new NonlinearColumn(ground).AtWorstInstant(default);
        var still = new SoilMesh(FemModel.Plane(), setup, hasBox: false);
        var inertia = new LoadCase("inertia");
        field.Load(still, inertia, sign: 1);
        ModelState state = StaticAnalysis.Run(still.Model, [inertia]).Final;

        SoilMesh shaken = EmptyMesh(ground, out TimeHistoryOptions options);
        Probe<Length> apart = Probe.Of("apart", Units.Meter, now => Apart(shaken, now.State));
        double expected =
            Math.Abs(TimeHistoryAnalysis.Run(shaken.Model, options with { Probes = [apart] }).Record(apart).Peak.Value.Meters);

        Assert.Empty(field.Gaps);
        Assert.True(field.ModulusAt(5) < 0.7 * ground.Laws.Last().InitialModulus);
        Near.Relative(expected, Apart(still, state).Meters, 0.02, "roof against base");

        static Length Apart(SoilMesh mesh, ModelState state) =>
            state.Displacement(NodeAt(mesh, 3, -2.3), Direction.X) - state.Displacement(NodeAt(mesh, 3, -6.3), Direction.X);
    }

    [Theory]
    [InlineData(FreeFieldMethod.EquivalentLinear)]
    [InlineData(FreeFieldMethod.Nonlinear)]
    public void InLinearGroundTheStaticMeshMethodGivesTheDriftOfTheTimeHistory(FreeFieldMethod freeField)
    {
        BoxOptions options = Coarse with { SoilCurves = _ => SoilCurves.Linear(0.02), FreeField = freeField, SideGround = M(30) };

        // The static mesh is fixed at the engineering base, which must be too deep to stiffen the ground round the box.
        Site dry = SiteOf(30, Sand(4, 18), Sand(14, 30));

        BoxResponse dynamic = Solve(OneCell(), dry, MotionLevel.Level1, BoxMethod.Dynamic, options);
        BoxResponse still = Solve(OneCell(), dry, MotionLevel.Level1, BoxMethod.ResponseSeismicCoefficient, options);

        Near.Relative(Drift(still), Drift(dynamic), 0.05, "drift");
        Assert.Empty(dynamic.TimeHistory.Shakings.Single().YieldMap);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EnergyBalancesWithTheBoxIn(bool slips)
    {
        BoxTimeHistory history = Shake(Lopsided(), Coarse with { SlipsAndSeparates = slips, Dynamic = new() { VerticalRatio = 0 } });

        EnergyBalance energy = history.Shakings.Single().Energy;
        Assert.True(history.IsComplete, string.Join("\n", history.Gaps));
        Assert.InRange(energy.Imbalance, 0, 0.01);
        Assert.InRange(energy.Internal.Joules, 1, energy.Input.Joules);
    }

    [Fact]
    public void AtRestTheBaseCarriesTheBuoyantWeightAndTheWallsTakeNoShear()
    {
        BoxWeights weights = new BoxAnalysis(OneCell(), Sandy, Coarse).Weights;

        Piles.BaseLoads loads = UpAndDown.Value.AtRest.BaseLoads;

        // The soil over the roof may shed or gather a little as the box settles against the ground beside it.
        Near.Relative((weights.Concrete + weights.Cover - weights.Buoyancy).Newtons, loads.Vertical.Newtons, 0.15, "vertical load");
        BuriedBox bare = OneCell(cover: 0);
        weights = new BoxAnalysis(bare, Sandy, Coarse).Weights;
        loads = Settle(bare, 0).AtRest.BaseLoads;
        Near.Relative((weights.Concrete - weights.Buoyancy).Newtons, loads.Vertical.Newtons, 1e-6, "vertical load with no cover");
        Near.Absolute(0, loads.Moment.NewtonMeters, 1, "moment");
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(-0.3)]
    public void TheVerticalCoefficientActsOnTheConcreteAndTheWater(double downward)
    {
        BuriedBox dry = OneCell(cover: 0);
        BuriedBox full = dry with { Storeys = [dry.Storeys[0] with { Cells = [new BoxCell { WaterDepth = M(3.4) }] }] };
        (DynamicModel model, LoadCase[] stages, BoxState atRest) = Settle(full, downward);

        Force added = model.Interface.ReadBase(StaticAnalysis.Run(model.Model, stages).Final).Vertical - atRest.BaseLoads.Vertical;

        double concrete = ConcreteWeight * ((6.6 * 4.6) - (5.4 * 3.4));
        Near.Relative(downward * 10 * (concrete + (WaterWeight * 5.4 * 3.4)), added.Newtons, 1e-4, "added load");
    }

    [Fact]
    public void AStiffBoxKeepsTheEarthPressureAtRest()
    {
        BuriedBox box = OneCell(width: 3, height: 3, thickness: 1.2, cover: 0);
        double SlabThrust(double k0)
        {
            BoxState state = Settle(box, 0, Coarse with { AtRestCoefficient = k0 }, SiteOf(30, Sand(10, 2))).AtRest;
            return state["slab0.span1"].Sections[0].Axial.NewtonsPerMeter + state["slab1.span1"].Sections[0].Axial.NewtonsPerMeter;
        }

        // The box is a little lighter or heavier than the soil that it replaces, which adds the same to both.
        Near.Relative(0.3 * SoilWeight * 4.2 * 4.2 / 2, SlabThrust(0.7) - SlabThrust(0.4), 0.2, "thrust");
    }

    [Fact]
    public void TheCasesHoldThePeaksOfTheHistories()
    {
        BoxTimeHistory history = UpAndDown.Value;

        Assert.Equal(["down", "up"], history.Shakings.Select(shaking => shaking.Id));
        Near.Relative(0.5 * history.EquivalentLinear.Input.Peak.MetersPerSecondSquared / 9.8, history.VerticalCoefficient.Value, 1e-12);
        Assert.Equal(history.Cases.Count, history.Cases.Select(state => state.Id).Distinct().Count());
        foreach (BoxShaking shaking in history.Shakings)
        {
            double[] sways = shaking.Sways[0].History.ToArray(Units.Meter);
            Near.Relative(sways.Max(), shaking.Cases.Max(state => state.Storeys[0].Sway.Meters), 1e-9, "sway to the right");
            Near.Relative(sways.Min(), shaking.Cases.Min(state => state.Storeys[0].Sway.Meters), 1e-9, "sway to the left");
        }

        Assert.Contains(history.Describe().Chapters.SelectMany(chapter => chapter.Blocks), block => block is Drawing);
    }

    [Fact]
    public void AWatchMakesItsPeakACaseAndReversingTheRecordMirrorsASymmetricBox()
    {
        var turns = new System.Collections.Concurrent.ConcurrentBag<double>();
        double Turn(BoxMovements now)
        {
            double turn = now.At("slab1.span1", M(2)).Rotation.Radians;
            turns.Add(Math.Abs(turn));
            return turn;
        }

        BoxTimeHistory history = Shake(OneCell(), Coarse with { Dynamic = new() { Watches = [Turn], ReversesInput = true } });

        Near.Relative(turns.Max(), history.Cases.Max(state => Math.Abs(state["slab1.span1"].MovementAt(M(2)).Rotation.Radians)), 1e-9);
        Assert.Equal(["level", "level.reversed"], history.Shakings.Select(shaking => shaking.Id));
        Near.Relative(-history.Shakings[0].Sways[0].Peak.Value.Meters, history.Shakings[1].Sways[0].Peak.Value.Meters, 0.01);
    }

    [Fact]
    public void ALoadAboveItsSlabOverturnsItAsInTheStaticMethods()
    {
        var house = new PointLoad { Name = "house", Weight = Force.FromKilonewtons(980), Positions = [M(1), M(5)], CenterHeight = M(3) };
        BuriedBox box = OneCell() with { Storeys = [OneCell().Storeys[0] with { Slab = Slab("roof", 0.6, house) }] };
        var setup = new BoxSetup(box, Sandy, Coarse);
        FemModel model = FemModel.Plane();
        var frame = new BoxFrame(model, setup, (_, _) => null);
        BoxMasses.Add(model, frame, setup);
        Node corner = frame.Nodes[setup.Grid.NodeAt(0, -6.3)];
        model.Fix(corner);

        ModelState state =
            StaticAnalysis.Run(model, [new LoadCase("1 g").AddInertia(Direction.X, Acceleration.FromMetersPerSecondSquared(9.8))]).Final;

        var inertia = new InertiaLoads(setup.Grid, setup.Permanent, setup.Ground, _ => 1);
        (double force, _, double moment) = NodalLoads.Sum(setup.Grid, inertia.Concrete(), inertia.Equipment(null, 1)).Resultant(0, -6.3);
        Near.Relative(-force, state.Reaction(corner, Direction.X).Newtons, 1e-6, "force");
        Near.Relative(-moment, state.ReactionMoment(corner).NewtonMeters, 1e-6, "moment");
    }

    [Fact]
    public void TheSoilLawPassesThroughTheTestCurvesAtThePeakStrainOfTheColumn()
    {
        var ground = new DynamicGround(new BoxSetup(OneCell(), Sandy, Coarse), Pulse(400), default);

        Assert.All(ground.Laws, law =>
        {
            SoilCurves tested = Coarse.SoilCurves(law.Stratum);
            Assert.Equal(
                ground.EquivalentLinear.Layers.Where(layer => layer.Stratum == law.Stratum).Max(layer => layer.PeakStrain), law.Strain);
            Near.Relative(tested.ModulusRatio(law.Strain), law.Curves.ModulusRatio(law.Strain), 1e-9, "G/G0");
            Near.Relative(tested.Damping(law.Strain), law.Curves.Damping(law.Strain), 1e-9, "h");
        });
    }

    [Fact]
    public void ASideThatYieldsFollowsItsLoadPathAndOneThatDoesNotHoldsItsAxialForce()
    {
        BoxMember wall = new BoxAnalysis(OneCell(), Sandy).Members[1];
        MemberStretch stretch = MemberStretch.At(wall, 0.5);
        var peaks = new Dictionary<MemberStretch, (PeakForces, PeakForces)> { [stretch] = (new(2000e3, 1000e3), new(50e3, 400e3)) };

        MemberSkeleton skeleton = MemberLaws.AlongLoadPaths(peaks).SkeletonAt(wall, 0.5);

        double YieldAt(double axial) => stretch.Section.Strip.MomentCurvatureAt(Force.FromNewtons(axial)).FirstYield.Moment.SiValue;
        Near.Relative(YieldAt(skeleton.Positive.Yield.Stress / 2), skeleton.Positive.Yield.Stress, 1e-6, "along M/N = 2 m");
        Near.Relative(YieldAt(400e3), skeleton.Negative.Yield.Stress, 1e-6, "at the acting force");
    }

    [Fact]
    public void StrainBeyondTheLimitAndABoxThatFloatsAreGaps()
    {
        BoxTimeHistory strained = Shake(OneCell(), Coarse with { Dynamic = new() { StrainLimit = 1e-4 } });
        BoxTimeHistory floating = new BoxAnalysis(OneCell(thickness: 0.3, cover: 0), SiteOf(0, Sand(10, 20)), Coarse).Shake(Pulse(100));

        Assert.Contains(strained.Gaps, gap => gap.English.Contains("The free field strains by"));
        Assert.Contains(floating.Gaps, gap => gap.English.Contains("floats"));
        Assert.False(strained.IsComplete || floating.IsComplete);
        Assert.NotEmpty(floating.Describe().Gaps);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AStepWithNoEquilibriumSaysWhenAndWhereAndKeepsTheHistory(bool membersYield)
    {
        var ground = new DynamicGround(new BoxSetup(OneCell(), Sandy, Coarse), Pulse(400), default);
        static void Spoil(DynamicModel model) => model.Model.AddGroundSpring("fuse", model.Frame.Nodes[0], Direction.X, new Fuse());

        BoxTimeHistory history = new DynamicProcedure(ground, membersYield, null, default) { Amend = Spoil }.Run();

        BoxShaking shaking = Assert.Single(history.Shakings);
        Assert.False(history.IsComplete);
        Assert.Matches(@"No equilibrium was found after 0\.\d+ s.*(box|soil) at", Assert.Single(history.Gaps).English);
        Assert.InRange(shaking.Reached.Seconds, 0.1, 1);
        Assert.Equal(1 + Math.Round(shaking.Reached.Seconds / 0.01), shaking.Sways[0].History.Count);
        Assert.Equal(membersYield, history.Cases.Count == 0);
        Assert.Contains(history.Describe().Chapters.SelectMany(chapter => chapter.Blocks),
            block => block is Chart chart && chart.Title.English.Contains("Sway of storey 1"));
    }

    [Fact]
    public void TheDepthOfHalfSpaceInTheMeshHardlyMatters()
    {
        BoxTimeHistory usual = Shake(OneCell(), Coarse);
        BoxTimeHistory deep = Shake(OneCell(), Coarse with { Dynamic = new() { GroundBelow = M(40) } });

        Near.Relative(deep.FirstFrequency.SiValue, usual.FirstFrequency.SiValue, 1e-6, "frequency");
        Near.Relative(deep.Cases.Max(state => state.Storeys[0].Angle.Value), usual.Cases.Max(state => state.Storeys[0].Angle.Value), 0.03);
    }

    [Fact]
    public void ProgressRisesToOneAndCancellationStopsTheShaking()
    {
        var analysis = new BoxAnalysis(OneCell(), Sandy, Coarse);
        List<double> whole = [];
        List<double> cut = [];
        using var source = new CancellationTokenSource();

        analysis.Shake(Pulse(100), new Reporter(whole.Add));
        Assert.ThrowsAny<OperationCanceledException>(() => analysis.Shake(Pulse(100), new Reporter(CancelPastATenth), source.Token));

        Assert.Equal(whole.Order(), whole);
        Assert.True(whole.Count > 100 && whole[0] < 0.02 && whole[^1] == 1);
        Assert.InRange(cut[^1], 0.1, 0.12);

        void CancelPastATenth(double done)
        {
            cut.Add(done);
            if (done > 0.1)
            {
                source.Cancel();
            }
        }
    }

    [Fact]
    public void EveryFaultOfTheOptionsIsReportedAtOnce()
    {
        var bad = new BoxDynamicOptions { VerticalRatio = -1, MemberDamping = 5, Tolerance = double.NaN, TimeStep = Duration.Zero };

        Assert.Equal(
            4, Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(), Sandy, new() { Dynamic = bad })).Faults.Count);
        Assert.Equal(2, Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(), Sandy).Shake(null)).Faults.Count);
        Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(), Sandy).Run(MotionLevel.Level22, BoxMethod.Dynamic));
        Assert.Throws<InvalidInputException>(() => new BoxAnalysis(OneCell(), Sandy, Coarse).Shake(Pulse(0)));
    }

    private static BoxDynamicOptions Fine => new() { TimeStep = Duration.FromSeconds(0.005), Tolerance = 1e-6 };

    private static GroundInput Pulse(double peak)
    {
        double[] values = [.. Enumerable.Range(0, 160).Select(i => peak * Math.Sin(0.15 * i) * Math.Exp(-Math.Pow((i - 70) / 25.0, 2)))];
        return new GroundInput { Record = new AccelerationRecord(Series.From(values, Units.Gal), Duration.FromSeconds(0.01), "pulse") };
    }

    private static BoxTimeHistory Shake(BuriedBox box, BoxOptions options) => new BoxAnalysis(box, Sandy, options).Shake(Pulse(400));

    private static (DynamicModel Model, LoadCase[] Stages, BoxState AtRest) Settle(
        BuriedBox box, double downward, BoxOptions? options = null, Site? site = null)
    {
        var model = new DynamicModel(
            new DynamicGround(new BoxSetup(box, site ?? Sandy, options ?? Coarse), Pulse(10), default), MemberLaws.Elastic);
        (LoadCase[] stages, BoxState atRest) = model.Settle(downward, default);
        return (model, stages, atRest);
    }

    private static Node NodeAt(SoilMesh mesh, double x, double y) =>
        mesh.Model.Nodes.MinBy(node => double.Hypot(node.X.Meters - x, node.Y.Meters - y));

    private static SoilMesh EmptyMesh(DynamicGround ground, out TimeHistoryOptions options)
    {
        SoilMesh mesh = ground.NewMesh(FemModel.Plane(), hasBox: false);
        ground.Fill(mesh);
        ground.AddViscousBoundaries(mesh);
        double period = ground.Laws.Sum(law => 4 * law.Stratum.Layer.Thickness.Meters / law.Stratum.ShearWaveVelocity().SiValue);
        options = ground.Shaking(
            ground.BaseInput,
            mesh.Cells.ToDictionary(cell => (Element)cell.Quad, cell => ground.LawOf(cell.Row).Damping),
            Frequency.FromHertz(1 / period));
        return mesh;
    }

    private static double[] SurfaceOfEmptyMesh(DynamicGround ground)
    {
        SoilMesh mesh = EmptyMesh(ground, out TimeHistoryOptions options);
        Node middle = NodeAt(mesh, 3, 0);
        Probe<Acceleration> surface = Probe.Of("surface", Units.Gal, now => now.Acceleration(middle, Direction.X));
        return TimeHistoryAnalysis.Run(mesh.Model, options with { Probes = [surface] }).Record(surface).History.ToArray(Units.Gal);
    }

    /// <summary>A feeble spring whose force leaps at 2 mm, so that no displacement near there is in equilibrium.</summary>
    private sealed class Fuse : UniaxialLaw
    {
        public override int StateSize => 0;

        public override double InitialTangent => 1;

        public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial) =>
            new(Math.Abs(strain) < 2e-3 ? strain : Math.CopySign(1e15, strain), 1);
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
