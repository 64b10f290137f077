using System.Globalization;

namespace RiverSeismic;

/// <summary>Prints a term on one line, in symbols or with the values put in.</summary>
internal static class TermText
{
    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    public static string Symbols(Term term) => Print(term, substitute: false).Text;

    public static string Values(Term term) => Print(term, substitute: true).Text;

    private static (string Text, Binding Binding) Print(Term term, bool substitute)
    {
        string Operand(int index, Binding least)
        {
            (string text, Binding binding) = Print(term.Operands[index], substitute);
            return binding < least || (index > 0 && text.StartsWith('-')) ? $"({text})" : text;
        }

        string All(string separator) => string.Join(separator, term.Operands.Select((_, index) => Operand(index, Binding.Sum)));

        return term switch
        {
            Traced value => substitute ? Quantity(value.SiValue, value.Unit) : (value.Symbol, Binding.Atom),
            { Operation: Operation.Number } => (Literal(term.SiValue), term.SiValue < 0 ? Binding.Product : Binding.Atom),
            { Operation: Operation.Add } => (All(" + "), Binding.Sum),
            { Operation: Operation.Subtract } => ($"{Operand(0, Binding.Sum)} - {Operand(1, Binding.Product)}", Binding.Sum),
            { Operation: Operation.Multiply } => ($"{Operand(0, Binding.Product)} × {Operand(1, Binding.Product)}", Binding.Product),
            { Operation: Operation.Divide } => ($"{Operand(0, Binding.Product)} / {Operand(1, Binding.Power)}", Binding.Product),
            { Operation: Operation.Negate } => ($"-{Operand(0, Binding.Power)}", Binding.Product),
            { Operation: Operation.Power } => ($"{Operand(0, Binding.Atom)}^{Operand(1, Binding.Atom)}", Binding.Power),
            { Operation: Operation.Sqrt } => ($"√({All("")})", Binding.Power),
            { Operation: Operation.Abs } => ($"|{All("")}|", Binding.Atom),
            { Operation: Operation.InUnit, Operands: [Traced] } when substitute => Quantity(term.SiValue, Units.None),
            { Operation: Operation.InUnit } => ($"{Operand(0, Binding.Atom)}[{term.Unit}]", Binding.Atom),
            { Operation: Operation.WithUnit } => ($"{Operand(0, Binding.Power)} {term.Unit}", Binding.Product),
            _ => ($"{term.Operation.ToString().ToLowerInvariant()}({All(", ")})", Binding.Atom),
        };
    }

    private static string Literal(double number) => number == Math.PI ? "π" : number.ToString("G6", CultureInfo.InvariantCulture);

    private static (string Text, Binding Binding) Quantity(double siValue, Unit unit) =>
        (unit.Format(siValue), siValue >= 0 && unit.Symbol.Length == 0 ? Binding.Atom : Binding.Product);
}
