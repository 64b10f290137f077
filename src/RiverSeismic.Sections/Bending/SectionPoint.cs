namespace RiverSeismic.Sections;

/// <summary>
/// A state of a section in bending. The moment is about the outline's centroid, and positive if it compresses the named face.
/// </summary>
public sealed class SectionPoint
{
    internal SectionPoint(Traced<Torque> moment, Traced<Curvature> curvature, double axial, double? neutralAxis = null, double cross = 0)
    {
        Moment = moment;
        Curvature = curvature;
        AxialForce = Force.FromKilonewtons(axial / 1e3);
        NeutralAxisDepth = neutralAxis is { } depth && double.IsFinite(depth) ? Length.FromMeters(depth) : null;
        CrossMoment = Torque.FromKilonewtonMeters(cross / 1e3);
    }

    /// <summary>The bending moment.</summary>
    public Traced<Torque> Moment { get; }

    /// <summary>The curvature.</summary>
    public Traced<Curvature> Curvature { get; }

    /// <summary>The axial force that the stresses sum to. Compression is positive.</summary>
    public Force AxialForce { get; }

    /// <summary>The depth of zero strain below the compressed face (中立軸), or null where the point comes from a formula.</summary>
    public Length? NeutralAxisDepth { get; }

    /// <summary>
    /// The moment about the other axis that holds the neutral axis parallel to the face; zero for a symmetric section and for a point
    /// that comes from a formula. With the compressed face turned to the top, it is positive if it compresses the right.
    /// </summary>
    public Torque CrossMoment { get; }

    internal LawPoint Point => new(Curvature.SiValue, Moment.SiValue);
}

/// <summary>What sets the ultimate point of a section.</summary>
public enum UltimateLimit
{
    /// <summary>The concrete reaches its ultimate strain.</summary>
    ConcreteStrain,

    /// <summary>The outermost steel reaches its breaking strain first, as under strong tension.</summary>
    SteelStrain,

    /// <summary>A steel section is fully plastic (全塑性). The curvature is that of the corner of the bilinear idealisation.</summary>
    FullPlasticity,
}
