using System.Numerics;
using System.Runtime.InteropServices;

namespace RiverSeismic.FrameFem;

/// <summary>Vectorised operations on whole vectors. The first vector sets the length.</summary>
internal static class DenseVector
{
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ReadOnlySpan<Vector<double>> xs = Packed(x);
        ReadOnlySpan<Vector<double>> ys = Packed(y)[..xs.Length];
        Vector<double> even = Vector<double>.Zero;
        Vector<double> odd = Vector<double>.Zero;
        int k = 0;
        for (; k < xs.Length - 1; k += 2)
        {
            even += xs[k] * ys[k];
            odd += xs[k + 1] * ys[k + 1];
        }

        double sum = Vector.Sum(even + odd);
        for (int i = k * Vector<double>.Count; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    public static double Norm(ReadOnlySpan<double> x) => Math.Sqrt(Dot(x, x));

    /// <summary>Sets y = y + a x.</summary>
    public static void AddScaled(double a, ReadOnlySpan<double> x, Span<double> y) => Combine(a, x, 1, y, y);

    /// <summary>Sets x = a x.</summary>
    public static void Scale(double a, Span<double> x) => Combine(a, x, 0, x, x);

    /// <summary>Sets result = a x + b y. The result may be x or y.</summary>
    public static void Combine(double a, ReadOnlySpan<double> x, double b, ReadOnlySpan<double> y, Span<double> result)
    {
        ReadOnlySpan<Vector<double>> xs = Packed(x);
        ReadOnlySpan<Vector<double>> ys = Packed(y)[..xs.Length];
        Span<Vector<double>> results = MemoryMarshal.Cast<double, Vector<double>>(result)[..xs.Length];
        var first = new Vector<double>(a);
        var second = new Vector<double>(b);
        for (int k = 0; k < xs.Length; k++)
        {
            results[k] = (first * xs[k]) + (second * ys[k]);
        }

        for (int i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            result[i] = (a * x[i]) + (b * y[i]);
        }
    }

    /// <summary>Multiplies term by term. The result may be x or y.</summary>
    public static void Multiply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> result)
    {
        ReadOnlySpan<Vector<double>> xs = Packed(x);
        ReadOnlySpan<Vector<double>> ys = Packed(y)[..xs.Length];
        Span<Vector<double>> results = MemoryMarshal.Cast<double, Vector<double>>(result)[..xs.Length];
        for (int k = 0; k < xs.Length; k++)
        {
            results[k] = xs[k] * ys[k];
        }

        for (int i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            result[i] = x[i] * y[i];
        }
    }

    private static ReadOnlySpan<Vector<double>> Packed(ReadOnlySpan<double> x) => MemoryMarshal.Cast<double, Vector<double>>(x);
}
