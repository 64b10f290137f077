using System.Collections;

namespace RiverSeismic.Ground;

/// <summary>What was read from a soil table, with what the reader passed over.</summary>
public sealed class SoilRows<T> : IReadOnlyList<T>
{
    private readonly List<T> rows;

    internal SoilRows(List<T> rows, IEnumerable<Warning> warnings)
    {
        this.rows = rows;
        Warnings = [.. warnings];
    }

    /// <summary>The columns that were not understood, and the soil names that needed a choice.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <inheritdoc/>
    public int Count => rows.Count;

    /// <inheritdoc/>
    public T this[int index] => rows[index];

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
