using Microsoft.Extensions.Logging;
using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>How the forces at level 1 are found.</summary>
public enum Level1Method
{
    /// <summary>One seismic coefficient on every mass (震度法).</summary>
    SeismicCoefficient,

    /// <summary>The modes under the design spectrum, combined by CQC (応答スペクトル法).</summary>
    ResponseSpectrum,
}

/// <summary>Which period sets the seismic coefficients.</summary>
public enum PeriodMethod
{
    /// <summary>That of the first mode that sways (固有値解析).</summary>
    Eigenvalue,

    /// <summary>T = 2.01 √δ, with δ from equation 2.5.3.</summary>
    StaticFormula,
}

/// <summary>How the angle that jams the gate is found.</summary>
public enum ClearanceMethod
{
    /// <summary>By both methods, of which the lesser counts.</summary>
    Lesser,

    /// <summary>By the guideline's formula. Where that has no real value, 1/100 is left as the limit.</summary>
    Guideline,

    /// <summary>By the exact method of appendix 3.</summary>
    Exact,
}

/// <summary>The edition, the methods and the replaceable constants of a <see cref="GateAnalysis"/>.</summary>
public sealed record GateOptions
{
    private const double UsualHigherModeMassRatio = 0.4;

    /// <summary>The edition whose ground motions and liquefaction formulas apply.</summary>
    public required Edition Edition { get; init; }

    /// <summary>How the forces at level 1 are found. Where 2.5 requires it, the response spectrum is used as well.</summary>
    public Level1Method Level1Method { get; init; }

    /// <summary>Which period sets the seismic coefficients.</summary>
    public PeriodMethod PeriodMethod { get; init; }

    /// <summary>How the angle that jams the gate is found.</summary>
    public ClearanceMethod ClearanceMethod { get; init; }

    /// <summary>
    /// The records of a nonlinear time history (動的照査法), which is then run beside the static method. Where 2.5 requires one and a
    /// motion has no records, three artificial waves are fitted to its design spectrum.
    /// </summary>
    public GateRecords? Records { get; init; }

    /// <summary>
    /// Whether to leave out the time history and the response spectrum that are otherwise added where 2.5 requires them. This is much
    /// quicker, and such a gate then has the unmet requirement <c>gate.higher-modes</c>. Given records are still run.
    /// </summary>
    public bool SkipsAutomaticDynamicAnalysis { get; init; }

    /// <summary>Whether the slab is elastic even though it passes the rigidity test. It always is where piers share it.</summary>
    public bool ForcesElasticSlab { get; init; }

    /// <summary>
    /// Whether an existing member whose ultimate moment is below its cracking moment is accepted, with its cracking strength ignored
    /// (2.6). Otherwise it fails.
    /// </summary>
    public bool AcceptsUltimateBelowCracking { get; init; }

    /// <summary>The share of its reaction whose inertia a movable bearing passes on: 0.5.</summary>
    public double? MovableBearingShare { get; init; }

    /// <summary>
    /// A multiple of the elastic coefficient c_Z k_h0 beyond which the strength of the yielding member is not passed on to the
    /// others. The Note has no such limit, and by default there is none. One that takes effect is an unmet requirement.
    /// </summary>
    public double? ElasticDemandLimit { get; init; }

    /// <summary>The effective mass ratio of the higher modes, above the slab, from which 2.5 requires a dynamic verification.</summary>
    public double HigherModeMassRatio { get; init; } = UsualHigherModeMassRatio;

    /// <summary>The natural period from which 2.5 requires a dynamic verification, from 0.1 to 10 s: 1.5 s.</summary>
    public Duration? LongPeriod { get; init; }

    /// <summary>The fraction by which the capacities of columns and piers must differ, or a warning is given.</summary>
    public double CapacityMargin { get; init; } = 0.1;

    /// <summary>Values for shaking along the flow, in place of derived ones.</summary>
    public GivenVibration? GivenFlow { get; init; }

    /// <summary>Values for shaking across the flow, in place of derived ones.</summary>
    public GivenVibration? GivenTransverse { get; init; }

    /// <summary>Zone factors and curves, in place of the edition's.</summary>
    public MotionOptions? Motion { get; init; }

