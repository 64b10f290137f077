namespace RiverSeismic.Spectra;

/// <summary>Where each part of a design motion comes from. Only part V (2024) and Technical Note 4103 were read in the original.</summary>
internal sealed class MotionCitations(Edition edition, MotionLevel level, GroundType type)
{
    private static readonly Text HighwayBridges2012 = new(
        "Specifications for Highway Bridges, V Seismic Design (2012)", "道路橋示方書・同解説 V 耐震設計編（2012）");

    public static Citation DampingFactor { get; } = Equation("4.2.2");

    public static Citation DepthFactor { get; } = Equation("6.3.2");

    public static Citation VelocityDampingFactor { get; } = new(Sources.PumpStationGuideline2024, new Text("6.3, commentary", "6.3 解説"));

    public static Citation Liquefaction { get; } = Table("6.4.1");

    public static Citation Level1Coefficient { get; } = new(Sources.PwriNote4103, new Text("2.2 and fig. 2.2.1", "2.2、図-2.2.1"));

    public static Citation Level2Elastic { get; } = new(Sources.PwriNote4103, "2.7");

    public static Citation Level2Coefficient { get; } =
        new(Sources.PwriNote4103, new Text("eq. 2.7.5, with the limit 0.4 c_Z", "式(2.7.5)、下限値 0.4 c_Z"), Basis.ConfirmedByExample);

    public Citation Spectrum => Equation(ByLevel("4.2.1", "4.3.1", "4.3.2"));

    public Citation Velocity => Equation(ByLevel("C6.3.21", "C6.3.22", "C6.3.23"));

    public Citation StandardVelocity => Table(ByLevel("C6.3.2", "C6.3.3", "C6.3.4"));

    public Citation GroundCoefficient => IsDraft ? Figure(Basis.Printed) : Equation(ByLevel("6.3.1", "6.3.3", "6.3.4"));

    // Figure 2.2.1 was not legible; the example uses the type II value, and part V prints all three.
    public Citation StandardGroundCoefficient => IsDraft && level == MotionLevel.Level1 ? Equation("6.3.1") : GroundCoefficient;

    public Citation LeastElasticCoefficient => new(
        IsDraft ? Sources.HighwayBridgesV : HighwayBridges2012, level == MotionLevel.Level1 ? "6.3.3" : "6.4.3", Basis.NotChecked);

    private bool IsDraft => edition == Edition.Draft2007;

    public Citation ZoneFactor(SeismicZone zone) => (IsDraft, zone) switch
    {
        (false, _) => Table("4.4.1"),
        (true, SeismicZone.A1 or SeismicZone.A2) => new(Sources.PwriNote4103, "3.2", Basis.ConfirmedByExample),
        _ => new(Sources.RiverGuideline2007, "I 4.4", Basis.NotChecked),
    };

    // Part V quotes the former level 2-1 plateaus, but not their corner periods or slopes.
    public Citation StandardSpectrum => IsDraft && level == MotionLevel.Level21
        ? new(Sources.RiverGuideline2007, "I 4.3", Basis.NotChecked)
        : Table(ByLevel("4.2.1", "4.3.1", "4.3.2"));

    public Citation StandardCoefficient(StandardCurve curve, double seconds)
    {
        if (!IsDraft && level == MotionLevel.Level21)
        {
            return new Citation(HighwayBridges2012, "6.4.3", Basis.NotChecked);
        }

        // The example exercises the type II plateaus, and the rising branch of level 2-2.
        bool isRisingLevel22 = level == MotionLevel.Level22 && seconds < curve.PlateauStart.Seconds;
        bool isExercised = type == GroundType.II && (curve.IsOnPlateau(seconds) || isRisingLevel22);
        return Figure(isExercised ? Basis.ConfirmedByExample : Basis.NotChecked);
    }

    private static Citation Equation(string number) =>
        new(Sources.PumpStationGuideline2024, new Text($"eq. {number}", $"式({number.Replace('C', '解')})"));

    private static Citation Table(string number) =>
        new(Sources.PumpStationGuideline2024, new Text($"table {number}", $"表-{number.Replace('C', '解')}"));

    private Citation Figure(Basis basis)
    {
        string number = ByLevel("2.2.1", "2.5.1", "2.5.2");
        return new Citation(Sources.PwriNote4103, new Text($"fig. {number}", $"図-{number}"), basis);
    }

    private string ByLevel(params string[] choices) => choices[level - MotionLevel.Level1];
}
