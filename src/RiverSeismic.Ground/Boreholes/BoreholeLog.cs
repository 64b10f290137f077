namespace RiverSeismic.Ground;

/// <summary>A borehole log from MLIT's exchange XML (ボーリング交換用データ), versions 1.10 to 4.00.</summary>
public sealed class BoreholeLog
{
    internal BoreholeLog()
    {
    }

    /// <summary>The name of the borehole (ボーリング名).</summary>
    public string? Name { get; internal init; }

    /// <summary>The version of the format that the file declares, such as <c>4.00</c>.</summary>
    public string? FormatVersion { get; internal init; }

    /// <summary>The elevation of the top of the hole (孔口標高).</summary>
    public Length? Elevation { get; internal init; }

    /// <summary>The layers, top first. There is at least one.</summary>
    public IReadOnlyList<LoggedLayer> Layers { get; internal init; } = [];

    /// <summary>The penetration tests, in the file's order.</summary>
    public IReadOnlyList<LoggedTest> Tests { get; internal init; } = [];

    /// <summary>The depths at which water was found (孔内水位), in the file's order. A negative one stands above the ground.</summary>
    public IReadOnlyList<Length> WaterDepths { get; internal init; } = [];

    /// <summary>The laboratory results, which only version 1.10 holds.</summary>
    public IReadOnlyList<LaboratorySample> Samples { get; internal init; } = [];

    /// <summary>What was doubtful in the file, or was left out of the log.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>The shear wave velocities of PS logging, in metres and metres a second.</summary>
    internal IReadOnlyList<(double Top, double Bottom, double Velocity)> Velocities { get; init; } = [];

    /// <summary>The spans of depth, in metres, that the log dates before the Holocene.</summary>
    internal IReadOnlyList<(double Top, double Bottom)> OlderGround { get; init; } = [];

    /// <summary>The spans of depth, in metres, that the log dates to the Holocene.</summary>
    internal IReadOnlyList<(double Top, double Bottom)> HoloceneGround { get; init; } = [];

    /// <summary>The starting depths, in metres, of the tests that record no blows.</summary>
    internal IReadOnlyList<double> BlankTests { get; init; } = [];

    /// <summary>Reads a file of up to 100 MB. No DTD or external entity is ever resolved.</summary>
    /// <exception cref="FileReadException">The content is not a whole borehole log. The message names the line and the cause.</exception>
    public static BoreholeLog Read(string path) => new BoreholeReader(BoreholeXml.Parse(FileBytes.Read(path), path)).Read();

    /// <summary>Reads a stream from its position to its end, and leaves it open.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static BoreholeLog Read(Stream stream) => new BoreholeReader(BoreholeXml.Parse(FileBytes.Read(stream, null), null)).Read();

    /// <summary>Turns the log into a profile. Estimates are marked, and each assumption is in <see cref="SoilProfile.Warnings"/>.</summary>
    /// <exception cref="InvalidInputException">
    /// A soil name cannot be classed, or no water was found, and the options do not say.
    /// </exception>
    public SoilProfile ToProfile(LogProfileOptions? options = null) => new LogConversion(this, options ?? new LogProfileOptions()).Run();
}
