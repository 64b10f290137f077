namespace RiverSeismic.Checks.Gate;

/// <summary>The warnings of a gate: those of its ground, of each method in each direction, of its loads and of its foundation.</summary>
internal static class GateWarnings
{
    private static readonly Warning HighWater = Warning.Unmet(
        "gate.high-water",
        new Text("Water pressure on the columns", "門柱に作用する静水圧・動水圧"),
        new Text(
            "The water stands above the piers. All its pressure and added mass are put on the piers, and none on the columns.",
            "水位が堰柱天端より高い。静水圧と動水圧はすべて堰柱に作用させ、門柱には作用させていない。"),
        new Text(
            "Give the water levels of the earthquake condition, from the top of the slab. If they are right, verify the columns under "
                + "the water elsewhere.",
            "地震時の水位を床版上面からの高さで与えること。水位が正しい場合は、水圧を受ける門柱を別途照査すること。"),
        Clauses.Pushover);

    /// <summary>It replaces the foundation's own words, which would ask for the size of a single pier.</summary>
    private static readonly Warning SharedCaissonSlab = Warning.Unmet(
        "foundation.slab.not-checked",
        new Text("Bending and shear of the slab", "床版の曲げ及びせん断の照査"),
        new Text("A caisson's top slab that carries several piers is not checked.", "複数の堰柱を支持するケーソンの頂版は照査していない。"),
        new Text("Verify the top slab separately.", "頂版を別途照査すること。"),
        Clauses.Section("2.9"));

    public static IEnumerable<Warning> Of(GateResponse response) =>
    [
        .. response.Site.Classification.Warnings,
        .. response.Support.Liquefaction.Warnings,
        .. response.Directions.SelectMany(direction => DynamicWarnings.Of(response.Options, direction)),
        .. response.Directions.SelectMany(direction => GivenMotionWarnings.Of(response, direction)),
        .. response.Directions.SelectMany(direction => Level2Warnings.Of(response, direction)),
        .. HasWaterOnColumns(response.Structure) ? [HighWater] : Array.Empty<Warning>(),
        .. (response.FoundationContent?.Warnings ?? [])
            .Select(warning => warning.Id == SharedCaissonSlab.Id && response.Structure.Piers.Count > 1 ? SharedCaissonSlab : warning),
    ];

    /// <summary>A finding in one direction, with its numbers written the same in every culture.</summary>
    public static Text Say(this DirectionResponse direction, FormattableString english, FormattableString japanese) =>
        direction.Say(new Text(FormattableString.Invariant(english), FormattableString.Invariant(japanese)));

    public static Text Say(this DirectionResponse direction, Text finding)
    {
        Text name = direction.Direction.ToText();
        return new Text($"{name.English}: {finding.English}", $"{name.Japanese}：{finding.Japanese}");
    }

    /// <summary>Only the levels that go with the gate's position count.</summary>
    private static bool HasWaterOnColumns(GateStructure structure)
    {
        GateWater water = structure.Water;
        double river = Math.Max(water.Upstream.Meters, water.Downstream.Meters);
        double whenClosed = Math.Max(river, structure.Gate.SillLevel.Meters + water.SiltDepth.Meters);
        double whenOpen = water.WhenOpen?.Meters ?? river;
        return structure.Gate.Positions.Any(position => (position == GatePosition.Open ? whenOpen : whenClosed) > structure.PierTop);
    }
}
