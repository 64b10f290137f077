namespace RiverSeismic.Spectra;

/// <summary>
/// A standard curve over the period T in seconds, as the guideline tabulates it: a rising branch, a plateau and a falling branch.
/// Its numbers are in the table's unit: none for k_h0, cm/s² for a spectrum.
/// </summary>
public sealed record StandardCurve
{
    /// <summary>The factor a of the rising branch a·T^p.</summary>
    public required double RiseFactor { get; init; }

    /// <summary>The exponent p of the rising branch.</summary>
    public required double RiseExponent { get; init; }

    /// <summary>The least value of the rising branch, or zero for none.</summary>
    public double RiseFloor { get; init; }

    /// <summary>The first period of the plateau.</summary>
    public required Duration PlateauStart { get; init; }

    /// <summary>The value on the plateau.</summary>
    public required double Plateau { get; init; }

    /// <summary>The last period of the plateau.</summary>
    public required Duration PlateauEnd { get; init; }

    /// <summary>The factor b of the falling branch b/T^q.</summary>
    public required double FallFactor { get; init; }

    /// <summary>The exponent q of the falling branch.</summary>
    public required double FallExponent { get; init; }

    internal bool IsOnPlateau(double seconds) => seconds >= PlateauStart.Seconds && seconds <= PlateauEnd.Seconds;

    internal Term At(Traced<Duration> period)
    {
        if (IsOnPlateau(period.SiValue))
        {
            return Plateau;
        }

        Term seconds = period.In(Units.Second);
        if (period.SiValue > PlateauEnd.Seconds)
        {
            return FallFactor / Powers.Of(seconds, FallExponent);
        }

        Term rising = RiseFactor * Powers.Of(seconds, RiseExponent);
        return RiseFloor > 0 ? Term.Max(rising, RiseFloor) : rising;
    }

    internal void Validate(InputFaults faults, string name)
    {
        faults.NotNegative(RiseExponent, $"{name}.{nameof(RiseExponent)}");
        faults.NotNegative(RiseFloor, $"{name}.{nameof(RiseFloor)}");
        faults.NotNegative(PlateauStart, $"{name}.{nameof(PlateauStart)}");
        faults.Positive(RiseFactor, $"{name}.{nameof(RiseFactor)}");
        faults.Positive(Plateau, $"{name}.{nameof(Plateau)}");
        faults.Positive(FallFactor, $"{name}.{nameof(FallFactor)}");
        faults.NotNegative(FallExponent, $"{name}.{nameof(FallExponent)}");
        faults.Require(PlateauEnd >= PlateauStart, $"The plateau of {name} ends before it starts.");
    }
}
