using UnitsNet.Units;

namespace RiverSeismic;

/// <summary>The units in which traced values, tables and charts are shown.</summary>
public static class Units
{
    /// <summary>A pure number.</summary>
    public static Unit<double> None { get; } = new("", 1);

    /// <summary>%, for <see cref="double"/>.</summary>
    public static Unit<double> Percent { get; } = new("%", 0.01);

    /// <summary>rad, for <see cref="Angle"/>.</summary>
    public static Unit<Angle> Radian { get; } = new("rad", 1);

    /// <summary>°, for <see cref="Angle"/>.</summary>
    public static Unit<Angle> Degree { get; } = new("°", Math.PI / 180);

    /// <summary>m, for <see cref="Length"/>.</summary>
    public static Unit<Length> Meter { get; } = new("m", 1);

    /// <summary>cm, for <see cref="Length"/>.</summary>
    public static Unit<Length> Centimeter { get; } = new("cm", 1e-2);

    /// <summary>mm, for <see cref="Length"/>.</summary>
    public static Unit<Length> Millimeter { get; } = new("mm", 1e-3);

    /// <summary>m², for <see cref="Area"/>.</summary>
    public static Unit<Area> SquareMeter { get; } = new("m²", 1);

    /// <summary>cm², for <see cref="Area"/>.</summary>
    public static Unit<Area> SquareCentimeter { get; } = new("cm²", 1e-4);

    /// <summary>mm², for <see cref="Area"/>.</summary>
    public static Unit<Area> SquareMillimeter { get; } = new("mm²", 1e-6);

    /// <summary>m³, for <see cref="Volume"/>.</summary>
    public static Unit<Volume> CubicMeter { get; } = new("m³", 1);

    /// <summary>m⁴, for <see cref="AreaMomentOfInertia"/>.</summary>
    public static Unit<AreaMomentOfInertia> MeterToTheFourth { get; } = new("m⁴", 1);

    /// <summary>s, for <see cref="Duration"/>.</summary>
    public static Unit<Duration> Second { get; } = new("s", 1);

    /// <summary>Hz, for <see cref="Frequency"/>.</summary>
    public static Unit<Frequency> Hertz { get; } = new("Hz", 1);

    /// <summary>m/s, for <see cref="Speed"/>.</summary>
    public static Unit<Speed> MeterPerSecond { get; } = new("m/s", 1);

    /// <summary>cm/s, for <see cref="Speed"/>.</summary>
    public static Unit<Speed> CentimeterPerSecond { get; } = new("cm/s", 1e-2);

    /// <summary>m/s², for <see cref="Acceleration"/>.</summary>
    public static Unit<Acceleration> MeterPerSecondSquared { get; } = new("m/s²", 1);

    /// <summary>cm/s², for <see cref="Acceleration"/>.</summary>
    public static Unit<Acceleration> Gal { get; } = new("cm/s²", 1e-2);

    /// <summary>m³/s, for <see cref="VolumeFlow"/>.</summary>
    public static Unit<VolumeFlow> CubicMeterPerSecond { get; } = new("m³/s", 1);

    /// <summary>t, for <see cref="Mass"/>.</summary>
    public static Unit<Mass> Tonne { get; } = new("t", 1e3);

    /// <summary>t/m, for <see cref="LinearDensity"/>.</summary>
    public static Unit<LinearDensity> TonnePerMeter { get; } = new("t/m", 1e3);

    /// <summary>t·m², for <see cref="MassMomentOfInertia"/>.</summary>
    public static Unit<MassMomentOfInertia> TonneSquareMeter { get; } = new("t·m²", 1e3);

    /// <summary>t/m³, for <see cref="Density"/>.</summary>
    public static Unit<Density> TonnePerCubicMeter { get; } = new("t/m³", 1e3);

    /// <summary>kN, for <see cref="Force"/>.</summary>
    public static Unit<Force> Kilonewton { get; } = new("kN", 1e3);

    /// <summary>N, for <see cref="Force"/>.</summary>
    public static Unit<Force> Newton { get; } = new("N", 1);

    /// <summary>kN/m, for <see cref="ForcePerLength"/>.</summary>
    public static Unit<ForcePerLength> KilonewtonPerMeter { get; } = new("kN/m", 1e3);

    /// <summary>kN·m, for <see cref="Torque"/>.</summary>
    public static Unit<Torque> KilonewtonMeter { get; } = new("kN·m", 1e3);

