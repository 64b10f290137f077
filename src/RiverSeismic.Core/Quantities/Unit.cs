namespace RiverSeismic;

/// <summary>A unit for showing values. <see cref="Units"/> lists them all.</summary>
public abstract class Unit
{
    private protected Unit(string symbol, double siFactor, Dimension dimension)
    {
        Symbol = symbol;
        SiFactor = siFactor;
        Dimension = dimension;
    }

    /// <summary>The symbol, such as <c>kN·m</c>. It is empty for a pure number.</summary>
    public string Symbol { get; }

    /// <summary>The size of the unit in coherent SI units: 1000 for kN.</summary>
    public double SiFactor { get; }

    internal Dimension Dimension { get; }

    /// <summary>The name of the quantity, which tells apart units that share a symbol.</summary>
    internal abstract string Quantity { get; }

    /// <summary>The symbol.</summary>
    public override string ToString() => Symbol;

    internal abstract Traced Trace(TraceFacts facts);

    internal string Format(double siValue)
    {
        string number = Numbers.Format(siValue / SiFactor);
        return Symbol is "" or "°" ? number + Symbol : number + " " + Symbol;
    }
}

/// <summary>A unit of the quantity <typeparamref name="T"/>.</summary>
public sealed class Unit<T> : Unit
    where T : struct
{
    internal Unit(string symbol, double siFactor)
        : base(symbol, siFactor, QuantityKinds.Of<T>().Dimension)
    {
    }

    internal QuantityKind<T> Kind { get; } = QuantityKinds.Of<T>();

    internal override string Quantity => typeof(T) == typeof(double) ? "Number" : typeof(T).Name;

    /// <summary>How many of this unit the quantity is.</summary>
    public double NumberOf(T quantity) => Kind.ToSi(quantity) / SiFactor;

    internal override Traced Trace(TraceFacts facts) => new Traced<T>(facts, null);
}
