namespace RiverSeismic.Spectra;

/// <summary>The names of editions, levels, ground types and zones, for reports and check ids.</summary>
public static class MotionNames
{
    /// <summary>The edition in words.</summary>
    public static Text ToText(this Edition edition) => edition switch
    {
        Edition.Draft2007 => new("2007 draft guideline", "2007年 指針（案）"),
        Edition.Revised2024 => new("2024 revised guideline", "2024年 改定指針"),
        _ => throw new ArgumentOutOfRangeException(nameof(edition)),
    };

    /// <summary>The level in words: "Level 2-1", 「レベル2-1」.</summary>
    public static Text ToText(this MotionLevel level) => new($"Level {Number(level)}", $"レベル{Number(level)}");

    /// <summary>The ground type in words.</summary>
    public static Text ToText(this GroundType type) => new($"Type {type} ground", $"{type}種地盤");

    /// <summary>The zone in words.</summary>
    public static Text ToText(this SeismicZone zone) => new($"Zone {zone}", $"{zone}地域");

    /// <summary>The level as part of a check id: <c>l1</c>, <c>l2-1</c> or <c>l2-2</c>.</summary>
    public static string ToId(this MotionLevel level) => "l" + Number(level);

    private static string Number(MotionLevel level) => level switch
    {
        MotionLevel.Level1 => "1",
        MotionLevel.Level21 => "2-1",
        MotionLevel.Level22 => "2-2",
        _ => throw new ArgumentOutOfRangeException(nameof(level)),
    };
}
