namespace RiverSeismic.Piles;

/// <summary>
/// A foundation in the level 2 earthquake, for one load case and one state of the ground (レベル2地震時の応答). The traced
/// displacements are those at the case's height, positive in the direction of the inertia.
/// </summary>
public sealed class Level2Response
{
    internal Level2Response(FoundationLoadCase loadCase, SoilState soil)
    {
        Case = loadCase;
        Soil = soil;
    }

    /// <summary>The load case.</summary>
    public FoundationLoadCase Case { get; }

    /// <summary>The state of the ground.</summary>
    public SoilState Soil { get; }

    /// <summary>Why the pushover did not finish, or null if it did.</summary>
    public Text? Failure { get; internal set; }

    /// <summary>The state at which the foundation yields (基礎の降伏), or null if it did not within the load.</summary>
    public FoundationState? AtYield { get; internal set; }

    /// <summary>Which criterion of yield was met.</summary>
    public Text? YieldCause { get; internal set; }

    /// <summary>The state under the full load or, after yield, at the response displacement. It is null if that was not reached.</summary>
    public FoundationState? AtResponse { get; internal set; }

    /// <summary>The displacement δ_0 under permanent loads (初期変位).</summary>
    public Traced<Length>? InitialDisplacement { get; internal set; }

    /// <summary>The seismic coefficient k_hyF at yield (降伏震度).</summary>
    public Traced<double>? YieldCoefficient { get; internal set; }

    /// <summary>The displacement δ_Fy at yield (降伏変位).</summary>
    public Traced<Length>? YieldDisplacement { get; internal set; }

    /// <summary>The response displacement δ_Fr of a foundation that yields (応答変位).</summary>
    public Traced<Length>? ResponseDisplacement { get; internal set; }

    /// <summary>The response ductility μ_Fr of a foundation that yields (応答塑性率).</summary>
    public Traced<double>? Ductility { get; internal set; }

    /// <summary>The allowable ductility μ_FL of a foundation that yields (許容塑性率).</summary>
    public Traced<double>? AllowableDuctility { get; internal set; }

    /// <summary>The soil along the first pile of the front row, or in front of a caisson.</summary>
    public IReadOnlyList<SoilResistance> FrontSoil { get; internal set; } = [];

    /// <summary>The soil along the first pile of the last row.</summary>
    public IReadOnlyList<SoilResistance> RearSoil { get; internal set; } = [];

    /// <summary>The soil in front of a slab on piles, if it is counted.</summary>
    public IReadOnlyList<SoilResistance> SlabSoil { get; internal set; } = [];

    /// <summary>The forces in the slab, or null if it is not checked or the response was not reached.</summary>
    public SlabResponse? Slab { get; internal set; }

    /// <summary>The pushover curve: the displacement (m) and the seismic coefficient at each point.</summary>
    internal IReadOnlyList<(double Displacement, double Coefficient)> Curve { get; set; } = [];

    /// <summary>The fraction α of the level 2 load at which the foundation yields.</summary>
    internal double YieldFraction { get; set; }

    /// <summary>The criteria of yield under the full load, each 1 at yield, for a foundation that does not yield.</summary>
    internal IReadOnlyList<Traced<double>> Criteria { get; set; } = [];

    internal IReadOnlyList<(Text Name, Bending Bending)> Bendings { get; set; } = [];

    internal IReadOnlyList<Warning> Warnings { get; set; } = [];

    internal Text Name => Text.Join(Case.Name, Soil.Label());
}