    /// <summary>kN·m/m, for <see cref="TorquePerLength"/>.</summary>
    public static Unit<TorquePerLength> KilonewtonMeterPerMeter { get; } = new("kN·m/m", 1e3);

    /// <summary>kJ, for <see cref="Energy"/>.</summary>
    public static Unit<Energy> Kilojoule { get; } = new("kJ", 1e3);

    /// <summary>kN/m², for <see cref="Pressure"/>.</summary>
    public static Unit<Pressure> KilonewtonPerSquareMeter { get; } = new("kN/m²", 1e3);

    /// <summary>N/mm², for <see cref="Pressure"/>.</summary>
    public static Unit<Pressure> NewtonPerSquareMillimeter { get; } = new("N/mm²", 1e6);

    /// <summary>kN/m³, for <see cref="SpecificWeight"/>.</summary>
    public static Unit<SpecificWeight> KilonewtonPerCubicMeter { get; } = new("kN/m³", 1e3);

    /// <summary>kN·m/rad, for <see cref="RotationalStiffness"/>.</summary>
    public static Unit<RotationalStiffness> KilonewtonMeterPerRadian { get; } = new("kN·m/rad", 1e3);

    /// <summary>1/m, for <see cref="ReciprocalLength"/>.</summary>
    public static Unit<ReciprocalLength> InverseMeter { get; } = new("1/m", 1);

    /// <summary>1/m, for <see cref="Curvature"/>.</summary>
    public static Unit<Curvature> CurvaturePerMeter { get; } = new("1/m", 1);

    /// <summary>kN·m², for <see cref="FlexuralRigidity"/>.</summary>
    public static Unit<FlexuralRigidity> KilonewtonSquareMeter { get; } = new("kN·m²", 1e3);

    /// <summary>kN/m, for <see cref="SpringStiffness"/>.</summary>
    public static Unit<SpringStiffness> SpringKilonewtonPerMeter { get; } = new("kN/m", 1e3);

    /// <summary>kN/m³, for <see cref="SubgradeModulus"/>.</summary>
    public static Unit<SubgradeModulus> SubgradeKilonewtonPerCubicMeter { get; } = new("kN/m³", 1e3);

    // The first unit of each quantity is its usual one. Units that share a symbol share a size and a dimension.
    internal static IReadOnlyList<Unit> All { get; } =
    [
        None, Percent, Radian, Degree, Meter, Centimeter, Millimeter, SquareMeter, SquareCentimeter, SquareMillimeter,
        CubicMeter, MeterToTheFourth, Second, Hertz, MeterPerSecond, CentimeterPerSecond, MeterPerSecondSquared, Gal,
        CubicMeterPerSecond, Tonne, TonnePerMeter, TonneSquareMeter, TonnePerCubicMeter, Kilonewton, Newton,
        KilonewtonPerMeter, KilonewtonMeter, KilonewtonMeterPerMeter, Kilojoule, KilonewtonPerSquareMeter,
        NewtonPerSquareMillimeter, KilonewtonPerCubicMeter, KilonewtonMeterPerRadian, InverseMeter, CurvaturePerMeter,
        KilonewtonSquareMeter, SpringKilonewtonPerMeter, SubgradeKilonewtonPerCubicMeter,
    ];

    /// <summary>The unit to show a value in: the user's own where reports commonly use it, otherwise the usual one.</summary>
    internal static Unit<T> For<T>(T value)
        where T : struct
    {
        Unit? own = value switch
        {
            Length { Unit: LengthUnit.Millimeter } => Millimeter,
            Length { Unit: LengthUnit.Centimeter } => Centimeter,
            Area { Unit: AreaUnit.SquareMillimeter } => SquareMillimeter,
            Area { Unit: AreaUnit.SquareCentimeter } => SquareCentimeter,
            Angle { Unit: AngleUnit.Degree } => Degree,
            Pressure { Unit: PressureUnit.Megapascal or PressureUnit.Gigapascal } => NewtonPerSquareMillimeter,
            Pressure { Unit: PressureUnit.NewtonPerSquareMillimeter } => NewtonPerSquareMillimeter,
            _ => null,
        };
        return (Unit<T>?)own ?? Usual<T>();
    }

    internal static Unit<T> Usual<T>()
        where T : struct =>
        UsualUnit<T>.Value ?? throw new NotSupportedException($"{typeof(T).Name} is not a quantity of {nameof(Units)}; use a double.");

    private static class UsualUnit<T>
        where T : struct
    {
        public static readonly Unit<T>? Value = All.OfType<Unit<T>>().FirstOrDefault();
    }
}
