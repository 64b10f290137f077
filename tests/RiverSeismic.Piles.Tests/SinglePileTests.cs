using RiverSeismic.FrameFem;

namespace RiverSeismic.Piles.Tests;

public class SinglePileTests
{
    // Chang's semi-infinite pile: D = 0.8 m, t = 12 mm, k_H = 20,000 kN/m³, H = 100 kN.
    private const double Beta = 0.30516;

    private static readonly Pile Long = SteelPile(30, 12) with { LoadedWidth = M(0.3), IsFrictionPile = true };
    private static readonly Site Uniform = SiteOf(Clay(40, 5) with { DeformationModulus = KPa(20000 * 0.3 / 2) });

    [Fact]
    public void Head_springs_match_Chang()
    {
        PileSprings springs = PileSprings.Of(Long, M(0), Uniform, Options, SoilState.Seismic);
        Near.Relative(0.00190725, 100e3 / springs.Lateral.SiValue, 0.001, "fixed head");
        Near.Relative(0.0038145, 100e3 / springs.HingedLateral.SiValue, 0.001, "free head");
        Near.Relative(163.849, 100 * springs.Coupling.SiValue / springs.Lateral.SiValue, 0.001, "fixed-head moment");
        Near.Relative(1 / Beta, springs.Rotational.SiValue / springs.Coupling.SiValue, 0.001, "K4 / K2");
    }

    [Fact]
    public void An_embedded_free_head_pile_matches_Chang()
    {
        var model = FemModel.Plane();
        Node head = model.AddNode("head", M(0), M(0));
        var piles = EmbeddedPiles.Add(
            model,
            PilePlacement.Grid(Long, 1, 1, M(1), M(1)),
            Uniform,
            Options,
            new PileEmbedding { Axis = PlanAxis.X, HeadDepth = M(0), Soil = SoilState.Seismic, HeadAt = _ => head });
        ModelState state = StaticAnalysis.Run(model, [new LoadCase("H").AddForce(head, Direction.X, Kn(100))]).Final;

        PileForces forces = piles.Read(state).Single();
        Near.Relative(0.0038145, state.Displacement(head, Direction.X).Meters, 0.005);
        Near.Relative(0.00116403, -state.Rotation(head).Radians, 0.005);
        Near.Relative(105.649, forces.PeakMoments[0].KilonewtonMeters, 0.005);
        Near.Relative(100, forces.HeadShear.Kilonewtons, 1e-6);
        Near.Absolute(2.57373, forces.Distances[forces.Moments.ToList().IndexOf(forces.Moments.Max())].Meters, 0.125);
    }

    [Fact]
    public void Moving_a_boundary_off_a_node_by_a_millimetre_barely_changes_the_springs()
    {
        double Lateral(double soft) =>
            PileSprings.Of(SteelPile(), M(0), SiteOf(Clay(soft, 1), Gravel(30)), Options, SoilState.Seismic).Lateral.SiValue;

        Near.Relative(Lateral(2), Lateral(2.001), 0.002);
        Near.Relative(Lateral(2), Lateral(1.999), 0.002);
        Assert.True(Lateral(1.999) > Lateral(2) && Lateral(2) > Lateral(2.001));
    }

    [Theory]
    [InlineData(PileMethod.Driven, 60 * 5 * 40, (50 * 11) + (100 * 5), (0.014 * 20) + 0.72)]
    [InlineData(PileMethod.CastInPlace, 5000, (50 * 11) + (200 * 5), (0.031 * 20) - 0.15)]
    [InlineData(PileMethod.InnerExcavation, 10000, (40 * 11) + (100 * 5), (0.010 * 20) + 0.36)]
    public void Each_method_has_its_own_resistances(PileMethod method, double tip, double friction, double factor)
    {
        Pile pile = SteelPile() with { Method = method };
        PileCapacity capacity = PileCapacity.Of(pile, M(3), Firm, Options, SoilState.Seismic);
        Near.Relative(tip, capacity.TipResistance.Value.Kilopascals, 1e-9);
        Near.Relative((tip * Math.PI * 0.16) + (Math.PI * 0.8 * friction), capacity.UltimateBearing.Value.Kilonewtons, 1e-9);
        Near.Relative(16 * Math.PI * 0.786 * 0.014 * (77 - 9.8), capacity.PileWeight.Value.Kilonewtons, 1e-6);
        Near.Relative(
            factor * Math.PI * 0.786 * 0.014 * 2e8 / 16,
            PileSprings.Of(pile, M(3), Firm, Options, SoilState.Seismic).Axial.SiValue / 1e3,
            1e-6);
    }

