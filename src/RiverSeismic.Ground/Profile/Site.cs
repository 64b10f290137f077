using RiverSeismic.Spectra;

namespace RiverSeismic.Ground;

/// <summary>Where a structure stands: its seismic zone and its ground (建設地点).</summary>
public sealed class Site
{
    private readonly Lazy<GroundClassification> classification;

    /// <summary>Creates a site.</summary>
    public Site(SeismicZone zone, SoilProfile profile)
    {
        var faults = new InputFaults("The site");
        faults.Defined(zone, "the seismic zone");
        faults.Given(profile, "the soil profile");
        faults.ThrowIfAny();
        Zone = zone;
        Profile = profile;
        classification = new Lazy<GroundClassification>(() => GroundClassification.Of(profile));
    }

    /// <summary>The seismic zone (地域区分).</summary>
    public SeismicZone Zone { get; }

    /// <summary>The ground.</summary>
    public SoilProfile Profile { get; }

    /// <summary>The engineering base, the ground's period and its type.</summary>
    /// <exception cref="InvalidInputException">A layer above the base has neither a shear wave velocity nor an N value.</exception>
    public GroundClassification Classification => classification.Value;

    /// <summary>The ground type (地盤種別).</summary>
    public GroundType GroundType => Classification.Type;

    /// <summary>The soil table and the calculation of the ground type, for a report.</summary>
    public IReadOnlyList<Block> ToBlocks() =>
    [
        .. Profile.ToBlocks(),
        new Calculation(new Text("Ground type", "地盤種別の判定"), Classification.Period),
        new Paragraph(Text.Join(GroundType.ToText(), Zone.ToText())),
    ];
}
