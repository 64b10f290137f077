namespace RiverSeismic.Sections;

/// <summary>A point on the curve of a <see cref="UniaxialLaw"/>, in coherent SI units.</summary>
public readonly record struct LawPoint
{
    /// <summary>Creates a point from SI numbers.</summary>
    public LawPoint(double strain, double stress)
    {
        Strain = strain;
        Stress = stress;
    }

    /// <summary>The strain, displacement, rotation or curvature.</summary>
    public double Strain { get; }

    /// <summary>The stress, force or moment.</summary>
    public double Stress { get; }

    /// <summary>A point of a material.</summary>
    public static LawPoint Of(double strain, Pressure stress) => new(strain, stress.Pascals);

    /// <summary>A point of a spring.</summary>
    public static LawPoint Of(Length displacement, Force force) => new(displacement.Meters, force.Newtons);

    /// <summary>A point of a hinge.</summary>
    public static LawPoint Of(Angle rotation, Torque moment) => new(rotation.Radians, moment.NewtonMeters);

    /// <summary>A point of a member.</summary>
    public static LawPoint Of(Curvature curvature, Torque moment) => new(curvature.PerMeter, moment.NewtonMeters);

    internal LawPoint Mirrored => new(-Strain, -Stress);
}
