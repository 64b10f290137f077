using System.Runtime.CompilerServices;

namespace RiverSeismic.Sections;

/// <summary>The portable path, which also finishes what is left over after the last whole vector.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct OneLane(double value) : ILanes<OneLane>
{
    private readonly double value = value;

    public static int Count => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane operator +(OneLane left, OneLane right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane operator -(OneLane left, OneLane right) => new(left.value - right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane operator *(OneLane left, OneLane right) => new(left.value * right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane operator /(OneLane left, OneLane right) => new(left.value / right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane All(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane Load(ref readonly double first, int index) => new(Unsafe.Add(ref Unsafe.AsRef(in first), index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OneLane IfLess(OneLane left, OneLane right, OneLane then, OneLane otherwise) =>
        new(left.value < right.value ? then.value : otherwise.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AllLess(OneLane left, OneLane right) => left.value < right.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref double first, int index) => Unsafe.Add(ref first, index) = value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => value;
}
