using System.Globalization;

namespace RiverSeismic.Reporting;

/// <summary>
/// Sets a term in MathML, in symbols or with the values put in. Browsers do not wrap MathML, so the result is a run of
/// pieces, each narrow enough for the page, between which a line may break.
/// </summary>
internal sealed class Typesetter
{
    private const double WidestPiece = 40;

    private readonly bool substitute;
    private readonly IReadOnlyList<Traced> inputs;

    private Typesetter(bool substitute, IReadOnlyList<Traced> inputs)
    {
        this.substitute = substitute;
        this.inputs = inputs;
    }

    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    public static Typesetter Values { get; } = new(substitute: true, []);

    public static List<MathPiece> InSymbols(Term expression) =>
        new Typesetter(substitute: false, [.. SymbolsIn(expression)]).Set(expression);

    public List<MathPiece> Set(Term term)
    {
        List<MathPiece> pieces = Pieces(term);
        return Fits(pieces) ? [MathPiece.Join(pieces)] : pieces;
    }

    private static IEnumerable<Traced> SymbolsIn(Term term) => term is Traced symbol ? [symbol] : term.Operands.SelectMany(SymbolsIn);

    private static bool Fits(List<MathPiece> pieces) => pieces.Sum(piece => piece.Width) <= WidestPiece;

    private static List<MathPiece> After(MathPiece lead, List<MathPiece> pieces) => [lead + pieces[0], .. pieces.Skip(1)];

    private static List<MathPiece> WithLast(List<MathPiece> pieces, Func<MathPiece, MathPiece> change) =>
        [.. pieces.SkipLast(1), change(pieces[^1])];

    private static List<MathPiece> Enclose(List<MathPiece> pieces, string open = "(", string close = ")") => Fits(pieces)
        ? [MathPiece.Join(pieces).Between(open, close)]
        : WithLast(After(MathPiece.Mark(open), pieces), last => last + MathPiece.Mark(close));

    private static MathPiece Literal(double number)
    {
        string digits = number.ToString("G6", CultureInfo.InvariantCulture);
        return number == Math.PI
            ? MathPiece.Symbol("π")
            : MathPiece.Number(digits.Contains('E', StringComparison.Ordinal) ? ShownNumbers.Number(number) : digits.Replace('-', '−'));
    }

    private static Binding BindingOfNumber(double number, bool hasUnit) =>
        number < 0 ? Binding.Sum
        : hasUnit || ShownNumbers.Number(number).Contains('×', StringComparison.Ordinal) ? Binding.Product
        : Binding.Atom;

    private List<MathPiece> Pieces(Term term) => term.Operation switch
    {
        Operation.Symbol => [substitute ? MathPiece.Quantity(term.SiValue, ((Traced)term).Unit) : Name((Traced)term)],
        Operation.Number => [Literal(term.SiValue)],
        Operation.Add => Chain(term, "+", Binding.Sum, Binding.Sum),
        Operation.Subtract => Chain(term, "−", Binding.Sum, Binding.Product),
        Operation.Multiply => Chain(term, substitute || StartsWithDigit(term.Operands[1]) ? "×" : "⋅", Binding.Product, Binding.Product),
        Operation.Divide => Quotient(term),
        Operation.Negate => After(MathPiece.Mark("−"), Operand(term.Operands[0], Binding.Product)),
        Operation.Power => WithLast(Operand(term.Operands[0], Binding.Atom), last => MathPiece.Script("msup", last, Exponent(term))),
        Operation.Sqrt => Root(Pieces(term.Operands[0])),
        Operation.Abs => Enclose(Pieces(term.Operands[0]), "|", "|"),
        Operation.InUnit => InUnit(term),
        Operation.WithUnit => WithLast(Operand(term.Operands[0], Binding.Product), last => last.WithUnit(term.Unit!)),
        _ => Function(term),
    };

    /// <summary>Different values under one symbol are numbered, so that a difference of two depths does not read H − H.</summary>
    private MathPiece Name(Traced value)
    {
        List<double> namesakes = [.. inputs.Where(input => input.Symbol == value.Symbol).Select(input => input.SiValue).Distinct()];
        MathPiece symbol = MathPiece.Symbol(value.Symbol);
        MathPiece ordinal = MathPiece.Words($"({namesakes.IndexOf(value.SiValue) + 1})");
        return namesakes.Count == 1 ? symbol : MathPiece.Script("msup", symbol, ordinal);
    }

