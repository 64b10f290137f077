namespace RiverSeismic;

/// <summary>The value and the dimension that each operation gives.</summary>
internal static class TermAlgebra
{
    public static double ValueOf(Operation operation, Term[] operands, Unit? unit)
    {
        double first = operands[0].SiValue;
        double last = operands[^1].SiValue;
        return operation switch
        {
            Operation.Add => Fold(operands, (left, right) => left + right),
            Operation.Subtract => first - last,
            Operation.Multiply => first * last,
            Operation.Divide => first / last,
            Operation.Negate => -first,
            Operation.Power => Math.Pow(first, last),
            Operation.Sqrt => Math.Sqrt(first),
            Operation.Abs => Math.Abs(first),

            // Math.Min and Math.Max keep a NaN, where LINQ's Max would drop it.
            Operation.Min => Fold(operands, Math.Min),
            Operation.Max => Fold(operands, Math.Max),
            Operation.Sin => Math.Sin(first),
            Operation.Cos => Math.Cos(first),
            Operation.Tan => Math.Tan(first),
            Operation.Asin => Math.Asin(first),
            Operation.Acos => Math.Acos(first),
            Operation.Atan => Math.Atan(first),
            Operation.Exp => Math.Exp(first),
            Operation.Ln => Math.Log(first),
            Operation.Log10 => Math.Log10(first),
            Operation.Round => Numbers.RoundHalfUp(first, (int)last),
            Operation.InUnit => first / Required(unit).SiFactor,
            Operation.WithUnit => first * Required(unit).SiFactor,
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };
    }

    public static Dimension DimensionOf(Operation operation, Term[] operands, Unit? unit)
    {
        Term first = operands[0];
        Term last = operands[^1];
        switch (operation)
        {
            case Operation.Add or Operation.Subtract or Operation.Min or Operation.Max or Operation.Negate or Operation.Abs:
                return CommonDimension(operands);
            case Operation.Multiply:
                return first.Dimension * last.Dimension;
            case Operation.Divide:
                return first.Dimension * last.Dimension.Pow(-1);
            case Operation.Sqrt:
                return first.Dimension.Pow(0.5);
            case Operation.Power:
                Require(last, default);
                return first.Dimension.Matches(default) ? default : first.Dimension.Pow(last.SiValue);
            case Operation.InUnit:
                Require(first, Required(unit).Dimension);
                return default;
            case Operation.WithUnit:
                Require(first, default);
                return Required(unit).Dimension;
            default:
                Require(first, default);
                return default;
        }
    }

    public static void Require(Term term, Dimension expected)
    {
        if (!IsPlainZero(term) && !term.Dimension.Matches(expected))
        {
            throw new ArgumentException($"The dimension of {TermText.Symbols(term)} is {term.Dimension}, where {expected} is needed.");
        }
    }

    // A plain zero is zero in any unit, so that max(0, F) needs no ceremony.
    private static bool IsPlainZero(Term term) => term is { Operation: Operation.Number, SiValue: 0 };

    private static Dimension CommonDimension(Term[] operands)
    {
        Dimension common = Array.Find(operands, operand => !IsPlainZero(operand))?.Dimension ?? default;
        foreach (Term operand in operands)
        {
            Require(operand, common);
        }

        return common;
    }

    private static double Fold(Term[] operands, Func<double, double, double> combine)
    {
        double result = operands[0].SiValue;
        for (int i = 1; i < operands.Length; i++)
        {
            result = combine(result, operands[i].SiValue);
        }

        return result;
    }

    private static Unit Required(Unit? unit) => unit ?? throw new ArgumentNullException(nameof(unit));
}
