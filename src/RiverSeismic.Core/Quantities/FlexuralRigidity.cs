using System.Globalization;

namespace RiverSeismic;

/// <summary>Bending stiffness EI (曲げ剛性). The default value is zero; NaN and infinity are refused.</summary>
public readonly record struct FlexuralRigidity
{
    private FlexuralRigidity(double newtonSquareMeters) =>
        NewtonSquareMeters = Finite.Require(newtonSquareMeters, nameof(FlexuralRigidity));

    /// <summary>The value in N·m².</summary>
    public double NewtonSquareMeters { get; }

    /// <summary>The value in kN·m².</summary>
    public double KilonewtonSquareMeters => NewtonSquareMeters / 1e3;

    /// <summary>Creates a value from N·m².</summary>
    public static FlexuralRigidity FromNewtonSquareMeters(double value) => new(value);

    /// <summary>Creates a value from kN·m².</summary>
    public static FlexuralRigidity FromKilonewtonSquareMeters(double value) => new(value * 1e3);

    /// <summary>Adds two values.</summary>
    public static FlexuralRigidity operator +(FlexuralRigidity left, FlexuralRigidity right) =>
        new(left.NewtonSquareMeters + right.NewtonSquareMeters);

    /// <summary>Subtracts two values.</summary>
    public static FlexuralRigidity operator -(FlexuralRigidity left, FlexuralRigidity right) =>
        new(left.NewtonSquareMeters - right.NewtonSquareMeters);

    /// <summary>Scales a value.</summary>
    public static FlexuralRigidity operator *(FlexuralRigidity value, double factor) => new(value.NewtonSquareMeters * factor);

    /// <summary>Scales a value.</summary>
    public static FlexuralRigidity operator *(double factor, FlexuralRigidity value) => value * factor;

    /// <summary>Divides a value by a number.</summary>
    public static FlexuralRigidity operator /(FlexuralRigidity value, double divisor) => new(value.NewtonSquareMeters / divisor);

    /// <summary>The ratio of two values.</summary>
    public static double operator /(FlexuralRigidity left, FlexuralRigidity right) =>
        left.NewtonSquareMeters / right.NewtonSquareMeters;

    /// <summary>The value and its unit, the same in every culture.</summary>
    public override string ToString() => KilonewtonSquareMeters.ToString("G6", CultureInfo.InvariantCulture) + " kN·m²";
}
