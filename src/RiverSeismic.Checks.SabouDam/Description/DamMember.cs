using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>A straight steel tube between two nodes (部材). Its ends are rigidly joined unless they have a pin or a joint.</summary>
public sealed record DamMember
{
    /// <summary>Creates a member between the nodes of the given names.</summary>
    public DamMember(string name, string start, string end, SteelPipeSection tube)
    {
        Name = name;
        Start = start;
        End = end;
        Tube = tube;
    }

    /// <summary>The name in errors and reports.</summary>
    public string Name { get; }

    /// <summary>The name of the first node.</summary>
    public string Start { get; }

    /// <summary>The name of the second node.</summary>
    public string End { get; }

    /// <summary>The tube, with its grade and corrosion allowance.</summary>
    public SteelPipeSection Tube { get; init; }

    /// <summary>Members of one group share one check, that of the worst. Without a group the member has a check of its own.</summary>
    public Text? Group { get; init; }

    /// <summary>
    /// The width of the dam's face whose pressure the member takes (荷重分担幅); for a level member, the height of that strip.
    /// </summary>
    public Length LoadedWidth { get; init; }

    /// <summary>Whether boulders can strike the member although it has no loaded width. They strike every member that has one.</summary>
    public bool FacesFlow { get; init; }

    /// <summary>Whether the start takes no bending moment.</summary>
    public bool PinnedStart { get; init; }

    /// <summary>Whether the end takes no bending moment.</summary>
    public bool PinnedEnd { get; init; }

    /// <summary>The joint at the start.</summary>
    public DamJoint? StartJoint { get; init; }

    /// <summary>The joint at the end.</summary>
    public DamJoint? EndJoint { get; init; }

    /// <summary>The buckling length (有効座屈長), in place of the one that the buckling analysis of the frame gives.</summary>
    public Length? BucklingLength { get; init; }

    internal bool IsLoaded => LoadedWidth.Meters > 0;

    internal Text GroupName => Group ?? Name;

    /// <summary>The group's part of a check's id.</summary>
    internal string GroupId => GroupName.English.Trim().ToLowerInvariant().Replace(' ', '-');

    internal IEnumerable<DamJoint> Joints => new[] { StartJoint, EndJoint }.OfType<DamJoint>();

    internal void Validate(InputFaults faults)
    {
        string item = $"member \"{Name}\"";
        faults.Given(Tube, $"The tube of {item}");
        faults.NotNegative(LoadedWidth, $"The loaded width of {item}");
        faults.Require(Group is null || !string.IsNullOrWhiteSpace(Group.English), $"The group of {item} has no name.");
        faults.Require(
            !(PinnedStart && StartJoint is not null) && !(PinnedEnd && EndJoint is not null), $"An end of {item} has a pin and a joint.");
        StartJoint?.Validate(faults, $"the start joint of {item}");
        EndJoint?.Validate(faults, $"the end joint of {item}");
        if (BucklingLength is Length length)
        {
            faults.Positive(length, $"The buckling length of {item}");
        }
    }
}
