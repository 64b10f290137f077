namespace RiverSeismic;

/// <summary>Rebuilds the traced values of a stored report, and confirms that each formula still gives its result.</summary>
internal sealed class TraceReader
{
    // Another machine's sine or power may differ in the last bits.
    private const double RoundOff = 1e-9;

    private readonly List<Traced> values = [];

    public TraceReader(JsonItem list) => list.List(ReadNext);

    public static bool Agree(double stored, double computed) =>
        stored.Equals(computed) || Math.Abs(stored - computed) <= RoundOff * Math.Min(Math.Abs(stored), Math.Abs(computed));

    public Traced At(JsonItem index) =>
        values.ElementAtOrDefault(index.Integer()) ?? throw index.Fault("does not refer to an earlier entry of \"values\"");

    private static bool Takes(Operation operation, int operands) => operation switch
    {
        Operation.Number or Operation.Symbol => false,
        Operation.Add or Operation.Min or Operation.Max => operands >= 2,
        Operation.Subtract or Operation.Multiply or Operation.Divide or Operation.Power or Operation.Round => operands == 2,
        _ => operands == 1,
    };

    private static Term Apply(JsonItem step, Stack<Term> stack)
    {
        Operation operation = step["operation"].Word<Operation>();
        int count = step["operands"].Integer();
        if (!Takes(operation, count) || count > stack.Count)
        {
            throw step.Fault($"cannot take {count} operands here");
        }

        var operands = new Term[count];
        for (int i = count - 1; i >= 0; i--)
        {
            operands[i] = stack.Pop();
        }

        return Term.Apply(operation, operands, operation is Operation.InUnit or Operation.WithUnit ? step.Unit() : null);
    }

    private Traced ReadNext(JsonItem item)
    {
        Unit unit = item.Unit();
        Origin origin = item["origin"].Word<Origin>();
        var facts = new TraceFacts(item["symbol"].String(), item["si"].Number(), unit, origin, item.Optional("title")?.Text())
        {
            Citation = item.Optional("citation")?.Citation(),
            Note = item.Optional("note")?.Text(),
            DerivedSiValue = item.Optional("derivedSi")?.FiniteNumber(),
            Expression = origin == Origin.Formula ? ReadExpression(item["expression"]) : null,
            OtherInputs = item["inputs"].List(At),
        };
        if (facts.Expression is Term expression)
        {
            TermAlgebra.Require(expression, unit.Dimension);
            if (!Agree(facts.SiValue, expression.SiValue))
            {
                throw item.Fault($"gives {facts.Symbol} a value that its formula does not; the file was changed after it was written");
            }
        }

        values.Add(unit.Trace(facts));
        return values[^1];
    }

    private Term ReadExpression(JsonItem steps)
    {
        var stack = new Stack<Term>();
        foreach (JsonItem step in steps.List(step => step))
        {
            stack.Push(
                step.Optional("index") is JsonItem index ? At(index)
                : step.Optional("number") is JsonItem number ? number.Number()
                : Apply(step, stack));
        }

        return stack.Count == 1 ? stack.Pop() : throw steps.Fault("is not one expression in postfix order");
    }
}
