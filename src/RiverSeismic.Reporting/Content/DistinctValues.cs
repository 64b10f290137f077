using System.Globalization;
using System.Text;

namespace RiverSeismic.Reporting;

/// <summary>Numbers the traced values of a report, giving one number to values that read the same and rest on the same inputs.</summary>
internal sealed class DistinctValues
{
    private readonly Dictionary<Traced, int> numbers = [];
    private readonly List<Traced> distinct = [];

    /// <summary>Takes the values with inputs before the values that use them.</summary>
    public DistinctValues(IEnumerable<Traced> values)
    {
        var known = new Dictionary<Reading, int>();
        foreach (Traced value in values)
        {
            var reading = new Reading(
                value.Symbol, value.SiValue, value.Unit, value.Origin, value.Title, value.Citation, value.Note, Derivation(value));
            if (known.TryAdd(reading, distinct.Count))
            {
                distinct.Add(value);
            }

            numbers[value] = known[reading];
        }
    }

    public IReadOnlyList<Traced> All => distinct;

    /// <summary>The value's place in <see cref="All"/>.</summary>
    public int NumberOf(Traced value) => numbers[value];

    private string Derivation(Traced value)
    {
        var text = new StringBuilder().AppendJoin(' ', value.Inputs.Select(NumberOf));
        var pending = new Stack<Term>(value.Expression is null ? [] : [value.Expression]);
        while (pending.TryPop(out Term? term))
        {
            double identity = term is Traced symbol ? NumberOf(symbol) : term.SiValue;
            text.Append(CultureInfo.InvariantCulture, $"|{(int)term.Operation} {term.Operands.Count} {identity}");
            foreach (Term operand in term.Operands)
            {
                pending.Push(operand);
            }
        }

        return text.ToString();
    }

    private readonly record struct Reading(
        string Symbol, double SiValue, Unit Unit, Origin Origin, Text? Title, Citation? Citation, Text? Note, string Derivation);
}
