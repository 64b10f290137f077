using System.Collections.Immutable;

namespace RiverSeismic.Ground;

/// <summary>What the engineer adds to a borehole log to make a soil profile of it.</summary>
public sealed record LogProfileOptions
{
    /// <summary>The design water table. If null, the shallowest reading of the log.</summary>
    public Length? WaterTableDepth { get; init; }

    /// <summary>Classes of soil by layer number from 1. They replace those read from the names.</summary>
    public IReadOnlyDictionary<int, SoilKind> Kinds { get; init; } = ImmutableDictionary<int, SoilKind>.Empty;

    /// <summary>The class to assume, with a warning, for a name that shows none. If null, such a name is an error.</summary>
    public SoilKind? UnclassedKind { get; init; }

    /// <summary>The value at which each test's N is capped.</summary>
    public double LargestNValue { get; init; } = 50;

    /// <summary>Laboratory results, in addition to any in the log. Liquefaction needs their fines contents.</summary>
    public IReadOnlyList<LaboratorySample> Samples { get; init; } = [];

    /// <summary>The depth of the engineering base, if the engineer sets it.</summary>
    public Length? EngineeringBaseDepth { get; init; }

    /// <summary>
    /// Changes each layer after it is made, to add strengths or measured values. A property that it changes loses its mark as
    /// an estimate.
    /// </summary>
    public Func<LoggedLayer, SoilLayer, SoilLayer>? Adjust { get; init; }
}
