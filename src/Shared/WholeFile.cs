namespace RiverSeismic;

/// <summary>Writes a file whole or not at all. Each package compiles its own copy.</summary>
internal static class WholeFile
{
    public static void Write(string path, Action<Stream> write)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        string target = Path.GetFullPath(path);
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target).FullName;

        // The same folder keeps the final move on one volume, where it replaces the earlier file in one step.
        string partial = Path.Combine(folder, "." + Path.GetRandomFileName());
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(partial, target, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
