namespace RiverSeismic;

/// <summary>A traced quantity. It converts to the quantity by itself, and takes part in further formulas.</summary>
public sealed class Traced<T> : Traced
    where T : struct
{
    // Kept as it was passed in, because UnitsNet's equality depends on the unit.
    private readonly T? original;

    internal Traced(TraceFacts facts, T? original)
        : base(facts) => this.original = original;

    /// <summary>The quantity.</summary>
    /// <exception cref="CalculationException">The formula gave no finite number.</exception>
    public T Value => double.IsFinite(SiValue)
        ? original ?? ((Unit<T>)Unit).Kind.FromSi(SiValue)
        : throw new CalculationException($"{this} is not a finite number: an input is outside the formula's range.");

    /// <summary>The quantity.</summary>
    public static implicit operator T(Traced<T> traced) => traced.Value;

    /// <summary>The same value, shown in another unit.</summary>
    public Traced<T> ShownIn(Unit<T> unit) => new(Facts with { Unit = unit }, original);

    /// <summary>The same given value, with the derived one that it replaces. Reports show the two side by side.</summary>
    public Traced<T> InPlaceOf(Traced<T> derived)
    {
        ArgumentNullException.ThrowIfNull(derived);
        return new Traced<T>(Facts with { DerivedSiValue = double.IsFinite(derived.SiValue) ? derived.SiValue : null }, original);
    }

    /// <inheritdoc cref="InPlaceOf(Traced{T})"/>
    public Traced<T> InPlaceOf(T derived) => InPlaceOf(Input(Symbol, derived));

    /// <summary>The same value with a remark, and the traced values that the remark speaks of.</summary>
    public Traced<T> WithNote(Text note, params Traced[] inputs) =>
        new(Facts with { Note = note, OtherInputs = [.. Facts.OtherInputs, .. inputs] }, original);
}
