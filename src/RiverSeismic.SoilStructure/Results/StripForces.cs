namespace RiverSeismic.SoilStructure;

/// <summary>The forces in one section of a member, per metre of block (断面力).</summary>
public sealed class StripForces
{
    internal StripForces(BoxSection section, double distance, (double Axial, double Shear, double Moment) forces, double curvature)
    {
        Section = section;
        At = distance;
        (N, V, M) = forces;
        Phi = curvature;
    }

    /// <summary>The section.</summary>
    public BoxSection Section { get; }

    /// <summary>The distance from the member's start.</summary>
    public Length Distance => Length.FromMeters(At);

    /// <summary>The axial force, positive in compression.</summary>
    public ForcePerLength Axial => ForcePerLength.FromNewtonsPerMeter(N);

    /// <summary>The shear force: the rate at which the moment grows along the member.</summary>
    public ForcePerLength Shear => ForcePerLength.FromNewtonsPerMeter(V);

    /// <summary>The moment, positive when it stretches the bottom of a slab or the right face of a wall.</summary>
    public TorquePerLength Moment => TorquePerLength.FromNewtonMetersPerMeter(M);

    /// <summary>The curvature, with the sign convention of the moment.</summary>
    public Curvature Curvature => Curvature.FromPerMeter(Phi);

    /// <summary>
    /// The magnitude of the first-yield curvature on this side of the member's M-φ curve. It is null for an elastic member.
    /// </summary>
    public Curvature? YieldCurvature => Curve is null ? null : Curvature.FromPerMeter(Curve.Yield.Strain);

    /// <summary>The magnitude of the ultimate curvature on the same side. It is null for an elastic member.</summary>
    public Curvature? UltimateCurvature => Curve is null ? null : Curvature.FromPerMeter(Curve.Ultimate.Strain);

    /// <summary>Whether the curvature is past cracking.</summary>
    public bool IsCracked => Math.Abs(Phi) > Curve?.Crack.Strain;

    /// <summary>Whether the curvature is past first yield.</summary>
    public bool HasYielded => Math.Abs(Phi) > Curve?.Yield.Strain;

    internal double At { get; }

    internal double N { get; }

    internal double V { get; }

    internal double M { get; }

    internal double Phi { get; }

    internal MemberSkeleton? Skeleton { get; init; }

    internal bool IsPastUltimate => Math.Abs(Phi) > Curve?.Ultimate.Strain;

    private SkeletonSide? Curve => Skeleton?.Side(Phi);
}

/// <summary>How far a point of a member has moved from its place at rest.</summary>
public sealed class Movement
{
    internal Movement(double horizontal, double vertical, double rotation) => (U, V, Theta) = (horizontal, vertical, rotation);

    /// <summary>To the right. Only differences between points mean anything, since the ground moves too.</summary>
    public Length Horizontal => Length.FromMeters(U);

    /// <summary>Upward.</summary>
    public Length Vertical => Length.FromMeters(V);

    /// <summary>Anticlockwise.</summary>
    public Angle Rotation => Angle.FromRadians(Theta);

    internal double U { get; }

    internal double V { get; }

    internal double Theta { get; }
}
