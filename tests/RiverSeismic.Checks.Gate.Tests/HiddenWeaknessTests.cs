using RiverSeismic.Piles;
using RiverSeismic.Sections;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>Weaknesses away from the member or the section that yields first, which a pushover alone does not show.</summary>
public class HiddenWeaknessTests
{
    private static readonly GateStructure WeakWalls = UShaped.WithPier(pier => pier with { Section = Ringed(8, 1.0, BarSize.D16, 0.2) });

    [Fact]
    public void A_pier_that_stays_elastic_beside_a_yielded_wall_takes_its_whole_inertia()
    {
        var wall = WeakWalls.Piers[0];
        var stout = wall with { Position = default, Section = Ringed(8, 2, BarSize.D32, 0.125), TransverseHoops = new() { Width = M(4) } };
        var gate = WeakWalls.Dry().WithSlab(_ => Slab(10, 22, 1.5)) with
        {
            Piers = [wall with { Position = Point2.FromMeters(0, -9.5) }, stout, wall with { Position = Point2.FromMeters(0, 9.5) }],
            Columns = WeakWalls.Columns with { Section = Ringed(0.9, 0.9, BarSize.D25, 0.15) },
            Deck = WeakWalls.Deck with { Weight = Kn(200) },
            Attachments = [],
        };

        var response = gate.OnPiles().Run();

        var result = response.Transverse.Level22.Governing;
        var inertia = result.ElasticCoefficient.Value * 24.5 * 8 * 2 * 5;
        var shear = GateRules.Standard.Evaluate(response)["gate.shear.pier.transverse.l2-2"];
        Assert.Equal(GateOutcome.D, result.Outcome);
        Assert.True(shear.Demand.SiValue / 1e3 > inertia, shear.ToString());
        Assert.Equal(Verdict.Fail, shear.Verdict);
        var loads = response.Foundation.Level2.Last(each => each.Case.Id == "transverse").Case;
        Assert.Null(loads.Inertia.Single(part => part.Name.English == "Pier 2").Level2Cap);
    }

    [Fact]
    public void Two_walls_that_lean_toward_each_other_share_the_side_gap()
    {
        var result = WeakWalls.Run().Transverse.Level22.Governing;

        Assert.Equal(GateOutcome.D, result.Outcome);
        Near.Relative(0.04 / 2 / 5 * 9.7, result.Ductility.AllowableResidual.SiValue, 1e-6);
    }

    [Fact]
    public void The_guides_of_a_box_kink_when_its_walls_yield()
    {
        var guide = Box.Gate.TransverseGuide with { GuideWidth = M(8.401) };
        var box = Box.WithPier(pier => pier with { Section = Ringed(8, 1.0, BarSize.D10, 0.3) }) with
        {
            Gate = Box.Gate with { TransverseGuide = guide },
        };

        var result = box.Run().Transverse.Level22.Governing;

        Assert.Equal(GateOutcome.D, result.Outcome);
        Near.Relative(GateClearance.Exact(guide, GateDirection.Transverse).SiValue * 9.7, result.Ductility.AllowableResidual.SiValue, 1e-6);
    }

    [Fact]
    public void A_member_that_only_just_yields_passes_its_whole_overstrength_to_the_foundation()
    {
        var gate = SlenderPier.OnPiles();
        double strength = gate.Run().Transverse.Level22.Governing.CapacityCoefficient;

        // On ground of type II, k_h0 = 2.23 T^(−4/3) at long periods.
        var period = Duration.FromSeconds(Math.Pow(2.23 / (1.04 * strength), 0.75));
        var response = gate.Run(Draft with { GivenTransverse = new() { Level2Period = period } });

        Assert.InRange(response.Transverse.Level22.Governing.ElasticCoefficient.Value / strength, 1.01, 1.07);
        var largest = response.Foundation.Level2.Where(each => each.Case.Id == "transverse").Max(each => each.Case.Level2Coefficient.Value);
        Near.Relative(Math.Round(1.1 * strength, 2), largest, 1e-9);
    }

    [Fact]
    public void A_heavy_raised_gate_may_break_a_column_between_its_ends()
    {
        var gate = Small with
        {
            Gate = Small.Gate with { Weight = Kn(1500), Offset = M(2), Position = GatePosition.Open, Lift = M(5.5) },
            Columns = Small.Columns with { Section = Ringed(0.9, 0.9, BarSize.D19, 0.15), FlowHoops = Hooped(8) },
            Deck = Small.Deck with { Weight = Kn(200) },
            Attachments = [],
        };

        gate.Verify().Is(Verdict.Fail, "gate.moment.column.flow.l2-2");
    }

    [Fact]
    public void A_jacket_that_stops_short_of_the_slab_does_not_strengthen_the_foot()
    {
        static double Strength(GateStructure gate) => gate.Run().Transverse.Level22.Governing.Hinges
            .Single(hinge => hinge.Member == GateMember.Pier).Relation.Ultimate.Moment.SiValue;
        var jacketed = SlenderPier.WithPier(pier => pier with { CutOffs = [new BarCutOff(M(0.1), Ringed(8, 1.1, BarSize.D29, 0.15))] });

        Near.Relative(Strength(SlenderPier), Strength(jacketed), 1e-6);
    }

    [Fact]
    public void A_second_cut_off_keeps_the_hoops_of_the_first()
    {
        static double Capacity(Hoops upper)
        {
            var thin = Ringed(8, 0.5, BarSize.D22, 0.15);
            var gate = Small.WithPier(pier => pier with
            {
                CutOffs = [new(M(1), pier.Section) { TransverseHoops = new() }, new(M(2), thin) { TransverseHoops = upper }],
            });
            return (gate with { Performance = GatePerformance.Performance1 }).Verify()["gate.shear-stress.pier.transverse"].Ratio.Value;
        }

        Near.Relative(Capacity(new Hoops()), Capacity(null), 1e-9);
    }

    [Fact]
    public void An_elastic_slab_with_few_bars_has_the_low_steel_factor_of_a_foundation()
    {
        var check = UShaped.WithSlab(_ => Slab(10, 12, 1.5, BarSize.D16)).Verify()["gate.shear.slab.transverse.l2-2"];

        Assert.InRange(Traced.WithInputs(check.Capacity).First(value => value.Symbol == "c_pt").SiValue, 0.7, 0.8);
    }

    [Fact]
    public void The_fill_loads_the_heel_of_a_rigid_slab()
    {
        var gate = Small with { Backfill = UShaped.Backfill with { Side = BackfillSide.Negative } };

        var overhangs = gate.Run().Foundation.Foundation.Slab.Overhangs;

        var heel = Assert.Single(overhangs, part => part.Surcharge.Pascals > 0);
        Assert.Equal(LoadDirection.NegativeY, heel.Side);
        Near.Relative((19 * 3) + 20 - 9.8, heel.Surcharge.Kilopascals, 1e-9);
    }

    [Fact]
    public void Given_weights_are_listed() => Assert.Contains(
        Small.WithPier(pier => pier with { Weights = [new(M(1), Kn(700)), new(M(4), Kn(800))] }).Verify().GivenValues,
        value => value is { Symbol: "W", SiValue: 1.5e6 });
}
