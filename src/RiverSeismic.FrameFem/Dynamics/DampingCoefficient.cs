namespace RiverSeismic.FrameFem;

/// <summary>Force per velocity (減衰係数). The default value is zero.</summary>
public readonly record struct DampingCoefficient
{
    private DampingCoefficient(double value) => NewtonSecondsPerMeter = value >= 0 && double.IsFinite(value)
        ? value
        : throw new InvalidInputException(FormattableString.Invariant($"A damping coefficient is {value} N·s/m; it must be zero or more."));

    /// <summary>The value in N·s/m.</summary>
    public double NewtonSecondsPerMeter { get; }

    /// <summary>Creates a value from N·s/m.</summary>
    public static DampingCoefficient FromNewtonSecondsPerMeter(double value) => new(value);

    /// <summary>Creates a value from kN·s/m.</summary>
    public static DampingCoefficient FromKilonewtonSecondsPerMeter(double value) => new(value * 1e3);

    /// <summary>The value and its unit, the same in every culture.</summary>
    public override string ToString() => FormattableString.Invariant($"{NewtonSecondsPerMeter / 1e3:G6} kN·s/m");
}
