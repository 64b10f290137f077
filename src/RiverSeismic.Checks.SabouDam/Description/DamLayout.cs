using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The sizes and tubes of a row of like frames with fixed feet. Each upstream column takes the load of one spacing.</summary>
/// <remarks>
/// Frames are lettered across the valley, column lines are numbered from upstream, and levels from the feet: node <c>B1.2</c> is on
/// the second frame, in the upstream column, at the second level. A member is named for its nodes, as <c>B1.1-B1.2</c>.
/// </remarks>
public sealed record DamLayout
{
    private const int MostFrames = 26;
    private const int MostBays = 9;

    private static readonly Text UpstreamColumn = new("upstream column", "上流柱");
    private static readonly Text InnerColumn = new("inner column", "中間柱");
    private static readonly Text DownstreamColumn = new("downstream column", "下流柱");
    private static readonly Text FlowBeam = new("beam", "はり");
    private static readonly Text CrossBeam = new("cross beam", "横つなぎ材");

    /// <summary>The heights of the beams above the feet, rising. The last is the crest.</summary>
    public required IReadOnlyList<Length> Levels { get; init; }

    /// <summary>The distance along the flow from the upstream to the downstream feet.</summary>
    public required Length BaseLength { get; init; }

    /// <summary>The number of frames across the valley, at most 26. One frame is analysed in its plane.</summary>
    public required int FrameCount { get; init; }

    /// <summary>The distance between frames.</summary>
    public required Length FrameSpacing { get; init; }

    /// <summary>The tube of the columns (柱).</summary>
    public required SteelPipeSection ColumnTube { get; init; }

    /// <summary>The tube of the beams (はり). By default it is that of the columns.</summary>
    public SteelPipeSection? BeamTube { get; init; }

    /// <summary>The tube of the beams between frames. By default it is that of the other beams.</summary>
    public SteelPipeSection? CrossBeamTube { get; init; }

    /// <summary>The joint at both ends of every beam. By default they are rigid.</summary>
    public DamJoint? BeamJoint { get; init; }

    internal DamFrame Build(int bays, Length setback, Length topLength)
    {
        Validate(bays, setback, topLength);
        var nodes = new Dictionary<string, DamNode>();
        string NodeAt(int frame, int line, int level)
        {
            double rise = level == 0 ? 0 : Levels[level - 1] / Levels[^1];
            line = level == Levels.Count && topLength.Meters == 0 ? 0 : line;
            Length x = (setback * rise) + ((BaseLength + ((topLength - BaseLength) * rise)) * line / bays);
            string name = FormattableString.Invariant($"{(char)('A' + frame)}{line + 1}.{level}");
            DamSupport support = level == 0 ? DamSupport.Fixed : DamSupport.None;
            nodes.TryAdd(name, new DamNode(name, x, FrameSpacing * frame, Levels[^1] * rise) { Support = support });
            return name;
        }

        var members = new List<DamMember>();
        IEnumerable<(int, int, int)> grid =
            from frame in Enumerable.Range(0, FrameCount)
            from line in Enumerable.Range(0, bays + 1)
            from level in Enumerable.Range(1, Levels.Count)
            select (frame, line, level);
        foreach ((int frame, int line, int level) in grid)
        {
            string below = NodeAt(frame, line, level - 1);
            string node = NodeAt(frame, line, level);
            members.Add(new DamMember($"{below}-{node}", below, node, ColumnTube)
            {
                Group = line == 0 ? UpstreamColumn : line == bays ? DownstreamColumn : InnerColumn,
                LoadedWidth = line == 0 ? FrameSpacing : Length.Zero,
            });

            // At an apex the downstream column ends on the upstream column's node, which has its beams already.
            bool isApex = line > 0 && node == NodeAt(frame, 0, level);
            if (line > 0 && !isApex)
            {
                members.Add(Beam(NodeAt(frame, line - 1, level), node, BeamTube, FlowBeam));
            }

            if (frame > 0 && !isApex)
            {
                DamMember across = Beam(NodeAt(frame - 1, line, level), node, CrossBeamTube ?? BeamTube, CrossBeam);
                members.Add(across with { FacesFlow = line == 0 });
            }
        }

        return new DamFrame(nodes.Values, members);
    }

    private DamMember Beam(string start, string end, SteelPipeSection? tube, Text group) =>
        new($"{start}-{end}", start, end, tube ?? ColumnTube) { Group = group, StartJoint = BeamJoint, EndJoint = BeamJoint };

    private void Validate(int bays, Length setback, Length topLength)
    {
        var faults = new InputFaults("The dam's layout");
        if (faults.Require(Levels is { Count: > 0 }, $"There are no levels; give at least the crest."))
        {
            faults.Require(
                Levels.Prepend(Length.Zero).Zip(Levels).All(pair => pair.Second > pair.First), $"The levels must rise, from above zero.");
        }

        faults.Positive(BaseLength, "The base length");
        faults.InRange(FrameCount, 1, MostFrames, "The number of frames");
        faults.Positive(FrameSpacing, "The frame spacing");
        faults.Given(ColumnTube, "The column tube");
        faults.InRange(bays, 1, MostBays, "The number of bays");
        faults.NotNegative(setback, "The setback");
        faults.NotNegative(topLength, "The top length");
        BeamJoint?.Validate(faults, "the beam joint");
        faults.ThrowIfAny();
    }
}
