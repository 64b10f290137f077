using System.Globalization;

namespace RiverSeismic.Reporting;

/// <summary>Writes a term as an Excel formula over the cells that hold its symbols in SI units.</summary>
internal sealed class CellFormula(Func<Traced, string> cellOf)
{
    // Excel's own limits.
    private const int LongestFormula = 8000;
    private const int MostArguments = 255;
    private const int DeepestNesting = 64;

    /// <summary>The formula, or null if Excel could not hold it.</summary>
    public string? Of(Term term)
    {
        string? formula = IsWithinLimits(term, 0) ? Print(term) : null;
        return formula is { Length: <= LongestFormula } ? formula : null;
    }

    /// <summary>The term with a factor applied, which is left out where it is one.</summary>
    public static string Scaled(string formula, char sign, double factor) => factor == 1 ? formula : $"{formula}{sign}{Literal(factor)}";

    private static string Literal(double number) => number == Math.PI ? "PI()" : number.ToString("R", CultureInfo.InvariantCulture);

    private static int Precedence(Term term) => term.Operation switch
    {
        Operation.Add or Operation.Subtract or Operation.Negate => 0,
        Operation.Number when term.SiValue < 0 => 0,
        Operation.Multiply or Operation.Divide or Operation.InUnit or Operation.WithUnit => 1,
        _ => 2,
    };

    private static bool IsWithinLimits(Term term, int depth)
    {
        bool isFunction = Precedence(term) == 2 && term.Operands.Count > 0;
        if (isFunction && (depth >= DeepestNesting || term.Operands.Count > MostArguments))
        {
            return false;
        }

        return (term.Operation != Operation.Number || double.IsFinite(term.SiValue))
            && term.Operands.All(operand => IsWithinLimits(operand, isFunction ? depth + 1 : depth));
    }

    private string Print(Term term) => term.Operation switch
    {
        Operation.Symbol => cellOf((Traced)term),
        Operation.Number => Literal(term.SiValue),
        Operation.Add => Chain(term, '+'),
        Operation.Subtract => Chain(term, '-'),
        Operation.Multiply => Chain(term, '*'),
        Operation.Divide => Chain(term, '/'),
        Operation.Negate => "-" + Operand(term.Operands[0], 2),
        Operation.InUnit => Scaled(Operand(term.Operands[0], 1), '/', term.Unit!.SiFactor),
        Operation.WithUnit => Scaled(Operand(term.Operands[0], 1), '*', term.Unit!.SiFactor),

        // A decimal half such as 0.285 lies just short in binary, and not every spreadsheet allows for that.
        Operation.Round => $"ROUND({Operand(term.Operands[0], 1)}*(1+1E-14),{Print(term.Operands[1])})",

        // Every other operation has the name of its Excel function. POWER also avoids Excel's reading of -x^2 as (-x)^2.
        _ => $"{term.Operation.ToString().ToUpperInvariant()}({string.Join(',', term.Operands.Select(Print))})",
    };

    private string Chain(Term term, char sign) =>
        string.Join(sign, term.Operands.Select((operand, index) => Operand(operand, Precedence(term) + (index == 0 ? 0 : 1))));

    private string Operand(Term term, int least) => Precedence(term) < least ? $"({Print(term)})" : Print(term);
}
