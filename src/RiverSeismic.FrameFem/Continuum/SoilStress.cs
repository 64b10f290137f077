namespace RiverSeismic.FrameFem;

/// <summary>A stress in plane strain (応力), with tension positive. The default value is no stress.</summary>
public readonly record struct SoilStress
{
    private readonly double xx;
    private readonly double yy;
    private readonly double zz;
    private readonly double xy;

    /// <summary>Creates a stress from its components.</summary>
    public SoilStress(Pressure xx, Pressure yy, Pressure zz, Pressure xy)
        : this(xx.Pascals, yy.Pascals, zz.Pascals, xy.Pascals)
    {
    }

    private SoilStress(double xx, double yy, double zz, double xy) => (this.xx, this.yy, this.zz, this.xy) = (xx, yy, zz, xy);

    /// <summary>σx.</summary>
    public Pressure Xx => Pressure.FromPascals(xx);

    /// <summary>σy.</summary>
    public Pressure Yy => Pressure.FromPascals(yy);

    /// <summary>σz, out of the plane.</summary>
    public Pressure Zz => Pressure.FromPascals(zz);

    /// <summary>τxy.</summary>
    public Pressure Xy => Pressure.FromPascals(xy);

    /// <summary>The largest shear stress in the plane (最大せん断応力).</summary>
    public Pressure LargestShear => Pressure.FromPascals(double.Hypot((xx - yy) / 2, xy));

    /// <summary>The components of a <see cref="Deviator{T}"/>.</summary>
    internal Vec3 Deviator => new((xx - yy) / 2, xy, (xx + yy - (2 * zz)) * QuadFields.InverseRootThree / 2);

    /// <summary>The stress at rest (静止土圧状態) under an overburden pressure, with K0 times that pressure in both level directions.</summary>
    public static SoilStress AtRest(Pressure overburden, double k0)
    {
        var faults = new InputFaults("The stress at rest");
        faults.NotNegative(overburden.Pascals, "The overburden pressure in Pa");
        faults.NotNegative(k0, "K0");
        faults.ThrowIfAny();
        return new SoilStress(-k0 * overburden.Pascals, -overburden.Pascals, -k0 * overburden.Pascals, 0);
    }

    /// <summary>The components in kN/m², the same in every culture.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"σx {xx / 1e3:G5}, σy {yy / 1e3:G5}, σz {zz / 1e3:G5}, τxy {xy / 1e3:G5} kN/m²");

    internal SoilStress Plus(double mean, Vec3 deviator)
    {
        double spread = deviator.Z * QuadFields.InverseRootThree;
        return new SoilStress(xx + mean + spread + deviator.X, yy + mean + spread - deviator.X, zz + mean - (2 * spread), xy + deviator.Y);
    }
}
