namespace RiverSeismic.Ground;

/// <summary>One sublayer of a site response: its strain-compatible properties (収束物性値) and its peaks.</summary>
public sealed class ResponseLayer
{
    private readonly Sublayer layer;

    internal ResponseLayer(Sublayer layer, double peakStrain, double effectiveRatio, double peakAcceleration, double peakDisplacement)
    {
        this.layer = layer;
        PeakStrain = peakStrain;
        EffectiveStrain = effectiveRatio * peakStrain;
        PeakAcceleration = Acceleration.FromMetersPerSecondSquared(peakAcceleration);
        PeakDisplacement = Length.FromMeters(peakDisplacement);
    }

    /// <summary>The layer of the profile that this is a part of.</summary>
    public Stratum Stratum => layer.Stratum;

    /// <summary>The curves that were used.</summary>
    public SoilCurves Curves => layer.Curves;

    /// <summary>The depth of the top.</summary>
    public Length Top => Length.FromMeters(layer.Top);

    /// <summary>The depth of the bottom.</summary>
    public Length Bottom => Length.FromMeters(layer.Top + layer.Thickness);

    /// <summary>The density.</summary>
    public Density Density => Density.FromKilogramsPerCubicMeter(layer.Density);

    /// <summary>The shear modulus at small strain, G_0.</summary>
    public Pressure InitialModulus => Pressure.FromPascals(layer.InitialModulus);

    /// <summary>The strain-compatible shear modulus G (収束剛性).</summary>
    public Pressure Modulus => Pressure.FromPascals(layer.Modulus);

    /// <summary>G/G_0.</summary>
    public double ModulusRatio => layer.ModulusRatio;

    /// <summary>The strain-compatible damping ratio h (収束減衰定数).</summary>
    public double Damping => layer.Damping;

    /// <summary>The peak shear strain at the middle (最大せん断ひずみ).</summary>
    public double PeakStrain { get; }

    /// <summary>The fraction of the peak strain at which the curves are read (有効ひずみ).</summary>
    public double EffectiveStrain { get; }

    /// <summary>G times the peak strain, at the middle (最大せん断応力).</summary>
    public Pressure PeakStress => Modulus * PeakStrain;

    /// <summary>The peak absolute acceleration at the top.</summary>
    public Acceleration PeakAcceleration { get; }

    /// <summary>The peak displacement of the top, relative to the base of the column.</summary>
    public Length PeakDisplacement { get; }
}
