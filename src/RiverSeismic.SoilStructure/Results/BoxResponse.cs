using RiverSeismic.Ground;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The response of a box to one motion. Every method gives this same kind of result.</summary>
public sealed class BoxResponse : IReportable
{
    private readonly BoxSetup setup;

    internal BoxResponse(BoxSetup setup, BoxMethod method, MotionLevel level)
    {
        this.setup = setup;
        Method = method;
        Level = level;
    }

    /// <summary>The box.</summary>
    public BuriedBox Box => Geometry.Box;

    /// <summary>The site.</summary>
    public Site Site => setup.Site;

    /// <summary>The method.</summary>
    public BoxMethod Method { get; }

    /// <summary>The motion level.</summary>
    public MotionLevel Level { get; }

    /// <summary>The spans of the base slab, then the walls and the spans of each storey.</summary>
    public IReadOnlyList<BoxMember> Members => Geometry.Members;

    /// <summary>The state before the earthquake (常時), or null if the box cannot carry its permanent loads.</summary>
    public BoxState? AtRest { get; internal init; }

    /// <summary>The seismic cases that reached their full load. A case that did not is named in <see cref="Gaps"/>.</summary>
    public IReadOnlyList<BoxState> Cases { get; internal init; } = [];

    /// <summary>What did not finish. With any gap, the cases are not an envelope of the response.</summary>
    public IReadOnlyList<Text> Gaps { get; internal init; } = [];

    /// <summary>What the engineer should know about the result.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>The histories, the yield maps and the energy balances of the dynamic method. It is null for the others.</summary>
    public BoxTimeHistory? TimeHistory { get; internal init; }

    /// <summary>The first mode of the ground in the response displacement method. It is null for the others.</summary>
    public FirstModeResponse? FirstMode { get; internal init; }

    /// <summary>The equivalent-linear response of the ground to the record. It is null for a method that takes no record.</summary>
    public SiteResponse? EquivalentLinear { get; internal init; }

    /// <summary>
    /// The acceleration of the ground surface away from the box, in the model that loaded the box: the equivalent-linear column, the
    /// nonlinear one, or the side of the shaken mesh. It is null for a method that takes no record, and if a shaking did not finish.
    /// </summary>
    public AccelerationRecord? SurfaceMotion { get; internal init; }

    /// <summary>Whether every case was solved.</summary>
    public bool IsComplete => Gaps.Count == 0 && Cases.Count > 0;

    internal BoxGeometry Geometry => setup.Geometry;

    /// <summary>The method's own part of the report: its loads and its model of the ground.</summary>
    internal Func<IEnumerable<Block>> DescribeMethod { get; init; } = () => [];

    /// <summary>The chapter of this motion: its loads, model, drifts, diagrams and yield map.</summary>
    public Chapter ToChapter() => new(Text.Join(Level.ToText(), Method.ToText()), [.. DescribeMethod(), .. ResponseBlocks.Of(this)]);

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text("Buried box", "地中構造物"),
        Edition = Sources.PumpStationGuideline2024,
        NotVerified = BoxScope.NotVerified(setup, Method == BoxMethod.Dynamic),
        Chapters = [ToChapter()],
        Warnings = Warnings,
        Gaps = Gaps,
    };
}
