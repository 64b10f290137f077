namespace RiverSeismic.Ground;

/// <summary>One standard penetration test (標準貫入試験).</summary>
public sealed record PenetrationTest
{
    /// <summary>The depth that the test stands for, usually 0.3 m below the last whole metre.</summary>
    public required Length Depth { get; init; }

    /// <summary>The blows for 300 mm (N値).</summary>
    public required double NValue { get; init; }
}
