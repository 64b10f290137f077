namespace RiverSeismic;

/// <summary>How far a rule or constant has been confirmed. A report lists what it used of the last three kinds.</summary>
public enum Basis
{
    /// <summary>Printed in the cited source.</summary>
    Printed = 1,

    /// <summary>Not printed as a rule, but confirmed by reproducing the source's worked example.</summary>
    ConfirmedByExample,

    /// <summary>Taken from a secondary source that quotes the cited one.</summary>
    Secondary,

    /// <summary>Attributed to the cited source, and not checked against the original.</summary>
    NotChecked,

    /// <summary>A modelling choice, where the sources are silent.</summary>
    OwnChoice,
}
