using System.Globalization;

namespace RiverSeismic;

/// <summary>Curvature φ of a member (曲率). The default value is zero; NaN and infinity are refused.</summary>
public readonly record struct Curvature
{
    private Curvature(double perMeter) => PerMeter = Finite.Require(perMeter, nameof(Curvature));

    /// <summary>The value in 1/m.</summary>
    public double PerMeter { get; }

    /// <summary>Creates a value from 1/m.</summary>
    public static Curvature FromPerMeter(double value) => new(value);

    /// <summary>Adds two values.</summary>
    public static Curvature operator +(Curvature left, Curvature right) => new(left.PerMeter + right.PerMeter);

    /// <summary>Subtracts two values.</summary>
    public static Curvature operator -(Curvature left, Curvature right) => new(left.PerMeter - right.PerMeter);

    /// <summary>Scales a value.</summary>
    public static Curvature operator *(Curvature value, double factor) => new(value.PerMeter * factor);

    /// <summary>Scales a value.</summary>
    public static Curvature operator *(double factor, Curvature value) => value * factor;

    /// <summary>Divides a value by a number.</summary>
    public static Curvature operator /(Curvature value, double divisor) => new(value.PerMeter / divisor);

    /// <summary>The ratio of two values.</summary>
    public static double operator /(Curvature left, Curvature right) => left.PerMeter / right.PerMeter;

    /// <summary>The value and its unit, the same in every culture.</summary>
    public override string ToString() => PerMeter.ToString("G6", CultureInfo.InvariantCulture) + " 1/m";
}
