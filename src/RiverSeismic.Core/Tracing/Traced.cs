namespace RiverSeismic;

/// <summary>A named value that knows its formula, its citation and its inputs. See <see cref="Traced{T}"/>.</summary>
/// <remarks>In a symbol, <c>_</c> starts the subscript: <c>k_hc</c>, <c>σ_ck</c>.</remarks>
public class Traced : Term
{
    internal Traced(TraceFacts facts)
        : base(Operation.Symbol, facts.SiValue, facts.Unit.Dimension, [], null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(facts.Symbol, "symbol");
        Facts = facts;
    }

    /// <summary>The symbol.</summary>
    public string Symbol => Facts.Symbol;

    /// <summary>What the value is, in words.</summary>
    public Text? Title => Facts.Title;

    /// <summary>The unit in which the value is shown.</summary>
    public override Unit Unit => Facts.Unit;

    /// <summary>How the value came to be.</summary>
    public Origin Origin => Facts.Origin;

    /// <summary>The source of a constant, formula or method.</summary>
    public Citation? Citation => Facts.Citation;

    /// <summary>A remark, such as the condition that chose this branch of a formula.</summary>
    public Text? Note => Facts.Note;

    /// <summary>For a given value, what the SDK would have used instead, in SI units. It is null where nothing could be derived.</summary>
    public double? DerivedSiValue => Facts.DerivedSiValue;

    /// <summary>The formula, if there is one.</summary>
    public Term? Expression => Facts.Expression;

    /// <summary>The traced values that this one rests on directly.</summary>
    public IReadOnlyList<Traced> Inputs => [.. SymbolsIn(Expression).Concat(Facts.OtherInputs).Distinct()];

    internal TraceFacts Facts { get; }

    /// <summary>A value from the user's description.</summary>
    public static Traced<T> Input<T>(string symbol, T value, Text? title = null)
        where T : struct => new(TraceFacts.Of(symbol, value, Origin.Input, title), value);

    /// <summary>A value that the user supplies in place of a derived one. Reports list these.</summary>
    public static Traced<T> Given<T>(string symbol, T value, Text? title = null)
        where T : struct => new(TraceFacts.Of(symbol, value, Origin.Given, title), value);

    /// <summary>A constant with its source.</summary>
    public static Traced<T> Constant<T>(string symbol, T value, Citation citation, Text? title = null)
        where T : struct => new(TraceFacts.Of(symbol, value, Origin.Constant, title) with { Citation = citation }, value);

    /// <summary>The result of an analysis or a table, with the traced values that went into it.</summary>
    public static Traced<T> Computed<T>(string symbol, T value, Citation citation, Text? title = null, params Traced[] inputs)
        where T : struct =>
        new(TraceFacts.Of(symbol, value, Origin.Computed, title) with { Citation = citation, OtherInputs = [.. inputs] }, value);

    /// <summary>The result of a formula. The expression must have the dimension of <paramref name="unit"/>.</summary>
    /// <example><c>Traced.Formula("H", kh * weight, Units.Kilonewton, citation)</c></example>
    public static Traced<T> Formula<T>(string symbol, Term expression, Unit<T> unit, Citation citation, Text? title = null)
        where T : struct
    {
        ArgumentNullException.ThrowIfNull(expression);
        ArgumentNullException.ThrowIfNull(unit);
        TermAlgebra.Require(expression, unit.Dimension);
        var facts = new TraceFacts(symbol, expression.SiValue, unit, Origin.Formula, title);
        return new Traced<T>(facts with { Citation = citation, Expression = expression }, null);
    }

    /// <summary>The given values and all that they rest on, each once, inputs before the values that use them.</summary>
    public static IReadOnlyList<Traced> WithInputs(params Traced[] values)
    {
        var ordered = new List<Traced>();
        var seen = new HashSet<Traced>();
        var pending = new Stack<(Traced Value, bool InputsDone)>(values.Reverse().Select(value => (value, false)));
        while (pending.TryPop(out (Traced Value, bool InputsDone) next))
        {
            if (next.InputsDone)
            {
                ordered.Add(next.Value);
            }
            else if (seen.Add(next.Value))
            {
                pending.Push((next.Value, true));
                foreach (Traced input in next.Value.Inputs.Reverse())
                {
                    pending.Push((input, false));
                }
            }
        }

        return ordered;
    }

    /// <summary>The line of a calculation sheet: <c>H = k_h × W = 0.2 × 500 kN = 100 kN</c>.</summary>
    public override string ToString()
    {
        string result = Unit.Format(SiValue);
        string[] steps = Expression is null ? [result] : [TermText.Symbols(Expression), TermText.Values(Expression), result];
        return $"{Symbol} = {string.Join(" = ", steps.Distinct())}";
    }

    private static IEnumerable<Traced> SymbolsIn(Term? term) => term switch
    {
        null => [],
        Traced symbol => [symbol],
        _ => term.Operands.SelectMany(SymbolsIn),
    };
}
