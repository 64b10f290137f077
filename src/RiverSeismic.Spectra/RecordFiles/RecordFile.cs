namespace RiverSeismic.Spectra;

/// <summary>
/// A strong-motion file (強震記録): K-NET, KiK-net, JMA CSV, PEER AT2, or plain text or CSV, in any usual encoding and up to 100 MB.
/// The format is recognised by content. A unit or a time step is never guessed.
/// </summary>
public sealed class RecordFile
{
    internal RecordFile(
        RecordFormat format, IReadOnlyList<AccelerationRecord> components, IReadOnlyList<string> header, IReadOnlyList<Warning> warnings)
    {
        Format = format;
        Components = components;
        Header = header;
        Warnings = warnings;
    }

    /// <summary>The format that was recognised.</summary>
    public RecordFormat Format { get; }

    /// <summary>The components in the order of the file, each named as the file names it.</summary>
    public IReadOnlyList<AccelerationRecord> Components { get; }

    /// <summary>The NS component of a file that has several and names one so; otherwise the first.</summary>
    public AccelerationRecord Record => Components.FirstOrDefault(component => IsNorthSouth(component.Name.English)) ?? Components[0];

    /// <summary>The lines before the data, which tell the station and the earthquake.</summary>
    public IReadOnlyList<string> Header { get; }

    /// <summary>What looks wrong but does not prevent reading, such as a peak unlike the header's. Each component carries them.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Reads a file that states its own unit and time step.</summary>
    /// <exception cref="FileReadException">The content cannot be read. The message names the line and the cause.</exception>
    public static RecordFile Read(string path) => Read(path, new RecordFileOptions());

    /// <summary>Reads a file, with what it does not state.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static RecordFile Read(string path, RecordFileOptions options) => Read(TextFile.Open(path), options);

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static RecordFile Read(Stream stream) => Read(stream, new RecordFileOptions());

    /// <summary>Reads a stream to its end, with what it does not state, and leaves it open.</summary>
    /// <inheritdoc cref="Read(string)" path="/exception"/>
    public static RecordFile Read(Stream stream, RecordFileOptions options) => Read(TextFile.Open(stream), options);

    private static RecordFile Read(TextFile file, RecordFileOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        var source = new RecordSource(file, options);
        return KNetReader.TryRead(source) ?? JmaReader.TryRead(source) ?? PeerReader.TryRead(source) ?? PlainTextReader.Read(source);
    }

    private static bool IsNorthSouth(string name) =>
        name.Replace("-", "", StringComparison.Ordinal).Split(' ', '(', '[', '_').Contains("NS", StringComparer.OrdinalIgnoreCase);
}
