namespace RiverSeismic.Checks.Gate;

/// <summary>The warnings of a gate: those of its ground, of its loads, and of each method in each direction.</summary>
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

    public static IEnumerable<Warning> Of(GateResponse response) =>
    [
        .. response.Site.Classification.Warnings,
        .. response.Support.Liquefaction.Warnings,
        .. response.Directions.SelectMany(direction => DynamicWarnings.Of(response.Options, direction)),
        .. response.Directions.SelectMany(direction => Level2Warnings.Of(response, direction)),
        .. HasWaterOnColumns(response.Structure) ? [HighWater] : Array.Empty<Warning>(),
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
