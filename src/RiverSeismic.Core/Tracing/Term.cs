namespace RiverSeismic;

/// <summary>
/// An expression over traced values. Written once with ordinary operators, it yields the number, the formula in symbols
/// and the line with the values put in. Adding unlike dimensions throws <see cref="ArgumentException"/>.
/// </summary>
public class Term
{
    private protected Term(Operation operation, double siValue, Dimension dimension, Term[] operands, Unit? unit)
    {
        Operation = operation;
        SiValue = siValue;
        Dimension = dimension;
        Operands = operands;
        Unit = unit;
    }

    /// <summary>What the term does with its operands.</summary>
    public Operation Operation { get; }

    /// <summary>The operands, in order.</summary>
    public IReadOnlyList<Term> Operands { get; }

    /// <summary>The value in coherent SI units (m, kg, s, N, Pa, rad).</summary>
    public double SiValue { get; }

    /// <summary>The unit of a symbol or a conversion; otherwise null.</summary>
    public virtual Unit? Unit { get; }

    internal Dimension Dimension { get; }

    /// <summary>A plain number.</summary>
    public static implicit operator Term(double number) => new(Operation.Number, number, default, [], null);

    /// <summary>The sum.</summary>
    public static Term operator +(Term left, Term right) => Apply(Operation.Add, [left, right]);

    /// <summary>The difference.</summary>
    public static Term operator -(Term left, Term right) => Apply(Operation.Subtract, [left, right]);

    /// <summary>The product.</summary>
    public static Term operator *(Term left, Term right) => Apply(Operation.Multiply, [left, right]);

    /// <summary>The quotient.</summary>
    public static Term operator /(Term left, Term right) => Apply(Operation.Divide, [left, right]);

    /// <summary>The term with its sign changed.</summary>
    public static Term operator -(Term term) => Apply(Operation.Negate, [term]);

    /// <summary>A number with a unit, as an empirical formula prints it: <c>Term.Of(0.3, Units.Meter)</c>.</summary>
    public static Term Of(double number, Unit unit) => ((Term)number).WithUnit(unit);

    /// <summary>The sum of one or more terms.</summary>
    public static Term Sum(params Term[] terms) => ApplyToAll(Operation.Add, terms);

    /// <summary>The least of one or more terms.</summary>
    public static Term Min(params Term[] terms) => ApplyToAll(Operation.Min, terms);

    /// <summary>The greatest of one or more terms.</summary>
    public static Term Max(params Term[] terms) => ApplyToAll(Operation.Max, terms);

    /// <summary>A power.</summary>
    public static Term Pow(Term term, Term exponent) => Apply(Operation.Power, [term, exponent]);

    /// <summary>The square root.</summary>
    public static Term Sqrt(Term term) => Apply(Operation.Sqrt, [term]);

    /// <summary>The absolute value.</summary>
    public static Term Abs(Term term) => Apply(Operation.Abs, [term]);

    /// <summary>The sine of an angle.</summary>
    public static Term Sin(Term angle) => Apply(Operation.Sin, [angle]);

    /// <summary>The cosine of an angle.</summary>
    public static Term Cos(Term angle) => Apply(Operation.Cos, [angle]);

    /// <summary>The tangent of an angle.</summary>
    public static Term Tan(Term angle) => Apply(Operation.Tan, [angle]);

    /// <summary>The arc sine, as an angle.</summary>
    public static Term Asin(Term term) => Apply(Operation.Asin, [term]);

    /// <summary>The arc cosine, as an angle.</summary>
    public static Term Acos(Term term) => Apply(Operation.Acos, [term]);

    /// <summary>The arc tangent, as an angle.</summary>
    public static Term Atan(Term term) => Apply(Operation.Atan, [term]);

    /// <summary>The exponential.</summary>
    public static Term Exp(Term term) => Apply(Operation.Exp, [term]);

    /// <summary>The natural logarithm.</summary>
    public static Term Ln(Term term) => Apply(Operation.Ln, [term]);

    /// <summary>The common logarithm.</summary>
    public static Term Log10(Term term) => Apply(Operation.Log10, [term]);

    /// <summary>Rounds a pure number half up (四捨五入). Round a quantity through <see cref="In"/> and <see cref="WithUnit"/>.</summary>
    public static Term Round(Term term, int decimals) => Apply(Operation.Round, [term, decimals]);

    /// <summary>This term as a pure number of the unit, for an empirical formula that holds in that unit only.</summary>
    public Term In(Unit unit) => Apply(Operation.InUnit, [this], unit);

    /// <summary>This pure number taken as so many of the unit, for the result of an empirical formula.</summary>
    public Term WithUnit(Unit unit) => Apply(Operation.WithUnit, [this], unit);

    /// <summary>The expression in symbols.</summary>
    public override string ToString() => TermText.Symbols(this);

    internal static Term Apply(Operation operation, Term[] operands, Unit? unit = null)
    {
        foreach (Term operand in operands)
        {
            ArgumentNullException.ThrowIfNull(operand);
        }

        Dimension dimension = TermAlgebra.DimensionOf(operation, operands, unit);
        return new Term(operation, TermAlgebra.ValueOf(operation, operands, unit), dimension, operands, unit);
    }

    private static Term ApplyToAll(Operation operation, IEnumerable<Term> terms) => terms.ToArray() switch
    {
        [] => throw new ArgumentException($"{operation} needs at least one term.", nameof(terms)),
        [Term only] => only,
        Term[] all => Apply(operation, all),
    };
}
