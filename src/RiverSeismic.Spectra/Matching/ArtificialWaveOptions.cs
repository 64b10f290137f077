namespace RiverSeismic.Spectra;

/// <summary>The choices that make one artificial wave.</summary>
public sealed record ArtificialWaveOptions
{
    /// <summary>The seed of the random phases. The same seed gives the same wave.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The length of the wave. If null, 60 s for level 2-1, 20 s for level 2-2, and otherwise 30 s.</summary>
    public Duration? Duration { get; init; }

    /// <summary>The time between samples: 0.01 s unless it is set.</summary>
    public Duration TimeStep { get; init; } = UnitsNet.Duration.FromSeconds(0.01);

    /// <summary>The periods and the tolerance of the fit.</summary>
    public MatchingOptions Matching { get; init; } = new();
}
