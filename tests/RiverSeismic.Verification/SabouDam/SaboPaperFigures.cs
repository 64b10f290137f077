using RiverSeismic.Checks.SabouDam;

namespace RiverSeismic.Verification;

/// <summary>The paper's capacity check. Its curve is an input: "pushover.printed" cannot be reproduced without the frame.</summary>
public class SaboPaperFigures
{
    private static readonly Figures Paper = Figures.SabouDam;

    [Fact]
    public void Table_1()
    {
        CapacityAssessment result = CapacityAssessment.Of(Curve(0.026));
        Paper.Match("alpha_y", result.YieldFactor.Value);
        Paper.Match("alpha_max", result.MaximumFactor.Value);
        Paper.Match("mu_u", result.UltimateDuctility.Value);
        Paper.Match("mu_a", result.AllowableDuctility.Value);
        Paper.Match("beta", result.ReductionFactor.Value);
        Paper.Match("alpha_n", result.RequiredFactor.Value);
        Paper.Match("F_n", result.RequiredCapacity.Value.KilonewtonsPerMeter);
        Paper.Match("delta_a", result.AllowableDisplacement.Value.Millimeters);
        Paper.Match("alpha_e_max", result.LargestElasticFactor.Value);
        Paper.Match("alpha_e_max.on_yield", result.LargestElasticFactorOnYield.Value);

        CheckReport report = SabouDamRules.Capacity.Evaluate(result);
        Assert.Equal(Verdict.Pass, report.Verdict);
        Paper.Match("Fmax.in_text", report["sabou.capacity.maximum"].Capacity.SiValue / 1e3);
        Paper.Match("Fmax_over_Fn", 1 / report["sabou.capacity.maximum"].Ratio.Value);
        Paper.Match("Fy_over_Fn", 1 / report["sabou.capacity.yield"].Ratio.Value);

        CapacityAssessment rounded = CapacityAssessment.Of(Curve(0.026), new CapacityOptions { RoundsAsPrinted = true });
        Paper.Match("F_n.rounded_beta", rounded.RequiredCapacity.Value.KilonewtonsPerMeter);
        Paper.Match("alpha_e_max.rounded", rounded.LargestElasticFactor.Value);
    }

    [Fact]
    public void The_slopes()
    {
        static Traced<Pressure> Slope(double value) => Traced.Input("K", Pressure.FromMegapascals(value));
        Paper.Match("r", SabouDamFormulas.HardeningRatio(Slope(6.83), Slope(0.18)).Value);
        CapacityCurve secants = Curve(null);
        Paper.Match("K1_K2.from_table", [secants.FirstSlope.Value.Megapascals, secants.SecondSlope.Value.Megapascals]);
        Paper.Match("r_beta.from_table", [secants.HardeningRatio.Value, CapacityAssessment.Of(secants).ReductionFactor.Value]);
    }

    [Fact]
    public void Figure_5()
    {
        CapacityCurve curve = Curve(0.026);
        CapacityAssessment result = CapacityAssessment.Of(curve);
        Paper.Match("figure5.delta_a_min", result.LeastAllowableDisplacement.Value.Millimeters);
        Paper.Match("figure5.delta_a_max", result.GreatestAllowableDisplacement.Value.Millimeters);

        double Factor(double ductility) => 4 * SabouDamFormulas.ReductionFactor(Traced.Input("μ_a", ductility), curve.HardeningRatio).Value;
        double Ductility(double millimeters) =>
            SabouDamFormulas.Ductility(Traced.Input("δ_a", Length.FromMillimeters(millimeters)), curve.YieldDisplacement);
        Paper.Match("figure5.curve", [Factor(1), Factor(2), Factor(4), Factor(6), Factor(8), Factor(10)]);
        Paper.Match("figure5.range_label", Ductility(336.7));
        Paper.Match("figure5.alpha_n_range", [Factor(Ductility(336.7)), Factor(Ductility(68.5))]);

        // "figure5.drift_range" only divides the printed displacements by the height, which tests nothing of the SDK.
    }

    private static CapacityCurve Curve(double? hardeningRatio) => CapacityCurve.FromValues(
        ForcePerLength.FromKilonewtonsPerMeter(146.7),
        ForcePerLength.FromKilonewtonsPerMeter(253.8),
        ForcePerLength.FromKilonewtonsPerMeter(402.9),
        Length.FromMillimeters(43.9),
        Length.FromMillimeters(663.1),
        hardeningRatio);
}
