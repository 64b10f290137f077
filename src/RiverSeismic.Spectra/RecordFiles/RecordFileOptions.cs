using UnitsNet.Units;

namespace RiverSeismic.Spectra;

/// <summary>What a record file does not say about itself. A value that contradicts the file is an error.</summary>
public sealed record RecordFileOptions
{
    /// <summary>The unit of the values. Gal is <see cref="AccelerationUnit.CentimeterPerSecondSquared"/>.</summary>
    public AccelerationUnit? Unit { get; init; }

    /// <summary>The time between samples.</summary>
    public Duration? TimeStep { get; init; }

    /// <summary>The arrangement of plain text, for a file whose numbers do not show it.</summary>
    public TextLayout? Layout { get; init; }

    /// <summary>The number of lines before the data of plain text. If null, the data start at the first line of numbers alone.</summary>
    public int? HeaderLines { get; init; }

    internal void Validate()
    {
        var faults = new InputFaults("The options of the record file");
        faults.Defined(Unit ?? AccelerationUnit.MeterPerSecondSquared, "The unit");
        faults.Positive(TimeStep?.Seconds ?? 1, "The time step in seconds");
        faults.Defined(Layout ?? TextLayout.Across, "The layout");
        faults.NotNegative(HeaderLines ?? 0, "The number of header lines");
        faults.ThrowIfAny();
    }
}
