using System.Collections;

namespace RiverSeismic;

/// <summary>Creates <see cref="Series{T}"/>. Every method copies its values.</summary>
public static class Series
{
    /// <summary>A series from numbers in the given unit.</summary>
    public static Series<T> From<T>(ReadOnlySpan<double> numbers, Unit<T> unit)
        where T : struct
    {
        var siValues = new double[numbers.Length];
        for (int i = 0; i < siValues.Length; i++)
        {
            siValues[i] = numbers[i] * unit.SiFactor;
        }

        return new Series<T>(siValues);
    }

    /// <summary>A series from numbers in coherent SI units (m, kg, s, N, Pa, rad).</summary>
    public static Series<T> FromSi<T>(ReadOnlySpan<double> siValues)
        where T : struct => new(siValues.ToArray());
}

/// <summary>A long, immutable run of one quantity, such as a time history, stored as plain doubles.</summary>
public sealed class Series<T> : IReadOnlyList<T>
    where T : struct
{
    private readonly double[] siValues;
    private readonly QuantityKind<T> kind = Units.Usual<T>().Kind;

    internal Series(double[] siValues)
    {
        int bad = Array.FindIndex(siValues, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new InvalidInputException($"Value {bad + 1} of a series of {typeof(T).Name} is not a finite number.");
        }

        this.siValues = siValues;
    }

    /// <inheritdoc/>
    public int Count => siValues.Length;

    /// <summary>The values in coherent SI units, without a copy.</summary>
    public ReadOnlySpan<double> SiValues => siValues;

    /// <summary>The largest absolute value, or zero if the series is empty.</summary>
    public T Peak => kind.FromSi(siValues.Select(Math.Abs).DefaultIfEmpty().Max());

    /// <inheritdoc/>
    public T this[int index] => kind.FromSi(siValues[index]);

    /// <summary>A copy of the values as numbers in the given unit.</summary>
    public double[] ToArray(Unit<T> unit) => Array.ConvertAll(siValues, value => value / unit.SiFactor);

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => siValues.Select(kind.FromSi).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
