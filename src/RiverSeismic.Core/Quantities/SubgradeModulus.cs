using System.Globalization;

namespace RiverSeismic;

/// <summary>Ground pressure per unit displacement (地盤反力係数). The default value is zero; NaN and infinity are refused.</summary>
public readonly record struct SubgradeModulus
{
    private SubgradeModulus(double newtonsPerCubicMeter) =>
        NewtonsPerCubicMeter = Finite.Require(newtonsPerCubicMeter, nameof(SubgradeModulus));

    /// <summary>The value in N/m³.</summary>
    public double NewtonsPerCubicMeter { get; }

    /// <summary>The value in kN/m³.</summary>
    public double KilonewtonsPerCubicMeter => NewtonsPerCubicMeter / 1e3;

    /// <summary>Creates a value from N/m³.</summary>
    public static SubgradeModulus FromNewtonsPerCubicMeter(double value) => new(value);

    /// <summary>Creates a value from kN/m³.</summary>
    public static SubgradeModulus FromKilonewtonsPerCubicMeter(double value) => new(value * 1e3);

    /// <summary>Adds two values.</summary>
    public static SubgradeModulus operator +(SubgradeModulus left, SubgradeModulus right) =>
        new(left.NewtonsPerCubicMeter + right.NewtonsPerCubicMeter);

    /// <summary>Subtracts two values.</summary>
    public static SubgradeModulus operator -(SubgradeModulus left, SubgradeModulus right) =>
        new(left.NewtonsPerCubicMeter - right.NewtonsPerCubicMeter);

    /// <summary>Scales a value.</summary>
    public static SubgradeModulus operator *(SubgradeModulus value, double factor) => new(value.NewtonsPerCubicMeter * factor);

    /// <summary>Scales a value.</summary>
    public static SubgradeModulus operator *(double factor, SubgradeModulus value) => value * factor;

    /// <summary>Divides a value by a number.</summary>
    public static SubgradeModulus operator /(SubgradeModulus value, double divisor) => new(value.NewtonsPerCubicMeter / divisor);

    /// <summary>The ratio of two values.</summary>
    public static double operator /(SubgradeModulus left, SubgradeModulus right) =>
        left.NewtonsPerCubicMeter / right.NewtonsPerCubicMeter;

    /// <summary>The value and its unit, the same in every culture.</summary>
    public override string ToString() => KilonewtonsPerCubicMeter.ToString("G6", CultureInfo.InvariantCulture) + " kN/m³";
}
