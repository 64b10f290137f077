using BenchmarkDotNet.Attributes;

namespace RiverSeismic.Benchmarks;

/// <summary>A fixed piece of work that uses none of the SDK. Times are kept as multiples of it, so never change it.</summary>
public class Calibration
{
    private const int Size = 1 << 16;

    private readonly double[] values = [.. Enumerable.Range(0, Size).Select(i => 1 + (i % 97 / 97.0))];
    private readonly int[] places = [.. Enumerable.Range(0, Size).Select(i => (int)(i * 40503L % Size))];

    /// <summary>Arithmetic and scattered reads, as in an element loop.</summary>
    [Benchmark]
    public double Loop()
    {
        double products = 0;
        double roots = 0;
        for (int i = 0; i < Size; i++)
        {
            products += values[i] * values[places[i]];
            roots += Math.Sqrt(values[i]);
        }

        return products + roots;
    }
}
