namespace RiverSeismic;

/// <summary>A file's content cannot be read. The message names the line, where there is one, and the cause.</summary>
public sealed class FileReadException : RiverSeismicException
{
    /// <summary>Creates the error.</summary>
    public FileReadException(string cause, string? fileName = null, int? line = null, Exception? innerException = null)
        : base(Describe(cause, fileName, line), innerException)
    {
        FileName = fileName;
        Line = line;
    }

    /// <summary>The file, or null for a stream.</summary>
    public string? FileName { get; }

    /// <summary>The line, counted from 1, or null if the fault belongs to no one line.</summary>
    public int? Line { get; }

    private static string Describe(string cause, string? fileName, int? line) => (fileName, line) switch
    {
        (null, null) => cause,
        (null, _) => $"Line {line}: {cause}",
        (_, null) => $"{fileName}: {cause}",
        _ => $"{fileName}, line {line}: {cause}",
    };
}
