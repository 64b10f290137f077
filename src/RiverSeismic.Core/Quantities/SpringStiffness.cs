using System.Globalization;

namespace RiverSeismic;

/// <summary>Force per unit displacement of a spring (ばね定数). The default value is zero; NaN and infinity are refused.</summary>
public readonly record struct SpringStiffness
{
    private SpringStiffness(double newtonsPerMeter) => NewtonsPerMeter = Finite.Require(newtonsPerMeter, nameof(SpringStiffness));

    /// <summary>The value in N/m.</summary>
    public double NewtonsPerMeter { get; }

    /// <summary>The value in kN/m.</summary>
    public double KilonewtonsPerMeter => NewtonsPerMeter / 1e3;

    /// <summary>Creates a value from N/m.</summary>
    public static SpringStiffness FromNewtonsPerMeter(double value) => new(value);

    /// <summary>Creates a value from kN/m.</summary>
    public static SpringStiffness FromKilonewtonsPerMeter(double value) => new(value * 1e3);

    /// <summary>Adds two values.</summary>
    public static SpringStiffness operator +(SpringStiffness left, SpringStiffness right) =>
        new(left.NewtonsPerMeter + right.NewtonsPerMeter);

    /// <summary>Subtracts two values.</summary>
    public static SpringStiffness operator -(SpringStiffness left, SpringStiffness right) =>
        new(left.NewtonsPerMeter - right.NewtonsPerMeter);

    /// <summary>Scales a value.</summary>
    public static SpringStiffness operator *(SpringStiffness value, double factor) => new(value.NewtonsPerMeter * factor);

    /// <summary>Scales a value.</summary>
    public static SpringStiffness operator *(double factor, SpringStiffness value) => value * factor;

    /// <summary>Divides a value by a number.</summary>
    public static SpringStiffness operator /(SpringStiffness value, double divisor) => new(value.NewtonsPerMeter / divisor);

    /// <summary>The ratio of two values.</summary>
    public static double operator /(SpringStiffness left, SpringStiffness right) => left.NewtonsPerMeter / right.NewtonsPerMeter;

    /// <summary>The value and its unit, the same in every culture.</summary>
    public override string ToString() => KilonewtonsPerMeter.ToString("G6", CultureInfo.InvariantCulture) + " kN/m";
}
