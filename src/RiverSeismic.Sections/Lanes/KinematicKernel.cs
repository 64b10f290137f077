using System.Runtime.CompilerServices;

namespace RiverSeismic.Sections;

/// <summary>An elastic trial stress held between two parallel lines. The state is the plastic strain.</summary>
internal readonly struct KinematicKernel(double stiffness, double hardening, double lowerIntercept, double upperIntercept) : ILawKernel
{
    private readonly double flexibility = 1 / stiffness;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Stress<T>(T strain, T committed, out T trial, out T tangent)
        where T : struct, ILanes<T>
    {
        T elastic = T.All(stiffness) * (strain - committed);
        T centre = T.All(hardening) * strain;
        T lower = centre + T.All(lowerIntercept);
        T upper = centre + T.All(upperIntercept);
        T stress = T.IfLess(elastic, lower, lower, T.IfLess(upper, elastic, upper, elastic));
        tangent = T.IfLess(elastic, lower, T.All(hardening), T.IfLess(upper, elastic, T.All(hardening), T.All(stiffness)));
        trial = committed + ((elastic - stress) * T.All(flexibility));
        return stress;
    }
}
