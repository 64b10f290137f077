namespace RiverSeismic.Piles;

/// <summary>A foundation in the level 1 earthquake, for one load case and one state of the ground (レベル1地震時の応答).</summary>
public sealed class Level1Response
{
    internal Level1Response(FoundationLoadCase loadCase, SoilState soil, FoundationState state)
    {
        Case = loadCase;
        Soil = soil;
        State = state;
    }

    /// <summary>The load case.</summary>
    public FoundationLoadCase Case { get; }

    /// <summary>The state of the ground.</summary>
    public SoilState Soil { get; }

    /// <summary>The loads, displacements and pile forces. A spread base is taken to stay in contact for its displacements.</summary>
    public FoundationState State { get; }

    /// <summary>The stability of a spread base, or null for other foundations.</summary>
    public SpreadStability? Stability { get; internal init; }

    /// <summary>The forces in the slab, or null if it is not checked.</summary>
    public SlabResponse? Slab { get; internal init; }
}
