using CsCheck;

namespace RiverSeismic.Piles.Tests;

public class PileGroupTests
{
    private static readonly FoundationLoadCase Strong = Case(level2: 2) with { MayYield = true };

    [Fact]
    public void Reactions_balance_the_loads_at_both_levels() =>
        Gen.Select(Gen.Double[-20, 20], Gen.Double[-20, 20], Gen.Double[-1500, 1500], Gen.Bool).ForAll(6, sample =>
        {
            (double along, double across, double horizontal, bool isForward) = sample;
            FoundationLoadCase loads = Strong with
            {
                Horizontal = Kn(horizontal),
                Direction = isForward ? LoadDirection.PositiveX : LoadDirection.NegativeX,
            };
            FoundationResponse response = Run(Battered(along, across), loads);
            Assert.Empty(response.Gaps);
            foreach (FoundationState state in new[] { response.Level1[0].State, response.Level2[0].AtResponse })
            {
                double scale = Math.Abs(state.Loads.Horizontal.Newtons) + state.Loads.Vertical.Newtons;
                Near.Absolute(state.Loads.Vertical.Newtons, state.Piles.Sum(row => row.Count * row.OnHead.Down), 1e-4 * scale, "V");
                Near.Absolute(state.Loads.Horizontal.Newtons, state.Piles.Sum(row => row.Count * row.OnHead.Along), 1e-4 * scale, "H");
                double moment = state.Piles.Sum(row => row.Count * ((row.OnHead.Down * row.Position.Meters) + row.HeadMoment.NewtonMeters));
                Near.Absolute(state.Loads.Moment.NewtonMeters, moment, 1e-3 * scale, "M");
            }
        });

    [Fact]
    public void Under_a_small_load_the_pushover_of_battered_piles_agrees_with_the_matrix()
    {
        FoundationResponse response = Run(Battered(12, 8), Case(0.02, 0.02) with { Level2GroundCoefficient = 0.02, Vertical = Kn(900) });
        (FoundationState matrix, FoundationState pushed) = (response.Level1[0].State, response.Level2[0].AtResponse);
        Near.Relative(matrix.BaseDisplacement.Meters, pushed.BaseDisplacement.Meters, 0.01);
        Near.Relative(matrix.Rotation.Radians, pushed.Rotation.Radians, 0.01);
        Assert.All(matrix.Piles.Zip(pushed.Piles), pair => Near.Absolute(pair.First.Axial.Kilonewtons, pair.Second.Axial.Kilonewtons, 0.5));
    }

    [Fact]
    public void The_group_matrix_has_the_printed_form()
    {
        const double Angle = 10 * Math.PI / 180;
        PileFoundation foundation = OnPiles(SteelPile()) with
        {
            Piles =
                [new PilePlacement { Pile = SteelPile(), Position = Point2.FromMeters(2, 0), BatterX = UnitsNet.Angle.FromRadians(Angle) }],
        };
        Site site = SiteOf(Gravel(40));
        PileSprings pile = PileSprings.Of(SteelPile(), M(3), site, Options, SoilState.Seismic);
        FoundationSprings springs = FoundationAnalysis.Springs(foundation, site, Options, PlanAxis.X, SoilState.Seismic);

        (double sin, double cos) = Math.SinCos(Angle);
        (double kv, double k1, double k2, double k4) =
            (pile.Axial.SiValue, pile.Lateral.SiValue, pile.Coupling.SiValue, pile.Rotational.SiValue);
        double vertical = (kv * cos * cos) + (k1 * sin * sin);
        Near.Relative((k1 * cos * cos) + (kv * sin * sin), springs.Horizontal.SiValue, 1e-6);
        Near.Relative((kv - k1) * sin * cos, springs.HorizontalVertical.SiValue, 1e-6);
        Near.Relative(((kv - k1) * 2 * sin * cos) - (k2 * cos), springs.HorizontalRotational.SiValue, 1e-6);
        Near.Relative((vertical * 2) + (k2 * sin), springs.VerticalRotational.SiValue, 1e-6);
        Near.Relative((vertical * 4) + (2 * k2 * 2 * sin) + k4, springs.Rotational.SiValue, 1e-6);
    }

    [Fact]
    public void A_square_group_answers_alike_in_all_four_directions()
    {
        FoundationLoadCase[] cases = [.. Enum.GetValues<LoadDirection>().Select(direction => Strong with { Direction = direction })];
        FoundationResponse response = FoundationAnalysis.Run(OnPiles(BoredPile()), Firm, cases, Options);
        Level2Response first = response.Level2[0];
        Assert.All(response.Level2, each =>
        {
            Near.Relative(first.Ductility.Value, each.Ductility.Value, 1e-4);
            Near.Relative(first.Slab.Bending.Max(side => side.Moment.SiValue), each.Slab.Bending.Max(side => side.Moment.SiValue), 1e-4);
            Near.Relative(first.Slab.Bending.Min(side => side.Moment.SiValue), each.Slab.Bending.Min(side => side.Moment.SiValue), 1e-4);
        });
    }

    [Fact]
    public void Halving_the_elements_barely_moves_yield()
    {
        Level2Response With(double length) => Run(OnPiles(BoredPile()), Strong, null, Options with { ElementLength = M(length) }).Level2[0];
        (Level2Response coarse, Level2Response fine) = (With(0.25), With(0.125));
        Near.Relative(fine.YieldCoefficient.Value, coarse.YieldCoefficient.Value, 0.01);
        Near.Relative(fine.YieldDisplacement.SiValue, coarse.YieldDisplacement.SiValue, 0.02);
    }

