using MathNet.Numerics;

namespace RiverSeismic.Spectra;

/// <summary>Lanczos interpolation. Going to a longer step widens the kernel, which removes what the new step cannot carry.</summary>
internal static class Resampling
{
    private const int Lobes = 16;

    /// <param name="values">The samples.</param>
    /// <param name="stride">The new step over the old one.</param>
    /// <param name="count">The number of new samples.</param>
    public static double[] Apply(ReadOnlySpan<double> values, double stride, int count)
    {
        double width = Math.Max(1, stride);
        var result = new double[count];
        for (int i = 0; i < count; i++)
        {
            double centre = i * stride;
            double sum = 0;
            double weights = 0;
            for (int k = (int)Math.Ceiling(centre - (Lobes * width)); k <= centre + (Lobes * width); k++)
            {
                double distance = (k - centre) / width;
                double weight = Trig.Sinc(distance) * Trig.Sinc(distance / Lobes);
                sum += weight * values[Math.Clamp(k, 0, values.Length - 1)];
                weights += weight;
            }

            result[i] = sum / weights;
        }

        return result;
    }
}
