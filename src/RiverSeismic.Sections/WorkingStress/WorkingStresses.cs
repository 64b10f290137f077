namespace RiverSeismic.Sections;

/// <summary>The elastic stresses of a reinforced concrete section whose concrete carries no tension (応力度).</summary>
public sealed class WorkingStresses
{
    internal WorkingStresses(StressField field, Length? neutralAxisDepth, Torque crossMoment)
    {
        Field = field;
        Concrete = field.Concrete();
        BarTension = field.BarTension();
        BarCompression = field.BarCompression();
        NeutralAxisDepth = neutralAxisDepth;
        CrossMoment = crossMoment;
    }

    /// <summary>The largest compressive stress of the concrete, σ_c.</summary>
    public Traced<Pressure> Concrete { get; }

    /// <summary>The largest tensile stress of a bar, σ_s. It is negative if all bars are compressed.</summary>
    public Traced<Pressure> BarTension { get; }

    /// <summary>The largest compressive stress of a bar, σ_s′. It is negative if all bars are in tension.</summary>
    public Traced<Pressure> BarCompression { get; }

    /// <summary>The depth x of the neutral axis below the more compressed face, or null if the stress is uniform.</summary>
    public Length? NeutralAxisDepth { get; }

    /// <summary>The moment about the other axis, as in <see cref="SectionPoint.CrossMoment"/>.</summary>
    public Torque CrossMoment { get; }

    internal StressField Field { get; }
}
