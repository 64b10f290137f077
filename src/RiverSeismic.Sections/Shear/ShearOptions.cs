namespace RiverSeismic.Sections;

/// <summary>The corrections of a shear capacity. The default is P_s0: no load reversal, no deep-beam effect.</summary>
public sealed record ShearOptions
{
    /// <summary>For level 2-1 (タイプI) motion: c_c = 0.6.</summary>
    public static ShearOptions TypeI { get; } = new() { CyclicFactor = 0.6 };

    /// <summary>For level 2-2 (タイプII) motion: c_c = 0.8.</summary>
    public static ShearOptions TypeII { get; } = new() { CyclicFactor = 0.8 };

    /// <summary>The factor c_c for load reversals (正負交番繰返し作用), above 0 and up to 1.</summary>
    public double CyclicFactor { get; init; } = 1;

    /// <summary>
    /// The shear span a. If given, the deep-beam effect (ディープビーム効果) raises the concrete's share and lowers the stirrups'.
    /// </summary>
    public Length? ShearSpan { get; init; }

    /// <summary>
    /// The height of the member (部材高さ), above zero. If given, only the stirrups within it count: it replaces d / 1.15 in S_s where it
    /// is the smaller. By default there is no such limit, as in PWRI Technical Note 4103.
    /// </summary>
    public Length? MemberHeight { get; init; }

    /// <summary>The factor c_N for axial compression, from 1 to 2, as for piles. See <see cref="ShearFormulas.AxialFactor"/>.</summary>
    public Traced<double>? AxialFactor { get; init; }

    /// <summary>The depth on which the tension steel ratio p_t is taken, such as the overall depth h. By default it is d.</summary>
    public Length? SteelRatioDepth { get; init; }

    /// <summary>Whether the member is part of a foundation, such as a footing. Its c_pt then falls on to 0.7 at 0.1 % of steel.</summary>
    public bool IsFoundation { get; init; }

    /// <summary>A value to use in place of the tabulated c_e.</summary>
    public double? DepthFactor { get; init; }

    /// <summary>A value to use in place of the tabulated c_pt.</summary>
    public double? SteelFactor { get; init; }

    /// <summary>A value to use in place of the tabulated c_dc, where a shear span is given.</summary>
    public double? DeepBeamFactor { get; init; }

    /// <summary>False for a PHC pile, whose τ_c needs neither c_e nor c_pt.</summary>
    internal bool HasSizeFactors { get; init; } = true;

    internal void Validate(InputFaults faults)
    {
        faults.Require(CyclicFactor is > 0 and <= 1, $"The cyclic factor is {CyclicFactor}; it must be above 0, up to 1.");
        faults.Positive(ShearSpan?.Meters ?? 1, "The shear span in metres");
        faults.Positive(MemberHeight?.Meters ?? 1, "The member's height in metres");
        faults.Positive(SteelRatioDepth?.Meters ?? 1, "The depth for the steel ratio in metres");
        faults.InRange(AxialFactor?.SiValue ?? 1, 1, 2, "The axial factor");
        faults.Positive(DepthFactor ?? 1, "The depth factor");
        faults.Positive(SteelFactor ?? 1, "The steel factor");
        faults.Positive(DeepBeamFactor ?? 1, "The deep-beam factor");
        faults.Require(DeepBeamFactor is null || ShearSpan is not null, $"A deep-beam factor needs a shear span.");
    }
}
