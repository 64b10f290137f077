namespace RiverSeismic;

/// <summary>Where a rule or constant comes from, and how far that has been confirmed.</summary>
public sealed record Citation
{
    /// <summary>Cites a clause, equation or table of a document. <see cref="Sources"/> has the titles that the SDK cites.</summary>
    public Citation(Text source, Text clause, Basis basis = Basis.Printed)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(clause);
        Source = source;
        Clause = clause;
        Basis = Enum.IsDefined(basis) ? basis : throw new ArgumentOutOfRangeException(nameof(basis));
    }

    /// <summary>The document's public title.</summary>
    public Text Source { get; }

    /// <summary>The clause, equation or table; for a modelling choice, what was chosen.</summary>
    public Text Clause { get; }

    /// <summary>How far the citation has been confirmed.</summary>
    public Basis Basis { get; }

    /// <summary>Whether the rule is printed in the source or confirmed by its worked example.</summary>
    public bool IsConfirmed => Basis is Basis.Printed or Basis.ConfirmedByExample;

    /// <summary>Marks a modelling choice, and says what was chosen.</summary>
    public static Citation OwnChoice(Text choice) => new(new Text("Modelling choice", "モデル化上の仮定"), choice, Basis.OwnChoice);

    /// <summary>The source and the clause, with the basis where it is weaker than print.</summary>
    public string ToString(Language language)
    {
        Text caveat = Basis switch
        {
            Basis.ConfirmedByExample => new Text(" (confirmed by its worked example)", "（計算例で確認）"),
            Basis.Secondary => new Text(" (from a secondary source)", "（二次資料による）"),
            Basis.NotChecked => new Text(" (not checked against the original)", "（原典未確認）"),
            _ => "",
        };
        string clause = Clause.In(language);
        return Source.In(language) + (clause.Length > 0 ? ": " + clause : "") + caveat.In(language);
    }

    /// <summary>The citation in English.</summary>
    public override string ToString() => ToString(Language.English);
}
