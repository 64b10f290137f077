namespace RiverSeismic.Piles;

/// <summary>
/// The inertia of piles or a caisson above the seismic ground surface (耐震性能照査上の地盤面), which 2.8 gives the ground's coefficient.
/// That surface sinks to the bottom of the soil whose D_E is zero.
/// </summary>
internal static class ExposedInertia
{
    private static readonly Text Name = new("foundation above the seismic ground surface", "耐震性能照査上の地盤面より上方の基礎");

    /// <summary>The load case with that weight (N). It acts at the slab's base, above where it lies, which is the safe side.</summary>
    public static FoundationLoadCase AddedTo(FoundationLoadCase loadCase, double weight)
    {
        var part = new InertiaPart { Name = Name, Weight = Force.FromNewtons(weight), Height = Length.Zero, MovesWithGround = true };
        return weight > 0 ? loadCase with { Inertia = [.. loadCase.Inertia, part] } : loadCase;
    }

    public static Warning Note(SoilState state, double weight)
    {
        (Text ground, string kilonewtons) = (PileBlocks.Label(state), Numbers.Format(weight / 1e3));
        return Warning.Note("foundation.exposed-inertia", new Text(
            $"The soil just under the slab has D_E = 0 ({ground.English}). The inertia of the {kilonewtons} kN of foundation "
            + "within it was added at the slab's base.",
            $"床版直下の土層は D_E = 0 である（{ground.Japanese}）。その範囲の基礎の重量 {kilonewtons} kN による慣性力を床版底面に加えた。"));
    }
}
