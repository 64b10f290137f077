namespace RiverSeismic.Spectra;

/// <summary>The tables of standard spectra and coefficients. Each has a row for ground types I, II and III.</summary>
internal static class StandardTables
{
    private static readonly StandardCurve[] SpectraLevel1 =
    [
        Row(431, 1.0 / 3, 160, 0.1, 200, 1.1, 220, 1),
        Row(427, 1.0 / 3, 200, 0.2, 250, 1.3, 325, 1),
        Row(430, 1.0 / 3, 240, 0.34, 300, 1.5, 450, 1),
    ];

    private static readonly StandardCurve[] SpectraLevel21Draft =
    [
        Row(700, 0, 0, 0, 700, 1.4, 980, 1),
        Row(1505, 1.0 / 3, 700, 0.18, 850, 1.6, 1360, 1),
        Row(1511, 1.0 / 3, 700, 0.29, 1000, 2.0, 2000, 1),
    ];

    private static readonly StandardCurve[] SpectraLevel21Revised =
    [
        Row(2579, 1.0 / 3, 0, 0.16, 1400, 0.6, 840, 1),
        Row(2153, 1.0 / 3, 0, 0.22, 1300, 0.9, 1170, 1),
        Row(1719, 1.0 / 3, 0, 0.34, 1200, 1.4, 1680, 1),
    ];

    private static readonly StandardCurve[] SpectraLevel22 =
    [
        Row(4463, 2.0 / 3, 0, 0.3, 2000, 0.7, 1104, 5.0 / 3),
        Row(3224, 2.0 / 3, 0, 0.4, 1750, 1.2, 2371, 5.0 / 3),
        Row(2381, 2.0 / 3, 0, 0.5, 1500, 1.5, 2948, 5.0 / 3),
    ];

    private static readonly StandardCurve[] CoefficientsLevel1 =
    [
        Row(0.431, 1.0 / 3, 0.16, 0.1, 0.2, 1.1, 0.213, 2.0 / 3),
        Row(0.427, 1.0 / 3, 0.2, 0.2, 0.25, 1.3, 0.298, 2.0 / 3),
        Row(0.43, 1.0 / 3, 0.24, 0.34, 0.3, 1.5, 0.393, 2.0 / 3),
    ];

    private static readonly StandardCurve[] CoefficientsLevel21Draft =
    [
        Row(0.7, 0, 0, 0, 0.7, 1.4, 0.876, 2.0 / 3),
        Row(1.51, 1.0 / 3, 0.7, 0.18, 0.85, 1.6, 1.16, 2.0 / 3),
        Row(1.51, 1.0 / 3, 0.7, 0.29, 1.0, 2.0, 1.59, 2.0 / 3),
    ];

    private static readonly StandardCurve[] CoefficientsLevel21Revised =
    [
        Row(2.58, 1.0 / 3, 0, 0.16, 1.4, 0.6, 0.996, 2.0 / 3),
        Row(2.15, 1.0 / 3, 0, 0.22, 1.3, 0.9, 1.21, 2.0 / 3),
        Row(1.72, 1.0 / 3, 0, 0.34, 1.2, 1.4, 1.50, 2.0 / 3),
    ];

    private static readonly StandardCurve[] CoefficientsLevel22 =
    [
        Row(4.46, 2.0 / 3, 0, 0.3, 2.0, 0.7, 1.24, 4.0 / 3),
        Row(3.22, 2.0 / 3, 0, 0.4, 1.75, 1.2, 2.23, 4.0 / 3),
        Row(2.38, 2.0 / 3, 0, 0.5, 1.5, 1.5, 2.57, 4.0 / 3),
    ];

    public static StandardCurve Spectrum(Edition edition, MotionLevel level, GroundType type) => Pick(type, (level, edition) switch
    {
        (MotionLevel.Level1, _) => SpectraLevel1,
        (MotionLevel.Level21, Edition.Draft2007) => SpectraLevel21Draft,
        (MotionLevel.Level21, _) => SpectraLevel21Revised,
        _ => SpectraLevel22,
    });

    public static StandardCurve Coefficient(Edition edition, MotionLevel level, GroundType type) => Pick(type, (level, edition) switch
    {
        (MotionLevel.Level1, _) => CoefficientsLevel1,
        (MotionLevel.Level21, Edition.Draft2007) => CoefficientsLevel21Draft,
        (MotionLevel.Level21, _) => CoefficientsLevel21Revised,
        _ => CoefficientsLevel22,
    });

    public static double GroundCoefficient(Edition edition, MotionLevel level, GroundType type) => (level, edition) switch
    {
        (MotionLevel.Level1, _) => Pick(type, 0.16, 0.20, 0.24),
        (MotionLevel.Level21, Edition.Draft2007) => Pick(type, 0.30, 0.35, 0.40),
        (MotionLevel.Level21, _) => Pick(type, 0.50, 0.45, 0.40),
        _ => Pick(type, 0.80, 0.70, 0.60),
    };

    // At level 2, table 6.4.1 repeats the ground-surface coefficients.
    public static double LiquefactionCoefficient(MotionLevel level, GroundType type) =>
        level == MotionLevel.Level1 ? Pick(type, 0.12, 0.15, 0.18) : GroundCoefficient(Edition.Revised2024, level, type);

    public static double ZoneFactor(Edition edition, MotionLevel level, SeismicZone zone) => (edition, level, zone) switch
    {
        (Edition.Revised2024, MotionLevel.Level21, SeismicZone.A1 or SeismicZone.B1) => 1.2,
        (Edition.Revised2024, MotionLevel.Level21, SeismicZone.B2) => 1.0,
        (Edition.Revised2024, MotionLevel.Level21, SeismicZone.C) => 0.8,
        (_, _, SeismicZone.A1 or SeismicZone.A2) => 1.0,
        (_, _, SeismicZone.B1 or SeismicZone.B2) => 0.85,
        _ => 0.7,
    };

    public static double LeastElasticCoefficient(Edition edition, MotionLevel level) => (level, edition) switch
    {
        (MotionLevel.Level1, _) => 0.1,
        (MotionLevel.Level21, Edition.Draft2007) => 0.3,
        (MotionLevel.Level21, _) => 0.4,
        _ => 0.6,
    };

    /// <summary>The standard velocity in cm/s: a power of the period, then proportional to it, then constant.</summary>
    public static Term Velocity(MotionLevel level, Traced<Duration> period)
    {
        (double rise, double exponent, double start, double slope, double end, double plateau) = level switch
        {
            MotionLevel.Level1 => (42.8, 4.0 / 3, 0.2, 25, 1.0, 25),
            MotionLevel.Level21 => (262, 4.0 / 3, 0.16, 142, 0.6, 85),
            _ => (237, 1.5, 0.4, 150, 0.8, 120),
        };
        Term seconds = period.In(Units.Second);
        if (period.SiValue < start)
        {
            return rise * Powers.Of(seconds, exponent);
        }

        return period.SiValue <= end ? slope * seconds : plateau;
    }

    private static T Pick<T>(GroundType type, params T[] byType) => byType[type - GroundType.I];

    private static StandardCurve Row(
        double rise, double riseExponent, double floor, double start, double plateau, double end, double fall, double fallExponent) => new()
        {
            RiseFactor = rise,
            RiseExponent = riseExponent,
            RiseFloor = floor,
            PlateauStart = Duration.FromSeconds(start),
            Plateau = plateau,
            PlateauEnd = Duration.FromSeconds(end),
            FallFactor = fall,
            FallExponent = fallExponent,
        };
}