    /// <summary>The limits and choices for the foundation. Their edition must be <see cref="Edition"/>.</summary>
    public FoundationOptions? Foundation { get; init; }

    /// <summary>Receives what the solver has to say.</summary>
    public ILogger? Logger { get; init; }

    internal GivenVibration? Given(GateDirection direction) => direction == GateDirection.Flow ? GivenFlow : GivenTransverse;

    internal Traced<double> MovableShare() => Constant(
        "c_mov",
        MovableBearingShare,
        0.5,
        new Citation(Sources.HighwayBridgesV, "6.4", Basis.NotChecked),
        new Text("Share of a movable bearing's reaction that has inertia", "可動支承で慣性力を考慮する反力の割合"));

    internal Traced<double>? DemandLimit() => ElasticDemandLimit is double given
        ? Traced.Given("c_lim", given, new Text("Limit of capacity design", "他の部材に作用させる水平震度の上限倍率"))
        : null;

    internal Traced<double> HigherModeLimit() => Constant(
        "m_h,lim",
        HigherModeMassRatio == UsualHigherModeMassRatio ? null : HigherModeMassRatio,
        UsualHigherModeMassRatio,
        Citation.OwnChoice(new Text(
            "the Note prints no limit for the higher modes, and verifies statically a weir to which this model gives 37 %",
            "高次モードの判定値は資料に示されていない。資料で静的照査されている堰の有効質量比は、本モデルでは37 %である")),
        new Text("Mass ratio from which a dynamic verification is required", "動的照査法を要する有効質量比")).ShownIn(Units.Percent);

    internal Traced<Duration> PeriodLimit() => Constant(
        "T_lim",
        LongPeriod,
        Duration.FromSeconds(1.5),
        Citation.OwnChoice(new Text(
            "the Note prints no limit for a long period; 1.5 s is the figure usually quoted for highway bridges",
            "長い固有周期の判定値は資料に示されていない。道路橋で一般に目安とされる 1.5 s を用いる")),
        new Text("Period from which a dynamic verification is required", "動的照査法を要する固有周期"));

    internal void Validate()
    {
        var faults = new InputFaults("The gate options");
        faults.Defined(Edition, "The edition");
        faults.Defined(Level1Method, "The level 1 method");
        faults.Defined(PeriodMethod, "The period method");
        faults.Defined(ClearanceMethod, "The clearance method");
        faults.InRange(MovableBearingShare ?? 0, 0, 1, "The share of a movable bearing");
        faults.InRange(ElasticDemandLimit ?? 1, 1, 100, "The elastic demand limit");
        faults.InRange(HigherModeMassRatio, 0, 1, "The mass ratio of a higher mode");
        faults.InRange(LongPeriod?.Seconds ?? 1, 0.1, 10, "The long period in seconds");
        faults.InRange(CapacityMargin, 0, 1, "The capacity margin");
        faults.Require(
            Foundation is null || Foundation.Edition == Edition, $"The foundation's edition is {Foundation?.Edition}, not {Edition}.");
        GivenFlow?.Validate(faults, "Along the flow");
        GivenTransverse?.Validate(faults, "Across the flow");
        Records?.Validate(faults);
        faults.ThrowIfAny();
    }

    private static Traced<T> Constant<T>(string symbol, T? given, T usual, Citation citation, Text title)
        where T : struct =>
        given is T value ? Traced.Given(symbol, value, title).InPlaceOf(usual) : Traced.Constant(symbol, usual, citation, title);
}

/// <summary>Periods and springs of one direction from another program (直接入力). Whatever is null is derived.</summary>
public sealed record GivenVibration
{
    /// <summary>The natural period at level 1.</summary>
    public Duration? Level1Period { get; init; }

    /// <summary>The natural period at level 2.</summary>
    public Duration? Level2Period { get; init; }

    /// <summary>The dynamic springs at the centre of the base of a rigid slab.</summary>
    public FoundationStiffness? FoundationSprings { get; init; }

    internal void Validate(InputFaults faults, string name)
    {
        faults.Positive(Level1Period?.Seconds ?? 1, $"{name}, the given level 1 period");
        faults.Positive(Level2Period?.Seconds ?? 1, $"{name}, the given level 2 period");
    }
}
