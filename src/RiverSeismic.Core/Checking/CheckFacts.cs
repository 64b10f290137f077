namespace RiverSeismic;

/// <summary>All that a check knows. It is a record so that a changed copy is one expression.</summary>
internal sealed record CheckFacts(Verdict Verdict)
{
    public string Id { get; init; } = "";

    public Text? Title { get; init; }

    public Text? Case { get; init; }

    public Traced? Demand { get; init; }

    public Traced? Capacity { get; init; }

    public bool IsStrict { get; init; }

    public Citation? Citation { get; init; }

    public IReadOnlyList<Text> Notes { get; init; } = [];

    public IReadOnlyList<Traced> Details { get; init; } = [];

    public bool IsUnmetRequirement { get; init; }

    public Text? ClosingReason { get; init; }

    public static string JoinIds(string general, string particular) =>
        general.Length == 0 || particular.Length == 0 ? general + particular : $"{general}.{particular}";
}
