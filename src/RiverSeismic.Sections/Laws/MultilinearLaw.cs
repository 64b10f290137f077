using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RiverSeismic.Sections;

/// <summary>
/// A piecewise linear law through the origin, which may differ between the signs (非対称マルチリニア).
/// The last slope continues beyond the last point. It unloads by Masing's rule, unless it <see cref="Retraces"/>.
/// </summary>
/// <remarks>Each corner is an elastic-perfectly plastic spring, in parallel with the others and with the last slope.</remarks>
public sealed class MultilinearLaw : UniaxialLaw
{
    private readonly Slider[] sliders;
    private readonly double lastPositiveSlope;
    private readonly double lastNegativeSlope;

    /// <summary>Creates the law.</summary>
    /// <param name="positive">The points of the positive side by rising strain, without the origin.</param>
    /// <param name="negative">The points of the negative side, as magnitudes; null for a symmetric law.</param>
    public MultilinearLaw(IEnumerable<LawPoint> positive, IEnumerable<LawPoint>? negative = null)
    {
        var faults = new InputFaults("Multilinear law");
        (Skeleton up, Skeleton down) = Skeleton.Pair(faults, positive, negative);
        faults.ThrowIfAny();

        sliders = new Slider[Math.Max(up.Points.Length, down.Points.Length) - 1];
        for (int i = 0; i < sliders.Length; i++)
        {
            sliders[i] = new Slider(-Reach(down, i), Reach(up, i), SlopeLost(down, i), SlopeLost(up, i));
        }

        lastPositiveSlope = up.Slopes[^1];
        lastNegativeSlope = down.Slopes[^1];
        InitialTangent = Math.Max(up.Slopes[0], down.Slopes[0]);
        Corners = [.. Skeleton.Corners(up, down)];
    }

    /// <summary>Whether unloading goes back along the loading curve (非線形弾性), so that the law has no history.</summary>
    public bool Retraces { get; init; }

    /// <inheritdoc/>
    public override int StateSize => Retraces ? 0 : sliders.Length;

    /// <inheritdoc/>
    public override double InitialTangent { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<LawPoint> Corners { get; }

    /// <inheritdoc/>
    public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial)
    {
        double stress = 0;
        double tangent = 0;
        Run<OneLane>(new LawSpans(StateSize, new(in strain), committed, trial, new(ref stress), new(ref tangent)), 0, 1);
        return new LawResponse(stress, tangent);
    }

    /// <inheritdoc/>
    public override void UpdateBatch(
        ReadOnlySpan<double> strains, ReadOnlySpan<double> committed, Span<double> trial, Span<double> stresses, Span<double> tangents) =>
        UpdateBatch(new LawSpans(StateSize, strains, committed, trial, stresses, tangents), LaneLoop.Widest);

    internal void UpdateBatch(in LawSpans spans, int widest)
    {
        (int end512, int end256) = LaneLoop.Split(spans.Strains.Length, widest);
        Run<Lanes512>(spans, 0, end512);
        Run<Lanes256>(spans, end512, end256);
        Run<OneLane>(spans, end256, spans.Strains.Length);
    }

    private static double Reach(Skeleton side, int corner) => side.Points[Math.Min(corner, side.Points.Length - 1)].Strain;

    private static double SlopeLost(Skeleton side, int corner) =>
        corner + 1 < side.Slopes.Length ? side.Slopes[corner] - side.Slopes[corner + 1] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Run<T>(in LawSpans spans, int start, int end)
        where T : struct, ILanes<T>
    {
        T zero = default;
        int count = spans.Strains.Length;
        bool remembers = !Retraces;
        for (int i = start; i < end; i += T.Count)
        {
            T strain = T.Load(in MemoryMarshal.GetReference(spans.Strains), i);
            T tangent = T.IfLess(strain, zero, T.All(lastNegativeSlope), T.All(lastPositiveSlope));
            T stress = tangent * strain;
            int at = i;
            foreach (ref readonly Slider slider in sliders.AsSpan())
            {
                T slip = remembers ? T.Load(in MemoryMarshal.GetReference(spans.Committed), at) : zero;
                T stretch = strain - slip;
                T least = T.All(slider.Least);
                T most = T.All(slider.Most);
                T held = T.IfLess(stretch, least, least, T.IfLess(most, stretch, most, stretch));
                T slope = T.IfLess(stretch, zero, T.All(slider.NegativeSlope), T.All(slider.PositiveSlope));
                stress += slope * held;
                tangent += T.IfLess(stretch, least, zero, T.IfLess(most, stretch, zero, slope));
                if (remembers)
                {
                    (slip + (stretch - held)).Store(ref MemoryMarshal.GetReference(spans.Trial), at);
                }

                at += count;
            }

            stress.Store(ref MemoryMarshal.GetReference(spans.Stresses), i);
            tangent.Store(ref MemoryMarshal.GetReference(spans.Tangents), i);
        }
    }

    private readonly record struct Slider(double Least, double Most, double NegativeSlope, double PositiveSlope);
}
