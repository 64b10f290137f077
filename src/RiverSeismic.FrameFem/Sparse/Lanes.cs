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

    /// <summary>Reads the number at each index into <paramref name="x"/>, and the one after it into <paramref name="y"/>.</summary>
    static abstract void GatherPairs(double* source, int* indices, out T x, out T y);

    /// <summary>Adds to the pair of numbers at each index. An index may occur more than once.</summary>
    static abstract void AddPairs(double* target, int* indices, T x, T y);
}

internal static unsafe class Lanes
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

    [MethodImpl(Inline)]
    public static Vector256<double> LoadPairs(double* lower, double* upper) =>
        Vector128.Load(lower).ToVector256Unsafe().WithUpper(Vector128.Load(upper));

    [MethodImpl(Inline)]
    public static void AddPair(double* target, Vector128<double> pair) => (Vector128.Load(target) + pair).Store(target);

    [MethodImpl(Inline)]
    public static void AddPairs(double* lower, double* upper, Vector256<double> pairs)
    {
        AddPair(lower, pairs.GetLower());
        AddPair(upper, pairs.GetUpper());
    }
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
    public static void GatherPairs(double* source, int* indices, out Lanes128 x, out Lanes128 y)
    {
        double* first = source + indices[0];
        double* second = source + indices[1];
        x = new(Vector128.Create(first[0], second[0]));
        y = new(Vector128.Create(first[1], second[1]));
    }

    [MethodImpl(Lanes.Inline)]
    public static void AddPairs(double* target, int* indices, Lanes128 x, Lanes128 y)
    {
        Lanes.AddPair(target + indices[0], Vector128.Create(x.value[0], y.value[0]));
        Lanes.AddPair(target + indices[1], Vector128.Create(x.value[1], y.value[1]));
    }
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

    [MethodImpl(Lanes.Inline)]
    public static void GatherPairs(double* source, int* indices, out Lanes256 x, out Lanes256 y)
    {
        Vector256<double> even = Lanes.LoadPairs(source + indices[0], source + indices[2]);
        Vector256<double> odd = Lanes.LoadPairs(source + indices[1], source + indices[3]);
        x = new(Firsts(even, odd));
        y = new(Seconds(even, odd));
    }

    [MethodImpl(Lanes.Inline)]
    public static void AddPairs(double* target, int* indices, Lanes256 x, Lanes256 y)
    {
        Lanes.AddPairs(target + indices[0], target + indices[2], Firsts(x.value, y.value));
        Lanes.AddPairs(target + indices[1], target + indices[3], Seconds(x.value, y.value));
    }

    [MethodImpl(Lanes.Inline)]
    internal static Vector256<double> Firsts(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackLow(a, b) : Vector256.Create(a[0], b[0], a[2], b[2]);

    [MethodImpl(Lanes.Inline)]
    internal static Vector256<double> Seconds(Vector256<double> a, Vector256<double> b) =>
        Avx.IsSupported ? Avx.UnpackHigh(a, b) : Vector256.Create(a[1], b[1], a[3], b[3]);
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
    public static void GatherPairs(double* source, int* indices, out Lanes512 x, out Lanes512 y)
    {
        Vector512<double> even = Lanes.LoadPairs(source + indices[0], source + indices[2]).ToVector512Unsafe()
            .WithUpper(Lanes.LoadPairs(source + indices[4], source + indices[6]));
        Vector512<double> odd = Lanes.LoadPairs(source + indices[1], source + indices[3]).ToVector512Unsafe()
            .WithUpper(Lanes.LoadPairs(source + indices[5], source + indices[7]));
        x = new(Firsts(even, odd));
        y = new(Seconds(even, odd));
    }

    [MethodImpl(Lanes.Inline)]
    public static void AddPairs(double* target, int* indices, Lanes512 x, Lanes512 y)
    {
        Vector512<double> even = Firsts(x.value, y.value);
        Vector512<double> odd = Seconds(x.value, y.value);
        Lanes.AddPairs(target + indices[0], target + indices[2], even.GetLower());
        Lanes.AddPairs(target + indices[4], target + indices[6], even.GetUpper());
        Lanes.AddPairs(target + indices[1], target + indices[3], odd.GetLower());
        Lanes.AddPairs(target + indices[5], target + indices[7], odd.GetUpper());
    }

    [MethodImpl(Lanes.Inline)]
    private static Vector512<double> Firsts(Vector512<double> a, Vector512<double> b) => Avx512F.IsSupported
        ? Avx512F.UnpackLow(a, b)
        : Vector512.Create(Lanes256.Firsts(a.GetLower(), b.GetLower()), Lanes256.Firsts(a.GetUpper(), b.GetUpper()));

    [MethodImpl(Lanes.Inline)]
    private static Vector512<double> Seconds(Vector512<double> a, Vector512<double> b) => Avx512F.IsSupported
        ? Avx512F.UnpackHigh(a, b)
        : Vector512.Create(Lanes256.Seconds(a.GetLower(), b.GetLower()), Lanes256.Seconds(a.GetUpper(), b.GetUpper()));
}
