using System.Text.Json;

namespace RiverSeismic;

/// <summary>Writes each traced value once, in the list "values", and refers to it elsewhere by its index.</summary>
internal sealed class TraceWriter(Utf8JsonWriter json, IReadOnlyList<Traced> values)
{
    private readonly Dictionary<Traced, int> indexes = values.Select((value, index) => (value, index)).ToDictionary();

    public void WriteIndexes(string name, IEnumerable<Traced> chosen) =>
        json.List(name, chosen, (line, value) => line.WriteNumberValue(indexes[value]));

    public void WriteSide(string name, Traced? side, Unit? unit)
    {
        if (side is null || unit is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        json.WriteString("symbol", side.Symbol);
        json.Number("value", side.SiValue / unit.SiFactor);
        json.WriteString("unit", unit.Symbol);
        json.WriteNumber("index", indexes[side]);
        json.WriteEndObject();
    }

    public void WriteAll() => json.Objects("values", values, WriteValue);

    private void WriteValue(Traced value)
    {
        json.WriteNumber("index", indexes[value]);
        json.WriteString("symbol", value.Symbol);
        json.Number("si", value.SiValue);
        if (value.DerivedSiValue is double derived)
        {
            json.Number("derivedSi", derived);
        }

        json.Unit(value.Unit);
        json.Word("origin", value.Origin);
        json.Text("title", value.Title);
        json.Text("note", value.Note);
        json.Citation(value.Citation);
        if (value.Expression is Term expression)
        {
            json.WriteString("formula", TermText.Symbols(expression));
            json.List("expression", InPostfixOrder(expression), WriteStep);
        }

        WriteIndexes("inputs", value.Facts.OtherInputs);
    }

    // Postfix order keeps the document flat however deeply a formula nests.
    private static Stack<Term> InPostfixOrder(Term expression)
    {
        var steps = new Stack<Term>();
        var pending = new Stack<Term>([expression]);
        while (pending.TryPop(out Term? term))
        {
            steps.Push(term);
            foreach (Term operand in term.Operands)
            {
                pending.Push(operand);
            }
        }

        return steps;
    }

    private void WriteStep(Utf8JsonWriter line, Term step)
    {
        line.WriteStartObject();
        if (step is Traced symbol)
        {
            line.WriteNumber("index", indexes[symbol]);
        }
        else if (step.Operation == Operation.Number)
        {
            line.Number("number", step.SiValue);
        }
        else
        {
            line.Word("operation", step.Operation);
            line.WriteNumber("operands", step.Operands.Count);
            if (step.Unit is Unit unit)
            {
                line.Unit(unit);
            }
        }

        line.WriteEndObject();
    }
}
