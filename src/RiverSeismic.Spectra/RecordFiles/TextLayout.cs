namespace RiverSeismic.Spectra;

/// <summary>How the numbers of a plain text record are arranged.</summary>
public enum TextLayout
{
    /// <summary>Consecutive samples, read across each line and then down. One sample a line is this too.</summary>
    Across = 1,

    /// <summary>A column for each component, and no time column.</summary>
    Columns,

    /// <summary>A column of times, then a column for each component.</summary>
    TimeAndColumns,
}
