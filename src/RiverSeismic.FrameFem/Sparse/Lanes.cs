using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace RiverSeismic.FrameFem;

/// <summary>How many numbers a kernel handles at once. Every width runs on every processor; only its speed differs.</summary>
internal enum LaneWidth
{
    Portable,
    Vector256,
    Vector512,
}

/// <summary>The arithmetic of one vector width, so that a kernel is written once and compiled for each.</summary>
internal unsafe interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T All(double value);

    /// <summary>a b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Sqrt(T a);

    static abstract bool AnyAbove(T a, T b);

    /// <summary>Lane by lane, <paramref name="then"/> where a is above b and <paramref name="otherwise"/> elsewhere.</summary>
    static abstract T IfAbove(T a, T b, T then, T otherwise);

    static abstract T Gather(double* source, int* indices);
}

internal static class Lanes
{
    /// <summary>The count of the widest lanes, to which arrays are padded.</summary>
    public const int Most = 8;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Kernels skip the unoptimised first compilation, which would otherwise dominate a first run.</summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization;

    public static LaneWidth Fastest =>
        Vector512.IsHardwareAccelerated ? LaneWidth.Vector512 : Fma.IsSupported ? LaneWidth.Vector256 : LaneWidth.Portable;

    public static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    [MethodImpl(Inline)]
    public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Fma.IsSupported ? Fma.MultiplyAdd(a, b, c) : (a * b) + c;
}

/// <summary>The portable lanes: no instruction that is particular to one processor family.</summary>
internal readonly unsafe struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    private readonly Vector128<double> value = value;

    public static int Count => 2;

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.value + b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.value - b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.value * b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.value / b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 All(double value) => new(Vector128.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 MultiplyAdd(Lanes128 a, Lanes128 b, Lanes128 c) => new((a.value * b.value) + c.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.value));

    [MethodImpl(Lanes.Inline)]
    public static bool AnyAbove(Lanes128 a, Lanes128 b) => Vector128.GreaterThanAny(a.value, b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 IfAbove(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(a.value, b.value), then.value, otherwise.value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes128 Gather(double* source, int* indices) =>
        new(Vector128.Create(source[indices[0]], source[indices[1]]));
}

/// <summary>Four lanes, for AVX2.</summary>
internal readonly unsafe struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.value + b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.value - b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.value * b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.value / b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 All(double value) => new(Vector256.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 MultiplyAdd(Lanes256 a, Lanes256 b, Lanes256 c) => new(Lanes.MultiplyAdd(a.value, b.value, c.value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.value));

    [MethodImpl(Lanes.Inline)]
    public static bool AnyAbove(Lanes256 a, Lanes256 b) => Vector256.GreaterThanAny(a.value, b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 IfAbove(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.GreaterThan(a.value, b.value), then.value, otherwise.value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes256 Gather(double* source, int* indices) =>
        new(Vector256.Create(source[indices[0]], source[indices[1]], source[indices[2]], source[indices[3]]));
}

/// <summary>Eight lanes, for AVX-512.</summary>
internal readonly unsafe struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.value + b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.value - b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.value * b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.value / b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 All(double value) => new(Vector512.Create(value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(a.value, b.value, c.value) : (a.value * b.value) + c.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.value));

    [MethodImpl(Lanes.Inline)]
    public static bool AnyAbove(Lanes512 a, Lanes512 b) => Vector512.GreaterThanAny(a.value, b.value);

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 IfAbove(Lanes512 a, Lanes512 b, Lanes512 then, Lanes512 otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(a.value, b.value), then.value, otherwise.value));

    [MethodImpl(Lanes.Inline)]
    public static Lanes512 Gather(double* source, int* indices) =>
        new(Vector512.Create(
            source[indices[0]], source[indices[1]], source[indices[2]], source[indices[3]],
            source[indices[4]], source[indices[5]], source[indices[6]], source[indices[7]]));
}
