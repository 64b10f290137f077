using CsCheck;
using static RiverSeismic.Checks.SabouDam.Tests.Dams;

namespace RiverSeismic.Checks.SabouDam.Tests;

public class CapacityTests
{
    [Fact]
    public void A_bilinear_curve_is_read_back_as_it_is() =>
        Gen.Select(Gen.Double[1.5, 20], Gen.Double[0, 0.5], Gen.Double[0.3, 1]).ForAll(50, drawn =>
        {
            (double ductility, double hardening, double first) = drawn;
            CapacityCurve curve = Read([0.01, 0.01 * ductility], [100, 100 * (1 + (hardening * (ductility - 1)))], 100 * first);
            Near.Relative(100e3, curve.YieldCapacity.SiValue, 1e-9);
            Near.Relative(0.01, curve.YieldDisplacement.SiValue, 1e-9);
            Near.Absolute(hardening, curve.HardeningRatio.SiValue, 1e-9);
        });

    [Fact]
    public void The_largest_factor_and_the_least_displacement_just_pass() =>
        Gen.Select(Gen.Double[6, 20], Gen.Double[1, 2]).ForAll(20, drawn =>
        {
            CapacityCurve curve =
                CapacityCurve.FromValues(KnPerM(100), KnPerM(150), KnPerM(150 * drawn.Item2), M(0.01), M(0.01 * drawn.Item1));
            CapacityAssessment result = CapacityAssessment.Of(curve);
            CapacityAssessment limit = CapacityAssessment.Of(curve, new CapacityOptions { ElasticFactor = result.LargestElasticFactor });
            Near.Relative(curve.MaximumCapacity.SiValue, limit.RequiredCapacity.SiValue, 1e-9);
            Traced<double> ductility = SabouDamFormulas.Ductility(result.LeastAllowableDisplacement, curve.YieldDisplacement);
            Near.Relative(
                result.MaximumFactor.SiValue, 4 * SabouDamFormulas.ReductionFactor(ductility, curve.HardeningRatio).SiValue, 1e-9);
        });

    [Fact]
    public void The_curve_beyond_the_ultimate_displacement_is_ignored()
    {
        CapacityCurve curve =
            CapacityCurve.FromPoints([M(0), M(0.01), M(0.11)], [KnPerM(0), KnPerM(100), KnPerM(200)], KnPerM(80), M(0.06));
        Near.Relative(150e3, curve.MaximumCapacity.SiValue, 1e-12);
    }

    [Fact]
    public void A_falling_curve_gets_less_reduction_and_no_yield_above_its_peak()
    {
        CapacityAssessment level = CapacityAssessment.Of(Read([0.01, 0.09, 0.1], [100, 100, 100], 100));
        CapacityAssessment falling = CapacityAssessment.Of(Read([0.01, 0.09, 0.1], [100, 100, 60], 100));
        Assert.Equal(100e3, falling.Curve.YieldCapacity.SiValue);
        Assert.True(falling.ReductionFactor.SiValue > level.ReductionFactor.SiValue);
        Assert.Equal(Verdict.Fail, SabouDamRules.Capacity.Evaluate(falling).Verdict);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(300)]
    public void A_straight_or_stiffening_curve_has_no_ductility(double last) =>
        Assert.Equal(1, CapacityAssessment.Of(Read([0.01, 0.02], [100, last], 50)).ReductionFactor.SiValue);

    [Fact]
    public void Passing_on_the_maximum_alone_is_not_a_pass()
    {
        CapacityCurve paper = CapacityCurve.FromValues(KnPerM(146.7), KnPerM(253.8), KnPerM(402.9), M(0.0439), M(0.6631), 0.026);
        CheckReport report = SabouDamRules.Capacity.Evaluate(CapacityAssessment.Of(paper, new CapacityOptions { ElasticFactor = 7 }, M(8)));
        Assert.Equal(Verdict.Pass, report["sabou.capacity.maximum"].Verdict);
        Assert.Equal(Verdict.Fail, report["sabou.capacity.yield"].Verdict);
    }

    [Fact]
    public void Bad_curves_are_refused()
    {
        Assert.Contains("point 2 does not rise", Assert.Throws<InvalidInputException>(() => Read([0.02, 0.01], [1, 2], 1)).Message);
        Assert.Throws<InvalidInputException>(() => Read([0.01, 0.02], [1], 1));
        Assert.Throws<InvalidInputException>(() => Read([0, 0.02], [1, 2], 1));
        Assert.Throws<InvalidInputException>(() => Read([0.01, 0.02], [1, -2], 1));
        Assert.Throws<InvalidInputException>(() => Read([0.01, 0.02], [1, 2], 3));
        Assert.Throws<InvalidInputException>(() => CapacityCurve.FromPoints([M(0.01)], [KnPerM(1)], KnPerM(1), M(0.02)));
        InvalidInputException swapped =
            Assert.Throws<InvalidInputException>(() => CapacityCurve.FromValues(KnPerM(3), KnPerM(2), KnPerM(1), M(0.2), M(0.1)));
        Assert.Equal(3, swapped.Faults.Count);
        Assert.Throws<InvalidInputException>(() => CapacityAssessment.Of(Read([0.01], [1], 1), new CapacityOptions { SafetyFactor = 0.5 }));
    }

    private static CapacityCurve Read(double[] meters, double[] forces, double first) =>
        CapacityCurve.FromPoints(meters.Select(M), forces.Select(KnPerM), KnPerM(first), M(meters[^1]));
}