    private Binding BindingOf(Term term) => term switch
    {
        Traced value => substitute ? BindingOfNumber(value.SiValue / value.Unit.SiFactor, value.Unit.Symbol.Length > 0) : Binding.Atom,
        { Operation: Operation.Number } => BindingOfNumber(term.SiValue, hasUnit: false),
        { Operation: Operation.InUnit, Operands: [Traced] } when substitute => BindingOfNumber(term.SiValue, hasUnit: false),
        { Operation: Operation.Add or Operation.Subtract or Operation.Negate } => Binding.Sum,
        { Operation: Operation.Multiply or Operation.Divide or Operation.WithUnit or Operation.InUnit } => Binding.Product,
        { Operation: Operation.Abs } => Binding.Atom,
        _ => Binding.Power,
    };

    private List<MathPiece> Operand(Term term, Binding least) => BindingOf(term) < least ? Enclose(Pieces(term)) : Set(term);

    private List<MathPiece> Chain(Term term, string sign, Binding first, Binding others)
    {
        List<MathPiece> pieces = Operand(term.Operands[0], first);
        foreach (Term operand in term.Operands.Skip(1))
        {
            pieces.AddRange(After(MathPiece.Sign(sign), StartsWithMinus(operand) ? Enclose(Pieces(operand)) : Operand(operand, others)));
        }

        return pieces;
    }

    private bool StartsWithMinus(Term term) => term switch
    {
        { Operation: Operation.Add or Operation.Subtract } => StartsWithMinus(term.Operands[0]),
        _ => BindingOf(term) == Binding.Sum,
    };

    private static bool StartsWithDigit(Term term) => term.Operation switch
    {
        Operation.Number => term.SiValue != Math.PI,
        Operation.Multiply or Operation.Power or Operation.WithUnit => StartsWithDigit(term.Operands[0]),
        _ => false,
    };

    private List<MathPiece> Quotient(Term term)
    {
        List<MathPiece> top = Pieces(term.Operands[0]);
        List<MathPiece> bottom = Pieces(term.Operands[1]);
        return Fits(top) && Fits(bottom)
            ? [MathPiece.Fraction(MathPiece.Join(top), MathPiece.Join(bottom))]
            : [.. Enclose(top), .. After(MathPiece.Sign("/"), Enclose(bottom))];
    }

    private static List<MathPiece> Root(List<MathPiece> inner) =>
        Fits(inner) ? [MathPiece.Join(inner).Root()] : After(MathPiece.Mark("√"), Enclose(inner));

    // The sources print such powers as fractions, and 0.333333 would hide which one is meant.
    private MathPiece Exponent(Term power)
    {
        double value = power.Operands[1].SiValue;
        double thirds = Math.Round(3 * value);
        bool isThirds = power.Operands[1].Operation == Operation.Number && thirds % 3 != 0 && Math.Abs((3 * value) - thirds) < 1e-12;
        return isThirds ? Literal(thirds) + MathPiece.Number("/3") : MathPiece.Join(Pieces(power.Operands[1]));
    }

    private List<MathPiece> InUnit(Term term) => substitute && term.Operands[0] is Traced
        ? [MathPiece.Quantity(term.SiValue, Units.None)]
        : WithLast(Operand(term.Operands[0], Binding.Atom), last => last + MathPiece.Words($"\u2009[{term.Unit}]"));

    private List<MathPiece> Function(Term term)
    {
        List<MathPiece> arguments = [];
        foreach (Term operand in term.Operands)
        {
            arguments = arguments.Count == 0 ? arguments : WithLast(arguments, last => last + MathPiece.Words(",\u2005"));
            arguments.AddRange(Set(operand));
        }

        string name = term.Operation switch
        {
            Operation.Log10 => "log₁₀",
            Operation.Asin => "sin⁻¹",
            Operation.Acos => "cos⁻¹",
            Operation.Atan => "tan⁻¹",
            _ => term.Operation.ToString().ToLowerInvariant(),
        };
        return After(MathPiece.Words(name), Enclose(arguments));
    }
}
