namespace RiverSeismic.Checks.IntakePit;

/// <summary>The safety factors (安全係数), each from 1 to 3. One that is null takes the value of table 5-1.</summary>
public sealed record PitSafetyFactors
{
    /// <summary>The material factor γ_c of concrete in shear (材料係数): 1.3.</summary>
    public double? Concrete { get; init; }

    /// <summary>The material factor γ_s of shear bars: 1.0.</summary>
    public double? Steel { get; init; }

    /// <summary>The member factor γ_b on the concrete's share of shear (部材係数): 1.3.</summary>
    public double? ConcreteShare { get; init; }

    /// <summary>The member factor γ_b on the bars' share of shear: 1.1.</summary>
    public double? SteelShare { get; init; }

    /// <summary>The factor on both member factors where both faces have yielded (高応力繰返し): 1.2.</summary>
    public double? CyclicIncrease { get; init; }

    /// <summary>The member factor γ_b on the limit drift: 1.0.</summary>
    public double? LimitDrift { get; init; }

    /// <summary>The analysis factor γ_a on drift (構造解析係数): 1.2.</summary>
    public double? DriftAnalysis { get; init; }

    /// <summary>The analysis factor γ_a on shear: 1.05.</summary>
    public double? ShearAnalysis { get; init; }

    /// <summary>The structure factor γ_i (構造物係数): 1.0.</summary>
    public double? Structure { get; init; }

    internal FactorValues Resolve() => new(this);

    internal void Validate(InputFaults faults)
    {
        foreach (Traced<double> factor in Resolve().All)
        {
            faults.InRange(factor.SiValue, 1, 3, $"the safety factor {factor.Symbol} ({factor.Title})");
        }
    }
}

/// <summary>The safety factors as traced values, made once so that a report shows each once.</summary>
internal sealed class FactorValues(PitSafetyFactors given)
{
    public Traced<double> Concrete { get; } = Of("γ_c", 1.3, given.Concrete, "Material factor, concrete", "材料係数（コンクリート）");

    public Traced<double> Steel { get; } = Of("γ_s", 1.0, given.Steel, "Material factor, bars", "材料係数（鉄筋）");

    public Traced<double> ConcreteShare { get; } = Of("γ_bc", 1.3, given.ConcreteShare, "Member factor, concrete", "部材係数（コンクリート）");

    public Traced<double> SteelShare { get; } = Of("γ_bs", 1.1, given.SteelShare, "Member factor, bars", "部材係数（鉄筋）");

    public Traced<double> CyclicIncrease { get; } =
        Of("c_y", 1.2, given.CyclicIncrease, "Increase where both faces have yielded", "両側降伏時の部材係数の割増し");

    public Traced<double> LimitDrift { get; } = Of("γ_bθ", 1.0, given.LimitDrift, "Member factor, drift", "部材係数（変形）");

    public Traced<double> DriftAnalysis { get; } = Of("γ_aθ", 1.2, given.DriftAnalysis, "Analysis factor, drift", "構造解析係数（変形）");

    public Traced<double> ShearAnalysis { get; } = Of("γ_aV", 1.05, given.ShearAnalysis, "Analysis factor, shear", "構造解析係数（断面力）");

    public Traced<double> Structure { get; } = Of("γ_i", 1.0, given.Structure, "Structure factor", "構造物係数");

    public IReadOnlyList<Traced<double>> All =>
        [Concrete, Steel, ConcreteShare, SteelShare, CyclicIncrease, LimitDrift, DriftAnalysis, ShearAnalysis, Structure];

    /// <summary>The user's factors, or the usual ones for null.</summary>
    public static FactorValues Checked(PitSafetyFactors? factors, InputFaults faults)
    {
        factors?.Validate(faults);
        return (factors ?? new PitSafetyFactors()).Resolve();
    }

    private static Traced<double> Of(string symbol, double usual, double? given, string english, string japanese) => given is double value
        ? Traced.Given(symbol, value, new Text(english, japanese)).InPlaceOf(usual)
        : Traced.Constant(symbol, usual, Cite.Table("5-1"), new Text(english, japanese));
}
