namespace RiverSeismic;

/// <summary>The dimension of a quantity type, and its conversions to and from an SI double.</summary>
internal sealed record QuantityKind<T>(Dimension Dimension, Func<T, double> ToSi, Func<double, T> FromSi);

internal static class QuantityKinds
{
    private static readonly object[] All =
    [
        Kind<double>(0, 0, 0, value => value, value => value),
        Kind<Angle>(0, 0, 0, value => value.Radians, si => Angle.FromRadians(si)),
        Kind<Length>(1, 0, 0, value => value.Meters, si => Length.FromMeters(si)),
        Kind<Area>(2, 0, 0, value => value.SquareMeters, si => Area.FromSquareMeters(si)),
        Kind<Volume>(3, 0, 0, value => value.CubicMeters, si => Volume.FromCubicMeters(si)),
        Kind<AreaMomentOfInertia>(4, 0, 0, value => value.MetersToTheFourth, si => AreaMomentOfInertia.FromMetersToTheFourth(si)),
        Kind<Duration>(0, 0, 1, value => value.Seconds, si => Duration.FromSeconds(si)),
        Kind<Frequency>(0, 0, -1, value => value.Hertz, si => Frequency.FromHertz(si)),
        Kind<Speed>(1, 0, -1, value => value.MetersPerSecond, si => Speed.FromMetersPerSecond(si)),
        Kind<Acceleration>(1, 0, -2, value => value.MetersPerSecondSquared, si => Acceleration.FromMetersPerSecondSquared(si)),
        Kind<VolumeFlow>(3, 0, -1, value => value.CubicMetersPerSecond, si => VolumeFlow.FromCubicMetersPerSecond(si)),
        Kind<Mass>(0, 1, 0, value => value.Kilograms, si => Mass.FromKilograms(si)),
        Kind<LinearDensity>(-1, 1, 0, value => value.KilogramsPerMeter, si => LinearDensity.FromKilogramsPerMeter(si)),
        Kind<MassMomentOfInertia>(2, 1, 0, value => value.KilogramSquareMeters, si => MassMomentOfInertia.FromKilogramSquareMeters(si)),
        Kind<Density>(-3, 1, 0, value => value.KilogramsPerCubicMeter, si => Density.FromKilogramsPerCubicMeter(si)),
        Kind<Force>(1, 1, -2, value => value.Newtons, si => Force.FromNewtons(si)),
        Kind<ForcePerLength>(0, 1, -2, value => value.NewtonsPerMeter, si => ForcePerLength.FromNewtonsPerMeter(si)),
        Kind<Torque>(2, 1, -2, value => value.NewtonMeters, si => Torque.FromNewtonMeters(si)),
        Kind<TorquePerLength>(1, 1, -2, value => value.NewtonMetersPerMeter, si => TorquePerLength.FromNewtonMetersPerMeter(si)),
        Kind<Energy>(2, 1, -2, value => value.Joules, si => Energy.FromJoules(si)),
        Kind<Pressure>(-1, 1, -2, value => value.Pascals, si => Pressure.FromPascals(si)),
        Kind<SpecificWeight>(-2, 1, -2, value => value.NewtonsPerCubicMeter, si => SpecificWeight.FromNewtonsPerCubicMeter(si)),
        Kind<RotationalStiffness>(2, 1, -2, value => value.NewtonMetersPerRadian, si => RotationalStiffness.FromNewtonMetersPerRadian(si)),
        Kind<ReciprocalLength>(-1, 0, 0, value => value.InverseMeters, si => ReciprocalLength.FromInverseMeters(si)),
        Kind<Curvature>(-1, 0, 0, value => value.PerMeter, si => Curvature.FromPerMeter(si)),
        Kind<FlexuralRigidity>(3, 1, -2, value => value.NewtonSquareMeters, si => FlexuralRigidity.FromNewtonSquareMeters(si)),
        Kind<SpringStiffness>(0, 1, -2, value => value.NewtonsPerMeter, si => SpringStiffness.FromNewtonsPerMeter(si)),
        Kind<SubgradeModulus>(-2, 1, -2, value => value.NewtonsPerCubicMeter, si => SubgradeModulus.FromNewtonsPerCubicMeter(si)),
    ];

    public static QuantityKind<T> Of<T>() => All.OfType<QuantityKind<T>>().Single();

    private static QuantityKind<T> Kind<T>(int length, int mass, int time, Func<T, double> toSi, Func<double, T> fromSi) =>
        new(new Dimension(length, mass, time), toSi, fromSi);
}
