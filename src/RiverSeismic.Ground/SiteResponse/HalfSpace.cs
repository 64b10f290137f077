namespace RiverSeismic.Ground;

/// <summary>The elastic ground under a soil column (半無限基盤).</summary>
public sealed record HalfSpace
{
    /// <summary>The shear wave velocity.</summary>
    public required Speed ShearWaveVelocity { get; init; }

    /// <summary>The unit weight.</summary>
    public required SpecificWeight UnitWeight { get; init; }

    /// <summary>The damping ratio: 0.02 unless it is set.</summary>
    public double Damping { get; init; } = 0.02;
}
