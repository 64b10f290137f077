namespace RiverSeismic.FrameFem;

/// <summary>
/// Viscous damping C = α M + β K0 (Rayleigh減衰), where K0 is the initial stiffness. It acts on velocities relative to the base
/// motion, and does not fall when an element yields.
/// </summary>
public sealed record RayleighDamping
{
    private RayleighDamping(double alpha, double beta)
    {
        var faults = new InputFaults("The Rayleigh damping");
        faults.NotNegative(alpha, "The factor on the mass, in 1/s,");
        faults.NotNegative(beta, "The factor on the stiffness, in s,");
        faults.ThrowIfAny();
        (Alpha, Beta) = (alpha, beta);
    }

    /// <summary>No viscous damping.</summary>
    public static RayleighDamping None { get; } = new(0, 0);

    /// <summary>α.</summary>
    public Frequency MassFactor => Frequency.FromPerSecond(Alpha);

    /// <summary>β.</summary>
    public Duration StiffnessFactor => Duration.FromSeconds(Beta);

    internal double Alpha { get; }

    internal double Beta { get; }

    /// <summary>The damping with the given α and β.</summary>
    public static RayleighDamping FromFactors(Frequency massFactor, Duration stiffnessFactor) =>
        new(massFactor.PerSecond, stiffnessFactor.Seconds);

    /// <summary>Damping in proportion to stiffness (剛性比例型), with the given ratio of critical damping at one frequency.</summary>
    public static RayleighDamping StiffnessProportional(double ratio, Frequency frequency) =>
        new(0, 2 * ratio / Circular(ratio, frequency));

    /// <summary>The damping that has the given ratios of critical damping at two frequencies.</summary>
    public static RayleighDamping AtTwoFrequencies(double firstRatio, Frequency first, double secondRatio, Frequency second)
    {
        (double a, double b) = (Circular(firstRatio, first), Circular(secondRatio, second));
        if (a == b)
        {
            throw new InvalidInputException("The two frequencies of Rayleigh damping must differ.");
        }

        double scale = 2 / ((b * b) - (a * a));
        return new RayleighDamping(scale * a * b * ((firstRatio * b) - (secondRatio * a)), scale * ((secondRatio * b) - (firstRatio * a)));
    }

    /// <summary>The ratio of critical damping (減衰定数) at a frequency.</summary>
    public double RatioAt(Frequency frequency)
    {
        double omega = Circular(0, frequency);
        return ((Alpha / omega) + (Beta * omega)) / 2;
    }

    private static double Circular(double ratio, Frequency frequency)
    {
        var faults = new InputFaults("The Rayleigh damping");
        faults.InRange(ratio, 0, 1, "The damping ratio, as a fraction,");
        faults.Positive(frequency.Hertz, "The frequency in Hz");
        faults.ThrowIfAny();
        return Math.Tau * frequency.Hertz;
    }
}
