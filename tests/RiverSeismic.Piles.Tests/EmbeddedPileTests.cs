using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles.Tests;

public class EmbeddedPileTests
{
    private static readonly PileFoundation Group = OnPiles(BoredPile());

    [Theory]
    [InlineData(1)]
    [InlineData(1.0 / 9)]
    public void A_very_stiff_elastic_slab_returns_the_rigid_result(double share)
    {
        FoundationState rigid = Run(Group, Case(level2: null)).Level1[0].State;
        var frame = new SlabFrame(Group, embedding => embedding with { Share = share });
        ModelState state = StaticAnalysis.Run(frame.Model, [frame.Load(rigid.Loads.Times(share))]).Final;

        Near.Relative(rigid.BaseDisplacement.Meters, state.Displacement(frame.Center, Direction.X).Meters, 0.005);
        Assert.All(rigid.Piles.Zip(frame.Piles.Read(state)), pair =>
        {
            Near.Relative(pair.First.Axial.Newtons, pair.Second.Axial.Newtons, 0.005);
            Near.Relative(pair.First.HeadMoment.NewtonMeters, pair.Second.HeadMoment.NewtonMeters, 0.005);
        });
        Assert.All(frame.Piles.CheckLevel1(state), check => Assert.Equal(Verdict.Pass, check.Verdict));
    }

    [Fact]
    public void The_springs_for_a_frame_give_the_same_movement_as_the_piles()
    {
        PileFoundation skewed =
            Group with { Piles = [.. Group.Piles.Skip(1).Select(pile => pile with { BatterX = Angle.FromDegrees(8) })] };
        var frame = new SlabFrame(skewed, embedding => embedding);
        ModelState full = StaticAnalysis.Run(frame.Model, [frame.Load(Loads(9000, 2000, 5000))]).Final;

        var model = FemModel.Plane();
        Node node = model.AddNode("base", M(0), M(0));
        model.AddFoundationSpring(
            "piles", node, FoundationAnalysis.Springs(skewed, Firm, Options, PlanAxis.X, SoilState.Seismic).Stiffness);
        LoadCase load =
            new LoadCase("load").AddForce(node, Direction.X, Kn(2000)).AddForce(node, Direction.Y, Kn(-9000)).AddMoment(node, KnM(-5000));
        ModelState condensed = StaticAnalysis.Run(model, [load]).Final;

        Near.Relative(full.Displacement(frame.Center, Direction.X).Meters, condensed.Displacement(node, Direction.X).Meters, 0.01);
        Near.Relative(full.Displacement(frame.Center, Direction.Y).Meters, condensed.Displacement(node, Direction.Y).Meters, 0.01);
        Near.Relative(full.Rotation(frame.Center).Radians, condensed.Rotation(node).Radians, 0.01);
    }

    [Fact]
    public void A_pushover_of_embedded_piles_yields_where_the_group_does()
    {
        FoundationState yield = Run(Group, Case(level2: 2)).Level2[0].AtYield;
        var frame = new SlabFrame(Group, embedding => Nonlinear(embedding) with { Push = LoadDirection.PositiveX });
        ModelState state =
            StaticAnalysis.Run(frame.Model, [frame.Load(Loads(9000, 0, 0)), frame.Load(yield.Loads with { Vertical = Kn(0) })]).Final;
        Near.Relative(1, frame.Piles.YieldRatio(state), 0.01);
    }

    [Fact]
    public void Ground_that_moves_as_one_carries_battered_piles_along_without_force()
    {
        PileFoundation battered =
            Group with { Piles = [.. Group.Piles.Select(pile => pile with { BatterX = Angle.FromDegrees(3 * pile.Position.X.Meters) })] };
        var frame = new SlabFrame(battered, embedding => embedding);
        var load = new LoadCase("ground");
        frame.Piles.DisplaceGround(load, _ => M(0.1));
        ModelState state = StaticAnalysis.Run(frame.Model, [load]).Final;

        Near.Relative(0.1, state.Displacement(frame.Center, Direction.X).Meters, 1e-5);
        Assert.All(
            frame.Piles.Read(state), row => Near.Absolute(0, row.PeakMoments[0].KilonewtonMeters + Math.Abs(row.Axial.Kilonewtons), 0.1));
    }

