namespace RiverSeismic.Sections;

/// <summary>The response of a <see cref="BeamSection"/> to a path of curvature under a constant axial force, step by step.</summary>
public sealed class SectionHistory
{
    internal SectionHistory(ReadOnlySpan<double> moments, ReadOnlySpan<double> axialStrains)
    {
        Moments = Series.FromSi<Torque>(moments);
        AxialStrains = Series.FromSi<double>(axialStrains);
    }

    /// <summary>The moment Mz at each step.</summary>
    public Series<Torque> Moments { get; }

    /// <summary>The strain of the member's axis at each step. Tension is positive.</summary>
    public Series<double> AxialStrains { get; }
}
