namespace RiverSeismic;

/// <summary>All that a traced value knows. It is a record so that a changed copy is one expression.</summary>
internal sealed record TraceFacts(string Symbol, double SiValue, Unit Unit, Origin Origin, Text? Title)
{
    public Citation? Citation { get; init; }

    public Text? Note { get; init; }

    public Term? Expression { get; init; }

    public double? DerivedSiValue { get; init; }

    /// <summary>Inputs that stand in no expression: those of an analysis, or those that chose a branch.</summary>
    public IReadOnlyList<Traced> OtherInputs { get; init; } = [];

    public static TraceFacts Of<T>(string symbol, T value, Origin origin, Text? title)
        where T : struct
    {
        Unit<T> unit = Units.For(value);
        return new TraceFacts(symbol, unit.Kind.ToSi(value), unit, origin, title);
    }
}
