using RiverSeismic.Piles;
using static RiverSeismic.Checks.Gate.Tests.Gates;

namespace RiverSeismic.Checks.Gate.Tests;

/// <summary>The loads against hand statics, in kN and m.</summary>
public class LoadTests
{
    private const double Above = 700 + (2 * 24.5 * 0.81 * 4);
    private const double PierWeight = 24.5 * 8 * 1.8 * 5;

    private static readonly GateStructure Level1Only = Small with { Performance = GatePerformance.Performance1 };

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_foot_of_the_pier_balances_weights_water_and_inertia(int sign)
    {
        var gate = Level1Only with { Water = new GateWater { Upstream = M(3), Downstream = M(1), SiltDepth = M(0.5) } };
        const double Width = 9.8;
        (double Force, double Level)[] permanent =
            [(9.8 * Width * 9 / 2, 1), (-9.8 * Width / 2, 1 / 3.0), (0.5 * 9.8 * Width * 0.25 / 2, 0.5 / 3)];
        (double Force, double Level)[] weights =
        [
            (500, 9.7), (200, 11.5), (Above - 700, 7), (PierWeight, 2.5), (200, 1.5),
            (7 / 12.0 * 9.8 * Width * 2.5 * 2.5, 1.5), (7 / 12.0 * 9.8 * Width, 0.4),
        ];

        var result = gate.Run().Flow.Level1.Single(each => each.Sign == sign);

        var (foot, k) = (Foot(result), sign * result.Coefficient.Value);
        Near.Relative(Above + PierWeight, foot.Axial.Kilonewtons, 1e-9, "N");
        Near.Relative(permanent.Sum(load => load.Force) + (k * weights.Sum(load => load.Force)), foot.Shear.Kilonewtons, 1e-8, "S");
        var moment = permanent.Sum(load => load.Force * load.Level) + (k * weights.Sum(load => load.Force * load.Level));
        Near.Relative(moment, foot.Moment.KilonewtonMeters, 1e-4, "M");
    }

    [Fact]
    public void The_foundation_takes_every_weight_less_the_uplift()
    {
        const double Slab = 24.5 * 10 * 7 * 1.8, Gate = 200 * 2.6 / 4, WetArea = (70 - 14.4) / 2;

        var loads = Level1Only.Run().Foundation.Level1[0].Case;

        Near.Relative(Above + PierWeight + Slab + Gate + (9.8 * WetArea * 3) - (9.8 * 70 * 3.3), loads.Vertical.Kilonewtons, 1e-9);
    }

    [Fact]
    public void An_open_gate_hangs_from_the_deck_and_holds_no_water()
    {
        var gate = Level1Only with { Gate = Small.Gate with { Position = GatePosition.Either, Lift = M(5) } };

        var cases = gate.Run().Flow.Level1;

        MemberForces At(GatePosition position, int sign) => Foot(cases.Single(each => each.Position == position && each.Sign == sign));
        Near.Relative(200, (At(GatePosition.Open, 1).Axial - At(GatePosition.Closed, 1).Axial).Kilonewtons, 1e-6);
        Near.Relative(At(GatePosition.Open, 1).Moment.NewtonMeters, -At(GatePosition.Open, -1).Moment.NewtonMeters, 1e-8);
    }

    [Fact]
    public void Either_position_gives_each_check_the_worse_of_the_two()
    {
        CheckReport At(GatePosition position) => (Small with { Gate = Small.Gate with { Position = position, Lift = M(5) } }).Verify();
        var (closed, open, either) = (At(GatePosition.Closed), At(GatePosition.Open), At(GatePosition.Either));

        var compared =
            either.Checks.Where(check => check.Ratio is not null && check.Id.StartsWith("gate.", StringComparison.Ordinal)).ToArray();

        // The column under the raised gate is checked in one position only.
        double Closed(Check check) => closed.Checks.FirstOrDefault(each => each.Id == check.Id)?.Ratio ?? 0;
        Assert.All(
            compared, check => Near.Absolute(Math.Max(Closed(check), open[check.Id].Ratio.Value), check.Ratio.Value, 1e-9, check.Id));
        Assert.Contains(compared, check => Closed(check) > 0 && open[check.Id].Ratio > Closed(check));
        Assert.Contains(compared, check => open[check.Id].Ratio < Closed(check));
    }

    [Theory]
    [InlineData(BearingKind.Fixed, 900)]
    [InlineData(BearingKind.Movable, 200)]
    public void A_bearing_passes_on_the_inertia_that_it_restrains(BearingKind kind, double weight)
    {
        var bearing = new BridgeBearing { Reaction = Kn(400), CenterLevel = M(6), Transverse = kind, RestrainedWeight = Kn(900) };
        var (plain, bridged) = (Level1Only.Run(), Level1Only.WithPier(pier => pier with { Bearings = [bearing] }).Run());

        static double PerCoefficient(DirectionResponse direction) =>
            (Foot(direction.Level1[0]).Moment - Foot(direction.Level1[1]).Moment).KilonewtonMeters
            / 2 / direction.Level1[0].Coefficient.Value;

        Near.Relative(weight * 5, PerCoefficient(bridged.Transverse) - PerCoefficient(plain.Transverse), 1e-6, "along the bridge");
        Near.Relative(400 * 6, PerCoefficient(bridged.Flow) - PerCoefficient(plain.Flow), 1e-6, "along the flow");
    }

    [Theory]
    [InlineData(1, 0.21 + (0.9 * 0.2))]
    [InlineData(-1, 0.21)]
    public void Fill_pushes_with_its_seismic_pressure_only_in_the_sense_of_the_inertia(int sign, double coefficient)
    {
        var bare = Level1Only.Dry();
        var filled = bare with { Backfill = UShaped.Backfill with { Side = BackfillSide.Negative, WaterLevel = M(0) } };

        double Shear(GateStructure gate) =>
            Foot(gate.Run(Draft with { GivenTransverse = new() { Level1Period = Duration.FromSeconds(0.5) } })
            .Transverse.Level1.Single(each => each.Sign == sign)).Shear.Kilonewtons;

        Assert.Equal(Spectra.GroundType.II, Site.GroundType);
        Near.Relative(coefficient * 19 * 4 * 4 / 2 * 8, Shear(filled) - Shear(bare), 1e-6);
    }

    [Fact]
    public void A_symmetric_gate_answers_alike_in_both_signs()
    {
        var cases = UShaped.Run().Transverse.Level22.Cases;

        Near.Relative(cases[0].CapacityCoefficient.Value, cases[1].CapacityCoefficient.Value, 1e-5);
        Near.Relative(cases[0].Ductility.UltimateDisplacement.SiValue, cases[1].Ductility.UltimateDisplacement.SiValue, 1e-3);
    }

    [Fact]
    public void The_yielding_member_caps_what_reaches_the_foundation()
    {
        var response = SlenderPier.Run();

        InertiaPart[] Parts(LoadDirection direction) =>
            [.. response.Foundation.Level2.Last(each => each.Case.Direction == direction).Case.Inertia];
        var cap = Numbers.RoundHalfUp(1.1 * response.Transverse.Level22.Cases[0].CapacityCoefficient.Value, 2);
        Assert.Equal([cap, cap, null], Parts(LoadDirection.PositiveY).Select(part => part.Level2Cap));
    }

    private static MemberForces Foot(Level1Case result) => result.Forces.First(forces => forces.Member == GateMember.Pier);
}
