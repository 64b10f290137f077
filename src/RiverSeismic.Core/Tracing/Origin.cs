namespace RiverSeismic;

/// <summary>How a traced value came to be.</summary>
public enum Origin
{
    /// <summary>Part of the user's description.</summary>
    Input,

    /// <summary>A constant of a source, or of the SDK.</summary>
    Constant,

    /// <summary>Supplied by the user in place of a value that the SDK would derive (直接入力).</summary>
    Given,

    /// <summary>The result of an analysis, a root search or a table, which no single formula shows.</summary>
    Computed,

    /// <summary>The result of a formula.</summary>
    Formula,
}
