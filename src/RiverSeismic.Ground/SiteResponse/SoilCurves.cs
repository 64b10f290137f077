namespace RiverSeismic.Ground;

/// <summary>
/// How a soil's shear modulus and damping change with shear strain (動的変形特性, G/G0-γ and h-γ). Strain and damping are fractions,
/// not per cent. A class derived from this must be immutable.
/// </summary>
public abstract class SoilCurves
{
    /// <summary>The largest strain for which the curves hold data. A result says so if the ground goes past it.</summary>
    public virtual double LargestStrain => double.PositiveInfinity;

    /// <summary>A soil that keeps its modulus and its damping ratio at every strain.</summary>
    public static SoilCurves Linear(double damping) => new LinearCurves(damping);

    /// <summary>Test curves, read linearly over the logarithm of strain and held level past their ends.</summary>
    public static SoilCurves FromTable(
        IEnumerable<(double Strain, double ModulusRatio)> modulus, IEnumerable<(double Strain, double Damping)> damping) =>
        new TabulatedCurves(modulus, damping);

    /// <summary>The Hardin-Drnevich model: G/G0 = 1/(1 + γ/γ_r), and h = h_max·(1 − G/G0) but at least h_min.</summary>
    public static SoilCurves HardinDrnevich(double referenceStrain, double greatestDamping, double leastDamping = 0) =>
        new HardinDrnevichCurves(referenceStrain, greatestDamping, leastDamping);

    /// <summary>The secant modulus over the initial one, G/G0, at a strain amplitude.</summary>
    public abstract double ModulusRatio(double strain);

    /// <summary>The damping ratio h at a strain amplitude.</summary>
    public abstract double Damping(double strain);

    internal static bool RequireDamping(InputFaults faults, double damping, string item) =>
        faults.Require(damping is >= 0 and <= 0.5, $"{item} is {damping}; it must be a fraction from 0 to 0.5, not per cent.");

    internal static bool RequireStrain(InputFaults faults, double strain, string item) =>
        faults.Require(strain is > 0 and < 1, $"{item} is {strain}; it must be a fraction above 0 and below 1, not per cent.");
}
