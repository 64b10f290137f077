namespace RiverSeismic.Piles;

/// <summary>The checks made for one load case, level and state of the ground.</summary>
internal sealed class Findings(FoundationLoadCase loadCase, int level, SoilState soil)
{
    private readonly Dictionary<Topic, List<Check>> checks = [];

    public FoundationLoadCase Case => loadCase;

    public int Level => level;

    public SoilState Soil => soil;

    /// <summary>Why the analysis of this case did not finish.</summary>
    public Text? Failure { get; set; }

    public void Add(Topic topic, params IEnumerable<Check> found)
    {
        checks.TryAdd(topic, []);
        checks[topic].AddRange(found);
    }

    public void Add(SlabResponse? slab)
    {
        if (slab is null)
        {
            return;
        }

        Check none = Check.Omitted(new Text("The slab has no overhang to check this way.", "この方向には照査すべき張出し部がない。"), Cite.Weir("2.9"));
        Add(level == 1 ? Topic.SlabStress : Topic.SlabBending, slab.Bending.SelectMany(side => side.Checks).DefaultIfEmpty(none));
        Add(level == 1 ? Topic.SlabShearStress : Topic.SlabShear, slab.Shear.Select(section => section.Check).DefaultIfEmpty(none));
        Add(level == 1 ? Topic.SlabPunchingStress : Topic.SlabPunching, slab.Punching);
        if (level == 1)
        {
            Add(Topic.SlabMinimumSteel, slab.Bending.SelectMany(side => side.MinimumSteel).DefaultIfEmpty(none));
        }
    }

    /// <summary>Withholds a pass from the checks of a topic.</summary>
    public void Doubt(Topic topic, Text reason) => checks[topic] = [.. On(topic).Select(check => check.InDoubt(reason))];

    /// <summary>The checks of a topic. One that was not made is incomplete, never absent.</summary>
    public IEnumerable<Check> On(Topic topic) => checks.TryGetValue(topic, out List<Check>? found) && found.Count > 0
        ? found
        : [Check.Incomplete(Failure ?? new Text("The forces for this check were not found.", "この照査に必要な断面力が得られていない。"))];
}
