namespace RiverSeismic.Checks.SabouDam;

/// <summary>The demand and the safety factor of the capacity check (保有耐力照査).</summary>
public sealed record CapacityOptions
{
    /// <summary>α_e, the level II elastic force over F_0 (レベルII弾性耐力係数). By default it is 4, as the paper assumes.</summary>
    public double? ElasticFactor { get; init; }

    /// <summary>The level II elastic force F_e of the site (レベルII弾性耐力), in place of a multiple of the dam's own F_0.</summary>
    public ForcePerLength? ElasticForce { get; init; }

    /// <summary>f, the safety factor on plastic deformation (塑性変形に対する安全率). By default it is 3, as the paper assumes.</summary>
    public double? SafetyFactor { get; init; }

    /// <summary>Whether β and the capacity factors are rounded to two decimals before use, as in the paper's table.</summary>
    public bool RoundsAsPrinted { get; init; }

    internal void Validate(InputFaults faults)
    {
        faults.InRange(ElasticFactor ?? 1, 1, 100, "α_e");
        faults.InRange(SafetyFactor ?? 1, 1, 100, "The safety factor f");
        faults.Require(ElasticFactor is null || ElasticForce is null, $"Both α_e and F_e are given; give one of them.");
        if (ElasticForce is ForcePerLength force)
        {
            faults.Positive(force, "F_e");
        }
    }
}
