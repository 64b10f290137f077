namespace RiverSeismic.Ground;

/// <summary>The grading and plasticity that the liquefaction formulas use (粒度・塑性). Null stands for not tested.</summary>
public sealed record Grading
{
    /// <summary>The fines content FC, from 0 to 100 (細粒分含有率).</summary>
    public double? FinesPercent { get; init; }

    /// <summary>The plasticity index I_P; zero for a non-plastic soil (塑性指数).</summary>
    public double? PlasticityIndex { get; init; }

    /// <summary>The mean grain size (50%粒径).</summary>
    public Length? D50 { get; init; }

    /// <summary>The size that a tenth of the grains pass (10%粒径).</summary>
    public Length? D10 { get; init; }

    internal void Validate(InputFaults faults, string item)
    {
        if (FinesPercent is double fines)
        {
            faults.InRange(fines, 0, 100, $"{item}: the fines content (%)");
        }

        if (PlasticityIndex is double plasticity)
        {
            faults.NotNegative(plasticity, $"{item}: the plasticity index");
        }

        faults.PositiveIfGiven(D50, $"{item}: D50");
        faults.PositiveIfGiven(D10, $"{item}: D10");
        if (D50 is Length mean && D10 is Length tenth)
        {
            faults.Require(tenth <= mean, $"{item}: D10 is {tenth.Millimeters} mm; it cannot exceed D50, {mean.Millimeters} mm.");
        }
    }
}
