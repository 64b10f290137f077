using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RiverSeismic.Sections;

/// <summary>The arithmetic of a law whose history is one number, written once for every vector width.</summary>
internal interface ILawKernel
{
    T Stress<T>(T strain, T committed, out T trial, out T tangent)
        where T : struct, ILanes<T>;
}

/// <summary>Runs an <see cref="ILawKernel"/> on one point or on many.</summary>
internal static class LawBatch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LawResponse One<TKernel>(in TKernel kernel, double strain, ReadOnlySpan<double> committed, Span<double> trial)
        where TKernel : struct, ILawKernel
    {
        OneLane stress = kernel.Stress(new OneLane(strain), new OneLane(committed[0]), out OneLane state, out OneLane tangent);
        trial[0] = state.Sum();
        return new LawResponse(stress.Sum(), tangent.Sum());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Many<TKernel>(in TKernel kernel, in LawSpans spans, int widest)
        where TKernel : struct, ILawKernel
    {
        int count = spans.Strains.Length;
        (int end512, int end256) = LaneLoop.Split(count, widest);
        if (end512 > 0)
        {
            Run<TKernel, Lanes512>(kernel, spans, 0, end512);
        }

        if (end256 > end512)
        {
            Run<TKernel, Lanes256>(kernel, spans, end512, end256);
        }

        if (count > end256)
        {
            Run<TKernel, OneLane>(kernel, spans, end256, count);
        }
    }

    // Inlined into its caller, the loop would run out of the budget to inline its own arithmetic.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Run<TKernel, T>(in TKernel kernel, in LawSpans spans, int start, int end)
        where TKernel : struct, ILawKernel
        where T : struct, ILanes<T>
    {
        ref double strains = ref MemoryMarshal.GetReference(spans.Strains);
        ref double committed = ref MemoryMarshal.GetReference(spans.Committed);
        ref double trial = ref MemoryMarshal.GetReference(spans.Trial);
        ref double stresses = ref MemoryMarshal.GetReference(spans.Stresses);
        ref double tangents = ref MemoryMarshal.GetReference(spans.Tangents);
        TKernel local = kernel;
        for (int i = start; i < end; i += T.Count)
        {
            local.Stress(T.Load(in strains, i), T.Load(in committed, i), out T state, out T tangent).Store(ref stresses, i);
            state.Store(ref trial, i);
            tangent.Store(ref tangents, i);
        }
    }
}
