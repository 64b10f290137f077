using System.Collections.Immutable;
using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>The choices and given values of a liquefaction assessment.</summary>
public sealed record LiquefactionOptions
{
    /// <summary>Replacements in the design motions, such as a prefecture's own zone factor.</summary>
    public MotionOptions? Motion { get; init; }

    /// <summary>
    /// Whether a layer takes the D_E of its weakest point. By default D_E comes from the layer's mean F_L and mean R, which reproduces
    /// Note 4103, but may be above that of its loosest point.
    /// </summary>
    public bool UsesWeakestPoint { get; init; }

    /// <summary>Cyclic strength ratios R_L from laboratory tests, by layer number from 1. They replace the estimate from N.</summary>
    public IReadOnlyDictionary<int, double> CyclicStrengths { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>Factors D_E for level 1 that replace the derived ones, by layer number from 1.</summary>
    public IReadOnlyDictionary<int, double> Level1ReductionFactors { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>Factors D_E for level 2 that replace the derived ones, by layer number from 1.</summary>
    public IReadOnlyDictionary<int, double> Level2ReductionFactors { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>The excess pore pressure ratio L_U (過剰間隙水圧比), from 0 to 1, in place of that derived for floating.</summary>
    public double? PorePressureRatio { get; init; }

    internal LiquefactionOptions ValidatedCopy(InputFaults faults, SoilProfile profile)
    {
        faults.InRangeIfGiven(PorePressureRatio, 0, 1, nameof(PorePressureRatio));
        return this with
        {
            CyclicStrengths =
                faults.ByLayer(CyclicStrengths, profile, nameof(CyclicStrengths), (value, item) => faults.Positive(value, item)),
            Level1ReductionFactors = Factors(faults, Level1ReductionFactors, profile, nameof(Level1ReductionFactors)),
            Level2ReductionFactors = Factors(faults, Level2ReductionFactors, profile, nameof(Level2ReductionFactors)),
        };
    }

    private static Dictionary<int, double> Factors(
        InputFaults faults, IReadOnlyDictionary<int, double> factors, SoilProfile profile, string name) =>
        faults.ByLayer(factors, profile, name, (value, item) => faults.InRange(value, 0, 1, item));
}
