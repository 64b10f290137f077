namespace RiverSeismic.Testing;

/// <summary>A theory that reads the public data files, and is skipped where they are absent.</summary>
internal sealed class SharedDataTheoryAttribute : TheoryAttribute
{
    public SharedDataTheoryAttribute()
    {
        if (!Repository.HasSharedData)
        {
            Skip = "The public data files (../shared/data) are not on this machine.";
        }
    }
}
