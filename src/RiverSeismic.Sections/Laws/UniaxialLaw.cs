namespace RiverSeismic.Sections;

/// <summary>
/// A relation with history between one deformation and one force (履歴則): stress and strain of a fibre, force and displacement of a
/// spring, moment and rotation of a hinge, or moment and curvature of a member. Derive from it to add a law of your own.
/// </summary>
/// <remarks>
/// Values are plain numbers in coherent SI units (N, m, Pa, rad), and tension is positive. A law is immutable and may serve any
/// number of points on any number of threads. The history of each point is <see cref="StateSize"/> numbers that the caller owns,
/// all zero before the first load. An update reads the last converged state and writes a trial state; the caller accepts a step by
/// copying or swapping the two. An update should not allocate.
/// </remarks>
public abstract class UniaxialLaw
{
    /// <summary>How many numbers hold the history of one point.</summary>
    public abstract int StateSize { get; }

    /// <summary>The slope before the first load; the larger one where the two signs differ.</summary>
    public abstract double InitialTangent { get; }

    /// <summary>
    /// The points that define the curve of first loading, by ascending strain and without the origin, so that an analysis can stop
    /// exactly at cracking, yield or the ultimate point. Empty for a smooth law.
    /// </summary>
    public virtual IReadOnlyList<LawPoint> Corners => [];

    /// <summary>The response of one point at a total strain, reached in one step from the committed state.</summary>
    /// <param name="strain">The total strain, displacement, rotation or curvature.</param>
    /// <param name="committed">The last converged state.</param>
    /// <param name="trial">Receives the whole new state. It must not overlap <paramref name="committed"/>.</param>
    public abstract LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial);

    /// <summary>Updates many points at once. Override it only for speed.</summary>
    /// <remarks>
    /// The states hold <see cref="StateSize"/> numbers for each point, in an order that is the law's own affair: always pass the same
    /// points together, and do not hand a part of a batch's state to <see cref="Update"/>.
    /// </remarks>
    public virtual void UpdateBatch(
        ReadOnlySpan<double> strains, ReadOnlySpan<double> committed, Span<double> trial, Span<double> stresses, Span<double> tangents)
    {
        int size = StateSize;
        for (int i = 0; i < strains.Length; i++)
        {
            LawResponse response = Update(strains[i], committed.Slice(i * size, size), trial.Slice(i * size, size));
            stresses[i] = response.Stress;
            tangents[i] = response.Tangent;
        }
    }

    /// <summary>The response on first loading (骨格曲線).</summary>
    public LawResponse Backbone(double strain)
    {
        const int MostOnStack = 256;
        int size = StateSize;
        Span<double> states = size <= MostOnStack ? stackalloc double[2 * size] : new double[2 * size];
        return Update(strain, states[..size], states[size..]);
    }
}
