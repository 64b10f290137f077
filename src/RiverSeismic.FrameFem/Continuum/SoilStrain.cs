namespace RiverSeismic.FrameFem;

/// <summary>A strain in the plane (ひずみ), with extension positive.</summary>
public readonly record struct SoilStrain
{
    internal SoilStrain(double xx, double yy, double xy) => (Xx, Yy, Xy) = (xx, yy, xy);

    /// <summary>εx.</summary>
    public double Xx { get; }

    /// <summary>εy.</summary>
    public double Yy { get; }

    /// <summary>The engineering shear strain γxy.</summary>
    public double Xy { get; }

    /// <summary>The largest engineering shear strain in the plane (最大せん断ひずみ).</summary>
    public double LargestShear => Math.Sqrt(((Xx - Yy) * (Xx - Yy)) + (Xy * Xy));
}
