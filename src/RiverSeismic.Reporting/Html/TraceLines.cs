namespace RiverSeismic.Reporting;

/// <summary>Writes traced values as the lines of a calculation sheet. A step that the page already shows is not repeated.</summary>
internal sealed class TraceLines(HtmlPage page, DistinctValues values)
{
    private readonly HashSet<int> printed = [];
    private readonly HashSet<int> folded = [];

    // What the present run of lines has said: a formula's symbols stand once, and a clause is not cited twice running.
    private readonly HashSet<(string Formula, Citation? Citation)> formulas = [];
    private Citation? lastCitation;

    /// <summary>Writes the results, after the steps that lead to them.</summary>
    public void WriteInFull(IReadOnlyList<Traced> results)
    {
        BeginRun();
        HashSet<int> wanted = [.. results.Select(values.NumberOf)];
        foreach (Traced value in Traced.WithInputs([.. results]))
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
            BeginRun();
            Array.ForEach(steps, WriteLine);
            page.Add("</details>");
        }

        BeginRun();
        Array.ForEach(shown, WriteLine);
    }

    private static MathPiece[] Equation(Traced value, bool withSymbols)
    {
        List<List<MathPiece>> steps = [[MathPiece.Quantity(value.SiValue, value.Unit)]];
        if (value.Expression is Term expression)
        {
            steps.Insert(0, Typesetter.Values.Set(expression));
            steps.InsertRange(0, withSymbols ? [Typesetter.InSymbols(expression)] : []);
        }

        List<MathPiece> pieces = [];
        foreach (List<MathPiece> step in steps.DistinctBy(step => MathPiece.Join(step).Markup))
        {
            MathPiece lead = pieces.Count == 0 ? MathPiece.Symbol(value.Symbol) + MathPiece.Sign("=") : MathPiece.Sign("=");
            pieces.AddRange([lead + step[0], .. step.Skip(1)]);
        }

        return [.. pieces];
    }

    private bool IsUnseen(Traced value) => !printed.Contains(values.NumberOf(value)) && folded.Add(values.NumberOf(value));

    private void BeginRun()
    {
        formulas.Clear();
        lastCitation = null;
    }

    private void WriteLine(Traced value)
    {
        const double WidestBesideItsMeaning = 27;
        bool isRepeat = value.Expression is not null && !formulas.Add(($"{value.Symbol} = {value.Expression}", value.Citation));
        MathPiece[] pieces = Equation(value, withSymbols: !isRepeat);
        bool isDitto = value.Citation is not null && value.Citation == lastCitation;
        lastCitation = value.Citation ?? lastCitation;

        string given = value.Origin == Origin.Given ? $" <mark>{page.Escape(Words.Of(Origin.Given))}</mark>" : "";
        if (value.DerivedSiValue is double derived)
        {
            given += $" ({page.Escape(Words.Derived)} {Markup.Escape(ShownNumbers.Quantity(derived, value.Unit))})";
        }

        string note = value.Note is null ? "" : $"<small>{page.Prose(value.Note)}</small>";
        string clause = isDitto ? page.Escape("ditto", "同上") : page.Reference(value.Citation);
        string meaning = $"<span>{page.Prose(value.Title)}{given}{note}</span><cite>{clause}</cite>";
        string equation = $"<div>{string.Join("<wbr/>", pieces.Select(piece => piece.ToElement()))}</div>";
        page.Add(pieces.Sum(piece => piece.Width) <= WidestBesideItsMeaning
            ? $"<div class=\"datum\">{equation}{meaning}</div>"
            : $"<div class=\"formula\">{meaning}{equation}</div>");
    }
}
