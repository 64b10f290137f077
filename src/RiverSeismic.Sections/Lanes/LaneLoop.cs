using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RiverSeismic.Sections;

internal static class LaneLoop
{
    /// <summary>The most lanes that this processor runs at full speed.</summary>
    public static int Widest => Vector512.IsHardwareAccelerated ? Lanes512.Count : Vector256.IsHardwareAccelerated ? Lanes256.Count : 1;

    /// <summary>Where the 512-bit part and the 256-bit part of a run of points end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int End512, int End256) Split(int count, int widest) =>
        (widest >= Lanes512.Count ? count & -Lanes512.Count : 0, widest >= Lanes256.Count ? count & -Lanes256.Count : 0);
}
