namespace RiverSeismic;

/// <summary>Something that the engineer should know about a result. Its <see cref="Kind"/> says whether it withholds a pass.</summary>
public sealed record Warning
{
    /// <summary>Creates a warning of no stated kind. Prefer <see cref="Note"/>, <see cref="Assumption"/> or <see cref="Unmet"/>.</summary>
    public Warning(string id, Text message)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(message);
        Id = id;
        Message = message;
    }

    /// <summary>A stable id for the cause of the warning, such as <c>gate.higher-modes</c>.</summary>
    public string Id { get; }

    /// <summary>What was found, in words.</summary>
    public Text Message { get; }

    /// <summary>What the warning means for the verdict.</summary>
    public WarningKind Kind { get; internal init; }

    /// <summary>For an unmet requirement, what is required.</summary>
    public Text? Title { get; private init; }

    /// <summary>For an unmet requirement, what to give or do in order to meet it.</summary>
    public Text? Remedy { get; private init; }

    /// <summary>For an unmet requirement, the clause that makes it.</summary>
    public Citation? Citation { get; private init; }

    /// <summary>Information that does not bear on safety, or errs on the safe side.</summary>
    public static Warning Note(string id, Text message) => new(id, message) { Kind = WarningKind.Note };

    /// <summary>An assumption that may err on the unsafe side.</summary>
    public static Warning Assumption(string id, Text message) => new(id, message) { Kind = WarningKind.Assumption };

    /// <summary>A requirement that was not met. The report stays incomplete until it is met, or the engineer closes it.</summary>
    /// <param name="id">The id of the warning and of its check. Warnings of one id make one check.</param>
    /// <param name="title">What is required, worded as the title of a check.</param>
    /// <param name="message">What was found.</param>
    /// <param name="remedy">What to give or do.</param>
    /// <param name="clause">The clause that makes the requirement.</param>
    public static Warning Unmet(string id, Text title, Text message, Text remedy, Citation clause) => new(id, message)
    {
        Kind = WarningKind.UnmetRequirement,
        Title = title ?? throw new ArgumentNullException(nameof(title)),
        Remedy = remedy ?? throw new ArgumentNullException(nameof(remedy)),
        Citation = clause ?? throw new ArgumentNullException(nameof(clause)),
    };
}
