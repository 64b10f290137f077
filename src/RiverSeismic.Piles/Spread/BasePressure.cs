namespace RiverSeismic.Piles;

/// <summary>
/// The reaction under a rigid base that takes no tension: linear over the part in contact, in newtons per metre of length.
/// </summary>
internal readonly record struct BasePressure(double Start, double End, double AtStart, double AtEnd)
{
    // A base that rocks carries its load on its edge, which bounds the moment whatever the earthquake asks for.
    private const double LeastContact = 1e-3;

    public static BasePressure Under(double length, double vertical, double moment)
    {
        double half = length / 2;
        double eccentricity = moment / vertical;
        if (Math.Abs(eccentricity) <= length / 6)
        {
            double mean = vertical / length;
            return new BasePressure(-half, half, mean * (1 - (6 * eccentricity / length)), mean * (1 + (6 * eccentricity / length)));
        }

        double contact = Math.Max(3 * (half - Math.Abs(eccentricity)), LeastContact * length);
        double peak = 2 * vertical / contact;
        return eccentricity > 0 ? new BasePressure(half - contact, half, 0, peak) : new BasePressure(-half, contact - half, peak, 0);
    }

    /// <summary>The force between two positions, and its first moment about the origin.</summary>
    public (double Force, double Moment) Between(double from, double to)
    {
        (double a, double b) = (Math.Max(from, Start), Math.Min(to, End));
        if (b <= a)
        {
            return (0, 0);
        }

        (double atA, double atB) = (At(a), At(b));
        return ((atA + atB) * (b - a) / 2, (b - a) * ((atA * ((2 * a) + b)) + (atB * (a + (2 * b)))) / 6);
    }

    private double At(double position) => AtStart + ((AtEnd - AtStart) * (position - Start) / (End - Start));
}