    [Fact]
    public void Springs_on_moving_soil_nodes_act_like_displaced_ground()
    {
        static Length Ground(Length depth) => M(0.02 * Math.Cos(depth.Meters / 12));
        var direct = new SlabFrame(Group, embedding => embedding);
        var shake = new LoadCase("ground");
        direct.Piles.DisplaceGround(shake, Ground);

        var move = new LoadCase("soil nodes");
        var tied = new SlabFrame(Group, (model, embedding) => embedding with
        {
            GroundAt = at =>
            {
                Node soil = model.AddNode("soil", at);
                model.Fix(soil);
                move.Displace(soil, Direction.X, Ground(M(3) - at.Y));
                return soil;
            },
        });

        Near.Relative(
            direct.Piles.Read(StaticAnalysis.Run(direct.Model, [shake]).Final)[0].HeadMoment.NewtonMeters,
            tied.Piles.Read(StaticAnalysis.Run(tied.Model, [move]).Final)[0].HeadMoment.NewtonMeters,
            1e-5);
    }

    [Fact]
    public void Nodes_stand_at_the_depths_asked_for()
    {
        var frame = new SlabFrame(Group, embedding => embedding with { NodeDepths = [M(1), M(3), M(4.37), M(16.999), M(30)] });
        Series<Length> stations = frame.Piles.Read(StaticAnalysis.Run(frame.Model, [frame.Load(Loads(1, 1, 0))]).Final)[0].Distances;
        Assert.Contains(stations, at => Math.Abs(at.Meters - 1.37) < 1e-9);
        Assert.All(stations.Zip(stations.Skip(1)), pair => Assert.InRange((pair.Second - pair.First).Meters, 0.2, 0.25 + 1e-9));
    }

    [Theory]
    [InlineData(0.01, 9000, true, "")]
    [InlineData(0.5, 9000, true, "curvature")]
    [InlineData(0.1, 9000, false, "shear")]
    [InlineData(0.01, 9000, true, "push")]
    public void Each_level_2_check_can_fail(double slip, double vertical, bool hasHoops, string failing)
    {
        var frame = new SlabFrame(OnPiles(BoredPile(hasHoops: hasHoops)), Nonlinear);
        var ground = new LoadCase("ground") { Steps = 20 };
        frame.Piles.DisplaceGround(ground, depth => M(slip * Math.Clamp((14 - depth.Meters) / 6, 0, 1)));
        LoadCase load = frame.Load(failing == "push" ? Loads(70000, 0, 45000) : Loads(vertical, 0, 0));
        ModelState state = StaticAnalysis.Run(frame.Model, [load, ground]).Final;

        IReadOnlyList<Check> checks = frame.Piles.CheckLevel2(state);
        Assert.Equal(["curvature", "shear", "push", "tension"], checks.Select(check => check.Id));
        Assert.All(
            checks.Where(check => failing == "" || check.Id == failing),
            check => Assert.Equal(failing == "" ? Verdict.Pass : Verdict.Fail, check.Verdict));
        Assert.Contains(frame.Piles.ToBlocks().Concat(frame.Piles.ToBlocks("state", state)), block => block is Chart);
    }

    [Fact]
    public void An_embedded_pile_that_yields_in_tension_fails()
    {
        // Six D29 yield at 1330 kN, which is less than the ground holds.
        Check Under(double moment)
        {
            var frame = new SlabFrame(OnPiles(BoredPile(6)), Nonlinear);
            return frame.Piles.CheckLevel2(StaticAnalysis.Run(frame.Model, [frame.Load(Loads(0, 0, moment))]).Final)[3];
        }

        Near.Relative(6 * 642.4 * 345, Under(15000).Capacity.SiValue, 1e-6);
        Assert.Equal((Verdict.Pass, Verdict.Fail), (Under(15000).Verdict, Under(30000).Verdict));
    }

