namespace RiverSeismic;

/// <summary>Exponents of length, mass and time. They are fractional inside formulas such as β = (kD/4EI)^¼.</summary>
internal readonly record struct Dimension(double Length, double Mass, double Time)
{
    private const double ExponentTolerance = 1e-9;

    public static Dimension operator *(Dimension left, Dimension right) =>
        new(left.Length + right.Length, left.Mass + right.Mass, left.Time + right.Time);

    public Dimension Pow(double exponent) => new(Length * exponent, Mass * exponent, Time * exponent);

    public bool Matches(Dimension other) =>
        Math.Abs(Length - other.Length) + Math.Abs(Mass - other.Mass) + Math.Abs(Time - other.Time) < ExponentTolerance;

    public override string ToString() =>
        Matches(default) ? "a pure number" : FormattableString.Invariant($"m^{Length:G4}·kg^{Mass:G4}·s^{Time:G4}");
}
