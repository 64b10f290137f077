using RiverSeismic.Ground;

namespace RiverSeismic.SoilStructure;

/// <summary>The response of a box and its ground to one record, by the dynamic method (地盤－構造物連成系の地震応答解析).</summary>
public sealed class BoxTimeHistory : IReportable
{
    internal BoxTimeHistory(DynamicGround ground, Traced<double> verticalCoefficient, IReadOnlyList<BoxShaking> shakings)
    {
        Ground = ground;
        VerticalCoefficient = verticalCoefficient;
        Shakings = shakings;
        Cases = [.. shakings.SelectMany(shaking => shaking.Cases)];
    }

    /// <summary>The box.</summary>
    public BuriedBox Box => Ground.Setup.Geometry.Box;

    /// <summary>The site.</summary>
    public Site Site => Ground.Setup.Site;

    /// <summary>The spans of the base slab, then the walls and the spans of each storey.</summary>
    public IReadOnlyList<BoxMember> Members => Ground.Setup.Geometry.Members;

    /// <summary>The equivalent-linear column that set the soil laws and the input at the base of the mesh.</summary>
    public SiteResponse EquivalentLinear => Ground.EquivalentLinear;

    /// <summary>The static vertical coefficient (鉛直震度), as a magnitude.</summary>
    public Traced<double> VerticalCoefficient { get; }

    /// <summary>The first frequency of the box in its ground, which sets the damping (1次固有振動数). Null if it was not found.</summary>
    public Traced<Frequency>? FirstFrequency { get; internal init; }

    /// <summary>The state under self weight (常時), or null if the box cannot carry it.</summary>
    public BoxState? AtRest { get; internal init; }

    /// <summary>The time histories that began. One that did not is named in <see cref="Gaps"/>.</summary>
    public IReadOnlyList<BoxShaking> Shakings { get; }

    /// <summary>The instants that govern, of all the shakings.</summary>
    public IReadOnlyList<BoxState> Cases { get; }

    /// <summary>What did not finish, with when and where. With any gap, the cases are not an envelope of the response.</summary>
    public IReadOnlyList<Text> Gaps { get; internal init; } = [];

    /// <summary>What the engineer should know about the result.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>Whether every shaking reached the end of the record, within the range of the model.</summary>
    public bool IsComplete => Gaps.Count == 0 && Cases.Count > 0;

    internal DynamicGround Ground { get; }

    internal SurfaceFit? SurfaceFit { get; init; }

    internal IReadOnlyList<Block> MeshBlocks { get; init; } = [];

    /// <inheritdoc/>
    public ReportContent Describe() => new()
    {
        Title = new Text("Buried box", "地中構造物"),
        Edition = Sources.IntakePitExample,
        NotVerified = BoxScope.NotVerified(Ground.Setup, isDynamic: true),
        Chapters =
        [
            new Chapter(
                new Text("Structure and permanent loads", "構造諸元と常時荷重"),
                [.. ConditionBlocks.Of(Ground.Setup, isStatic: false), .. AtRest?.Piles?.ConditionBlocks() ?? []]),
            new Chapter(
                new Text("Input and free field", "入力地震動と自由地盤の応答"), [.. Site.Profile.ToBlocks(), .. Ground.ToBlocks(SurfaceFit)]),
            new Chapter(new Text("Liquefaction", "液状化の判定"), [.. Ground.Setup.KnownLiquefaction.ToBlocks()]),
            new Chapter(new Text("Model", "解析モデル"), [.. DynamicBlocks.Model(this)]),
            new Chapter(new Text("Time histories", "時刻歴応答"), [.. DynamicBlocks.Histories(this)]),
            new Chapter(new Text("Deformation and forces", "変形と断面力"), [.. ResponseBlocks.Of(ToResponse(Spectra.MotionLevel.Level22))]),
        ],
        Warnings = Warnings,
        Gaps = Gaps,
    };

    internal BoxResponse ToResponse(Spectra.MotionLevel level, Func<Text, Text>? placeGap = null) =>
        new(Ground.Setup, BoxMethod.Dynamic, level)
        {
            AtRest = AtRest,
            Cases = Cases,
            Gaps = placeGap is null ? Gaps : [.. Gaps.Select(placeGap)],
            Warnings = Warnings,
            TimeHistory = this,
            EquivalentLinear = EquivalentLinear,
            SurfaceMotion = Shakings.Count > 0 ? Shakings[0].SurfaceMotion : null,
            DescribeMethod = () => [.. Ground.ToBlocks(SurfaceFit), .. DynamicBlocks.Model(this), .. DynamicBlocks.Histories(this)],
        };
}
