namespace RiverSeismic;

/// <summary>Keeps the requirements of many checks in sight when one stands for them all.</summary>
internal static class OpenRequirements
{
    /// <summary>If the worst check can be closed, it gains the notes of the others that can, since closing it closes them too.</summary>
    public static Check Gather(Check worst, IEnumerable<Check> all) => !worst.IsUnmetRequirement ? worst : all
        .Where(check => check.IsUnmetRequirement)
        .SelectMany(check => check.Notes)
        .Except(worst.Notes)
        .Aggregate(worst, (check, note) => check.WithNote(note));
}
