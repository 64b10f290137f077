namespace RiverSeismic;

/// <summary>An input is missing, impossible or out of a method's range. All faults found are listed at once.</summary>
public sealed class InvalidInputException : RiverSeismicException
{
    /// <summary>Creates the error for one fault, which names the item, what was found and what is allowed.</summary>
    public InvalidInputException(string fault)
        : base(fault) => Faults = [fault];

    /// <summary>Creates the error for the faults of one subject, such as "Pile P1".</summary>
    public InvalidInputException(string subject, IReadOnlyList<string> faults)
        : base(faults.Count == 1 ? $"{subject}: {faults[0]}" : $"{subject} has {faults.Count} faults:\n- {string.Join("\n- ", faults)}") =>
        Faults = [.. faults.Select(fault => $"{subject}: {fault}")];

    /// <summary>One sentence for each fault.</summary>
    public IReadOnlyList<string> Faults { get; }
}
