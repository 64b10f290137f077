namespace RiverSeismic.Spectra;

/// <summary>The design ground motion of one level at one site (照査用地震動): its spectra and its seismic coefficients, all traced.</summary>
public sealed partial class DesignMotion
{
    private const string Subject = "The design motion";

    private readonly MotionOptions options;
    private readonly MotionCitations citations;

    /// <summary>Selects a design motion.</summary>
    public DesignMotion(Edition edition, MotionLevel level, GroundType groundType, SeismicZone zone, MotionOptions? options = null)
    {
        var faults = new InputFaults(Subject);
        faults.Defined(edition, "The edition");
        faults.Defined(level, "The motion level");
        faults.Defined(groundType, "The ground type");
        faults.Defined(zone, "The zone");
        this.options = (options ?? new MotionOptions()).ValidatedCopy(faults);
        faults.ThrowIfAny();

        Edition = edition;
        Level = level;
        GroundType = groundType;
        Zone = zone;
        citations = new MotionCitations(edition, level, groundType);
        ZoneFactor = FindZoneFactor();
    }

    /// <summary>The edition of the guideline.</summary>
    public Edition Edition { get; }

    /// <summary>The motion level.</summary>
    public MotionLevel Level { get; }

    /// <summary>The ground type.</summary>
    public GroundType GroundType { get; }

    /// <summary>The seismic zone.</summary>
    public SeismicZone Zone { get; }

    /// <summary>The zone factor c_Z, c_1Z or c_2Z (地域別補正係数).</summary>
    public Traced<double> ZoneFactor { get; }

    /// <summary>The level, ground type, zone and edition in words.</summary>
    public Text Title => Text.Join(Level.ToText(), GroundType.ToText(), Zone.ToText(), Edition.ToText());

    // The digit that tells the level 2 symbols apart: k_h, k_h1, k_h2.
    private string Digit => Level switch
    {
        MotionLevel.Level21 => "1",
        MotionLevel.Level22 => "2",
        _ => "",
    };

    /// <summary>The title in English.</summary>
    public override string ToString() => Title.English;

    private static Traced<Duration> AsInput(Duration period) => Traced.Input("T", period, new Text("Natural period", "固有周期"));

    private static void RequirePositive(Traced<Duration> period)
    {
        ArgumentNullException.ThrowIfNull(period);
        var faults = new InputFaults(Subject);
        faults.Positive(period.SiValue, "The period in seconds");
        faults.ThrowIfAny();
    }

    private Traced<double> FindZoneFactor()
    {
        string symbol = Edition == Edition.Draft2007 ? "c_Z" : $"c_{Digit}Z";
        var title = new Text("Zone factor", "地域別補正係数");
        Traced<double> standard = Traced
            .Constant(symbol, StandardTables.ZoneFactor(Edition, Level, Zone), citations.ZoneFactor(Zone), title)
            .WithNote(Zone.ToText());
        return options.ZoneFactors.TryGetValue(Level, out double given) ? Traced.Given(symbol, given, title).InPlaceOf(standard) : standard;
    }

    private void RequireRevised(string what)
    {
        if (Edition != Edition.Revised2024)
        {
            throw new InvalidInputException($"{what} belongs to the 2024 edition; the edition given is {Edition}.");
        }
    }
}
