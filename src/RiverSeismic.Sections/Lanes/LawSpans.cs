using System.Runtime.CompilerServices;

namespace RiverSeismic.Sections;

/// <summary>The buffers of a batch update. Their lengths are checked here once, because the kernels do not check bounds.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct LawSpans(
    int stateSize,
    ReadOnlySpan<double> strains,
    ReadOnlySpan<double> committed,
    Span<double> trial,
    Span<double> stresses,
    Span<double> tangents)
{
    public readonly ReadOnlySpan<double> Strains = strains;
    public readonly ReadOnlySpan<double> Committed = committed[..checked(stateSize * strains.Length)];
    public readonly Span<double> Trial = trial[..(stateSize * strains.Length)];
    public readonly Span<double> Stresses = stresses[..strains.Length];
    public readonly Span<double> Tangents = tangents[..strains.Length];
}
