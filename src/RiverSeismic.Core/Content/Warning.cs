namespace RiverSeismic;

/// <summary>Something that the engineer should know about a result.</summary>
public sealed record Warning
{
    /// <summary>Creates a warning.</summary>
    public Warning(string id, Text message)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(message);
        Id = id;
        Message = message;
    }

    /// <summary>A stable id for the kind of warning, such as <c>gate.higher-modes</c>.</summary>
    public string Id { get; }

    /// <summary>The warning in words.</summary>
    public Text Message { get; }
}