    [Fact]
    public void A_friction_pile_has_no_tip_and_a_larger_safety_factor()
    {
        PileCapacity capacity = PileCapacity.Of(SteelPile(10) with { IsFrictionPile = true }, M(3), Firm, Options, SoilState.Seismic);
        (double ultimate, double soil) = (Math.PI * 0.8 * 500, Math.PI * 0.16 * 80);
        double withPlug = capacity.PileWeight.Value.Kilonewtons + (Math.PI * 0.386 * 0.386 * 80);
        Near.Relative(((ultimate - soil) / 3) + soil - withPlug, capacity.AllowableBearing.Value.Kilonewtons, 1e-9);
    }

    [Fact]
    public void Soft_clay_gives_no_friction_from_its_N_value()
    {
        Assert.Equal(0, PileFormulas.ClayFriction(PileMethod.Driven, Traced.Input("N", 2.0)).SiValue);
        Near.Relative(30e3, PileFormulas.ClayFriction(PileMethod.Driven, Traced.Input("N", 3.0)).SiValue, 1e-12);
    }

    [Fact]
    public void Given_values_replace_the_derived_ones_and_are_listed()
    {
        Pile pile = SteelPile() with
        {
            TipResistance = KPa(7000),
            SkinFriction = new Dictionary<int, Pressure> { [1] = KPa(20) },
            AxialSpring = SpringStiffness.FromKilonewtonsPerMeter(3e5),
        };
        CheckReport report = Verify(OnPiles(pile), Case(level2: null));
        Assert.Superset(new HashSet<string> { "q_d", "f_1", "K_V" }, report.GivenValues.Select(value => value.Symbol).ToHashSet());
        Near.Relative(720, PileCapacity.Of(pile, M(3), Firm, Options, SoilState.Seismic).SkinFriction.Value.KilonewtonsPerMeter, 1e-9);
    }

    [Fact]
    public void A_doubtful_tip_is_warned_of()
    {
        Site site = SiteOf(Clay(18.5, 8), Gravel(1.5), Clay(10, 5));
        Assert.Equal(
            ["foundation.pile.penetration", "foundation.pile.thin-layer"],
            PileCapacity.Of(SteelPile(), M(3), site, Options, SoilState.Seismic).Warnings.Select(warning => warning.Id));
    }

    [Fact]
    public void Dynamic_springs_use_the_dynamic_modulus()
    {
        Site site = SiteOf(Clay(40, 8) with { ShearWaveVelocity = Speed.FromMetersPerSecond(200) });
        PileSprings springs = PileSprings.Of(Long, M(0), site, Options, SoilState.Dynamic);
        Near.Relative(2 * 1.5 * 17.8 / 9.8 * 160 * 160 / 0.3, springs.Soil[0].Modulus.SiValue / 1e3, 1e-9);
    }

    [Theory]
    [InlineData(18.9, 20)]
    [InlineData(17, 2.5)]
    public void A_doubtful_tip_does_not_pass_until_its_resistance_is_given(double clay, double gravel)
    {
        Site site = SiteOf(Clay(clay, 8), Gravel(gravel), Clay(10, 5));
        Pile pile = SteelPile() with { Method = PileMethod.InnerExcavation };
        Verdict Bearing(Pile each) => Verify(OnPiles(each), Case(level2: null), site)["foundation.pile.bearing.x"].Verdict;

        Assert.Equal(Verdict.Incomplete, Bearing(pile));
        Assert.Equal(Verdict.Pass, Bearing(pile with { TipResistance = KPa(7000) }));
    }

    [Fact]
    public void A_boundary_within_the_bearing_soil_raises_no_doubt() =>
        Assert.Empty(PileCapacity.Of(SteelPile(), M(3), SiteOf(Clay(14, 8), Gravel(4.9), Gravel(9)), Options, SoilState.Seismic).Warnings);

    [Fact]
    public void A_driven_tip_takes_the_soft_soil_above_it_into_its_N_value()
    {
        Site site = SiteOf(Clay(18.2, 2), Gravel(20));
        PileCapacity capacity = PileCapacity.Of(SteelPile() with { HasClosedTip = true }, M(3), site, Options, SoilState.Seismic);
        Near.Relative(140 * (50 + ((50 + (3 * 2)) / 4.0)) / 2, capacity.TipResistance.Value.Kilopascals, 1e-9);
    }

    [Fact]
    public void A_crust_under_three_metres_on_fully_liquefied_soil_resists_nothing_unless_its_factor_is_given()
    {
        double Top(double crust, LiquefactionOptions given = null)
        {
            Site site = SiteOf(Clay(crust, 8), LooseSand(5), Gravel(30));
            FoundationOptions options = Options with { Liquefaction = LiquefactionAssessment.Of(site, Options.Edition, given) };
            return PileSprings.Of(SteelPile(), M(1), site, options, SoilState.LiquefiedLevel2).Soil[0].Modulus.SiValue;
        }

        Assert.Equal(0, Top(2.9));
        Assert.True(Top(3) > 0);
        Assert.True(Top(2.9, new() { Level2ReductionFactors = new Dictionary<int, double> { [1] = 1 } }) > 0);
    }
}
