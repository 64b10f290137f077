namespace RiverSeismic.FrameFem;

/// <summary>
/// The material of plane-strain elements (地盤材料), in total stress. Its bulk modulus is constant: only the response to shear can be
/// nonlinear. Immutable.
/// </summary>
public abstract class SoilMaterial
{
    private const double MostPoissonRatio = 0.49999;

    private protected SoilMaterial(Pressure shearModulus, double poissonRatio, Density density)
    {
        Shear = shearModulus.Pascals;
        PoissonRatio = poissonRatio;
        MassPerVolume = density.KilogramsPerCubicMeter;
    }

    /// <summary>The shear modulus at small strain, G0 (初期せん断弾性係数).</summary>
    public Pressure ShearModulus => Pressure.FromPascals(Shear);

    /// <summary>Poisson's ratio at small strain.</summary>
    public double PoissonRatio { get; }

    /// <summary>The density, which gives mass but no load. It may be zero.</summary>
    public Density Density => Density.FromKilogramsPerCubicMeter(MassPerVolume);

    internal double Shear { get; }

    internal double Bulk => 2 * Shear * (1 + PoissonRatio) / (3 * (1 - (2 * PoissonRatio)));

    /// <summary>The normal stress for a unit strain in its own direction, with no other strain.</summary>
    internal double ConstrainedModulus => Bulk + (4 * Shear / 3);

    internal double MassPerVolume { get; }

    /// <summary>The largest √J2 that an initial stress may have.</summary>
    internal virtual double Strength => double.PositiveInfinity;

    /// <summary>Writes the constants that the material's <see cref="IShearLaw"/> reads.</summary>
    internal abstract void WriteConstants(Span<double> constants, SoilStress initial);

    internal abstract ElementBatch CreateBatch(Quad[] quads, LaneWidth lanes);

    private protected InputFaults Faults(string subject)
    {
        var faults = new InputFaults(subject);
        faults.Positive(Shear, "The shear modulus in Pa");
        faults.InRange(PoissonRatio, 0, MostPoissonRatio, "Poisson's ratio");
        faults.NotNegative(MassPerVolume, "The density in kg/m³");
        return faults;
    }
}
