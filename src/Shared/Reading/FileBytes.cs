namespace RiverSeismic;

/// <summary>Reads a whole input file, refusing one over the size limit before any of it is parsed.</summary>
internal static class FileBytes
{
    public const int LimitInMegabytes = 100;

    private const long Limit = LimitInMegabytes * 1_000_000L;

    public static byte[] Read(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path))
        {
            throw new FileReadException("This is a folder, not a file.", path);
        }

        // Excel keeps a file open for writing while it shows it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Read(stream, path);
    }

    /// <summary>Reads from the stream's position to its end, and leaves it open.</summary>
    public static byte[] Read(Stream stream, string? fileName)
    {
        ArgumentNullException.ThrowIfNull(stream);
        long known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        RequireWithinLimit(known, fileName);
        using var content = new MemoryStream((int)known);
        var buffer = new byte[1 << 16];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            RequireWithinLimit(content.Length + count, fileName);
            content.Write(buffer, 0, count);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static void RequireWithinLimit(long size, string? fileName)
    {
        if (size > Limit)
        {
            throw new FileReadException($"The file is over the limit of {LimitInMegabytes} MB.", fileName);
        }
    }
}
