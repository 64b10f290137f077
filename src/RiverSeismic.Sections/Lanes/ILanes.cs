namespace RiverSeismic.Sections;

/// <summary>
/// One or more doubles worked on together, so that a kernel is written once for every vector width.
/// Nothing is fused, so each width gives the same bits.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T All(double value);

    /// <summary>Reads without a bounds check.</summary>
    static abstract T Load(ref readonly double first, int index);

    /// <summary>In each lane, <c>left &lt; right ? then : otherwise</c>.</summary>
    static abstract T IfLess(T left, T right, T then, T otherwise);

    /// <summary>Whether <c>left &lt; right</c> in every lane.</summary>
    static abstract bool AllLess(T left, T right);

    /// <summary>Writes without a bounds check.</summary>
    void Store(ref double first, int index);

    double Sum();
}
