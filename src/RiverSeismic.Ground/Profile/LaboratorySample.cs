namespace RiverSeismic.Ground;

/// <summary>The laboratory results of one sample (室内土質試験結果).</summary>
public sealed record LaboratorySample
{
    /// <summary>The depth of the sample's middle.</summary>
    public required Length Depth { get; init; }

    /// <summary>Its grading and plasticity.</summary>
    public required Grading Grading { get; init; }
}