    [Fact]
    public void Yield_does_not_depend_on_the_size_of_the_steps()
    {
        double YieldUnder(double level2) => Run(OnPiles(SteelPile()), Case(level2: level2)).Level2[0].YieldCoefficient.Value;
        Near.Relative(YieldUnder(1.5), YieldUnder(2.3), 1e-4);
    }

    [Fact]
    public void The_response_state_is_at_the_response_displacement_even_past_a_cap()
    {
        double yield = Run(OnPiles(BoredPile()), Strong).Level2[0].YieldCoefficient.Value;
        InertiaPart body = Strong.Inertia[0] with { Weight = Kn(2500) };
        Level2Response response = Run(
            OnPiles(BoredPile()), Strong with { Inertia = [body, body with { Level2Cap = 1.01 * yield }, Strong.Inertia[1]] }).Level2[0];

        Near.Relative(yield, response.YieldCoefficient.Value, 1e-4);
        Near.Relative(response.ResponseDisplacement.SiValue, response.AtResponse.Displacement.Meters, 1e-4);
        Near.Relative(
            response.AtResponse.Loads.Horizontal.Newtons, response.AtResponse.Piles.Sum(row => row.Count * row.HeadShear.Newtons), 1e-4);
    }

    [Fact]
    public void A_load_whose_parts_are_all_capped_ends_at_the_caps()
    {
        FoundationLoadCase capped = Strong with { Inertia = [Strong.Inertia[0] with { Level2Cap = 0.3 }] };
        Level2Response response = Run(OnPiles(BoredPile()), capped).Level2[0];
        Assert.Null(response.AtYield);
        Near.Relative(1500, response.AtResponse.Loads.Horizontal.Kilonewtons, 1e-9);
    }

    [Fact]
    public void A_tall_structure_on_weak_tips_yields_by_the_push_of_a_row()
    {
        Pile pile = BoredPile() with { TipResistance = KPa(200) };
        Level2Response response = Run(OnPiles(pile), Case(level2: 1, height: 25)).Level2[0];
        Assert.Contains("push", response.YieldCause.English, StringComparison.Ordinal);
        Near.Relative(
            PileCapacity.Of(pile, M(3), Firm, Options, SoilState.Seismic).PushLimit.SiValue,
            response.AtYield.Piles[^1].Axial.Newtons,
            1e-4);
    }

    [Fact]
    public void Liquefied_ground_is_analysed_both_ways_and_is_weaker()
    {
        FoundationResponse response = Run(OnPiles(BoredPile()), Strong, SiteOf(LooseSand(8), Clay(6, 8), Gravel(20)));
        Assert.Equal([SoilState.Seismic, SoilState.LiquefiedLevel1], response.Level1.Select(each => each.Soil));
        Assert.Equal([SoilState.Seismic, SoilState.LiquefiedLevel2], response.Level2.Select(each => each.Soil));
        Assert.True(response.Level2[1].YieldCoefficient.Value < 0.8 * response.Level2[0].YieldCoefficient.Value);
        Assert.Single(Run(OnPiles(BoredPile()), Strong).Level2);
    }

    [Fact]
    public void Piles_of_two_types_share_the_load_by_their_springs()
    {
        (Pile steel, Pile bored) = (SteelPile(), BoredPile());
        PileFoundation mixed = OnPiles(bored);
        mixed = mixed with { Piles = [.. mixed.Piles.Select(pile => pile.Position.Y.Meters == 0 ? pile with { Pile = steel } : pile)] };
        FoundationResponse response = Run(mixed, Strong);
        PileForces[] middle = [.. response.Level1[0].State.Piles.Where(row => row.Position.Meters == 0)];

        double Spring(PileForces row) => PileSprings.Of(row.Pile, M(3), Firm, Options, SoilState.Seismic).Axial.SiValue;
        Near.Relative(Spring(middle[0]) / Spring(middle[1]), middle[0].Axial / middle[1].Axial, 1e-9);
        Assert.Empty(response.Gaps);
    }

    [Theory]
    [InlineData(0, 2.5)]
    [InlineData(1e-6, 2.5)]
    [InlineData(1, 2)]
    public void The_equal_energy_rule_is_continuous_in_r(double ratio, double expected) => Near.Relative(
        expected,
        FoundationDuctility.SeismicDuctility(Traced.Input("k", 1.0), Traced.Input("k_y", 0.5), Traced.Input("r", ratio)).Value,
        1e-5);

    [Fact]
    public void Progress_ends_at_one_and_cancelling_stops_the_run()
    {
        var seen = new Recorder();
        FoundationAnalysis.Run(OnPiles(SteelPile()), Firm, [Case()], Options, seen);
        Assert.Equal([0.5, 1], seen);
        Assert.Throws<OperationCanceledException>(
            () => FoundationAnalysis.Run(OnPiles(SteelPile()), Firm, [Case()], Options, null, new CancellationToken(canceled: true)));
    }

    private static PileFoundation Battered(double along, double across)
    {
        PileFoundation upright = OnPiles(SteelPile());
        return upright with
        {
            Piles =
            [
                .. upright.Piles.Select(pile => pile with
                {
                    BatterX = Angle.FromDegrees(pile.Position.X.Meters > 0 ? along : 0),
                    BatterY = Angle.FromDegrees(across * Math.Sign(pile.Position.Y.Meters)),
                }),
            ],
        };
    }

    private sealed class Recorder : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
