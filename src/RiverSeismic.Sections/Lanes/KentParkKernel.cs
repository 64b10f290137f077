using System.Runtime.CompilerServices;

namespace RiverSeismic.Sections;

/// <summary>Works in compressive strain over the peak strain, and stress over the strength. The state is the largest such strain.</summary>
internal readonly struct KentParkKernel(double strength, double peakStrain, double residualStrength, double residualStrain) : ILawKernel
{
    private readonly double toRatio = -1 / peakStrain;
    private readonly double toStress = -strength;
    private readonly double toTangent = strength / peakStrain;
    private readonly double lastRatio = residualStrain / peakStrain;
    private readonly double fall = ((residualStrength / strength) - 1) / ((residualStrain / peakStrain) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Stress<T>(T strain, T committed, out T trial, out T tangent)
        where T : struct, ILanes<T>
    {
        T zero = default;
        T one = T.All(1);
        T two = T.All(2);
        T ratio = strain * T.All(toRatio);

        // Most of a bent section is in tension, and neighbouring fibres are so together.
        if (T.AllLess(ratio, zero))
        {
            trial = committed;
            tangent = zero;
            return zero;
        }

        T largest = T.IfLess(ratio, committed, committed, ratio);
        T capped = T.IfLess(T.All(lastRatio), largest, T.All(lastRatio), largest);
        T envelope = T.IfLess(capped, one, capped * (two - capped), one + (T.All(fall) * (capped - one)));
        T envelopeSlope = T.IfLess(capped, one, two - capped - capped, T.IfLess(largest, T.All(lastRatio), T.All(fall), zero));

        T plastic = T.IfLess(capped, two, capped * ((T.All(0.145) * capped) + T.All(0.13)), (T.All(0.707) * (capped - two)) + T.All(0.834));
        T recovery = largest - plastic;
        T unloadingSlope = T.IfLess(envelope, two * recovery, envelope / recovery, two);
        T stress = envelope - (unloadingSlope * (largest - ratio));

        trial = largest;
        tangent = T.IfLess(ratio, committed, T.IfLess(stress, zero, zero, unloadingSlope), envelopeSlope) * T.All(toTangent);
        return T.IfLess(stress, zero, zero, stress) * T.All(toStress);
    }
}
