using CsCheck;

namespace RiverSeismic.Piles.Tests;

public class SpreadTests
{
    private static readonly SpreadBase Footing = new() { Length = M(6), Width = M(10), Depth = M(2), Embedment = M(2) };

    [Theory]
    [InlineData(0, 0, 5.1416, 1, 0)]
    [InlineData(30, 0, 30.140, 18.401, 15.070)]
    [InlineData(40, 0, 75.313, 64.195, 79.541)]
    public void Upright_bearing_factors_are_the_classical_ones(double degrees, double inclination, double nc, double nq, double weight)
    {
        BearingFactors factors = BearingFactors.For(degrees * Math.PI / 180, inclination);
        Near.Relative(nc, factors.Cohesion, 1e-4);
        Near.Relative(nq, factors.Surcharge, 1e-4);
        Near.Relative(weight, factors.Weight, 1e-4);
    }

    [Fact]
    public void Clay_under_an_inclined_load_follows_Greens_solution()
    {
        const double Mobilised = 0.5;
        double expected = 1 + Math.PI - Math.Asin(Mobilised) + Math.Sqrt(1 - (Mobilised * Mobilised));
        Near.Relative(expected, BearingFactors.For(0, Mobilised / expected).Cohesion, 1e-3);
    }

    [Fact]
    public void More_inclination_never_gives_more_bearing() => Gen.Select(Gen.Double[0, 0.87], Gen.Double[0, 1.5]).ForAll(300, sample =>
    {
        (BearingFactors less, BearingFactors more) =
            (BearingFactors.For(sample.Item1, sample.Item2), BearingFactors.For(sample.Item1, sample.Item2 + 0.01));
        Assert.True(more.Cohesion <= less.Cohesion && more.Surcharge <= less.Surcharge && more.Weight <= less.Weight);
        Assert.True(more.Cohesion > 0);
    });

    [Fact]
    public void Stability_matches_a_hand_calculation()
    {
        SpreadStability found = Footing.Check(Loads(6000, 0, 9000), OnGravel, Options);

        // e = 1.5 m, so B_e = 3 m and the contact is 4.5 m long. The surcharge is 20 kN/m².
        double ultimate = (20 * 64.195 * Math.Pow(2, -1.0 / 3)) + (0.5 * 10 * (1 - (0.4 * 0.3)) * 3 * 79.541 * Math.Pow(3, -1.0 / 3));
        Near.Relative(0.75, found.Overturning.Ratio.Value, 1e-9);
        Near.Relative(2 * 6000 / (4.5 * 10), found.PeakPressure.Value.Kilopascals, 1e-9);
        Near.Relative(30 * ultimate / 2, found.Bearing.Capacity.SiValue / 1e3, 1e-4);
        Near.Relative(6000 * Math.Tan(40 * Math.PI / 270) / 1.2, found.Sliding.Capacity.SiValue / 1e3, 1e-9);
        Assert.Equal(Verdict.Fail, Footing.Check(Loads(6000, 0, 9000), OnGravel, Options, SoilState.Normal).Overturning.Verdict);
    }

    [Fact]
    public void The_signs_of_the_loads_do_not_matter()
    {
        (SpreadStability forward, SpreadStability back) =
            (Footing.Check(Loads(6000, 1500, 7000), OnGravel, Options), Footing.Check(Loads(6000, -1500, -7000), OnGravel, Options));
        Assert.Equal(
            [forward.Bearing.Ratio, forward.Overturning.Ratio, forward.Sliding.Ratio],
            [back.Bearing.Ratio, back.Overturning.Ratio, back.Sliding.Ratio]);
    }

    [Theory]
    [InlineData(-100, 0)]
    [InlineData(0, 0)]
    [InlineData(1000, 3000)]
    [InlineData(1000, -9000)]
    public void A_base_that_floats_or_topples_fails_everything(double vertical, double moment)
    {
        SpreadStability found = Footing.Check(Loads(vertical, 0, moment), OnGravel, Options);
        Assert.All([found.Bearing, found.Overturning, found.Sliding], check => Assert.Equal(Verdict.Fail, check.Verdict));
    }

    [Fact]
    public void Weak_or_liquefying_ground_below_withholds_a_pass()
    {
        Assert.Equal(Verdict.Incomplete, Footing.Check(Loads(9000, 0, 0), SiteOf(Gravel(4), Clay(20, 3)), Options).Bearing.Verdict);
        SpreadStability onSand = Footing.Check(Loads(1000, 0, 0), SiteOf(LooseSand(10), Gravel(10)), Options);
        Assert.All([onSand.Bearing, onSand.Sliding], check => Assert.Equal(Verdict.Incomplete, check.Verdict));
    }

    [Fact]
    public void A_limit_on_the_peak_pressure_counts() => Assert.Equal(
        Verdict.Fail,
        (Footing with { Contact = new BaseContact { AllowablePressure = KPa(250) } })
            .Check(Loads(6000, 0, 9000), OnGravel, Options).Bearing.Verdict);

    [Fact]
    public void The_base_pressure_balances_the_loads_with_and_without_uplift() => Gen.Double[-0.499, 0.499].ForAll(100, share =>
    {
        (double force, double moment) = BasePressure.Under(8, 1000, 8000 * share).Between(-4, 4);
        Near.Relative(1000, force, 1e-9);
        Near.Absolute(8000 * share, moment, 1e-6);
    });

    [Fact]
    public void The_level_2_slab_moment_follows_the_lifted_base()
    {
        // M = 0.7 × 5000 × 7 + 0.28 × 4000 × 1.1, and the triangle of pressure reaches past the pier's face, 3 m from the edge.
        double contact = 3 * (4.5 - (25732.0 / 9000));
        double peak = 2 * 9000 / contact;
        double weight = 24.5 * 2.2 * 9 * 9 / 2;
        SlabResponse slab = Run(Spread(), Case(level2: 0.7)).Level2[0].Slab;
        Near.Relative((peak * (4.5 - (27 / (6 * contact)))) - weight, slab.Bending[0].Moment.Value.KilonewtonMeters, 1e-9);
        Near.Relative(-weight, slab.Bending[1].Moment.Value.KilonewtonMeters, 1e-9);
    }

    [Fact]
    public void A_rocking_base_carries_its_load_on_its_edge() =>
        Near.Relative(
            (9000 * 3) - (24.5 * 2.2 * 81 / 2), Run(Spread(), Case(level2: 2)).Level2[0].Slab.Bending[0].Moment.SiValue / 1e3, 0.002);

    [Fact]
    public void The_springs_are_those_of_a_rigid_plate()
    {
        FoundationSprings springs = FoundationAnalysis.Springs(Spread(), OnGravel, Options, PlanAxis.Y, SoilState.Seismic);
        double modulus = 280e6 / 0.3 * Math.Pow(9 / 0.3, -0.75);
        Near.Relative(modulus * 81, springs.Vertical.SiValue, 1e-9);
        Near.Relative(0.3 * modulus * 81, springs.Horizontal.SiValue, 1e-9);
        Near.Relative(modulus * Math.Pow(9, 4) / 12, springs.Rotational.SiValue, 1e-9);
    }
}
