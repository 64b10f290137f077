using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>The choices of a time history of a box in its ground (動的解析の条件). A value that is null takes the usual one.</summary>
public sealed record BoxDynamicOptions
{
    private readonly IReadOnlyList<Func<BoxMovements, double>> watches = [];

    /// <summary>
    /// The static vertical coefficient (鉛直震度) over the peak of the input in g. The box is shaken once with it down and once with
    /// it up. It is 0.5 for an intake pit, and otherwise zero.
    /// </summary>
    public double? VerticalRatio { get; init; }

    /// <summary>Whether each shaking is repeated with the sign of the record reversed, which matters to an unsymmetric box.</summary>
    public bool ReversesInput { get; init; }

    /// <summary>
    /// Whether added water also shakes along its member, as when a program takes it as an equivalent unit weight
    /// (等価単位体積重量). If false, it shakes at right angles to its member only.
    /// </summary>
    public bool AddsWaterToMemberWeight { get; init; }

    /// <summary>The viscous damping ratio of the members at the first frequency: 0.05.</summary>
    public double? MemberDamping { get; init; }

    /// <summary>The viscous damping ratio of soil, beside that of its loops, and of piles: 0.02. A linear soil keeps its own.</summary>
    public double? SoilDamping { get; init; }

    /// <summary>Poisson's ratio of all layers but rock below the water table, in place of their own: 0.499.</summary>
    public double? SaturatedPoissonRatio { get; init; }

    /// <summary>
    /// The least depth of mesh under the base or the pile tips, which the half-space fills below the engineering base: 15 m.
    /// A viscous base has no static stiffness, so it must not lie close to the structure.
    /// </summary>
    public Length? GroundBelow { get; init; }

    /// <summary>The highest frequency that the mesh must carry, with five rows to a wavelength: 10 Hz.</summary>
    public Frequency? HighestFrequency { get; init; }

    /// <summary>The peak shear strain of the free field beyond which the result has a gap: 0.03.</summary>
    public double? StrainLimit { get; init; }

    /// <summary>The longest time step: 0.01 s. The record's step is divided evenly until it is no longer.</summary>
    public Duration TimeStep { get; init; } = Duration.FromSeconds(0.01);

    /// <summary>The unbalanced force that counts as equilibrium, as in <see cref="FrameFem.TimeHistoryOptions.Tolerance"/>: 1e-3.</summary>
    public double Tolerance { get; init; } = 1e-3;

    /// <summary>
    /// Further measures of movement. The instant at which each is furthest from zero becomes a case of the result. Each is called at
    /// every step, and from several threads at once.
    /// </summary>
    public IReadOnlyList<Func<BoxMovements, double>> Watches { get => watches; init => watches = [.. value ?? []]; }

    internal void Validate(InputFaults faults)
    {
        faults.InRange(VerticalRatio ?? 0, 0, 1, "the vertical ratio");
        faults.InRange(MemberDamping ?? 0, 0, 0.2, "the damping ratio of the members");
        faults.InRange(SoilDamping ?? 0, 0, 0.2, "the damping ratio of the soil");
        faults.InRange(SaturatedPoissonRatio ?? 0, 0, 0.4995, "Poisson's ratio of saturated soil");
        faults.InRange(GroundBelow?.Meters ?? 1, 0, 200, "the ground below the structure (m)");
        faults.InRange(HighestFrequency?.Hertz ?? 1, 1, 50, "the highest frequency (Hz)");
        faults.InRange(StrainLimit ?? 0.01, 1e-5, 0.1, "the strain limit");
        faults.InRange(TimeStep.Seconds, 1e-4, 0.02, "the time step (s)");
        faults.InRange(Tolerance, 1e-10, 1e-2, "the tolerance");
        faults.Require(Watches.All(watch => watch is not null), $"a watch is missing.");
    }
}

/// <summary>How the ground of the response seismic coefficient method is analysed (一次元地盤応答解析の手法).</summary>
public enum FreeFieldMethod
{
    /// <summary>By <see cref="SiteResponseAnalysis"/>, in the frequency domain (等価線形化法).</summary>
    EquivalentLinear,

    /// <summary>Step by step, with the soil laws of the dynamic method (逐次非線形解析).</summary>
    Nonlinear,
}

/// <content>The options of the time histories.</content>
public sealed partial record BoxOptions
{
    /// <summary>The choices of the dynamic method and of the nonlinear free field.</summary>
    public BoxDynamicOptions Dynamic { get; init; } = new();

    /// <summary>The free field of the response seismic coefficient method: equivalent-linear unless given.</summary>
    public FreeFieldMethod FreeField { get; init; }
}
