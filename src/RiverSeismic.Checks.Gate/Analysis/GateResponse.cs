using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>All that <see cref="GateAnalysis"/> found. It is immutable, and any number of rule sets can judge it.</summary>
public sealed class GateResponse : IReportable
{
    private readonly FoundationResponse? foundation;
    private readonly Lazy<ReportContent?> foundationContent;
    private readonly Text[] ownGaps;

    internal GateResponse(
        GateContext context, DirectionResponse flow, DirectionResponse transverse, FoundationResponse? foundation, List<Text> gaps)
    {
        (Structure, Site, Options, Flow, Transverse) = (context.Structure, context.Site, context.Options, flow, transverse);
        Support = context.Support;
        Motions = Enum.GetValues<MotionLevel>().ToDictionary(level => level, context.Motion);
        this.foundation = foundation;
        foundationContent = new Lazy<ReportContent?>(() => foundation?.Describe());
        ownGaps = [.. gaps];
    }

    /// <summary>The gate.</summary>
    public GateStructure Structure { get; }

    /// <summary>Its site.</summary>
    public Site Site { get; }

    /// <summary>The edition and the methods.</summary>
    public GateOptions Options { get; }

    /// <summary>The response to shaking along the flow.</summary>
    public DirectionResponse Flow { get; }

    /// <summary>The response to shaking across the flow.</summary>
    public DirectionResponse Transverse { get; }

    /// <summary>The response of the foundation, as a whole under a rigid slab.</summary>
    /// <exception cref="CalculationException">Its analysis found no answer.</exception>
    public FoundationResponse Foundation => foundation ?? throw new CalculationException("The foundation could not be analysed.");

    /// <summary>Whether the slab is a member of the frame.</summary>
    public bool HasElasticSlab => Support.IsElastic;

    /// <summary>What the engineer should know before signing. An unmet requirement among them keeps a report from passing.</summary>
    public IReadOnlyList<Warning> Warnings => [.. GateWarnings.Of(this).Distinct()];

    /// <summary>The parts of the analysis that found no answer. Any one keeps a report from passing.</summary>
    public IReadOnlyList<Text> Gaps => [.. ownGaps, .. FoundationContent?.Gaps ?? []];

    internal DirectionResponse[] Directions => [Flow, Transverse];

    internal SlabSupport Support { get; }

    /// <summary>The foundation of a lone pier with its elastic slab checked as a rigid one, for the punching alone.</summary>
    internal FoundationResponse? AsRigidSlab { get; init; }

    internal IReadOnlyDictionary<MotionLevel, DesignMotion> Motions { get; }

    internal ReportContent? FoundationContent => foundationContent.Value;

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = Structure.Name,
        Edition = GateScope.StandardApplied(Options.Edition),
        NotVerified = [.. GateScope.NotVerified(this), .. FoundationContent?.NotVerified ?? []],
        Chapters = [.. GateChapters.Of(this), .. FoundationContent?.Chapters ?? []],
        Warnings = Warnings,
        Gaps = Gaps,
    };
}

/// <summary>The response to shaking in one direction.</summary>
public sealed class DirectionResponse
{
    internal DirectionResponse(
        GateDirection direction, GateLoads[] loads, IEnumerable<Level1Case> level1, MotionResponse[] level2, DynamicNeed need)
    {
        (Direction, Loads, Level2, Need) = (direction, loads, level2, need);
        Level1 = [.. level1];
    }

    /// <summary>The direction.</summary>
    public GateDirection Direction { get; }

    /// <summary>Whether a long period or the higher modes make 2.5 require a dynamic verification (動的照査法).</summary>
    public bool NeedsDynamicAnalysis => Need.IsNeeded;

    /// <summary>The level 1 cases: each position of the gate, in both signs.</summary>
    public IReadOnlyList<Level1Case> Level1 { get; }

    /// <summary>The response to level 2-1.</summary>
    /// <exception cref="CalculationException">Only performance 1 was verified.</exception>
    public MotionResponse Level21 => Find(MotionLevel.Level21);

    /// <summary>The response to level 2-2.</summary>
    /// <exception cref="CalculationException">Only performance 1 was verified.</exception>
    public MotionResponse Level22 => Find(MotionLevel.Level22);

    internal IReadOnlyList<MotionResponse> Level2 { get; }

    internal IReadOnlyList<GateLoads> Loads { get; }

    internal DynamicNeed Need { get; }

    internal IEnumerable<Level2Case> Level2Cases => Level2.SelectMany(motion => motion.Cases);

    internal IEnumerable<DynamicCase> DynamicCases => Level2.SelectMany(motion => motion.Dynamic);

    private MotionResponse Find(MotionLevel motion) =>
        Level2.FirstOrDefault(each => each.Motion == motion) ?? throw new CalculationException("Performance 1 has no level 2 response.");
}

/// <summary>The response to one level 2 motion in one direction.</summary>
public sealed class MotionResponse
{
    private readonly int expected;

    internal MotionResponse(MotionLevel motion, IReadOnlyList<Level2Case> cases, IReadOnlyList<DynamicCase> dynamic, int expected)
    {
        (Motion, Cases, Dynamic) = (motion, cases, dynamic);
        this.expected = expected;
    }

    /// <summary>The motion.</summary>
    public MotionLevel Motion { get; }

    /// <summary>The cases of the ductility method: each position of the gate, in both signs.</summary>
    public IReadOnlyList<Level2Case> Cases { get; }

    /// <summary>The time histories of the same cases. It is empty if none was run for the motion.</summary>
    public IReadOnlyList<DynamicCase> Dynamic { get; }

    /// <summary>The case with the largest k_h / k_ha.</summary>
    /// <exception cref="CalculationException">A case found no answer.</exception>
    public Level2Case Governing => Complete.MaxBy(each => each.Coefficient.SiValue / each.CapacityCoefficient.SiValue)!;

    /// <summary>The largest residual displacement δ_R at the deck (残留変位), by the ductility method.</summary>
    /// <exception cref="CalculationException">A case found no answer, or is brittle and too weak to stay elastic.</exception>
    public Traced<Length> ResidualDisplacement => Complete.Select(ResidualOf)
        .Concat(Cases.SelectMany(each => each.Design.LaterPiers).Select(pier => pier.Ductility.ResidualDisplacement))
        .MaxBy(residual => residual.SiValue)!;

    /// <summary>Whether time histories were to be run, even if they found no answer.</summary>
    internal bool WantsTimeHistory { get; init; }

    internal bool IsComplete => Cases.Count == expected;

    private IReadOnlyList<Level2Case> Complete =>
        IsComplete ? Cases : throw new CalculationException($"A case of {Motion.ToText()} found no answer, so the worst is not known.");

    private static Traced<Length> ResidualOf(Level2Case result) => result.Ductility?.ResidualDisplacement
        ?? (result.Coefficient.SiValue <= result.CapacityCoefficient.SiValue
            ? Traced.Computed("δ_R", Length.Zero, Clauses.Section("2.7"), new Text("Residual displacement", "残留変位"), result.Coefficient)
            : throw new CalculationException($"{result}. It fails in shear, so it has no residual displacement."));
}