    [Fact]
    public void The_level_2_push_does_not_pass_on_a_tip_that_barely_enters_its_layer()
    {
        Pile pile = BoredPile();
        var frame = new SlabFrame(OnPiles(pile with { Segments = [pile.Segments[0] with { Length = M(12) }] }), Nonlinear);
        Check push = frame.Piles.CheckLevel2(StaticAnalysis.Run(frame.Model, [frame.Load(Loads(9000, 0, 0))]).Final)[2];

        Assert.Equal(Verdict.Incomplete, push.Verdict);
        Assert.Contains(push.Notes, note => note.English.Contains("Pile.TipResistance", StringComparison.Ordinal));
    }

    [Fact]
    public void The_curvature_of_a_plastic_hinge_in_a_steel_pile_does_not_follow_the_mesh()
    {
        static double DuctilityWith(double pitch)
        {
            Length[] depths = [.. Enumerable.Range(0, 20).Select(i => M(3 + (i * pitch)))];
            var frame = new SlabFrame(OnPiles(SteelPile()), embedding => Nonlinear(embedding) with { NodeDepths = depths });
            ModelState state = StaticAnalysis.Run(frame.Model, [frame.Load(Loads(9000, 10000, 0))]).Final;
            return frame.Piles.CheckLevel2(state)[0].Demand.SiValue;
        }

        double coarse = DuctilityWith(0.25);
        Assert.True(coarse > 4, $"μ = {coarse}");
        Near.Relative(DuctilityWith(0.06), coarse, 0.15);
    }

    [Fact]
    public void No_state_is_no_pass_and_elastic_piles_have_no_level_2()
    {
        Assert.All(new SlabFrame(Group, Nonlinear).Piles.CheckLevel2(), check => Assert.Equal(Verdict.Incomplete, check.Verdict));
        EmbeddedPiles elastic = new SlabFrame(Group, embedding => embedding).Piles;
        Assert.All(elastic.CheckLevel1(), check => Assert.Equal(Verdict.Incomplete, check.Verdict));
        Assert.Throws<InvalidOperationException>(() => elastic.CheckLevel2());
    }

    [Fact]
    public void Nonlinear_piles_need_their_axial_force() => Assert.Contains(
        "permanent axial force",
        Assert.Throws<InvalidInputException>(() => new SlabFrame(Group, embedding => embedding with { IsNonlinear = true })).Message,
        StringComparison.Ordinal);

    private static PileEmbedding Nonlinear(PileEmbedding embedding) => embedding with { IsNonlinear = true, PermanentLoad = Kn(1000) };

    /// <summary>A stiff elastic beam over the heads of three rows.</summary>
    private sealed class SlabFrame
    {
        public SlabFrame(PileFoundation foundation, Func<PileEmbedding, PileEmbedding> adjust)
            : this(foundation, (_, embedding) => adjust(embedding))
        {
        }

        public SlabFrame(PileFoundation foundation, Func<FemModel, PileEmbedding, PileEmbedding> adjust)
        {
            Node[] heads = [.. EmbeddedPiles.Positions(foundation.Piles, PlanAxis.X).Select(x => Model.AddNode($"slab {x}", x, M(0)))];
            var stiff = new BeamStiffness(Kn(1e12), FlexuralRigidity.FromKilonewtonSquareMeters(1e12));
            Model.AddBeam("left", heads[0], heads[1], stiff);
            Model.AddBeam("right", heads[1], heads[2], stiff);
            Center = heads[1];
            var embedding = new PileEmbedding
            {
                Axis = PlanAxis.X,
                HeadDepth = M(3),
                Embedment = M(3),
                Soil = SoilState.Seismic,
                HeadAt = x => heads.Single(node => node.X.Meters == x.Meters),
            };
            Piles = EmbeddedPiles.Add(Model, foundation.Piles, Firm, Options, adjust(Model, embedding));
        }

        public FemModel Model { get; } = FemModel.Plane();

        public Node Center { get; }

        public EmbeddedPiles Piles { get; }

        public LoadCase Load(BaseLoads loads) => new LoadCase("loads")
            .AddForce(Center, Direction.X, loads.Horizontal)
            .AddForce(Center, Direction.Y, -loads.Vertical)
            .AddMoment(Center, -loads.Moment);
    }
}
