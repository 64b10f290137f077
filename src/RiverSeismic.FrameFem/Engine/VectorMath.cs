using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RiverSeismic.FrameFem;

/// <summary>Operations on whole vectors. The first argument sets the length.</summary>
internal static class VectorMath
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> right = MemoryMarshal.Cast<double, Vector<double>>(b[..a.Length]);
        Vector<double> even = default, odd = default;
        int pack = 0;
        for (; pack + 1 < left.Length; pack += 2)
        {
            even += left[pack] * right[pack];
            odd += left[pack + 1] * right[pack + 1];
        }

        double sum = Vector.Sum(even + odd);
        for (int i = pack * Vector<double>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    /// <summary>Writes a + factor × b. The result may be either of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Combine(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b, Span<double> result)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> right = MemoryMarshal.Cast<double, Vector<double>>(b[..a.Length]);
        Span<Vector<double>> sum = MemoryMarshal.Cast<double, Vector<double>>(result[..a.Length]);
        for (int pack = 0; pack < left.Length; pack++)
        {
            sum[pack] = left[pack] + factor * right[pack];
        }

        for (int i = left.Length * Vector<double>.Count; i < a.Length; i++)
        {
            result[i] = a[i] + factor * b[i];
        }
    }

    public static void AddScaled(Span<double> a, double factor, ReadOnlySpan<double> b) => Combine(a, factor, b, a);

    public static void Scale(Span<double> a, double factor) => Scale(a, factor, a);

    /// <summary>Writes factor × a. The result may be a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(ReadOnlySpan<double> a, double factor, Span<double> result)
    {
        ReadOnlySpan<Vector<double>> packs = MemoryMarshal.Cast<double, Vector<double>>(a);
        Span<Vector<double>> product = MemoryMarshal.Cast<double, Vector<double>>(result[..a.Length]);
        for (int pack = 0; pack < packs.Length; pack++)
        {
            product[pack] = packs[pack] * factor;
        }

        for (int i = packs.Length * Vector<double>.Count; i < a.Length; i++)
        {
            result[i] = a[i] * factor;
        }
    }

    /// <summary>Multiplies term by term. The result may be either of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        ReadOnlySpan<Vector<double>> left = MemoryMarshal.Cast<double, Vector<double>>(a);
        ReadOnlySpan<Vector<double>> right = MemoryMarshal.Cast<double, Vector<double>>(b[..a.Length]);
        Span<Vector<double>> product = MemoryMarshal.Cast<double, Vector<double>>(result[..a.Length]);
        for (int pack = 0; pack < left.Length; pack++)
        {
            product[pack] = left[pack] * right[pack];
        }

        for (int i = left.Length * Vector<double>.Count; i < a.Length; i++)
        {
            result[i] = a[i] * b[i];
        }
    }
}
