namespace RiverSeismic.Reporting;

/// <summary>Writes traced values as the lines of a calculation sheet. A step that the page already shows is not repeated.</summary>
internal sealed class TraceLines(HtmlPage page, DistinctValues values)
{
    private readonly HashSet<int> printed = [];
    private readonly HashSet<int> folded = [];

    /// <summary>Writes the results, after the steps that lead to them.</summary>
    public void WriteInFull(IReadOnlyList<Traced> results)
    {
        HashSet<int> wanted = [.. results.Select(values.NumberOf)];
        foreach (Traced value in Traced.WithInputs(results))
        {
            int number = values.NumberOf(value);
            bool isNew = printed.Add(number);
            if (wanted.Remove(number) || isNew)
            {
                WriteLine(value);
            }
        }
    }

    /// <summary>Writes the results that have a formula, and folds away the steps and details behind them.</summary>
    public void WriteLastSteps(IReadOnlyList<Traced> results, IReadOnlyList<Traced> details)
    {
        Traced[] shown = [.. results.Where(result => result.Expression is not null || result.Origin == Origin.Given)];
        Traced[] steps = [.. Traced.WithInputs([.. details, .. results]).Except(shown).Where(IsUnseen)];
        if (steps.Length > 0)
        {
            page.Add($"<details><summary>{page.Escape($"Earlier steps ({steps.Length})", $"途中式（{steps.Length}）")}</summary>");
            Array.ForEach(steps, WriteLine);
            page.Add("</details>");
        }

        Array.ForEach(shown, WriteLine);
    }

    private static string Equation(Traced value)
    {
        List<List<MathPiece>> steps = [[MathPiece.Quantity(value.SiValue, value.Unit)]];
        if (value.Expression is Term expression)
        {
            steps = [Typesetter.Symbols.Set(expression), Typesetter.Values.Set(expression), steps[0]];
        }

        List<MathPiece> pieces = [];
        foreach (List<MathPiece> step in steps.DistinctBy(step => MathPiece.Join(step).Markup))
        {
            MathPiece lead = pieces.Count == 0 ? MathPiece.Symbol(value.Symbol) + MathPiece.Sign("=") : MathPiece.Sign("=");
            pieces.AddRange([lead + step[0], .. step.Skip(1)]);
        }

        return string.Join("<wbr/>", pieces.Select(piece => piece.ToElement()));
    }

    private bool IsUnseen(Traced value) => !printed.Contains(values.NumberOf(value)) && folded.Add(values.NumberOf(value));

    private void WriteLine(Traced value)
    {
        string given = value.Origin == Origin.Given ? $" <mark>{page.Escape(Words.Of(Origin.Given))}</mark>" : "";
        string note = value.Note is null ? "" : $"<small>{page.Escape(value.Note)}</small>";
        string meaning = $"<span>{page.Escape(value.Title)}{given}{note}</span><cite>{page.Reference(value.Citation)}</cite>";
        string equation = $"<div>{Equation(value)}</div>";
        page.Add(value.Expression is null
            ? $"<div class=\"datum\">{equation}{meaning}</div>"
            : $"<div class=\"formula\">{meaning}{equation}</div>");
    }
}
