namespace RiverSeismic.Testing;

/// <summary>A fact that reads the public data files, and is skipped where they are absent.</summary>
internal sealed class SharedDataFactAttribute : FactAttribute
{
    public SharedDataFactAttribute()
    {
        if (!Repository.HasSharedData)
        {
            Skip = "The public data files (../shared/data) are not on this machine.";
        }
    }
}
