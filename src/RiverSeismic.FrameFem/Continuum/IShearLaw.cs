using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>The deviatoric response of one Gauss point in each of several elements. A history starts as zeros.</summary>
internal interface IShearLaw
{
    static abstract int ConstantCount { get; }

    static abstract int HistoryCount { get; }

    /// <summary>The change from the initial stress. No trial history is written, because memory traffic is what a law costs.</summary>
    static abstract Deviator<T> Stress<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
        where T : unmanaged, ILanes<T>;

    /// <summary>Brings the history to a strain that has been accepted.</summary>
    static abstract void Advance<T>(Deviator<T> strain, Pack<T> constants, Pack<T> history)
        where T : unmanaged, ILanes<T>;

    static abstract ShearTangent<T> Tangent<T>(Deviator<T> strain, Pack<T> constants, Pack<T> committed)
        where T : unmanaged, ILanes<T>;
}

/// <summary>
/// A deviator in orthogonal components. As strain they are εx − εy, γxy and (εx + εy)/√3; as stress, what does work on those.
/// Its length is the γ or τ of a simple shear of the same intensity, and an elastic stress is G times the strain.
/// </summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct Deviator<T>(T stretch, T shear, T spread)
    where T : unmanaged, ILanes<T>
{
    public readonly T Stretch = stretch;
    public readonly T Shear = shear;
    public readonly T Spread = spread;

    [MethodImpl(Lanes.Inline)]
    public static Deviator<T> operator +(Deviator<T> a, Deviator<T> b) =>
        new(a.Stretch + b.Stretch, a.Shear + b.Shear, a.Spread + b.Spread);

    [MethodImpl(Lanes.Inline)]
    public static Deviator<T> operator -(Deviator<T> a, Deviator<T> b) =>
        new(a.Stretch - b.Stretch, a.Shear - b.Shear, a.Spread - b.Spread);

    [MethodImpl(Lanes.Inline)]
    public static Deviator<T> operator *(T factor, Deviator<T> a) => new(factor * a.Stretch, factor * a.Shear, factor * a.Spread);

    [MethodImpl(Lanes.Inline)]
    public T Dot(Deviator<T> other) => T.MultiplyAdd(Stretch, other.Stretch, T.MultiplyAdd(Shear, other.Shear, Spread * other.Spread));

    [MethodImpl(Lanes.Inline)]
    public T Square() => Dot(this);
}

/// <summary>The derivative of a deviatoric stress: a symmetric matrix, by rows.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly struct ShearTangent<T>(Deviator<T> first, Deviator<T> second, Deviator<T> third)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Adds a modulus in every direction, less <paramref name="loss"/> × n nᵀ.</summary>
    [MethodImpl(Lanes.Inline)]
    public ShearTangent<T> Plus(T modulus, T loss, Deviator<T> n) => new(
        first + new Deviator<T>(modulus, default, default) - (loss * n.Stretch * n),
        second + new Deviator<T>(default, modulus, default) - (loss * n.Shear * n),
        third + new Deviator<T>(default, default, modulus) - (loss * n.Spread * n));

    [MethodImpl(Lanes.Inline)]
    public Deviator<T> Times(Deviator<T> strain) => new(first.Dot(strain), second.Dot(strain), third.Dot(strain));
}

/// <summary>Numbered fields of neighbouring elements. A field holds <see cref="Lanes.Most"/> elements, whatever the vector width.</summary>
[method: MethodImpl(Lanes.Inline)]
internal readonly unsafe struct Pack<T>(double* start)
    where T : unmanaged, ILanes<T>
{
    public ref T this[int field]
    {
        [MethodImpl(Lanes.Inline)]
        get => ref *(T*)(start + (field * Lanes.Most));
    }

    /// <summary>The field in the first of the elements.</summary>
    [MethodImpl(Lanes.Inline)]
    public double First(int field) => start[field * Lanes.Most];

    [MethodImpl(Lanes.Inline)]
    public Pack<T> From(int field) => new(start + (field * Lanes.Most));

    [MethodImpl(Lanes.Inline)]
    public Deviator<T> Deviator(int field) => new(this[field], this[field + 1], this[field + 2]);

    [MethodImpl(Lanes.Inline)]
    public void Set(int field, Deviator<T> value)
    {
        this[field] = value.Stretch;
        this[field + 1] = value.Shear;
        this[field + 2] = value.Spread;
    }
}
